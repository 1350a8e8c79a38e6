; The display and the keys. Only one digit is lit at a time, so the display goes
; dark as soon as a program stops calling these routines.

digit_delay     equ 26          ; turns of 13 T-states
steady_scans    equ 4           ; for so long a key must stay down, against bounce

; In: A = the columns to select. Out: A = their rows; Z if no key is down.
read_rows macro
        out (select_port),a
        in a,(key_port)
        and 0Fh
        cp 0Fh
        endm

; ANZEIGE. Shows ANZFELD for 1 ms and leaves the display dark.
; Out: A = the code of a key that is down, or FF. Spoils F.
scan_display:
        push bc
        push hl
        ld hl,ANZFELD
        ld c,first_column
.next_digit:
        call light_digit
        jr nz,.next_digit
        ld a,all_off
        out (segment_port),a

        ld a,key_columns        ; mostly no key is down, which one look tells
        read_rows
        jr z,.none
        ld b,0
.next_column:
        ld a,c
        read_rows
        jr nz,.found
        inc b
        rlc c
        jr c,.next_column
.none:
        ld b,no_key
        jr .done
.found:
        ld c,a
        ld a,b
        rlca
        rlca
        rlca
        rlca
        or c
        ld b,a
.done:
        ld a,all_off
        out (select_port),a
        ld a,b
        pop hl
        pop bc
        ret

; Lights one digit. This takes 428 T-states, on which prm relies.
; In: HL = its place in ANZFELD, C = its select byte.
; Out: HL and C for the next digit; Z if that is the first again. Spoils A, B.
light_digit:
        ld a,all_off            ; or the new digit would show the old pattern
        out (segment_port),a
        ld a,c
        out (select_port),a
        ld a,(hl)
        out (segment_port),a
        ld b,digit_delay
.glow:
        djnz .glow
        rlc c
        ld a,l
        inc a
        and places - 1
        ld l,a
        ret

; HOLETASTE. Shows ANZFELD until all keys are up and then one is pressed.
; Out: A = its code. Spoils F.
await_key:
        push bc
        ld b,0
.poll:
        call poll_key
        jr nc,.poll
        pop bc
        ret

; One scan of the wait for a key, for a caller that has work between them.
; In: B = 0 at first, and then as it was left.
; Out: carry and A = its code if a key has just been pressed.
poll_key:
        call scan_display
        cp no_key
        jr nz,.down
        ld b,steady_scans
        ret
.down:
        inc b
        dec b
        jr z,.no_news           ; this press has been reported
        djnz .no_news
        scf
        ret
.no_news:
        or a
        ret

; TONUM. In: A = a key's code. Out: A = its digit, or the carry set and A kept.
key_to_digit:
        push bc
        push hl
        ld hl,.codes + 15
        ld bc,16
        cpdr
        scf
        jr nz,.done
        ld a,c
        or a
.done:
        pop hl
        pop bc
        ret
.codes: db 0Eh, 1Eh, 2Eh, 3Eh, 0Dh, 1Dh, 2Dh, 3Dh
        db 0Bh, 1Bh, 2Bh, 3Bh, 07h, 17h, 27h, 37h
