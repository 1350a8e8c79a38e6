; Expressions.
;
; evaluate_above reads an operand, and then takes operators for as long as they bind more strongly than the
; one that is waiting for its result. For each it pushes the value so far and calls itself for the right side.
; In 1+2*3-4 the call for "+" takes 2*3 and stops at "-", which is not stronger than "+".

BINDS_NOTHING   equ 0
BINDS_OR        equ 1
BINDS_AND       equ 2
BINDS_NOT       equ 3
BINDS_RELATION  equ 4
BINDS_SUM       equ 5
BINDS_PRODUCT   equ 6
BINDS_SIGN      equ 7
BINDS_POWER     equ 8

IS_RELATION     equ 80h         ; marks an operator as a set of outcomes, each an outcome_bit

        .float
; As evaluate, after the character at HL.
evaluate_next:
        inc hl
        jp evaluate

        .fixed 2337h
; Reads an expression. Out: SA = its value.
evaluate:
        ld b,BINDS_NOTHING
; The same, stopping at an operator that binds no more strongly than B.
evaluate_above:
        call check_stack
        push bc
        call evaluate_operand
.operator:
        pop bc
        call this_char
        sub TOKEN_PLUS
        cp TOKEN_LESS-TOKEN_PLUS+1
        ret nc
        ld c,a
        push hl
        ld hl,.bindings
        ld e,a
        ld d,0
        add hl,de
        ld d,(hl)
        pop hl
        ld a,b
        cp d
        ret nc
        push bc
        ld b,d
        ld a,d
        cp BINDS_RELATION
        call z,parse_relation
        inc hl
        call push_value
        push bc
        call evaluate_above
        pop bc

        rst 20h
        jr z,.strings
        ld a,c
        or a
        jp m,.compare
        call apply_operator
        jr .operator
.compare:
        ld (wanted_relation),a
        ld a,OPERATOR_COMPARE
        call apply_operator
.compared:
        inc a
        call outcome_bit
        ld c,a
        ld a,(wanted_relation)
        and c
        call truth_result
        jr .operator

.strings:
        pop af
        cp TYPE_STRING
        jp nz,error_type_mismatch
        pop de
        ld a,c
        or a
        jr z,.join
        jp p,error_type_mismatch
        ld (wanted_relation),a
        call compare_strings
        jr .compared
.join:  call join_strings
        jr .operator

.bindings:
        db BINDS_SUM,BINDS_SUM,BINDS_PRODUCT,BINDS_PRODUCT,BINDS_POWER  ; + - * / [
        db BINDS_AND,BINDS_OR
        db BINDS_RELATION,BINDS_RELATION,BINDS_RELATION                 ; > = <

        .float
; Reads "<", "=" and ">" in any order, each at most once.
; Out: C = IS_RELATION and their outcome bits; HL = just before what follows them. Keeps B.
parse_relation:
        ld c,IS_RELATION
.sign:  ld a,TOKEN_LESS
        sub (hl)
        cp 3
        jr nc,.done
        call outcome_bit
        xor c
        cp c
        jp c,error_syntax       ; the bit was set already
        ld c,a
        rst 10h
        jr .sign
.done:  dec hl
        ret

; In: A = 0 less, 1 equal, 2 greater. Out: A = 1, 2, 4. Keeps BC, DE, HL.
outcome_bit:
        add a,a
        ret nz
        inc a
        ret

        .float
; Reads a constant, a variable, a function, brackets, or a sign or NOT with what it applies to. Out: SA.
evaluate_operand:
        call this_char
        jp c,parse_number
        ld e,ERR_MISSING_OPERAND
        jp z,raise_error
        call is_letter
        jr c,.variable
        cp TOKEN_SGN
        jp nc,evaluate_function
        cp CHAR_QUOTE
        jp z,string_literal
        cp '.'
        jp z,parse_number
        cp '('
        jr z,evaluate_brackets
        ld c,a
        rst 10h
        jp evaluate_word

.variable:
        call find_variable
        push hl
        ex de,hl
        ld a,(sa_type)
        call load_value
        pop hl
        ret

; Reads (expression). Out: SA.
evaluate_brackets:
        expect '('
        call evaluate
        expect ')'
        ret

        .float
; The operands that start with a sign or a word of their own. In: C = that, HL = the text after it.
evaluate_word:
        ld a,c
        call select
        when TOKEN_MINUS,.minus
        when TOKEN_INKEY,function_inkey
        when TOKEN_POINT,function_point
        when TOKEN_NOT,.not
        when TOKEN_STRING,function_string
        when TOKEN_USR,function_usr
        when TOKEN_VARPTR,function_varptr
        when TOKEN_PLUS,evaluate_operand
        when TOKEN_MEM,function_mem
        when TOKEN_ERL,function_erl
        when TOKEN_ERR,function_err
        when TOKEN_FN,EXIT_FN
        when TOKEN_INSTR,EXIT_INSTR
        when TOKEN_TIME,EXIT_TIME
        when '&',EXIT_AMPERSAND
        otherwise
        jp error_syntax

.minus: ld b,BINDS_SIGN
        call evaluate_above
        push hl
        call negate_value
        pop hl
        ret

.not:   ld b,BINDS_NOT
        call evaluate_above
        push hl
        call to_integer
        ex de,hl
        ld hl,-1
        or a
        sbc hl,de               ; turns every bit over
        call set_integer
        pop hl
        ret

        .float
; SA = -1 if A is not 0, else 0. Keeps HL.
truth_result:
        add a,0FFh
        sbc a,a
        push hl
        call set_signed_byte
        pop hl
        ret

        .float
; SA = A, from 0 to 255. Keeps HL.
byte_result:
        push hl
        call set_byte
        pop hl
        ret

        .fixed 2B02h
; Reads an expression as an integer, else ?OV. Out: DE = it, A = its high byte with the flags set by that.
evaluate_integer:
        call evaluate
; The same for SA. Keeps HL.
value_as_integer:
        push hl
        call to_integer
        ex de,hl
        pop hl
        ld a,d
        or a
        ret

        .fixed 2B1Ch
; Reads an expression from 0 to 255, else ?FC. Out: A = DE = it.
evaluate_byte:
        call evaluate
; The same for SA. Keeps HL.
value_as_byte:
        call value_as_integer
        jp nz,error_function_call
        ld a,e
        ret

; Reads an expression from 0 to 32767; ?FC if it is negative. Out: DE = it.
evaluate_natural:
        call evaluate_integer
        ret p
        jp error_function_call

; Reads an expression that must be a string. Out: SA.
evaluate_string:
        call evaluate
; ?TM unless SA is a string. Keeps BC, DE, HL.
need_string:
        rst 20h
        ret z
        jp error_type_mismatch
