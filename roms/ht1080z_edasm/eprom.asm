; The cold start, which is all that runs in the EPROM itself.

; 8000: copies the program to RAM and starts it with no source and no symbols.
eprom_start:
        nop                             ; As a word, these two are 4300. The user's stack starts
        ld b,e                          ; here, so a program that ends with RET comes home.
        ld hl,eprom_program
        ld de,EDITOR_START
        ld bc,ed_variables-EDITOR_START
        ldir
        ld h,d
        ld l,e
        inc de
        ld (hl),0
        ld bc,src_text-ed_variables-1
        ldir
        ld (hl),CR                      ; src_fence
        ld (src_end),de
        ld hl,eprom_start
        ld (user_sp),hl
        ld sp,ed_stack
        call sym_clear
        call eprom_empty_basic
        jp ed_restart

; The copy has landed on BASIC's program, unless that was moved away. Leaves BASIC with an empty
; program rather than a damaged one.
eprom_empty_basic:
        ld hl,(BASIC_PROGRAM)
        ld de,EDITOR_START-2
        call ed_compare
        ret nc
        xor a
        ld (hl),a
        inc hl
        ld (hl),a
        inc hl
        ld (BASIC_ENDS),hl
        ld (BASIC_ENDS+2),hl
        ld (BASIC_ENDS+4),hl
        ret
