; Count presses of the INT and NMI keys
;
; The monitor passes both interrupts on through three bytes of RAM each, where a
; program can put a jump. INT counts on the left, and NMI on the right.

        org 8100h

start:  ld a,0C3h               ; JP
        ld (INTVEC),a
        ld (NMIVEC),a
        ld hl,on_int
        ld (INTVEC + 1),hl
        ld hl,on_nmi
        ld (NMIVEC + 1),hl
        call CLEAR
        im 1
        ld de,0                 ; D counts INT, and E counts NMI
        ld b,d

; INT is a level: it interrupts for as long as the key is down. So interrupts are
; let in once a scan, and C tells whether the last time brought one too.
again:  ld c,b
        ld b,0
        ei
        nop
        di
        ld a,b
        cp c
        jr z,show
        add a,d                 ; 1 when the key has just gone down
        ld d,a

show:   ld ix,ANZFELD
        ld a,d
        call PRTAC
        ld ix,ANZFELD + 6
        ld a,e
        call PRTAC
        call ANZEIGE
        jr again

on_int: ld b,1
        reti

; NMI is an edge, and can come anywhere: the flags must be kept.
on_nmi: push af
        inc e
        pop af
        retn
