; Looking at the user's registers and changing them: REG.
;
; The 16 pairs lie in a row from user_af, and `field` counts their 32 bytes.
; The last four are not registers but F and F' spread out to one bit a digit.

first_flag_field equ flag_digits - user_af

        .float
key_reg:
        call spread_flags
        ld hl,text_reg
        ld a,state_reg
        jp to_text

        .float
choose_register:
        ld a,c
        add a,a
        ld (field),a
        ld a,state_view
        jp to_state

        .float
step_register:
        ld a,(field)
        add a,e
        and 31
        ld (field),a
to_edit:
        ld a,state_edit
        jp to_state

        .float
type_register:
        ld a,(field)
        ld b,a
        ld hl,user_af
        call look_up
        call shift_into_byte
        ld hl,user_iff          ; it has one bit only
        ld a,(hl)
        and 1
        ld (hl),a
        ld a,b
        cp first_flag_field
        call nc,gather_flags
        jp digit_done

        .float
; Draws the pair, with two points on the byte that digits go into.
draw_edit:
        ld a,(field)
        rrca
        ld c,001100b
        jr nc,draw_register.points
        ld c,110000b
        jr draw_register.points

; Draws the pair and its name. Its value becomes the current address, so that
; ADDR shows what it points at.  Spoils AF, BC, DE, HL.
draw_register:
        ld c,0
.points:
        ld a,(field)
        and 0FEh                ; the pair's low byte
        push af
        cp first_flag_field
        call c,spread_flags     ; within the flags, digits stay as they were typed
        pop af
        ld b,a
        ld hl,user_af
        call look_up
        ld e,a
        inc hl
        ld d,(hl)
        ld (current),de
        call ADDRDP
        ld a,b
        ld hl,register_names
        call look_up
        inc hl
        ld l,(hl)
        ld h,a
        ld (display),hl
        jp add_points

        .float
; Makes flag_digits from F and F'.  Spoils AF, B, DE, HL.
spread_flags:
        ld hl,flag_digits
        ld a,(user_af)
        call .register
        ld a,(user_af_alt)
.register:
        ld e,a
        call .word
.word:  inc hl                  ; the high byte holds the first two digits
        call .byte
        dec hl
        call .byte
        inc hl
        inc hl
        ret
.byte:  ld b,2
.digit: xor a
        rl e
        rla
        rld
        djnz .digit
        ret

        .float
; Makes F and F' from bit 0 of each of the flag_digits.  Spoils AF, B, E, HL.
gather_flags:
        ld hl,flag_digits
        call .register
        ld (user_af),a
        call .register
        ld (user_af_alt),a
        ret
.register:
        ld b,4
.byte:  ld a,(hl)
        inc hl
        rrca                    ; the byte's right digit
        rr e
        rrca
        rrca
        rrca
        rrca                    ; and its left one
        rr e
        djnz .byte
        ld a,e                  ; the first word was the high half, so swap the halves
        rrca
        rrca
        rrca
        rrca
        ret
