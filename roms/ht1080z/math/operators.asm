; BASIC's operators on numbers of any type: the narrower operand is widened first.

OPERATOR_AND    equ 5                   ; after + - * / and power, as in the tokens
OPERATOR_COMPARE equ 7

; In: A = the operator; SA = the right operand; the left one on the stack, from push_value.
; Out: the result in SA. A comparison gives A = FF, 00 or 01 as the left is less, equal or greater.
; Keeps HL.
        .float
apply_operator:
        ld (num_operator),a
        ld (num_kept),hl
        pop hl                          ; the return address
        pop af                          ; the left type; its value goes to DE, or RA and beyond
        cp TYPE_SINGLE
        jr c,.last_word
        pop bc
        jr z,.last_word
        pop de
        ex (sp),hl
        ld (operand+2),hl
        pop hl
        ex (sp),hl
        ld (operand),hl
        jr .taken
.last_word:
        pop de
        push hl
.taken: ld hl,(num_kept)
        push hl
        call num_widen_and_apply
        pop hl
        neg                             ; the routines compare the right with the left
        ret

; In: A = the type of the left operand, which is in DE, in RA, or in RA and the operand's low half.
        .float
num_widen_and_apply:
        cp TYPE_STRING
        jp z,error_type_mismatch
        ld h,a
        jr nc,.left_is_float
        call num_type
        jp p,.widen_left
        ld hl,int_operators
        call num_find_operator
        push hl
        ld hl,(sa)
        ret
.widen_left:
        push hl
        ex de,hl
        call int_to_ra
        pop hl
.left_is_float:
        bit 3,h                         ; TYPE_DOUBLE
        jr nz,.doubles
        call num_type
        jr nc,.widen_to_double
        push bc
        push de
        call m,to_single
        pop de
        pop bc
        ld hl,sng_operators
        jr .apply
.widen_to_double:
        ld hl,0
        ld (operand),hl
        ld (operand+2),hl
.doubles:
        ld (operand+4),de
        ld (operand+6),bc
        call to_double
        call wide_exchange
        ld hl,dbl_operators
.apply: call num_find_operator
        jp (hl)

; Out: HL = the operator's routine from the table at HL. Keeps BC DE.
        .float
num_find_operator:
        ld a,(num_operator)
        add a,a
        add a,l
        ld l,a
        jr nc,.found
        inc h
.found: ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

        .float
int_operators:                          ; DE with HL
        dw int_add, int_subtract, int_multiply, int_divide, int_power
        dw int_and, int_or, integer_compare

        .float
sng_operators:                          ; RA with SA
        dw single_add, single_subtract, single_multiply, single_divide, single_power
        dw sng_logic, sng_logic, single_compare

        .float
dbl_operators:                          ; SA with the operand
        dw dbl_add, dbl_subtract, dbl_multiply, dbl_divide, dbl_power
        dw dbl_logic, dbl_logic, dbl_compare

; AND and OR work on integers.
        .float
dbl_logic:
        call to_integer
        push hl
        call dbl_take_operand
        jr num_logic
sng_logic:
        call sng_ra_to_integer
        push hl
num_logic:
        call to_integer
        pop de
        ld a,(num_operator)
        cp OPERATOR_AND
        jr z,int_and
int_or: ld a,h
        or d
        ld h,a
        ld a,l
        or e
        jr int_logic_result
int_and:
        ld a,h
        and d
        ld h,a
        ld a,l
        and e
int_logic_result:
        ld l,a
        jp set_integer

; Powers work on singles.
        .float
int_power:
        ld bc,single_power
        jp int_as_singles

        .float
dbl_power:
        call to_single
        call sng_push
        call dbl_take_operand
        call to_single
        pop bc
        pop de
        jp single_power

; SA = the operand, as a double.
        .float
dbl_take_operand:
        call wide_exchange
        ld a,TYPE_DOUBLE
        jp num_set_type
