; From an operation and its operands to bytes. The first of the operation's forms (forms.asm)
; that the operands fit gives the opcode, and their classes add the rest:
;
;   [DD or FD]  [CB or ED]  opcode  [offset]  [byte or word]
;
; except that after DD CB and FD CB the offset comes before the opcode.

; What a form asks of an operand: either one kind, or from FIRST_CLASS on a class of them.
FIRST_CLASS     equ 40h

encode_class macro name,first,last,routine
name    equ FIRST_CLASS+$-encode_classes
        db first, last-first+1
        dw routine
        endm

encode_classes:
        encode_class REG_LOW,     KIND_A,         KIND_L,         encode_low
        encode_class REG_MID,     KIND_A,         KIND_L,         encode_middle
        encode_class REG_MEM_LOW, KIND_A,         KIND_AT_HL,     encode_low
        encode_class REG_MEM_MID, KIND_A,         KIND_AT_HL,     encode_middle
        encode_class PAIR,        KIND_BC,        KIND_SP,        encode_pair
        encode_class STACK_PAIR,  KIND_AF,        KIND_HL,        encode_pair
        encode_class CONDITION,   KIND_NZ,        KIND_M,         encode_middle
        encode_class JR_CONDITION, KIND_NZ,       KIND_NC,        encode_middle
        encode_class DATA_BYTE,   KIND_NUMBER,    KIND_NUMBER,    encode_byte
        encode_class DATA_WORD,   KIND_NUMBER,    KIND_NUMBER,    encode_word
        encode_class AT_PORT,     KIND_AT_NUMBER, KIND_AT_NUMBER, encode_byte
        encode_class AT_ADDRESS,  KIND_AT_NUMBER, KIND_AT_NUMBER, encode_word
        encode_class NEARBY,      KIND_NUMBER,    KIND_NUMBER,    encode_distance
        encode_class BIT_NUMBER,  KIND_NUMBER,    KIND_NUMBER,    encode_bit_number
        encode_class PAGE_ZERO,   KIND_NUMBER,    KIND_NUMBER,    encode_restart
        encode_class IM_MODE,     KIND_NUMBER,    KIND_NUMBER,    encode_mode

; Adds the instruction to the line's code.
; In: HL = the operation's forms, A = its own bits of the opcode; the operands have been read.
encode_instruction:
        push hl
        pop iy
        push af
        call encode_find_form
        pop af
        or (iy+FORM_OPCODE)
        ld (encode_opcode),a
        xor a
        ld (encode_data_size),a
        ld ix,operand_first
        ld a,(iy+FORM_FIRST)
        call encode_operand
        ld ix,operand_second
        ld a,(iy+FORM_SECOND)
        call encode_operand

        call encode_index_prefix
        ld a,(iy+FORM_GROUP)
        cp GROUP_CB
        jr z,.bits
        cp GROUP_ED
        call z,code_add
        ld a,(encode_opcode)
        call code_add
        call encode_offset
        ld de,(encode_data)
        ld a,(encode_data_size)
        cp 1
        ret c
        jp nz,code_add_word
        ld a,e
        jp code_add
.bits:  call code_add
        call encode_offset
        ld a,(encode_opcode)
        jp code_add

; Moves IY on to the first form that both operands fit.
encode_find_form:
        ld a,(iy+FORM_FIRST)
        cp FORMS_END
        jp z,fault_operand
        ld hl,operand_first
        call encode_fits
        ld a,(iy+FORM_SECOND)
        ld hl,operand_second
        call c,encode_fits
        ret c
        ld de,FORM_SIZE
        add iy,de
        jr encode_find_form

; Out: carry if the operand at HL is of the kind or class A.
encode_fits:
        cp FIRST_CLASS
        jr nc,.class
        sub (hl)
        cp 1
        ret
.class: ld c,(hl)
        call encode_find_class
        ld a,c
        sub (hl)
        inc hl
        cp (hl)
        ret

; Out: HL = the entry of the class A. Keeps BC.
encode_find_class:
        ld e,a
        ld d,0
        ld hl,encode_classes-FIRST_CLASS
        add hl,de
        ret

; Lets the operand at IX, of the kind or class A, add its part to the instruction.
encode_operand:
        cp FIRST_CLASS
        ret c                           ; a single kind is part of the form's opcode
        call encode_find_class
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld a,(ix+OPERAND_KIND)
        ld e,(ix+OPERAND_VALUE)
        ld d,(ix+OPERAND_VALUE+1)
        jp (hl)

; The classes' routines. In: A = the operand's kind, DE = its value.
encode_pair:                            ; to bits 5-4
        add a,a
encode_middle:                          ; to bits 5-3
        and 7
        add a,a
        add a,a
        add a,a
        jr encode_merge
encode_low:                             ; to bits 2-0
        and 7
encode_merge:
        ld hl,encode_opcode
        or (hl)
        ld (hl),a
        ret

encode_bit_number:                      ; 0 to 7
        ld a,e
        and 0F8h
        or d
        call nz,expr_bad_value
        ld a,e
        jr encode_middle

encode_restart:                         ; 0, 8 ... 38h
        ld a,e
        and 0C7h
        or d
        call nz,expr_bad_value
        ld a,e
        jr encode_merge

encode_mode:                            ; 0, 1 and 2 are coded as 0, 2 and 3
        ld hl,2
        call ed_compare
        call c,expr_bad_value
        ld a,e
        or a
        ret z
        inc a
        jr encode_middle

encode_distance:                        ; from the end of this instruction of two bytes
        ex de,hl
        call code_location
        inc de
        inc de
        or a
        sbc hl,de
        ex de,hl
        call expr_check_signed
encode_byte:
        call expr_check_byte
        ld a,1
        jr encode_keep_data
encode_word:
        ld a,2
encode_keep_data:
        ld (encode_data_size),a
        ld (encode_data),de
        ret

; Adds the prefix for IX or IY, if an operand has one and the form IY allows it.
; Out: C = the prefix or 0.
encode_index_prefix:
        ld hl,(operand_first)           ; L = the kind, H = the prefix
        ld de,(operand_second)
        ld a,h
        or d
        ld c,a
        ret z
        ld a,l
        cp e
        jr nz,.one_register
        ld a,h                          ; ADD IX,IX; but not ADD IX,HL or ADD IX,IY
        cp d
        jp nz,fault_operand
.one_register:
        ld a,(iy+FORM_GROUP)
        cp GROUP_ED
        jp z,fault_operand
        cp GROUP_HL_ONLY
        jp z,fault_operand
        ld a,c
        jp code_add

; Adds the offset, if the prefix C has turned a (HL) into (IX+d) or (IY+d).
encode_offset:
        ld a,c
        or a
        ret z
        ld a,(iy+FORM_GROUP)
        cp GROUP_NO_OFFSET
        jr z,.forbidden
        ld a,(operand_first)
        cp KIND_AT_HL
        jr z,.add
        ld a,(operand_second)
        cp KIND_AT_HL
        ret nz
.add:   ld a,(operand_offset)
        jp code_add
.forbidden:
        ld a,(operand_has_offset)
        or a
        ret z
        jp fault_operand
