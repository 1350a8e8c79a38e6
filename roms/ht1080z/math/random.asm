; RND and RANDOM. The state has 24 bits, and each step is state * RND_FACTOR + RND_STEP.

RND_FACTOR_HIGH equ 40h
RND_FACTOR_LOW  equ 0E64Dh
RND_STEP_HIGH   equ 05h
RND_STEP_LOW    equ 0B065h

; 01D3, RANDOM: the refresh counter is as good as unknown. Keeps BC DE HL.
        .fixed 01D3h
randomize:
        ld a,r
        ld (rnd_state+1),a
        ret

; 14C9: RND(0) is from 0 to below 1; RND(n) is a whole number from 1 to n.
        .fixed 14C9h
fn_rnd: call to_integer
        call int_sign
        jp m,error_function_call
        jp z,fn_next_fraction
        push hl
        call fn_next_fraction
        pop hl
        call int_to_ra
        call single_multiply
        call to_integer
        inc hl
        jp int_to_single

; Steps the state. Out: SA = state / 2^24.
        .float
fn_next_fraction:
        push ix
        ld ix,rnd_state
        ld c,RND_FACTOR_HIGH
        ld de,RND_FACTOR_LOW
        ld a,RND_STEP_HIGH
        ld hl,RND_STEP_LOW
        call .byte
        call .byte
        call .byte
        pop ix
        ld hl,(rnd_state)
        ld c,b
        xor a
        ld b,a
        ld (sa_sign),a
        call set_type_single
        ld a,80h
        jp sng_normalise
.byte:  ld b,(ix+0)                     ; a byte of the old state in, the same of the new one out
        call sng_times_byte
        ld (ix+0),b
        inc ix
        ret
