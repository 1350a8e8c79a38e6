; The reserved words: instructions, directives, registers and conditions.

WORD_LONGEST    equ 4
WORD_ENTRY_SIZE equ WORD_LONGEST+3

word_entry macro name,pointer,code
        db name
        dw pointer
        db code
        endm

; Out: Z if the word in scan_buffer, of length B, is in any of the tables. Keeps B HL.
word_is_reserved:
        ld de,word_registers
        call word_find
        ld de,word_instructions
        call nz,word_find
        ld de,word_directives
        ret z
; Looks for the word in scan_buffer, of length B, in the table at DE.
; Out: Z, DE = its pointer and A = its code; or NZ. Keeps B HL.
word_find:
        ld a,WORD_LONGEST
        cp b
        ret c
        push hl
        ld hl,-WORD_ENTRY_SIZE
        ex de,hl
        add hl,de
        ld de,WORD_ENTRY_SIZE
        ld a,(scan_buffer)
        ld c,a
.entry: add hl,de
        ld a,(hl)
        cp c
        call z,.compare
        jr z,.found
        or a
        jr nz,.entry
        inc a                           ; the table's end: NZ
        pop hl
        ret
.found: add hl,de
        dec hl
        ld a,(hl)
        dec hl
        ld d,(hl)
        dec hl
        ld e,(hl)
        pop hl
        ret
.compare:                               ; Z if the whole name is the same; A is never 0
        push hl
        push de
        push bc
        ld de,scan_buffer
        ld b,WORD_LONGEST
.letter:
        ld a,(de)
        cp (hl)
        jr nz,.compared
        inc hl
        inc de
        djnz .letter
.compared:
        pop bc
        pop de
        pop hl
        ret

; An instruction has its forms, and bits for the opcode. The most common come first.
word_instructions:
        word_entry "LD  ", forms_ld, 0
        word_entry "CALL", forms_call, 0
        word_entry "RET ", forms_ret, 0
        word_entry "JR  ", forms_jr, 0
        word_entry "JP  ", forms_jp, 0
        word_entry "DJNZ", forms_djnz, 0
        word_entry "RST ", forms_rst, 0
        word_entry "PUSH", forms_stack, 04h
        word_entry "POP ", forms_stack, 0
        word_entry "EX  ", forms_ex, 0
        word_entry "INC ", forms_inc, 0
        word_entry "DEC ", forms_dec, 0
        word_entry "ADD ", forms_add, 0
        word_entry "ADC ", forms_adc, 0
        word_entry "SBC ", forms_sbc, 0
        word_entry "SUB ", forms_logic, 10h
        word_entry "AND ", forms_logic, 20h
        word_entry "XOR ", forms_logic, 28h
        word_entry "OR  ", forms_logic, 30h
        word_entry "CP  ", forms_logic, 38h
        word_entry "RLC ", forms_shift, 00h
        word_entry "RRC ", forms_shift, 08h
        word_entry "RL  ", forms_shift, 10h
        word_entry "RR  ", forms_shift, 18h
        word_entry "SLA ", forms_shift, 20h
        word_entry "SRA ", forms_shift, 28h
        word_entry "SRL ", forms_shift, 38h
        word_entry "BIT ", forms_bit, 40h
        word_entry "RES ", forms_bit, 80h
        word_entry "SET ", forms_bit, 0C0h
        word_entry "IN  ", forms_in, 0
        word_entry "OUT ", forms_out, 0
        word_entry "IM  ", forms_im, 0
        word_entry "NOP ", forms_alone, 00h
        word_entry "RLCA", forms_alone, 07h
        word_entry "RRCA", forms_alone, 0Fh
        word_entry "RLA ", forms_alone, 17h
        word_entry "RRA ", forms_alone, 1Fh
        word_entry "DAA ", forms_alone, 27h
        word_entry "CPL ", forms_alone, 2Fh
        word_entry "SCF ", forms_alone, 37h
        word_entry "CCF ", forms_alone, 3Fh
        word_entry "HALT", forms_alone, 76h
        word_entry "EXX ", forms_alone, 0D9h
        word_entry "DI  ", forms_alone, 0F3h
        word_entry "EI  ", forms_alone, 0FBh
        word_entry "NEG ", forms_alone_ed, 44h
        word_entry "RETN", forms_alone_ed, 45h
        word_entry "RETI", forms_alone_ed, 4Dh
        word_entry "RRD ", forms_alone_ed, 67h
        word_entry "RLD ", forms_alone_ed, 6Fh
        word_entry "LDI ", forms_alone_ed, 0A0h
        word_entry "CPI ", forms_alone_ed, 0A1h
        word_entry "INI ", forms_alone_ed, 0A2h
        word_entry "OUTI", forms_alone_ed, 0A3h
        word_entry "LDD ", forms_alone_ed, 0A8h
        word_entry "CPD ", forms_alone_ed, 0A9h
        word_entry "IND ", forms_alone_ed, 0AAh
        word_entry "OUTD", forms_alone_ed, 0ABh
        word_entry "LDIR", forms_alone_ed, 0B0h
        word_entry "CPIR", forms_alone_ed, 0B1h
        word_entry "INIR", forms_alone_ed, 0B2h
        word_entry "OTIR", forms_alone_ed, 0B3h
        word_entry "LDDR", forms_alone_ed, 0B8h
        word_entry "CPDR", forms_alone_ed, 0B9h
        word_entry "INDR", forms_alone_ed, 0BAh
        word_entry "OTDR", forms_alone_ed, 0BBh
        db 0

