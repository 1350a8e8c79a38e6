; Play a tune with the CTC
;
; Channel 1 moves the speaker at each zero count, so the pitch is
; 2500000 / (2 * 16 * constant) Hz. The CPU only starts and stops it.

speaker equ 0F9h

        org 1C00h

start:  ld hl,tune
note:   ld a,(hl)
        or a
        jr z,finish
        ld a,07h                ; a timer with the prescaler 16; a constant follows
        out (speaker),a
        ld a,(hl)
        out (speaker),a
        ld bc,24000             ; times 12.4 us: 0.3 s
        call WAITV
        inc hl
        jr note

finish: ld a,03h                ; stop the channel
        out (speaker),a
        rst 8

tune:   db 149, 119, 100, 75, 0                 ; C E G C, and the end
