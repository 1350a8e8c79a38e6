; The commands that change the source or move about in it. Each gets HL after its letter.

; E: inserts lines before the pointer's, until one starts with a point.
command_enter:
        call in_finish
.line:  call edit_read_line
        ret z
        ld hl,(src_line)
        call src_replace
        ld hl,(src_end_number)
        inc hl
        ld (src_end_number),hl
        call src_next
        jr .line

; N: replaces the pointer's line.
command_new_line:
        call in_finish
        call src_rest
        jp z,ed_eof
        call edit_read_line
        ret z
        push bc
        ld de,1
        call src_look_ahead
        pop bc
        jp src_replace

; Asks for a line by the pointer's number.
; Out: Z if it starts with a point; BC = its length with the CR.
edit_read_line:
        call out_line_number
        call in_read
        ld c,b
        inc c
        inc b
        jr .count
.char:  ld a,(hl)
        cp ' '
        jr nc,.next
        ld (hl),' '                     ; the DOWN key would split the line on the screen
.next:  inc hl
.count: djnz .char
        ld a,(in_line)
        cp '.'
        ret

; Zn: deletes lines.
command_zap:
        call in_count
        call src_look_ahead
        push hl
        ld hl,(src_end_number)
        or a
        sbc hl,de
        ld (src_end_number),hl
        pop hl
        ld bc,0
        call src_replace
        jp src_show

; K: deletes all.
command_kill:
        call in_finish
        ld hl,src_text
        ld (src_end),hl
        jp src_recount

; T: to the top.
command_top:
        call in_finish
        jp src_to_top

; B: to the bottom.
command_bottom:
        call in_finish
edit_show_bottom:
        call src_to_bottom
        jp src_show

; Dn: down.
command_down:
        call in_count
        call src_down
        jp src_show

; Un: up.
command_up:
        call in_count
        call src_up
        jp src_show

; Pn: shows lines, and stays on the last.
command_print:
        call in_count
.line:  push de
        call src_show
        pop de
        ret z
        dec de
        ld a,d
        or e
        ret z
        ld a,(src_number)               ; once a screenful is soon enough
        and 0Fh
        call z,ed_check_break
        push de
        call src_next
        pop de
        jr .line

; Ltext: goes to the next line that holds the text.
command_locate:
        call scan_blanks
        jp z,ed_huh
        push hl
        pop ix                          ; the text
        call src_next
        call src_rest
        jr z,edit_show_bottom
.search:
        ld e,(ix+0)
        ld d,(ix+1)
.first: ld a,e
        cpir
        jp po,edit_show_bottom          ; the last byte is a CR, so it cannot have matched
        ld a,d                          ; the second character rules out most places
        cp (hl)
        jr z,.likely
        cp CR
        jr nz,.first
.likely:
        push hl
        push ix
        pop de
.compare:
        inc de
        ld a,(de)
        cp CR
        jr z,.found
        cp (hl)
        inc hl
        jr z,.compare
        pop hl
        jr .search
.found: pop hl
        dec hl
        call src_line_start
        call src_down_to
        jp src_show

; H: shows where the source starts and ends.
command_how_big:
        call in_finish
edit_show_extent:
        ld hl,src_text
        call out_address
        ld hl,(src_end)
        call out_hex_word
        jp out_end_row
