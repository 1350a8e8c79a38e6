; Compacting the string space.
;
; The space holds nothing but characters, so only the descriptors tell what is still in use. Each round looks
; at all of them for the highest string that has not been moved yet, and moves it up against those that have.
; The time therefore grows with the square of the number of strings.

        .float
; Gathers all strings at the top of the string space.
compact_strings:
        ld hl,(memory_top)
.round: ld (string_free),hl
        ld de,(stack_top)       ; a string must lie above this to count
        call search_strings
        ld hl,(stack_top)
        rst 18h
        ret z
        push de
        ld hl,(highest_string)
        dec hl
        ld c,(hl)
        ld b,0
        inc hl
        ex de,hl
        ld hl,(string_free)
        or a
        sbc hl,bc
        inc hl
        ex de,hl
        call put_word           ; its new address
        pop hl
        push de
        call move_bytes
        pop hl
        dec hl
        jr .round

        .float
; Looks at every descriptor. In and out: DE as for search_descriptors.
search_strings:
        ld hl,temporaries
        ld bc,(temporary_next)
        call search_descriptors

        ld hl,(variables_start)
.variable:
        ld bc,(arrays_start)
        call reached_bc
        jr z,.array
        ld a,(hl)
        ld c,a
        ld b,0
        inc hl
        inc hl
        inc hl
        call .span
        call z,search_descriptors
        ld h,b
        ld l,c
        jr .variable

.array: ld bc,(free_start)
        call reached_bc
        ret z
        ld a,(hl)
        inc hl
        inc hl
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        call .span
        jr nz,.passed
        push bc
        ld c,(hl)               ; over the dimensions
        ld b,0
        inc hl
        add hl,bc
        add hl,bc
        pop bc
        call search_descriptors
.passed:
        ld h,b
        ld l,c
        jr .array

; BC = the end of the BC bytes at HL. Out: Z if the type in A is a string's.
.span:  push hl
        add hl,bc
        ld b,h
        ld c,l
        pop hl
        cp TYPE_STRING
        ret

        .float
; Looks at the descriptors from HL up to BC for a string above address DE that has not been moved yet.
; Out: DE = the highest such address, and highest_string = where its descriptor holds it. Keeps BC.
search_descriptors:
        ld a,l
        cp c
        call z,reached_bc
        ret z
        ld a,(hl)
        inc hl
        or a
        jr z,.empty
        ld a,e
        sub (hl)
        inc hl
        ld a,d
        sbc a,(hl)
        jr nc,.next
        dec hl
        ld a,(string_free)
        sub (hl)
        inc hl
        ld a,(string_free+1)
        sbc a,(hl)
        jr c,.next
        ld d,(hl)
        dec hl
        ld e,(hl)
        ld (highest_string),hl
.empty: inc hl
.next:  inc hl
        jr search_descriptors

; Out: Z if HL = BC. Keeps BC, DE, HL.
reached_bc:
        ld a,l
        cp c
        ret nz
        ld a,h
        cp b
        ret
