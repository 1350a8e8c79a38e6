; Reading a line from the keyboard.

LINE_IN_LONGEST equ 240
LINE_IN_RIGHT   equ 09h
LINE_IN_DOWN    equ 0Ah
LINE_IN_SHIFT_LEFT equ 18h
LINE_IN_SHIFT_RIGHT equ 19h
LINE_IN_CLEAR   equ 1Fh

; 0361: reads a line into BASIC's buffer and ends it with 00.
; Out: HL = the buffer - 1, ready for RST 10; carry if BREAK ended it. Keeps BC.
        .fixed 0361h
read_line:
        push bc
        xor a
        ld (kept_key),a
        ld hl,(buffer_pointer)
        ld b,LINE_IN_LONGEST
        call line_input
        push af
        push hl
        ld c,b
        ld b,0
        add hl,bc
        ld (hl),b
        pop hl
        pop af
        dec hl
        pop bc
        ret

        .fixed 0040h
        jp line_input

; 0040 and 05D9: reads at most B characters to (HL) and puts 0D after them.
; Out: B = their number; carry if BREAK ended the line. Keeps HL.
        .fixed 05D9h
line_input:
        push hl
        ld c,b                          ; C = the room, B = the length, HL = the next place
        ld b,0
        ld a,SCR_CURSOR_ON
        call screen_char
.key:   call wait_key
        cp KEY_NEWLINE
        jr z,.finished
        cp KEY_BREAK
        jr z,.broken
        call line_in_edit
        jr .key
.broken:
        scf
.finished:
        ld a,SCR_CURSOR_OFF
        call screen_char
        ld a,KEY_NEWLINE
        ld (hl),a
        pop hl
        jp screen_char

; Does what the key in A asks. BC and HL are as in line_input.
        .float
line_in_edit:
        cp ' '
        jr nc,.store
        cp LINE_IN_DOWN
        jr z,.store
        cp KEY_LEFT
        jr z,.rub_out
        cp LINE_IN_RIGHT
        jr z,.tab
        cp LINE_IN_SHIFT_LEFT
        jr z,.rub_out_all
        cp LINE_IN_SHIFT_RIGHT
        jr z,.wide
        cp LINE_IN_CLEAR
        ret nz
        call .rub_out_all
        jp clear_screen

.wide:  ld a,SCR_WIDE
        jr .echo

.tab:   ld a,' '
        call .store
        ret z
        ld a,(screen_column)
        and 7
        jr nz,.tab
        ret

.rub_out_all:
        call .rub_out
        jr nz,.rub_out_all
        ret

.rub_out:                               ; Z if the line is empty now
        inc b
        dec b
        ret z
        dec hl
        dec b
        ld a,KEY_LEFT
        jr .echo

.store: ld (hl),a                       ; Z if there is no room
        ld a,b
        cp c
        ret z
        ld a,(hl)
        inc hl
        inc b
.echo:  jp screen_char
