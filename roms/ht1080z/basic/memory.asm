; Sharing out the memory: CLEAR, MEM and FRE, the checks for room, and moving bytes.

STACK_MARGIN    equ 80          ; what arithmetic and the drivers may push without asking
MOVE_UNROLLED   equ 16

        .float
; CLEAR [size of the string space]
do_clear:
        jr z,.clear
        call evaluate_natural
        call expect_end
        push hl
        ld hl,(memory_top)
        or a
        sbc hl,de
        jp c,error_out_of_memory
        ex de,hl
        ld hl,(variables_start)
        ld bc,STACK_MARGIN+2*LOOP_SIZE
        add hl,bc
        jp c,error_out_of_memory
        rst 18h
        jp nc,error_out_of_memory
        ld (stack_top),de
        pop hl
.clear: call clear_variables
        jp next_statement

        .float
; Forgets the variables, their default types and the error trap, restores DATA and empties the stack.
; Keeps HL. Of the stack only the return address is left.
clear_variables:
        ld de,(variables_start)
        ld (arrays_start),de
        ld (free_start),de
        ld de,(memory_top)
        ld (string_free),de
        ld de,0
        ld (error_trap),de
        call do_restore
        push hl
        ld hl,default_types
        ld de,default_types+1
        ld bc,'Z'-'A'
        ld (hl),TYPE_SINGLE
        ldir
        pop hl
; Drops all loops and GOSUBs, and with them the places for CONT and RESUME. Keeps HL.
empty_stack:
        pop bc
        ld sp,(stack_top)
        call forget_temporaries
        xor a
        ld (handling_error),a
        ld d,a
        ld e,a
        ld (continue_text),de
        push de                 ; the bottom: neither a loop nor a GOSUB
        ld (statement_stack),sp
        push bc
        ret

        .float
; ?OM unless the stack has room to grow. Keeps BC, DE, HL.
check_stack:
        push hl
        ld hl,(free_start)
        jr below_stack
; ?OM unless BC bytes from HL on can be used. Keeps BC, DE, HL.
need_room:
        push hl
        add hl,bc
        jp c,error_out_of_memory
below_stack:
        push de
        ld de,STACK_MARGIN
        add hl,de
        pop de
        jp c,error_out_of_memory
        sbc hl,sp
        pop hl
        ret c
        jp error_out_of_memory

        .float
; MEM
function_mem:
        push hl
        call free_memory
        pop hl
        ret

; FRE(number) is MEM; FRE(string) is the free string space.
function_fre:
        rst 20h
        jr nz,free_memory
        call take_string
        call compact_strings
        ld hl,(string_free)
        ld de,(stack_top)
        jr bytes_between
free_memory:
        ld hl,0
        add hl,sp
        ld de,(free_start)
bytes_between:
        or a
        sbc hl,de
        jp set_unsigned

        .float
; Moves the bytes from HL up to, but without, address BC to DE. The two places may overlap.
move_block:
        ld a,c
        sub l
        ld c,a
        ld a,b
        sbc a,h
        ld b,a
; Moves BC bytes, perhaps none, from HL to DE. The two places may overlap.
move_bytes:
        rst 18h
        jr nc,.downwards
        add hl,bc               ; upwards: start at the far end
        dec hl
        ex de,hl
        add hl,bc
        dec hl
        ex de,hl
.odd:   ld a,c
        and MOVE_UNROLLED-1
        jr z,.rounds
        ldd
        jr .odd
.rounds:
        or b
        or c
        ret z
.round: rept MOVE_UNROLLED      ; a quarter faster than LDDR, and a long program must move within a key's time
        ldd
        endm
        jp pe,.round
        ret

.downwards:
        ld a,c
        and MOVE_UNROLLED-1
        jr z,.rounds_down
        ldi
        jr .downwards
.rounds_down:
        or b
        or c
        ret z
.round_down:
        rept MOVE_UNROLLED
        ldi
        endm
        jp pe,.round_down
        ret

        .float
; As LDIR, but BC may be 0.
copy_bytes:
        ld a,b
        or c
        ret z
        ldir
        ret

        .float
; Clears BC bytes, at least two, from HL on. Out: HL = the address after them. Keeps DE.
zero_bytes:
        push de
        ld (hl),0
        ld d,h
        ld e,l
        inc de
        dec bc
        ldir
        inc hl
        pop de
        ret

        .float
; Stores DE at HL, and steps HL past it. Keeps AF, BC, DE.
put_word:
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ret
