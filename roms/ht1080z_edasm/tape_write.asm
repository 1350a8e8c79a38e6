; Writing tapes. Object code has the form that BASIC's SYSTEM reads; after the sync byte:
;
;   55, a name of six characters
;   blocks: 3C, the count (00 is 256), the address, the data, the sum of address bytes and data
;   78, the entry address
;
; A source starts with 53 instead. Its addresses count from 0, and its length stands for the entry.

CAS_OBJECT      equ 55h
CAS_SOURCE      equ 53h
CAS_BLOCK       equ 3Ch
CAS_LAST        equ 78h
CAS_NAME_LENGTH equ 6

; W writes the source, and WO a part of memory.
command_write:
        call cas_choose_type
        jr z,.source
        call in_ask_range
        push hl
        push de
        call cas_ask_entry_and_name
        call cas_write_header
        pop de
        pop hl
        call ed_distance
        ld d,h
        ld e,l
        jr .blocks

.source:
        call cas_ask_name
        call cas_write_header
        ld hl,src_text
        ld de,(src_end)
        call ed_distance
        ld (cas_entry),bc
        jr z,cas_write_end
        dec bc
        ld de,0
.blocks:                                ; BC + 1 bytes from HL, for the address DE
        inc b
.whole: dec b
        jr z,.last
        xor a
        call cas_write_block
        inc d
        jr .whole
.last:  ld a,c
        inc a
        call cas_write_block
; Writes the end of the record. The prompt stops the motor.
cas_write_end:
        ld a,CAS_LAST
        call ROM_TAPE_WRITE
        ld de,(cas_entry)
; Writes the word DE. Out: A = D. Keeps BC DE HL.
cas_write_word:
        ld a,e
        call ROM_TAPE_WRITE
        ld a,d
        jp ROM_TAPE_WRITE

; Starts the recorder, and writes the leader, cas_type and cas_name.
cas_write_header:
        xor a
        call ROM_TAPE_ON
        call ROM_TAPE_LEADER
        ld hl,cas_type
        ld b,1+CAS_NAME_LENGTH
.byte:  ld a,(hl)
        call ROM_TAPE_WRITE
        inc hl
        djnz .byte
        ret

; Writes A bytes (0 is 256) from HL as a block for the address DE.
; Out: HL after them. Keeps BC DE.
cas_write_block:
        push bc
        ld b,a
        ld a,CAS_BLOCK
        call ROM_TAPE_WRITE
        ld a,b
        call ROM_TAPE_WRITE
        call cas_write_word
        add a,e
        ld c,a                          ; the sum
.byte:  ld a,(hl)
        call ROM_TAPE_WRITE
        add a,c
        ld c,a
        inc hl
        djnz .byte
        pop bc
        jp ROM_TAPE_WRITE

; Sets cas_type by the O that may follow a tape command's letter, at HL. Out: Z for a source.
cas_choose_type:
        call in_letter
        ld c,CAS_SOURCE
        jr z,.chosen
        cp 'O'
        jp nz,ed_huh
        ld c,CAS_OBJECT
.chosen:
        ld a,c
        ld (cas_type),a
        cp CAS_SOURCE
        ret

; Asks for cas_entry and cas_name.
cas_ask_entry_and_name:
        ld hl,text_exec
        call in_ask_number
        ld (cas_entry),de
; Asks for cas_name, which is cut or padded to its length.
cas_ask_name:
        ld hl,text_name
        call in_ask
        call scan_blanks
        ld de,cas_name
        ld b,CAS_NAME_LENGTH
.letter:
        call scan_upper
        inc hl
        cp CR
        jr nz,.store
        dec hl
        ld a,' '
.store: ld (de),a
        inc de
        djnz .letter
        ret

text_exec:      dc "EXEC>"
text_name:      dc "NAME>"
