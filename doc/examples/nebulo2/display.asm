; Animate the display by changing only the I register
;
; The low two bits of I choose one of four display buffers. Each gets a picture
; here, and LD I,A then flips through them. RESET ends the program.

        org 1C00h

start:  ld hl,frames
        ld d,1Ch                ; the buffers are 1CF0, 1DF0, 1EF0 and 1FF0
draw:   ld e,0F0h
        ld a,(hl)
fill:   ld (de),a               ; two bytes for each of the eight digits
        inc e
        jr nz,fill
        inc hl
        inc d
        ld a,d
        cp 20h
        jr nz,draw

flip:   ld a,d
        ld i,a
        ld bc,20000             ; times 12.4 us: a quarter of a second
        call WAITV
        inc d
        jr flip

; One segment each: a, b, g and f, which go round the upper loop.
frames: db 0FEh, 0FDh, 0BFh, 0DFh
