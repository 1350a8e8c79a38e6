; EDIT: the line editor.
;
; The line is spelled out in line_buffer, ending in 00, and its number is in dot_line. HL is the cursor: the
; screen shows what is before it. Each key's routine gets its count in B.

KEY_SHIFT_UP    equ 1Bh

        .float
; EDIT line
do_edit:
        call parse_line_or_dot
        ret nz
        pop af                  ; EDIT ends at the prompt, not at the next statement
; Edits the line whose number is in DE.
edit_line:
        call need_line
        ld (dot_line),de
        ld de,LINE_HEADER
        add hl,de
        xor a
        ld (line_buffer),a
        ld de,line_buffer
        ld (saved_text),de
        ld de,append_to_buffer
        call spell_line
edit_from_start:
        call print_dot_line
        ld hl,line_buffer
.command:
        ld b,0
.digit: call edit_key
        call to_capital
        sub '0'
        cp 10
        jr nc,.letter
        call add_count_digit
        jr .digit
.letter:
        add a,'0'
        inc b
        djnz .counted
        inc b                   ; no count means 1
.counted:
        call obey_edit_key
        jr .command

        .float
; Waits for a key with the cursor shown. Out: A. Keeps BC, DE, HL.
edit_key:
        ld a,SCR_CURSOR_ON
        call screen_char
        call wait_key
        push af
        ld a,SCR_CURSOR_OFF
        call screen_char
        pop af
        ret

        .float
; B = B * 10 + A, but at most 255. Keeps HL.
add_count_digit:
        ld c,10
.times: add a,b
        jr nc,.fits
        ld a,255
.fits:  dec c
        jr nz,.times
        ld b,a
        ret

        .float
; Adds A to the text in the buffer, whose end is in saved_text. A line that does not fit is ?LS: cutting it
; short would lose some of the program. Keeps BC, DE, HL.
append_to_buffer:
        push hl
        ld hl,(saved_text)
        ld (hl),a
        call at_buffer_end
        jp z,error_long_string
        inc hl
        ld (hl),0
        ld (saved_text),hl
        pop hl
        ret

        .float
; For an address HL in the buffer: Z if it is the last. Keeps BC, DE, HL.
at_buffer_end:
        ld a,l
        cp (line_buffer+LONGEST_TEXT)&0FFh
        ret

        .float
; In: A = the key, B = its count, HL = the cursor. Out: HL = the cursor.
obey_edit_key:
        call select
        when ' ',edit_advance
        when KEY_LEFT,edit_back
        when 'D',edit_delete
        when 'C',edit_change
        when 'S',edit_search
        when 'K',edit_kill
        when 'I',edit_insert
        when 'X',edit_extend
        when 'H',edit_hack
        when 'L',edit_list
        when 'A',edit_again
        when KEY_NEWLINE,edit_finish
        when 'E',edit_store
        when 'Q',edit_quit
        otherwise
        ret

        .float
; S: moves up to the B-th place where the next key's character stands.
edit_search:
        call distance_to_key
        jr edit_advance
; Shows the rest of the line.
edit_show_rest:
        ld b,LONGEST_TEXT
; SPACE: shows B characters.
edit_advance:
        ld a,(hl)
        or a
        ret z
        call print_char
        inc hl
        djnz edit_advance
        ret

        .float
; Waits for a key. Out: B = how far the B-th such character after the cursor's own, or the end, is away.
; Keeps HL.
distance_to_key:
        call edit_key
        ld c,a
        push hl
        ld e,0
.next:  ld a,(hl)
        or a
        jr z,.found
        inc hl
        inc e
        ld a,(hl)
        cp c
        jr nz,.next
        djnz .next
.found: ld b,e
        pop hl
        ret

        .float
; LEFT: goes back B characters, rubbing them off the screen.
edit_back:
        ld a,l
        cp line_buffer&0FFh
        ret z
        dec hl
        ld a,KEY_LEFT
        call print_char
        djnz edit_back
        ret

        .float
; K: deletes as far as S would move.
edit_kill:
        call distance_to_key
; D: deletes B characters and shows them between two marks.
edit_delete:
        ld a,(hl)
        or a
        ret z
        call .mark
        push hl
        call edit_advance
        pop de
        call close_gap
.mark:  ld a,'!'
        jp print_char

        .float
; Moves the text from HL on, with its 00, down to DE. Out: HL = DE.
close_gap:
        push de
.byte:  ld a,(hl)
        ldi
        or a
        jr nz,.byte
        pop hl
        ret

        .float
; C: replaces B characters by the next keys.
edit_change:
        ld a,(hl)
        or a
        ret z
        call edit_key
        call is_line_text
        jr c,edit_change
        ld (hl),a
        inc hl
        call print_char
        djnz edit_change
        ret

        .float
; Out: NC if the key in A may stand in a line. Keeps A, BC, DE, HL.
is_line_text:
        cp CHAR_LINE_FEED
        ret z
        cp ' '
        ret

        .float
; H: cuts off the rest, and inserts.
edit_hack:
        ld (hl),0
; X: inserts at the end.
edit_extend:
        call edit_show_rest
; I: inserts keys until SHIFT UP or NEWLINE.
edit_insert:
        call edit_key
        cp KEY_SHIFT_UP
        ret z
        cp KEY_NEWLINE
        jr z,edit_finish
        cp KEY_LEFT
        jr z,.rub_out
        call is_line_text
        call nc,insert_character
        jr edit_insert
.rub_out:
        push hl
        ld b,1
        call edit_back
        ex de,hl
        pop hl
        call close_gap
        jr edit_insert

; NEWLINE: shows the rest and stores the line.
edit_finish:
        call edit_show_rest
; E: stores the line.
edit_store:
        call new_row
        ld hl,line_buffer
        ld de,(dot_line)
        call store_line
        jp prompt

        .float
; Inserts A at the cursor HL and shows it, unless the buffer is full. Out: HL = the cursor.
insert_character:
        ld c,a
        push hl
        call skip_line
        call at_buffer_end
        pop hl
        ret z
        ld a,c
        call print_char
        push hl
.shift: ld c,(hl)               ; each character takes the place of the next
        ld (hl),a
        inc hl
        or a
        ld a,c
        jr nz,.shift
        pop hl
        inc hl
        ret

        .float
; These three leave the command loop, so they drop its return address.
; L: shows the rest and starts again.
edit_list:
        pop af
        call edit_show_rest
        call new_row
        jp edit_from_start
; A: starts again with the stored line.
edit_again:
        pop af
        call new_row
        ld de,(dot_line)
        jp edit_line
; Q: leaves the stored line as it was.
edit_quit:
        pop af
        jp ready
