; Reading an instruction's operands, and telling their kinds.
;
; The kinds are numbered so that their low bits are what the Z80 has in its opcodes, and so that
; each set of registers is a run of numbers. IX and IY count as HL with a prefix, as they do for
; the Z80 itself.

KIND_NONE       equ 0
KIND_NUMBER     equ 1
KIND_AT_NUMBER  equ 2                   ; AT means in brackets
KIND_AT_BC      equ 3
KIND_AT_DE      equ 4
KIND_AT_SP      equ 5
KIND_AT_C       equ 6
KIND_A          equ 7
KIND_B          equ 8
KIND_C          equ 9                   ; the register and the condition
KIND_D          equ 10
KIND_E          equ 11
KIND_H          equ 12
KIND_L          equ 13
KIND_AT_HL      equ 14
KIND_AF         equ 15
KIND_BC         equ 16
KIND_DE         equ 17
KIND_HL         equ 18
KIND_SP         equ 19
KIND_I          equ 20
KIND_R          equ 21
KIND_OTHER_AF   equ 22
KIND_NZ         equ 24
KIND_Z          equ 25
KIND_NC         equ 26
KIND_PO         equ 28
KIND_PE         equ 29
KIND_P          equ 30
KIND_M          equ 31

; An operand's record, which IX points to.
OPERAND_KIND    equ 0
OPERAND_PREFIX  equ 1                   ; DD for IX, FD for IY, else 0
OPERAND_VALUE   equ 2                   ; a word
OPERAND_SIZE    equ 4

; Reads up to two operands at HL to operand_first and operand_second. Out: HL after them.
operands_read:
        ld de,operand_first
        ld b,operands_end-operand_first
        xor a
.clear: ld (de),a
        inc de
        djnz .clear
        call scan_statement_end
        ret z
        ld ix,operand_first
        call operand_read
        call scan_comma
        ret nz
        ld ix,operand_second
; Reads one operand to the record at IX.
operand_read:
        call scan_blanks
        cp '('
        jr z,operand_in_brackets
        call operand_register
        jr nz,operand_number
        cp KIND_AF
        ret nz
        ld a,(hl)
        cp "'"
        ret nz
        inc hl
        ld (ix+OPERAND_KIND),KIND_OTHER_AF
        ret

; Reads an expression to the record at IX.
operand_number:
        call expr_read
        ld (ix+OPERAND_KIND),KIND_NUMBER
        ld (ix+OPERAND_VALUE),e
        ld (ix+OPERAND_VALUE+1),d
        ret

; Reads the operand whose opening bracket is at HL to the record at IX.
operand_in_brackets:
        inc hl
        call scan_blanks
        call operand_register
        jr z,.register
        call operand_number
        ld e,KIND_AT_NUMBER
        jr .close
.register:
        ld de,.kinds
        call ed_look_up
        jp nz,fault_operand
        ld a,(ix+OPERAND_PREFIX)
        or a
        call nz,operand_read_offset
.close: ld (ix+OPERAND_KIND),e
        call scan_blanks
        inc hl
        cp ')'
        ret z
        jp fault_operand
.kinds: ed_choice KIND_HL,KIND_AT_HL
        ed_choice KIND_BC,KIND_AT_BC
        ed_choice KIND_DE,KIND_AT_DE
        ed_choice KIND_SP,KIND_AT_SP
        ed_choice KIND_C,KIND_AT_C
        db 0

; Reads the +d or -d that may follow IX or IY in brackets. Keeps DE.
operand_read_offset:
        call scan_blanks
        cp '-'
        jr z,.offset
        cp '+'
        ret nz
        inc hl
.offset:
        ld (operand_has_offset),a
        push de
        call expr_read
        call expr_check_signed
        ld a,e
        ld (operand_offset),a
        pop de
        ret

; Reads the name of a register or condition to the record at IX.
; Out: Z, A = its kind and HL after it; or NZ and HL as it was.
operand_register:
        push hl
        call scan_word
        ld de,word_registers
        call word_find
        jr nz,.other
        ld (ix+OPERAND_KIND),a
        ld (ix+OPERAND_PREFIX),e
        pop de
        ret
.other: pop hl
        ret
