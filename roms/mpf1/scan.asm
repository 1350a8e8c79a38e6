; Lighting the digits and reading the keys, which share the six lines of port C.

quiet_scans     equ 4           ; passes without a key that make a release
key_positions   equ 36

        .fixed 05FEh
; Shows six patterns until a new key is pressed.
; In: IX the patterns, rightmost digit first.  Out: A the key's code.
; Spoils F, B, HL and what SCAN1 spoils.
SCAN:
        call wait_release
wait_press:
        call SCAN1
        jr c,wait_press
        ld hl,key_codes
        jp look_up

; Shows the patterns until all keys have been up for longer than they can bounce.
wait_release:
        ld b,quiet_scans
.quiet: call SCAN1
        jr nc,wait_release
        djnz .quiet
        ret

        .fixed 0624h
; One pass over the display and the keys. Programs use it as a clock: it takes
; 18047 T-states, or 10 ms.
; In: IX the patterns, rightmost digit first.
; Out: carry set and A kept if no key is down, else A = 6 * column + row.
; Spoils F and the second BC, DE and H.
SCAN1:
        exx
        ld h,a
        ld de,0FF01h            ; D the key found, none so far; E the digit's line
        ld c,0                  ; the position of the next key

.digit: ld a,e
        or lines_idle
        out (port_digits),a
        ld a,(ix+0)
        out (port_segments),a
        ld b,201
.glow:  djnz .glow
        xor a
        out (port_segments),a   ; dark, since selecting a column turns five digits on
        inc ix

        ld a,e
        cpl
        out (port_digits),a
        ld b,3
.settle:
        djnz .settle
        in a,(port_keys)
        ld b,6
.row:   rrca
        jr c,.up
        ld d,c
.up:    inc c
        djnz .row

        rlc e
        ld a,c
        cp key_positions
        jr nz,.digit

        dec b
        ld c,-6                 ; with B, now FFh, that is -6
        add ix,bc
        ld a,d
        sla d                   ; a carry only if D is still FFh
        jr nc,.done
        ld a,h
.done:  exx
        ret

        .float
; The code of the key at each position; FFh where there is none.
key_codes:
        db 03h, 07h, 0Bh, 0Fh, 0FFh, 0FFh       ; 3    7   B     F
        db 02h, 06h, 0Ah, 0Eh, 0FFh, 0FFh       ; 2    6   A     E
        db 01h, 05h, 09h, 0Dh, 13h, 1Fh         ; 1    5   9     D     STEP  TAPE RD
        db 00h, 04h, 08h, 0Ch, 12h, 1Eh         ; 0    4   8     C     GO    TAPE WR
        db 1Ah, 18h, 1Bh, 19h, 17h, 1Dh         ; CBR  PC  REG   ADDR  DEL   RELA
        db 15h, 11h, 14h, 10h, 16h, 1Ch         ; SBR  -   DATA  +     INS   MOVE
