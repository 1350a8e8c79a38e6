; The keys, and the delays.

beep_constant   equ 39          ; 2500000 / (2 * 16 * 39) = 2003 Hz
rest_scans      equ 41          ; 6 ms, in which a contact has stopped bouncing

; Scans the keys once.
; Out: carry if none is down. Else H = the lowest row that has one, as its
; address byte, and A = that row's pressed columns in bits 0-3.
        .fixed 04A3h
INQ:
        ld h,first_key_row
.next_row:
        ld a,h
        in a,(key_port)         ; A goes out as the upper half of the address
        cpl
        and 0Fh
        ret nz
        rlc h
        jr c,.next_row
        scf
        ret

; Waits 50.8 ms. Spoils AF, BC.
        .fixed 04B6h
WAIT:
        ld bc,1000h

; Waits BC times 12.4 us, which are 31 T-states. Spoils AF, BC.
WAITV:
        dec bc
        ld a,b
        or c
        ret z
        jr WAITV

; Waits for a key, beeps, and waits until all keys are up again.
; Out: A = its code, 4 * row + column. Spoils F.
INPUT:
        .assert WAITV == 04B9h, "WAITV is documented at 04B9"
        .assert INPUT == 04BFh, "INPUT is documented at 04BF"
        push bc
        push hl
.await_key:
        call INQ
        jr c,.await_key

        ld l,-1 - 3 * 4         ; the first row's 0 is the third bit of H
.find_column:
        inc l
        rrca
        jr nc,.find_column
        ld a,l
.find_row:
        add a,4
        rrc h
        jr c,.find_row
        ld l,a

        ld a,ctc_timer
        out (ctc_speaker),a
        ld a,beep_constant
        out (ctc_speaker),a
        call WAIT
        ld a,ctc_stop
        out (ctc_speaker),a

.still_down:
        ld b,rest_scans
.await_rest:
        call INQ
        jr nc,.still_down
        djnz .await_rest
        ld a,l
        pop hl
        pop bc
        ret
