; The keyboard driver. Keys are numbered 8 * row + bit:
;
;    0-26  @ A ... Z        32-47  0 ... 9 : ; , - . /
;   48-55  NEWLINE CLEAR BREAK UP DOWN LEFT RIGHT SPACE

KBD_ARROW_ROW   equ KEYBOARD+40h
KBD_SHIFT_ROW   equ KEYBOARD+80h
KBD_DOWN_BIT    equ 4
KBD_BOUNCE      equ 550                 ; counts of DELAY: 8 ms

; Out: A = the code of a key that has gone down since the last call, or 00.
        .fixed 03E3h
kbd_driver:
        ld hl,kbd_rows
        ld bc,KEYBOARD+1
        ld d,0                          ; the row's number
.row:   ld a,(bc)
        ld e,a
        and (hl)
        ld (hl),a                       ; forget the keys that have come up
        xor e
        jr nz,.new_key
        inc hl
        inc d
        sla c
        jp p,.row                       ; the eighth row has only SHIFT
        ret

.new_key:
        ld e,a
        neg
        and e                           ; just the lowest: any other is still new next time
        ld e,a
        or (hl)
        ld (hl),a
        ld a,d
        add a,a
        add a,a
        add a,a
        dec a
.bit:   inc a
        rrc e
        jr nc,.bit
        ld hl,KBD_SHIFT_ROW
        ld d,(hl)
        call kbd_translate
        ld e,a
        ld bc,KBD_BOUNCE
        call entry_delay
        ld a,e
        cp KEY_BREAK
        ret nz
        rst 28h                         ; a program can disable BREAK there
        ret

; In: A = a key's number, bit 0 of D = SHIFT. Out: A = its code.
        .float
kbd_translate:
        cp 32
        jr nc,.no_letter
        add a,'@'
        rrc d
        ret nc
        add a,'a'-'A'
        ld hl,KBD_ARROW_ROW
        bit KBD_DOWN_BIT,(hl)
        ret z
        and 1Fh                         ; SHIFT and DOWN together act as a control key
        ret
.no_letter:
        cp 48
        jr nc,.control
        add a,'0'-32
        cp '<'
        jr c,.sign
        inc d                           ; on , - . / the lower code is the unshifted one
.sign:  rrc d
        ret nc
        xor 10h
        ret
.control:
        rrc d
        adc a,a
        add a,kbd_control_codes-2*48
        ld l,a
        ld h,0
        ld a,(hl)
        ret

; The last row, plain and shifted. It stands here because programs take 01 at 0054 as the mark
; of this family of machines.
        .fixed 0050h
kbd_control_codes:
        db 0Dh, 0Dh                     ; NEWLINE
        db 1Fh, 1Fh                     ; CLEAR
        db 01h, 01h                     ; BREAK
        db 5Bh, 1Bh                     ; UP
        db 0Ah, 1Ah                     ; DOWN
        db 08h, 18h                     ; LEFT
        db 09h, 19h                     ; RIGHT
        db 20h, 20h                     ; SPACE