; A directive has its routine, and says who gives the line's label a value.
LABEL_IS_HERE   equ 0                   ; it is $, as before an instruction
LABEL_IS_OWN    equ 1                   ; the routine does

word_directives:
        word_entry "ORG ", directive_org, LABEL_IS_OWN
        word_entry "EQU ", directive_equ, LABEL_IS_OWN
        word_entry "LOAD", directive_load, LABEL_IS_HERE
        word_entry "DB  ", directive_db, LABEL_IS_HERE
        word_entry "DEFB", directive_db, LABEL_IS_HERE
        word_entry "DEFM", directive_db, LABEL_IS_HERE
        word_entry "DW  ", directive_dw, LABEL_IS_HERE
        word_entry "DEFW", directive_dw, LABEL_IS_HERE
        word_entry "DS  ", directive_ds, LABEL_IS_HERE
        word_entry "DEFS", directive_ds, LABEL_IS_HERE
        word_entry "END ", directive_end, LABEL_IS_HERE
        db 0

; A register or condition has its prefix and its kind.
word_registers:
        word_entry "A   ", 0, KIND_A
        word_entry "B   ", 0, KIND_B
        word_entry "C   ", 0, KIND_C
        word_entry "D   ", 0, KIND_D
        word_entry "E   ", 0, KIND_E
        word_entry "H   ", 0, KIND_H
        word_entry "L   ", 0, KIND_L
        word_entry "HL  ", 0, KIND_HL
        word_entry "DE  ", 0, KIND_DE
        word_entry "BC  ", 0, KIND_BC
        word_entry "SP  ", 0, KIND_SP
        word_entry "AF  ", 0, KIND_AF
        word_entry "IX  ", 0DDh, KIND_HL
        word_entry "IY  ", 0FDh, KIND_HL
        word_entry "I   ", 0, KIND_I
        word_entry "R   ", 0, KIND_R
        word_entry "NZ  ", 0, KIND_NZ
        word_entry "Z   ", 0, KIND_Z
        word_entry "NC  ", 0, KIND_NC
        word_entry "PO  ", 0, KIND_PO
        word_entry "PE  ", 0, KIND_PE
        word_entry "P   ", 0, KIND_P
        word_entry "M   ", 0, KIND_M
        db 0
