; Power-on and the RESET button.

DISK_WORD_COUNT equ 28
HOOK_COUNT      equ 21
RESET_PAUSE     equ 7000                ; counts of DELAY: 0.1 s

        .fixed 0000h
cold_start:
        di
        jp reset_ram

; The RESET button is wired to the NMI, so the program in memory survives it.
        .fixed 0066h
        jp ready_reset

; Gives the system's RAM its first values and starts BASIC. 403E-407F is left to programs.
        .float
reset_ram:
        ld sp,first_program-1
        ld hl,reset_values
        ld de,restart_vectors
        ld bc,kbd_rows-restart_vectors
        ldir
        ex de,hl
        ld b,port_copy+1-kbd_rows
        call num_clear
        ld l,work_area & 0FFh
        ld b,disk_vectors-work_area
        call num_clear
        ld b,DISK_WORD_COUNT
.disk_word:
        ld (hl),0C3h                    ; JP
        inc hl
        ld (hl),reset_no_disk & 0FFh
        inc hl
        ld (hl),reset_no_disk >> 8
        inc hl
        djnz .disk_word
        ld b,HOOK_COUNT
.hook:  ld (hl),0C9h                    ; RET
        inc hl
        inc hl
        inc hl
        djnz .hook
        ld b,line_buffer-hooks-3*HOOK_COUNT
        call num_clear
        ld (buffer_pointer),hl
        ld hl,error_function_call
        ld (usr_address),hl
        ld hl,first_program
        ld (program_start),hl
        call tape_off
        call clear_screen
        ld bc,RESET_PAUSE               ; the NEWLINE that led here must not answer the question
        call entry_delay
        jp basic_cold_start

; Where the words of Disk BASIC lead: error 23.
        .float
reset_no_disk:
        ld e,(23-1)*2
        jp raise_error

; What is copied to 4000-4035.
        .float
reset_values:
        jp expect_char                  ; RST 08
        jp next_char                    ; RST 10
        jp entry_compare                ; RST 18
        jp entry_test_type              ; RST 20
        db 0C9h, 0, 0                   ; RST 28: RET
        db 0C9h, 0, 0                   ; RST 30: RET
        db 0FBh, 0C9h, 0                ; RST 38: EI, RET

        db 01h                          ; the keyboard's block
        dw kbd_driver
        db 0, 0, 0, "KI"

        db 07h                          ; the screen's
        dw scr_driver, VIDEO
        db 0, "DO"

        db 06h                          ; the printer's
        dw prn_driver
        db 67, 0, 0, "PR"

        db 0C3h, 00h, 50h               ; three exits that a disk system would fill in
        db 0C7h, 0, 0
        db 3Eh, 0, 0C9h
        .assert $-reset_values == kbd_rows-restart_vectors, "the values must end at 4035"
