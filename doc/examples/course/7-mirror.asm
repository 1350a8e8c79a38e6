; Exercise 7: mirror the screen (HT-1080Z)
;
; The screen is 16 rows of 64 bytes from 3C00h. Write the routine `mirror`, which
; swaps left and right in every row. Letters only change places. A byte from 80h
; up is a block of two by three dots, and must be mirrored in itself too: bits 0,
; 2 and 4 are its left dots and bits 1, 3 and 5 its right ones. Bits 6 and 7 stay.
;
; Hint: walk inwards from both ends of a row, and stop in the middle.
; Try it: trainerkit ht1080z, answer READY ? with Enter, then at the prompt
; `load 7-mirror.asm` and `call 7000`.

screen  equ 3C00h

        org 7000h

mirror: ld hl,screen
        ; your code
        ret
