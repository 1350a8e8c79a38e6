; Moving numbers between SA, RA, memory and the stack. Only load_value sets the type.

; LDSAHL: SA = RA = the single at HL; HL moves past it.
        .fixed 09B1h
load_single:
        call load_ra
; LDSARA: SA = RA. Keeps all.
sa_from_ra:
        ld (sa),de
        ld (sa_sign),bc
        ret

; LDRASA: RA = SA. Keeps AF HL.
        .fixed 09BFh
ra_from_sa:
        jp sng_fetch
; LDRAHL: RA = the single at HL; HL moves past it. Keeps AF.
load_ra:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ret

; LDHLSA: stores the single in SA at HL; HL moves past it. Keeps A BC.
        .fixed 09CBh
store_single:
        push bc
        ld bc,TYPE_SINGLE
        ex de,hl
        jr sng_store_at_de

; LDDEHL: copies a value of SA's type from (HL) to (DE); both move past it.
        .fixed 09D2h
copy_value:
        ex de,hl
; 09D3: the same from (DE) to (HL).
num_copy_to_hl:
        ex de,hl
        ld a,(sa_type)
        ld c,a
        ld b,0
        ldir
        ret

sng_store_at_de:
        ld hl,sa
        ldir
        ex de,hl
        pop bc
        ret

        .float
sng_fetch:
        ld de,(sa)
        ld bc,(sa_sign)
        ret

; Exchanges RA and SA. Keeps AF.
        .float
sng_exchange:
        ld hl,(sa)
        ld (sa),de
        ex de,hl
        ld hl,(sa_sign)
        ld (sa_sign),bc
        ld b,h
        ld c,l
        ret

; Leaves the single in SA on the stack, for POP BC and POP DE to take it as RA. Keeps AF HL.
        .float
sng_push:
        pop de
        ld bc,(sa)
        push bc
        ld bc,(sa_sign)
        push bc
        push de
        ret

; Leaves SA on the stack, and on top of it a word whose high byte is the type. Keeps BC HL.
        .float
push_value:
        pop de
        ld (num_kept),hl
        ld a,(sa_type)
        cp TYPE_DOUBLE
        jr nz,.short
        ld hl,(sa_double)
        push hl
        ld hl,(sa_double+2)
        push hl
.short: ld hl,(sa)
        push hl
        cp TYPE_SINGLE
        jr c,.type
        ld hl,(sa_sign)
        push hl
.type:  push af
        ld hl,(num_kept)
        push de
        ret

; SA = the value of type A at HL. For a string that is the address of its descriptor, HL itself.
        .float
load_value:
        ld (sa_type),a
        ld (sa),hl
        cp TYPE_SINGLE
        jp z,load_single
        cp TYPE_STRING
        ret z
        call num_address
        jp copy_value

; Stores the number in SA at HL.
        .float
store_value:
        call num_address
        jp num_copy_to_hl

; Out: DE = the address of the lowest byte of the value in SA, A = its type. Keeps BC HL.
        .float
num_address:
        ld de,sa
        ld a,(sa_type)
        cp TYPE_DOUBLE
        ret nz
        ld e,sa_double & 0FFh
        ret
