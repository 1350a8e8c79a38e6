; Exercise 1: the larger of two bytes (bare board, Z80)
;
; Write the routine `larger`. It gets two unsigned bytes in B and C, and returns
; the larger one in A. B and C must keep their values.
;
; Hint: CP subtracts without keeping the result, and sets the carry if it had to borrow.
; Try it: trainerkit bare 1-larger.asm --stop, then at the prompt
; `set B 12`, `set C 80` and `call 0`.

        org 0

larger: ld a,b
        ; your code
        ret
