; Exercise 2: the sum of a table (bare board, 8080)
;
; Write the routine `sum`. HL points to a table of B unsigned bytes; B may be 0.
; Return their sum in DE, and leave the table as it is.
;
; Hint: an addition in A loses its ninth bit unless you look at the carry.
; Try it: trainerkit bare --set cpu=8080 2-sum.asm --stop, then at the prompt
; `poke 4000 F0 20`, `set HL 4000`, `set B 2` and `call 0`.

        org 0

sum:    lxi d,0
        ; your code
        ret
