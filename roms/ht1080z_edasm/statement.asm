; One line of source:   LABEL: OPERATION OPERANDS ;COMMENT
;
; The start of each field is noted for the listing. A field that is missing starts where the
; next one does.

; Assembles the pointer's line into code_bytes.
stmt_assemble:
        xor a
        ld (code_count),a
        ld (expr_is_unknown),a
        ld hl,(src_line)
        call scan_blanks
        ld (stmt_label),hl
        call stmt_skip_label
        ld (stmt_operation),hl
        ld (stmt_operands),hl
        call scan_statement_end
        jr nz,.operation
        call stmt_label_here
        jr .comment
.operation:
        call stmt_operate
        call scan_statement_end
        jp nz,fault_operand
.comment:
        ld (stmt_comment),hl
        ret

; Moves HL past a label and the blanks after it, if there is one.
stmt_skip_label:
        call scan_upper
        call scan_is_letter
        ret nc
        call scan_word
        ld a,(hl)
        cp ':'
        jr z,.label
        ld hl,(stmt_label)
        ret
.label: inc hl
        jp scan_blanks

; Assembles the instruction or directive at HL. Out: HL after its operands.
stmt_operate:
        call scan_word
        call scan_blanks
        ld (stmt_operands),hl
        ld de,word_instructions
        call word_find
        jr nz,.directive
        push de
        push af
        call stmt_label_here
        call operands_read
        pop af
        ex (sp),hl
        call encode_instruction
        pop hl
        ret
.directive:
        ld de,word_directives
        call word_find
        jp nz,fault_operation
        push de                         ; RET goes to the directive's routine
        cp LABEL_IS_HERE
        ret nz
; Gives the line's label, if it has one, the value of $. Keeps HL.
stmt_label_here:
        call stmt_has_label
        ret z
        call code_location
; Gives the line's label the value DE. Keeps HL.
stmt_define_label:
        ld a,(pass_number)
        cp PASS_DEFINE
        ret nz
        push hl
        push de
        ld hl,(stmt_label)
        call scan_word
        call word_is_reserved
        jp z,fault_reserved
        pop de
        call sym_define
        pop hl
        ret

; Out: NZ if the line has a label. Keeps BC DE HL.
stmt_has_label:
        push hl
        push de
        ld hl,(stmt_label)
        ld de,(stmt_operation)
        call ed_compare
        pop de
        pop hl
        ret
