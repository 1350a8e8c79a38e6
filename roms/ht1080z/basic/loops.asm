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
        inc hl
        inc hl
        ld a,(hl)               ; LOOP_VARIABLE
        inc hl
        ld h,(hl)
        ld l,a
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

        pop bc                  ; a look at the type and the variable
        pop de
        ld sp,hl
        ld a,c
        ld bc,LOOP_STEP
        add hl,bc
        call step_variable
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

        .float
; Adds the step to a loop's variable.
; In: A = its type, DE = its address, HL = the frame's step, which the limit follows.
; Out: A = FF, 00 or 01 as the variable is now below, at or above the limit.
step_variable:
        cp TYPE_INTEGER
        jr z,.integer
        push de
        call load_single
        ex (sp),hl
        push hl
        call load_ra
        call single_add
        pop hl
        call store_single
        pop hl
        call load_ra
        jp single_compare

.integer:
        ld a,(de)
        add a,(hl)
        ld c,a
        inc de
        inc hl
        ld a,(de)
        adc a,(hl)
        jp pe,error_overflow
        ld b,a
        ld (de),a
        dec de
        ld a,c
        ld (de),a
        ld de,LOOP_LIMIT-LOOP_STEP-1
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld h,b
        ld l,c
        jp integer_compare
