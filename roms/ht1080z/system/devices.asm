; Characters in and out. All go through the driver address in a device block, which programs
; may replace. Games overwrite the rest of the system's RAM, so INCH1, INCH2 and OUTCH and their
; drivers use nothing outside 400C-403D: not even RST 08 to RST 20.

; 0013 and 001B: a character from, and A to, the device whose block is at DE. Keep BC HL.
        .fixed 0013h
        jr dcb_call

        .fixed 001Bh
        jr dcb_put

; INCH1: A = a key that has newly gone down, or 00. Keeps BC HL.
        .fixed 002Bh
entry_inch1:
        ld de,dcb_keyboard
        jr dcb_call

; OUTCH: A to the screen. Keeps AF BC HL.
        .fixed 0033h
entry_outch:
        ld de,dcb_screen
        jr dcb_put

; 003B: A to the printer; 00 only asks whether it is ready (Z). Keeps BC HL.
        .fixed 003Bh
entry_printer:
        ld de,dcb_printer
        jr dcb_call

; INCH2: waits for a key. Out: A. Keeps BC HL.
        .fixed 0049h
entry_inch2:
        call entry_inch1
        or a
        ret nz
        jr entry_inch2

; As dcb_call, but keeps AF too.
        .fixed 0069h
dcb_put:
        push af
        call dcb_call
        pop af
        ret

; Calls the driver of the block at DE with IX = the block, C = A and the carry clear.
; Out: the driver's AF. Keeps BC HL.
        .fixed 0075h
dcb_call:
        push bc
        push hl
        push ix
        push de
        pop ix
        ld l,(ix+1)
        ld h,(ix+2)
        ld c,a
        or a
        call entry_jump_hl
        pop ix
        pop hl
        pop bc
        ret

; CLS: clears the screen. Keeps BC DE HL.
        .fixed 01C9h
clear_screen:
        ld a,SCR_HOME
        call screen_char
        ld a,SCR_CLEAR_REST
        jp screen_char

; 032A: A to the screen, the printer or the tape, as OUTSEL says. Keeps all.
        .fixed 032Ah
print_char:
        push bc
        push af
        ld b,a
        ld a,(outsel)
        or a
        ld a,b
        call dcb_route
        pop af
        pop bc
        ret

; 033A: A to the screen, keeping track of the column. Keeps all.
        .fixed 033Ah
screen_char:
        push de
        push af
        call entry_outch
        call update_column
        pop af
        pop de
        ret

; Sends A to the device that the flags of OUTSEL choose.
        .float
dcb_route:
        jp z,screen_char
        jp m,tape_write
        jp printer_char

; Out: A = screen_column = the characters to the left of the cursor. Keeps BC DE HL.
        .float
update_column:
        ld a,(port_copy)
        and SCR_WIDE_MODE
        ld a,(cursor)
        jr z,.narrow
        rra
        and 1Fh
.narrow:
        and 3Fh
        ld (screen_column),a
        ret

; 0358: A = a new key, or 00 with Z. Keeps BC DE HL.
        .fixed 0358h
poll_key:
        push de
        call entry_inch1
        pop de
        or a
        ret

; 0384: waits for a key. Out: A. Keeps BC DE HL.
        .fixed 0384h
wait_key:
        call poll_key
        ret nz
        jr wait_key
