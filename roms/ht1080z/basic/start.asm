; Power-on: the question about the memory size.

FIRST_STRING_SPACE equ 50
LEAST_MEMORY    equ 17430       ; the lowest answer that leaves BASIC room to work
LONGEST_ANSWER  equ 40

        .float
; Finds the RAM, asks how much of it BASIC may have, and starts with no program.
basic_cold_start:
        ld hl,memory_question
        call print_text
        ld hl,line_buffer
        ld b,LONGEST_ANSWER
        call line_input
        jr c,.afresh
        call read_decimal
        jr c,.afresh
        cp KEY_NEWLINE
        jr nz,.afresh
        ld hl,line_buffer
        call this_char
        push af
        call find_ram_end
        pop af
        jr nc,.settled          ; no digit was typed: take it all
        push hl
        ld hl,LEAST_MEMORY-1
        rst 18h
        pop hl
        jr nc,.afresh
        dec de
        rst 18h
        jr c,basic_cold_start   ; there is no RAM just below that address
        dec de
        ex de,hl
.settled:
        ld (memory_top),hl
        ld de,-FIRST_STRING_SPACE
        add hl,de
        ld (stack_top),hl
        xor a
        ld (first_program-1),a
        call new_program
        ld b,16
.scroll:
        call new_row
        djnz .scroll
        jp ready
.afresh:
        ld a,(KEYBOARD+7Fh)     ; a cold start would take a NEWLINE that is still down for the next answer
        or a
        jr nz,.afresh
        rst 00h

memory_question:
        db "READY ? ",0

        .float
; Tries the last byte of each page, and puts back what it held.
; Out: HL = the last address of RAM. Keeps BC, DE.
find_ram_end:
        ld hl,first_program|0FFh
.page:  inc h
        jr z,.past
        ld a,(hl)
        cpl
        ld (hl),a
        cp (hl)
        cpl
        ld (hl),a
        jr z,.page
.past:  dec h
        ret
