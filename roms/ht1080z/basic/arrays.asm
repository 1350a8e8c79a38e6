; Arrays: DIM, and finding an element.
;
; An array is: type and name as for a variable, a word with the number of bytes that follow it, the number of
; dimensions, a word with the size of each (the last first), and the elements (the first subscript runs fastest).

IMPLIED_SIZE    equ 11          ; subscripts 0-10, without a DIM
IN_DIM          equ 80h         ; in subscript_count

        .float
; DIM name(bounds),...
do_dim:
        call parse_name
        cp '('
        jr z,.array
        call make_simple_variable
        jr .more
.array: ld d,IN_DIM
        call read_subscripts
.more:  ld a,(hl)
        cp ','
        ret nz
        inc hl
        jr do_dim

        .float
; In: HL = the "(", BC and sa_type as from parse_name. Out: DE = the address of the element, sa_type = its type.
find_element:
        ld d,0
; Pushes the subscripts, counting them in D, and goes on to use or make the array.
read_subscripts:
        ld a,(sa_type)
        ld e,a
.subscript:
        push de
        push bc
        inc hl
        call evaluate_natural
        pop bc
        ex de,hl
        ex (sp),hl              ; the subscript stays on the stack
        ex de,hl
        inc d
        ld a,(hl)
        cp ','
        jr z,.subscript
        expect ')'
        ld (saved_text),hl
        ld a,e
        ld (sa_type),a
        ld a,d
        ld (subscript_count),a

        ld hl,(arrays_start)
.array: ld de,(free_start)
        rst 18h
        jp z,make_array
        ld a,(sa_type)
        cp (hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        jr nz,.compared
        ex de,hl
        sbc hl,bc
        ex de,hl
.compared:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        jp z,index_array
        add hl,de
        jr .array

        .float
; Takes the subscripts off the stack and returns as find_element. In: HL = the array's number of dimensions.
index_array:
        ld a,(subscript_count)
        or a
        ld e,ERR_DIMENSIONED_TWICE
        jp m,raise_error
        cp (hl)
        jp nz,error_bad_subscript
        inc hl
        ld de,0                 ; the element's number = (number so far) * size + subscript
.dimension:
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ex (sp),hl
        push af
        push hl
        or a
        sbc hl,bc
        jp nc,error_bad_subscript
        call multiply_sizes
        pop de
        add hl,de
        ex de,hl
        pop af
        pop hl
        dec a
        jr nz,.dimension
        push hl
        ld b,d
        ld c,e
        ld de,(sa_type)
        ld d,a
        call multiply_sizes
        pop de
        add hl,de
        ex de,hl
        ld hl,(saved_text)
        ret

        .float
; Makes an array of zeros. A DIM takes its bounds off the stack and returns; else the element is found next.
; free_start moves last, so an error leaves no half-made array.
; In: HL = free_start, BC and sa_type = the name.
make_array:
        push bc
        ld a,(subscript_count)
        add a,a                 ; the sizes; STACK_MARGIN covers the rest of the header
        ld c,a
        ld b,0
        call need_room
        pop bc
        call put_name
        ld e,a
        ld d,0                  ; DE = the bytes of all elements, so far
        inc hl
        inc hl
        ld a,(subscript_count)
        and IN_DIM-1
        ld (hl),a
        inc hl
.dimension:
        ld bc,(subscript_count)
        bit 7,c
        ld bc,IMPLIED_SIZE
        jr z,.sized
        pop bc
        inc bc
.sized: ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        push af
        push hl
        call multiply_sizes
        ex de,hl
        pop hl
        pop af
        dec a
        jr nz,.dimension

        ld b,d
        ld c,e
        call need_room
        call zero_bytes
        ld de,(free_start)
        ld (free_start),hl
        inc de
        inc de
        inc de
        scf
        sbc hl,de
        dec hl                  ; the length word does not count itself
        ex de,hl
        call put_word
        ld a,(subscript_count)
        or a
        jp p,index_array
        ld hl,(saved_text)
        ret

        .float
; HL = DE * BC, unsigned; ?BS above 65535. It is quickest with the smaller number in DE.
multiply_sizes:
        ld hl,0
.bit:   srl d
        rr e
        jr nc,.added
        add hl,bc
        jp c,error_bad_subscript
.added: ld a,d
        or e
        ret z
        sla c
        rl b
        jr nc,.bit
        jp error_bad_subscript
