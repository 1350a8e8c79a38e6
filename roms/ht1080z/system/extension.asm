; Extras that SYSTEM and a number turn on, until the next cold start:
;
;   /12294  small letters on the screen, and the command RE (renumber.asm)
;   /12299  the same, and keys that repeat
;   /12288  the same, and a blinking cursor

; These count calls of the keyboard driver, of which the line input makes some 1900 a second.
EXT_FIRST_REPEAT equ 1000
EXT_NEXT_REPEAT equ 130
EXT_BLINK_BIT   equ 1                   ; of the high byte: changes every 512 calls

        .fixed 3000h
        ld hl,ext_blinking_keyboard
        jr ext_install_keyboard

        .fixed 3006h
        jr ext_install_screen

        .fixed 300Bh
        ld hl,ext_repeating_keyboard
ext_install_keyboard:
        ld (dcb_keyboard+1),hl
        call clear_screen
        ld hl,ext_message
        call print_text
ext_install_screen:
        ld hl,ext_screen
        ld (dcb_screen+1),hl
        ld a,0C3h                       ; JP
        ld (hook_command),a
        ld hl,renumber_command
        ld (hook_command+1),hl
        jp ready_reset

        .float
ext_message:
        db "NEW KEYBOARD ROUTINE ENABLE", 0

; The screen driver that stores letters as they are.
        .float
ext_screen:
        ld b,0FFh
        jp scr_with_letter_mask

; The keyboard driver that also makes the cursor blink while it is asked.
        .float
ext_blinking_keyboard:
        ld hl,(ext_blink_count)
        inc hl
        ld (ext_blink_count),hl
        ld a,(cursor_hides)
        or a
        jr z,ext_repeating_keyboard
        bit EXT_BLINK_BIT,h
        jr nz,.show
        ld a,'_'
.show:  ld hl,(cursor)
        ld (hl),a
; The one that repeats a key, by forgetting from time to time that it is down.
ext_repeating_keyboard:
        call kbd_driver
        ld hl,EXT_FIRST_REPEAT
        or a
        jr nz,.wait
        ld hl,(ext_repeat_count)
        dec hl
        ld a,h
        or l
        ld a,0
        jr nz,.wait
        ld hl,kbd_rows
        ld b,port_copy-kbd_rows
        call num_clear
        call kbd_driver
        ld hl,EXT_NEXT_REPEAT
.wait:  ld (ext_repeat_count),hl
        ret
