; The forms of the Z80's documented instructions. A form is: what the first and the second operand
; must be (a kind from operands.asm, or a class from encode.asm), the group, and the opcode with
; 0 in the bits that the operands and the operation's name (words.asm) fill in.

FORM_FIRST      equ 0
FORM_SECOND     equ 1
FORM_GROUP      equ 2
FORM_OPCODE     equ 3
FORM_SIZE       equ 4
FORMS_END       equ 0FFh

GROUP_MAIN      equ 0                   ; IX or IY may stand for HL
GROUP_HL_ONLY   equ 1                   ; they may not
GROUP_NO_OFFSET equ 2                   ; they may, but without +d
GROUP_CB        equ 0CBh                ; has this prefix
GROUP_ED        equ 0EDh                ; has this prefix, and knows no IX or IY

forms_ld:
        db REG_MID,        REG_MEM_LOW,    GROUP_MAIN,      40h
        db KIND_AT_HL,     REG_LOW,        GROUP_MAIN,      70h
        db REG_MEM_MID,    DATA_BYTE,      GROUP_MAIN,      06h
        db PAIR,           DATA_WORD,      GROUP_MAIN,      01h
        db KIND_A,         KIND_AT_BC,     GROUP_MAIN,      0Ah
        db KIND_A,         KIND_AT_DE,     GROUP_MAIN,      1Ah
        db KIND_A,         AT_ADDRESS,     GROUP_MAIN,      3Ah
        db KIND_AT_BC,     KIND_A,         GROUP_MAIN,      02h
        db KIND_AT_DE,     KIND_A,         GROUP_MAIN,      12h
        db AT_ADDRESS,     KIND_A,         GROUP_MAIN,      32h
        db KIND_HL,        AT_ADDRESS,     GROUP_MAIN,      2Ah
        db PAIR,           AT_ADDRESS,     GROUP_ED,        4Bh
        db AT_ADDRESS,     KIND_HL,        GROUP_MAIN,      22h
        db AT_ADDRESS,     PAIR,           GROUP_ED,        43h
        db KIND_SP,        KIND_HL,        GROUP_MAIN,      0F9h
        db KIND_A,         KIND_I,         GROUP_ED,        57h
        db KIND_A,         KIND_R,         GROUP_ED,        5Fh
        db KIND_I,         KIND_A,         GROUP_ED,        47h
        db KIND_R,         KIND_A,         GROUP_ED,        4Fh
        db FORMS_END

forms_stack:                            ; PUSH POP
        db STACK_PAIR,     KIND_NONE,      GROUP_MAIN,      0C1h
        db FORMS_END

forms_ex:
        db KIND_DE,        KIND_HL,        GROUP_HL_ONLY,   0EBh
        db KIND_AF,        KIND_OTHER_AF,  GROUP_MAIN,      08h
        db KIND_AF,        KIND_AF,        GROUP_MAIN,      08h
        db KIND_AT_SP,     KIND_HL,        GROUP_MAIN,      0E3h
        db FORMS_END

forms_add:
        db KIND_A,         REG_MEM_LOW,    GROUP_MAIN,      80h
        db KIND_A,         DATA_BYTE,      GROUP_MAIN,      0C6h
        db KIND_HL,        PAIR,           GROUP_MAIN,      09h
        db FORMS_END

forms_adc:
        db KIND_A,         REG_MEM_LOW,    GROUP_MAIN,      88h
        db KIND_A,         DATA_BYTE,      GROUP_MAIN,      0CEh
        db KIND_HL,        PAIR,           GROUP_ED,        4Ah
        db FORMS_END

forms_sbc:
        db KIND_A,         REG_MEM_LOW,    GROUP_MAIN,      98h
        db KIND_A,         DATA_BYTE,      GROUP_MAIN,      0DEh
        db KIND_HL,        PAIR,           GROUP_ED,        42h
        db FORMS_END

forms_logic:                            ; SUB AND XOR OR CP
        db REG_MEM_LOW,    KIND_NONE,      GROUP_MAIN,      80h
        db DATA_BYTE,      KIND_NONE,      GROUP_MAIN,      0C6h
        db FORMS_END

forms_inc:
        db REG_MEM_MID,    KIND_NONE,      GROUP_MAIN,      04h
        db PAIR,           KIND_NONE,      GROUP_MAIN,      03h
        db FORMS_END

forms_dec:
        db REG_MEM_MID,    KIND_NONE,      GROUP_MAIN,      05h
        db PAIR,           KIND_NONE,      GROUP_MAIN,      0Bh
        db FORMS_END

forms_shift:                            ; RLC RRC RL RR SLA SRA SRL
        db REG_MEM_LOW,    KIND_NONE,      GROUP_CB,        00h
        db FORMS_END

forms_bit:                              ; BIT RES SET
        db BIT_NUMBER,     REG_MEM_LOW,    GROUP_CB,        00h
        db FORMS_END

forms_jp:
        db DATA_WORD,      KIND_NONE,      GROUP_MAIN,      0C3h
        db CONDITION,      DATA_WORD,      GROUP_MAIN,      0C2h
        db KIND_C,         DATA_WORD,      GROUP_MAIN,      0DAh
        db KIND_AT_HL,     KIND_NONE,      GROUP_NO_OFFSET, 0E9h
        db FORMS_END

forms_jr:
        db NEARBY,         KIND_NONE,      GROUP_MAIN,      18h
        db JR_CONDITION,   NEARBY,         GROUP_MAIN,      20h
        db KIND_C,         NEARBY,         GROUP_MAIN,      38h
        db FORMS_END

forms_djnz:
        db NEARBY,         KIND_NONE,      GROUP_MAIN,      10h
        db FORMS_END

forms_call:
        db DATA_WORD,      KIND_NONE,      GROUP_MAIN,      0CDh
        db CONDITION,      DATA_WORD,      GROUP_MAIN,      0C4h
        db KIND_C,         DATA_WORD,      GROUP_MAIN,      0DCh
        db FORMS_END

forms_ret:
        db KIND_NONE,      KIND_NONE,      GROUP_MAIN,      0C9h
        db CONDITION,      KIND_NONE,      GROUP_MAIN,      0C0h
        db KIND_C,         KIND_NONE,      GROUP_MAIN,      0D8h
        db FORMS_END

forms_rst:
        db PAGE_ZERO,      KIND_NONE,      GROUP_MAIN,      0C7h
        db FORMS_END

forms_im:
        db IM_MODE,        KIND_NONE,      GROUP_ED,        46h
        db FORMS_END

forms_in:
        db KIND_A,         AT_PORT,        GROUP_MAIN,      0DBh
        db REG_MID,        KIND_AT_C,      GROUP_ED,        40h
        db FORMS_END

forms_out:
        db AT_PORT,        KIND_A,         GROUP_MAIN,      0D3h
        db KIND_AT_C,      REG_MID,        GROUP_ED,        41h
        db FORMS_END

forms_alone:                            ; the name gives the whole opcode
        db KIND_NONE,      KIND_NONE,      GROUP_MAIN,      00h
        db FORMS_END

forms_alone_ed:
        db KIND_NONE,      KIND_NONE,      GROUP_ED,        00h
        db FORMS_END
