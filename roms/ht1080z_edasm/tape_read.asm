; Reading and verifying tapes, whose form tape_write.asm describes. The tape does not wait: there
; are only about 1000 T-states between one byte and the next.

CAS_GOOD        equ 'L'
CAS_BAD         equ 'C'

; V compares a tape with the source, and VO with memory.
command_verify:
        call cas_choose_type
        ld hl,src_text
        ld ix,cas_compare_byte
        call cas_read_record
        ld a,(cas_type)
        cp CAS_SOURCE
        jr nz,cas_report
        ld de,(src_end)
        call ed_compare
        call nz,cas_spoil
; Prints cas_verdict.
cas_report:
        call out_to_screen
        ld a,(cas_verdict)
        call out_char
        jp out_end_row

; R adds a source to the present one, and RO loads object code.
command_read:
        call cas_choose_type
        ld ix,cas_append_byte
        jr z,.source
        ld ix,cas_store_byte
        call cas_read_record
        ld (user_pc),de
        jr cas_report
.source:
        ld hl,(src_end)
        call cas_read_record
        dec hl
        ld (hl),CR                      ; even if the tape was damaged just there
        inc hl
        ld (src_end),hl                 ; only now, so that FULL or RESET leaves all as it was
        call src_recount
        call cas_report
        jp edit_show_extent

; What can be done with a byte A from the tape, whose place is HL. Keep BC DE HL.
cas_append_byte:
        push af
        inc hl
        call src_check_room
        dec hl
        pop af
cas_store_byte:
        ld (hl),a
        ret

cas_compare_byte:
        cp (hl)
        ret z
cas_spoil:
        ld a,CAS_BAD
        ld (cas_verdict),a
        ret

; Asks for a name, finds that record of cas_type, and hands each byte to the routine at IX.
; In: HL = the place of a source's first byte; object code has its own addresses.
; Out: cas_verdict; DE = the entry address; HL = the place after the last byte.
cas_read_record:
        push hl
        call cas_ask_name
        ld a,CAS_GOOD
        ld (cas_verdict),a
        call cas_find_record
        pop hl
.block: call ROM_TAPE_READ
        cp CAS_LAST
        jr z,cas_read_word
        cp CAS_BLOCK
        call z,cas_read_block
        jr .block

; Out: DE = the next two bytes, A = D. Keeps BC HL.
cas_read_word:
        call ROM_TAPE_READ
        ld e,a
        call ROM_TAPE_READ
        ld d,a
        ret

; Reads a block from its count on. HL and IX are as for cas_read_record.
cas_read_block:
        call ROM_TAPE_BLINK
        call ROM_TAPE_READ
        ld b,a
        call cas_read_word
        add a,e
        ld c,a                          ; the sum
        ld a,(cas_type)
        cp CAS_SOURCE
        jr z,.byte
        ex de,hl
.byte:  call ROM_TAPE_READ
        ld e,a
        call .hand_over
        ld a,e
        add a,c
        ld c,a
        inc hl
        djnz .byte
        call ROM_TAPE_READ
        cp c
        ret z
        jr cas_spoil
.hand_over:
        jp (ix)

; Plays the tape up to the end of a header with cas_type and cas_name; a blank name fits all.
cas_find_record:
        xor a
        call ROM_TAPE_ON
.record:
        call ROM_TAPE_SYNC
        call ROM_TAPE_READ
        ld hl,cas_type
        cp (hl)
        jr nz,.record
        ld b,CAS_NAME_LENGTH
.letter:
        call ROM_TAPE_READ
        inc hl
        cp (hl)
        jr z,.fits
        ld a,(cas_name)
        cp ' '
        jr nz,.record
.fits:  djnz .letter
        ret
