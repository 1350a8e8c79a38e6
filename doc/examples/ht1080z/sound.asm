; A chime on the AY-3-8910: four notes, each fading under the envelope.

DELAY   equ 0060h
READY   equ 06CCh
AY_DATA equ 1Eh
AY_REG  equ 1Fh                 ; chooses the register that AY_DATA writes

        org 7000h
start:  ld hl,setup
        call send

        ld hl,notes
note:   call send               ; the pitch
        push hl
        ld hl,strike
        call send
        pop hl
        ld bc,34000             ; half a second
        call DELAY
        ld a,(hl)
        inc a
        jr nz,note

        ld hl,quiet
        call send
        jp READY

; Sends pairs of register and value from HL on, up to an FF. Leaves HL after it.
send:   ld a,(hl)
        inc hl
        cp 0FFh
        ret z
        out (AY_REG),a
        ld a,(hl)
        inc hl
        out (AY_DATA),a
        jr send

setup:  db 7,00111110b          ; mixer: a 0 turns on, here only the tone of channel A
        db 8,10h                ; A's volume follows the envelope
        db 11,0, 12,24          ; whose ramp takes 256 * 6144 clocks, 0.9 s
        db 0FFh
strike: db 13,0, 0FFh           ; writing the shape starts it: down once
quiet:  db 8,0, 0FFh

; A tone period is 110880 / hertz, in registers 0 (low) and 1 (high).
notes:  db 0,168, 1,0, 0FFh     ; E, 660 Hz
        db 0,212, 1,0, 0FFh     ; C, 523 Hz
        db 0,189, 1,0, 0FFh     ; D, 587 Hz
        db 0,27,  1,1, 0FFh     ; G, 392 Hz
        db 0FFh

        end start
