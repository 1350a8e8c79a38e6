; Strings: their space, their descriptors, assigning, joining and comparing them.
;
; Characters in the string space belong to exactly one descriptor: a variable's, or a temporary one that holds
; an unfinished result. Taking room may compact the space and move any string, so a routine takes its room
; first and only then looks where its arguments' characters are.

        .float
; Takes room in the string space, else ?OS. In: C = the length. Out: DE = the address, B = 0. Keeps C, HL.
allocate_string:
        push hl
        ld b,0
        call .try
        jr nc,.taken
        push bc
        call compact_strings
        pop bc
        call .try
        ld e,ERR_OUT_OF_STRING_SPACE
        jp c,raise_error
.taken: ld (string_free),hl
        inc hl
        ex de,hl
        pop hl
        ret

; Out: HL = what string_free would become; C if that is too low.
.try:   ld hl,(string_free)
        or a
        sbc hl,bc
        ld de,(stack_top)
        rst 18h
        ret

        .float
; SA = a new string of C characters, for the caller to fill. Out: DE = their address, B = 0. Keeps C, HL.
new_string:
        call allocate_string
; SA = the C characters at DE, by a temporary descriptor; ?ST if there is none left. Keeps BC, DE, HL.
string_result:
        push hl
        ld hl,(temporary_next)
        ld a,l
        cp temporaries_end&0FFh
        jr z,.too_complex
        ld (sa),hl
        ld (hl),c
        inc hl
        call put_word
        ld (temporary_next),hl
        ld a,TYPE_STRING
        ld (sa_type),a
        pop hl
        ret
.too_complex:
        ld e,ERR_STRING_TOO_COMPLEX
        jp raise_error

        .float
; Reads a string in quotes. Out: SA, which points into the text.
string_literal:
        ld d,h
        ld e,l
        inc de
        call skip_quoted
        add a,0FFh              ; C if there was a closing quote, which is no part of it
        ld a,l
        sbc a,e
        ld c,a
        call string_result
        jp this_char

        .float
; Uses up the string in SA, else ?TM. Its characters are good until room is next taken.
; Out: BC = its length, DE = its address. Keeps HL.
take_string:
        call need_string
        ld de,(sa)
; The same for the descriptor at DE.
release_string:
        push hl
        ex de,hl
        call drop_temporary
        call read_descriptor
        jr nz,.done
        ld hl,(string_free)
        inc hl
        rst 18h
        jr nz,.done
        add hl,bc               ; it was the newest in the string space, so its room is free at once
        dec hl
        ld (string_free),hl
.done:  pop hl
        ret

        .float
; Gives up all temporary descriptors. Keeps AF, BC, HL.
forget_temporaries:
        ld de,temporaries
        ld (temporary_next),de
        ret

        .float
; If the descriptor at HL is the newest temporary one, gives it up and sets Z. Keeps BC, HL.
drop_temporary:
        ld de,(temporary_next)
        dec de
        dec de
        dec de
        rst 18h
        ret nz
        ld (temporary_next),hl
        ret

        .float
; In: HL = a descriptor. Out: BC = the length, DE = the address. Keeps AF.
read_descriptor:
        ld c,(hl)
        ld b,0
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret

        .float
; Gives the string in SA to the variable whose descriptor is at HL. Text in the program is shared, and a
; result in the string space is taken over; anything else is copied.
assign_string:
        push hl
        ld hl,(sa)
        call read_descriptor
        ld hl,(program_start)
        rst 18h
        jr nc,.copy             ; in the line buffer, or lower still
        ld hl,(variables_start)
        rst 18h
        jr nc,.own
        ld a,(sa+1)
        cp temporaries/256
        jr z,.own
.copy:  ld de,(sa)
        call cut_string
.own:   ld hl,(sa)
        call drop_temporary
        pop de
        ld bc,3
        ldir
        ret

        .float
; SA = a copy of part of a string, which is used up.
; In: DE = its descriptor, B = how many characters to leave out first, C = how many to take at most. Keeps HL.
cut_string:
        push hl
        ex de,hl
        ld a,(hl)
        sub b
        jr nc,.rest
        xor a
.rest:  cp c
        jr nc,.sized
        ld c,a
.sized: ld a,b
        push af
        call allocate_string
        pop af
        push de
        push bc
        push hl
        inc hl
        add a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        jr nc,.copy
        inc h
.copy:  call copy_bytes
        jr result_replaces

; SA = the string whose descriptor is at DE, followed by SA; ?LS if that is too long. Keeps HL.
join_strings:
        push hl
        ld hl,(sa)
        ld a,(de)
        add a,(hl)
        jp c,error_long_string
        ld c,a
        ex de,hl
        call allocate_string
        push de
        push bc
        push hl
        call append_string
        ld hl,(sa)
        call append_string
        call take_string
; On the stack, from the top: an argument's descriptor, the result's length and address, and the text pointer.
result_replaces:
        pop de
        call release_string
        pop bc
        pop de
        pop hl
        jp string_result

        .float
; Copies the characters of the descriptor at HL to DE, and steps DE past them.
append_string:
        push de
        call read_descriptor
        ex de,hl
        pop de
        jp copy_bytes

        .float
; Compares the string whose descriptor is at DE with SA, by character codes, and uses both up.
; Out: A = FF if it is less than SA, 00 if equal, 01 if greater. Keeps HL.
compare_strings:
        push hl
        push de
        call take_string
        ex de,hl
        pop de
        push bc
        call release_string
        ld b,c                  ; B characters at DE against C at HL
        ex (sp),hl
        ld c,l
        pop hl
.next:  ld a,b
        or a
        jr z,.lengths
        ld a,c
        or a
        jr z,.lengths
        ld a,(de)
        cp (hl)
        jr nz,.decided
        inc de
        inc hl
        dec b
        dec c
        jr .next
.lengths:
        ld a,b
        sub c
.decided:
        pop hl
        ret z
        sbc a,a
        or 1
        ret
