; Solution 8: count seconds down, asleep between the CTC's interrupts

ctc_0   equ 0F8h                ; takes the vector for all channels
ctc_2   equ 0FAh
vectors equ 1F00h

        org 1C00h

start:  ld hl,tick
        ld (vectors + 2 * 2),hl
        ld a,low vectors
        out (ctc_0),a
        im 2
        xor a
        call show

again:  call INPUT
        or a
        jr z,again
        cp 10
        jr nc,again
        ld c,a                  ; the seconds left
        call show
        ld a,0A7h               ; interrupts, prescaler 256; a constant follows
        out (ctc_2),a
        ld a,217                ; 2500000 / (256 * 217) = 45 a second
        out (ctc_2),a

second: ld b,45
sleep:  ei
        halt
        djnz sleep
        dec c
        ld a,c
        call show
        ld a,c
        or a
        jr nz,second
        ld a,03h                ; stops the channel
        out (ctc_2),a
        jr again

; Waking the CPU is all that it takes.
tick:   reti

; Shows the digit in A. Spoils AF.
show:   call HEXSSD
        ld (DISBUF),a
        ld (DISBUF + 1),a
        ret
