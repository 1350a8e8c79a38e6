; FOR and NEXT.
;
; A running loop has a frame on the stack. Its first byte tells it from a GOSUB's frame and from the 00 at the
; bottom of the stack.

LOOP_TYPE       equ 0           ; of the variable: TYPE_INTEGER or TYPE_SINGLE
LOOP_DIRECTION  equ 1           ; the sign of the step: FF, 00 or 01
LOOP_VARIABLE   equ 2           ; the address of its value
LOOP_LINE       equ 4           ; where the body starts
LOOP_TEXT       equ 6
LOOP_STEP       equ 8           ; four bytes each, of which an integer uses two
LOOP_LIMIT      equ 12
LOOP_SIZE       equ 16

        .float
; Looks for a loop, from the innermost outwards, but not past a GOSUB.
; In: DE = the address of its variable, or 0 for any.
; Out: Z and HL = its frame; else NZ and HL = the first frame that is no loop. Keeps DE.
find_loop:
        ld hl,(statement_stack)
.frame: ld a,(hl)
        call is_loop_type
        ret nz
        ld a,d
        or e
        ret z
        push hl
        call variable_of_loop
        rst 18h
        pop hl
        ret z
        ld bc,LOOP_SIZE
        add hl,bc
        jr .frame

; Out: Z if A is TYPE_INTEGER or TYPE_SINGLE. Keeps BC, DE, HL.
is_loop_type:
        cp TYPE_INTEGER
        ret z
        cp TYPE_SINGLE
        ret

        .float
; As variable_of_loop, for the newest frame.
inner_variable:
        ld hl,(statement_stack)
; In: HL = a loop's frame. Out: HL = the address of its variable, A = the type. Keeps DE.
variable_of_loop:
        ld b,(hl)
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld a,b
        ret

        .float
; FOR variable = first TO limit [STEP step]
do_for:
        call parse_name
        cp '('
        jp z,error_type_mismatch
        ld a,(sa_type)
        call is_loop_type
        jp nz,error_type_mismatch
        call make_simple_variable
        push de
        call assign_expression
        pop de
        pop af                  ; the frame takes the place of the return address

        ld (saved_text),hl
        call find_loop
        jr nz,.fresh
        ld bc,LOOP_SIZE         ; it is running already: drop that loop and those inside it
        add hl,bc
        ld sp,hl
        ld (statement_stack),hl
.fresh: ld hl,(saved_text)

        expect TOKEN_TO
        push de
        call evaluate
        pop de
        call to_variable_type
        ld bc,(sa+2)
        push bc
        ld bc,(sa)
        push bc

        push de
        push hl
        ld a,1
        call set_byte
        pop hl
        ld a,(hl)
        cp TOKEN_STEP
        call z,evaluate_next
        pop de
        call to_variable_type
        ld bc,(sa+2)
        push bc
        ld bc,(sa)
        push bc

        push hl
        ld bc,(current_line)
        push bc
        push de
        call sign_of_value
        ld b,a
        ld a,(sa_type)
        ld c,a
        push bc
        jp next_statement

        .float
; Converts SA to the type of the simple variable whose value is at DE. Keeps DE, HL.
to_variable_type:
        push de
        dec de                  ; back over the name
        dec de
        dec de
        ld a,(de)
        call convert_to_type
        pop de
        ret

        .float
; NEXT [variable,...]
do_next:
        ld de,0
        jr z,.find
.named: call find_variable
.find:  ld (saved_text),hl
        call find_loop
        ld e,ERR_NEXT_WITHOUT_FOR
        jp nz,raise_error
        ld sp,hl                ; drops the loops inside it, and the return address
        ld (statement_stack),hl

        ld bc,LOOP_STEP
        call .load_field
        call push_value
        call inner_variable
        call load_value
        xor a                   ; +
        call apply_operator
        call inner_variable
        call convert_to_type
        call store_value

        call push_value
        ld bc,LOOP_LIMIT
        call .load_field
        ld a,OPERATOR_COMPARE
        call apply_operator
        pop bc
        cp b                    ; past the limit, in the direction of the step?
        jr z,.ended
        pop hl
        pop hl
        ld (current_line),hl
        pop hl
        ld sp,(statement_stack) ; the frame stays
        jp next_statement

.ended: ld hl,LOOP_SIZE-LOOP_VARIABLE
        add hl,sp
        ld sp,hl
        ld (statement_stack),hl
        ld hl,(saved_text)
        ld a,(hl)
        cp ','
        jp nz,next_statement
        rst 10h
        jr .named

; SA = the step or the limit, by the offset in BC.
.load_field:
        ld hl,(statement_stack)
        ld a,(hl)
        add hl,bc
        jp load_value
