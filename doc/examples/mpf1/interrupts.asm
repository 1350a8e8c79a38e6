; Count presses of the INTR key in an interrupt handler
;
; In mode 1 an interrupt calls 0038h, and the monitor passes it on to the
; address stored at INTVEC. INTR asks for as long as it is down, so a handler
; that enabled interrupts at once would count one press thousands of times.
; Here the main loop enables them again a quarter of a second later.

        org 1800h

start:  ld hl,handler
        ld (INTVEC),hl
        ld hl,0
        ld (count),hl
        ld (DISPBF),hl          ; the two digits on the right stay dark
        ld ix,DISPBF
        im 1

changed:
        ld de,(count)
        call ADDRDP
        ld b,25
pause:  call SCAN1              ; 10 ms
        djnz pause
        ei
idle:   call SCAN1
        ld a,(count)
        cp e                    ; has the handler run meanwhile?
        jr z,idle
        jr changed

; A handler must leave every register as it found it.
handler:
        push hl
        ld hl,(count)
        inc hl
        ld (count),hl
        pop hl
        ret                     ; interrupts stay disabled

count:  ds 2
