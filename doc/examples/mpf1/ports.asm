; Read switches and drive lamps through the PIO
;
; Whatever is on port A's pins appears on the display and, inverted, on port
; B's pins. Set the pins at the simulator's prompt: pin PIOA 5C

pio_a   equ 80h
pio_b   equ 81h
control equ 2                   ; added to a port's address

        org 1800h

start:  ld a,0CFh               ; mode 3: each pin by itself, no handshake
        out (pio_a + control),a
        ld a,11111111b          ; 1 = input
        out (pio_a + control),a
        ld a,0Fh                ; mode 0: output
        out (pio_b + control),a

        ld hl,0
        ld (DISPBF + 2),hl      ; the four digits on the left stay dark
        ld (DISPBF + 4),hl
        ld ix,DISPBF
copy:   in a,(pio_a)
        cpl
        out (pio_b),a
        cpl
        call DATADP
        call SCAN1
        jr copy
