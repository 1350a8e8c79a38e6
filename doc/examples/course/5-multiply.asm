; Exercise 5: multiply, and quickly (bare board, Z80)
;
; Write the routine `multiply`: HL = D times E, both unsigned. It may take at most
; 500 T-states, its RET included, so adding E up D times is too slow.
;
; Hint: multiply as on paper, a bit of D at a time. ADD HL,HL doubles HL.
; Try it: trainerkit bare 5-multiply.asm --stop, then at the prompt
; `set DE 0C0D`, `call 0` and `print cycles`.

        org 0

multiply:
        ld hl,0
        ; your code
        ret
