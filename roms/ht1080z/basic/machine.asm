; Reaching the machine from BASIC: memory, ports and machine code.

        .float
; POKE address,byte
do_poke:
        call evaluate_integer
        call second_byte
        ld (bc),a
        ret

; OUT port,byte
do_out:
        call evaluate_byte
        call second_byte
        out (c),a
        ret

; Reads ",byte". Out: A = it, BC = what DE was.
second_byte:
        push de
        expect ','
        call evaluate_byte
        pop bc
        ret

        .float
; PEEK(address)
function_peek:
        call to_integer
        ld a,(hl)
        jp set_byte

        .float
; INP(port)
function_inp:
        call value_as_byte
        ld b,d
        ld c,e
        in a,(c)
        jp set_byte

        .float
; USR(argument): the routine finds the argument in SA and leaves its result there.
function_usr:
        call evaluate_brackets
        push hl
        ld de,(usr_address)
        call call_de
        pop hl
        ret
