; Read switches and drive lamps with the PIO
;
; In bit mode each pin has its own direction. The four switches on A0-A3 are
; shown on the display and copied to A4-A7. Try: pin PIOA 05

data    equ 0F4h
control equ 0F5h

        org 1C00h

start:  ld a,0CFh               ; bit mode; the directions follow
        out (control),a
        ld a,00001111b          ; 1 = input
        out (control),a

again:  in a,(data)
        and 0Fh
        ld b,a
        rlca
        rlca
        rlca
        rlca
        out (data),a
        ld a,b
        call HEXSSD
        ld (DISBUF),a           ; both bytes of the rightmost digit
        ld (DISBUF + 1),a
        jr again
