; SYSTEM: loads and starts machine code. Its tapes hold, after the sync byte:
;
;   55, a name of six characters
;   any number of blocks: 3C, count, address, the data, the sum of address bytes and data
;   78, the entry address

SYSTEM_STACK    equ 4288h
SYSTEM_HEADER   equ 55h
SYSTEM_BLOCK    equ 3Ch
SYSTEM_LAST     equ 78h
SYSTEM_NAME_LENGTH equ 6

; Prompts until it is told to jump somewhere. Does not return.
        .fixed 02B2h
system_command:
        ld sp,SYSTEM_STACK
        call hook_system                ; a tape that loads a jump there starts itself
        call mon_new_row
        ld a,'*'
        call screen_char
        call prompt_input
        jp c,ready_reset
        rst 10h
        jp z,error_syntax
        cp '/'
        jr z,.start
        call system_find
        call system_load
        ld (system_entry),hl
        call tape_off
        jr system_command

.start: rst 10h
        ld de,(system_entry)
        call nz,parse_line_number
        ex de,hl
        jp (hl)

; Plays the tape up to the end of a name that starts with the text at HL.
        .float
system_find:
        call tape_select_built_in
.record:
        call tape_find_sync
        call tape_read
        cp SYSTEM_HEADER
        jr nz,.record
        ld d,h
        ld e,l
        ld b,SYSTEM_NAME_LENGTH
.letter:
        call tape_read
        ld c,a
        ld a,(de)
        or a
        jr z,.matches
        cp c
        jr nz,.record
        inc de
.matches:
        djnz .letter
        ret

; Loads the blocks. Out: HL = the entry address.
        .float
system_load:
        call tape_read
        cp SYSTEM_LAST
        jp z,tape_read_word
        cp SYSTEM_BLOCK
        jr nz,system_load
        call tape_blink
        call tape_read
        ld b,a
        call tape_read_word
        add a,l
        ld c,a                          ; the sum
.byte:  call tape_read
        ld (hl),a
        inc hl
        add a,c
        ld c,a
        djnz .byte
        call tape_read
        cp c
        jr z,system_load
        ld a,'C'
        ld (TAPE_STARS),a
        jr system_load
