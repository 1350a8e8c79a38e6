; Compacting the string space.
;
; The space holds nothing but characters, so only the descriptors tell what is still in use. Each round looks
; at all of them for the highest strings that have not been moved yet, and moves those up against the ones that
; have. The round's batch is a list of the descriptors' address fields, the highest string first. It lies at
; free_start, in the room that STACK_MARGIN keeps.

BATCH_SIZE      equ 2*16        ; in bytes

        .float
; Gathers all strings at the top of the string space.
compact_strings:
        ld hl,(memory_top)
        ld (string_free),hl
.round: ld hl,(free_start)
        ld (batch_end),hl
        ld de,(stack_top)       ; a string must lie above this to count
        call search_strings
        ld hl,(free_start)
.string:
        ld a,(batch_end)
        cp l
        jr z,.moved
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push hl
        ex de,hl
        call move_string_up
        pop hl
        jr .string
.moved: call batch_is_full
        jr z,.round
        ret

        .float
; Out: Z if the batch is full. Keeps BC, DE, HL.
batch_is_full:
        push hl
        ld a,(batch_end)
        ld hl,free_start
        sub (hl)
        cp BATCH_SIZE
        pop hl
        ret

        .float
; Moves a string up against those that have been moved. In: HL = its descriptor's address field.
move_string_up:
        push hl
        dec hl
        call read_descriptor
        ld hl,(string_free)
        rst 18h
        jr c,.shared
        sbc hl,bc
        ld (string_free),hl
        inc hl
        ex de,hl
        ex (sp),hl
        call put_word           ; its new address
        pop hl
        jp move_bytes
.shared:                        ; a program has poked two descriptors to one place, and the other has taken it
        pop hl
        ret

        .float
; Puts a string into its place in the batch; if that is full, the lowest drops out.
; In: HL = the high byte of its descriptor's address field.
; Out: DE = the address that a string must now lie above. Keeps BC, HL.
add_to_batch:
        push bc
        push hl
        ld b,(hl)
        dec hl
        ld c,(hl)
        push hl
        ld hl,(free_start)
.higher:
        ld a,(batch_end)
        cp l
        jr z,.place
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,(de)
        sub c
        inc de
        ld a,(de)
        sbc a,b
        jr nc,.higher
        dec hl
        dec hl
.place: ld de,(batch_end)
        call batch_is_full
        jr z,.make_way
        inc de
        inc de
        ld (batch_end),de
.make_way:
        ld a,e
        sub l
        sub 2
        jr z,.store
        ld c,a
        ld b,0
        add hl,bc
        dec hl
        dec de
        lddr
        inc hl
.store: pop de
        call put_word
        ld de,(stack_top)
        call batch_is_full
        jr nz,.done
        ld hl,(batch_end)
        dec hl
        ld a,(hl)
        dec hl
        ld l,(hl)
        ld h,a
        ld e,(hl)
        inc hl
        ld d,(hl)
.done:  pop hl
        pop bc
        ret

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
; Adds to the batch the strings of the descriptors from HL up to BC that lie above address DE and have not been
; moved yet. Out: DE as from add_to_batch. Keeps BC.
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
        call nc,add_to_batch
        jr .next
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
