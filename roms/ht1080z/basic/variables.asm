; Simple variables: names, look-up, LET, VARPTR and the default types.
;
; A variable is: its type, the second character of its name (or 00), the first, and its value. The type is also
; the length of the value.

NAME_SIZE       equ 3

        .float
; What a variable reads as until it is made: zero of any type, or the empty string.
zero_value:
        db 0,0,0,0,0,0,0,0

        .float
; Reads a name with its type mark.
; Out: B = its first character, C = its second or 00, sa_type = its type, A = the character after it.
parse_name:
        call this_char
        call is_letter
        jp nc,error_syntax
        ld b,a
        ld c,0
        call .next_in_name
        jr nc,.mark
        ld c,a
.rest:  call .next_in_name
        jr c,.rest
.mark:  ld e,TYPE_INTEGER
        cp '%'
        jr z,.marked
        ld e,TYPE_STRING
        cp '$'
        jr z,.marked
        ld e,TYPE_SINGLE
        cp '!'
        jr z,.marked
        ld e,TYPE_DOUBLE
        cp '#'
        jr z,.marked
        call default_type_of
        ld a,(de)
        ld (sa_type),a
        ld a,(hl)
        ret
.marked:
        ld a,e
        ld (sa_type),a
        jp next_char

; Out: C if the next character is a digit or a letter.
.next_in_name:
        rst 10h
        ret c
        jp is_letter

        .float
; In: B = a letter. Out: DE = the address of its default type. Keeps BC, HL.
default_type_of:
        ld a,b
        add a,(default_types-'A')&0FFh
        ld e,a
        ld d,default_types/256
        ret

        .float
; Reads a variable or an array element, to use its value.
; Out: DE = the address of the value (zero_value if there is no such variable), sa_type = its type.
find_variable:
        call parse_name
        cp '('
        jp z,find_element
; In: BC and sa_type as from parse_name. Out: DE as above, with Z if the variable exists. Keeps BC, HL.
search_variables:
        push hl
        ld hl,(variables_start)
        ld d,0
.variable:
        ld a,(arrays_start)
        cp l
        jr z,.perhaps_end
.compare:
        ld e,(hl)
        inc hl
        ld a,(hl)
        inc hl
        cp c
        jr nz,.other
        ld a,(hl)
        cp b
        jr nz,.other
        ld a,(sa_type)
        cp e
        jr z,.found
.other: inc hl
        add hl,de
        jr .variable
.perhaps_end:
        ld a,(arrays_start+1)
        cp h
        jr nz,.compare
        ld hl,zero_value-1
        or a
.found: inc hl
        ex de,hl
        pop hl
        ret

        .fixed 260Dh
; As find_variable, to assign to it: a variable that does not exist is made.
make_variable:
        call parse_name
        cp '('
        jp z,find_element
; The same after parse_name, for a simple variable.
make_simple_variable:
        call search_variables
        ret z
        push hl
        push bc
        ld a,(sa_type)
        add a,NAME_SIZE
        ld c,a
        ld b,0
        ld hl,(free_start)
        call need_room
        push hl
        add hl,bc
        ld (free_start),hl
        ld hl,(arrays_start)
        ld d,h
        ld e,l
        add hl,bc
        ld (arrays_start),hl
        ex de,hl
        pop bc
        push hl
        call move_block         ; the arrays make way
        pop hl
        pop bc
        call put_name
        ld d,h
        ld e,l
        ld c,a
        ld b,0
        call zero_bytes
        pop hl
        ret

        .float
; Stores sa_type and the name BC at HL, and steps HL past them. Out: A = the type. Keeps BC, DE.
put_name:
        ld a,(sa_type)
        ld (hl),a
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ret

        .float
; [LET] variable = expression
do_let:
        call make_variable
; Reads "= expression" and assigns it. In: DE and sa_type as from make_variable.
assign_expression:
        expect TOKEN_EQUAL
        ld a,(sa_type)
        push af
        push de
        call evaluate
        pop de
        pop af
; Stores SA in the variable of type A at DE. Keeps HL.
assign_value:
        push hl
        push de
        call convert_to_type
        pop hl
        rst 20h
        jr z,.string
        call store_value
        pop hl
        ret
.string:
        call assign_string
        pop hl
        ret

        .float
; VARPTR(variable)
function_varptr:
        expect '('
        call find_variable
        expect ')'
        push hl
        ld hl,zero_value
        rst 18h
        jp z,error_function_call
        ex de,hl
        call set_integer
        pop hl
        ret

        .float
; DEFSTR, DEFINT, DEFSNG and DEFDBL letter[-letter],...
do_defstr:
        ld c,TYPE_STRING
        jr define_types
do_defint:
        ld c,TYPE_INTEGER
        jr define_types
do_defsng:
        ld c,TYPE_SINGLE
        jr define_types
do_defdbl:
        ld c,TYPE_DOUBLE
define_types:
        call .letter
        call default_type_of
        push bc
        ld a,(hl)
        cp TOKEN_MINUS
        jr nz,.range
        inc hl
        call .letter
.range: ld a,b
        pop bc
        sub b
        jp c,error_syntax
        ld b,a
        inc b
        ld a,c
.set:   ld (de),a
        inc de
        djnz .set
        ld a,(hl)
        cp ','
        ret nz
        inc hl
        jr define_types

; Reads a letter into B.
.letter:
        call this_char
        call is_letter
        jp nc,error_syntax
        ld b,a
        jp next_char
