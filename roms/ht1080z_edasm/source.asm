; The source: lines that each end with a CR, from src_text up to src_end. The pointer is a line's
; address, src_line, with its number, src_number. It may also stand at src_end.

SRC_LIMIT       equ SYMBOL_TABLE-OBJ_BLOCK_ROOM

; Counts the lines afresh, and puts the pointer on the first.
src_recount:
        ld hl,src_text
        ld de,(src_end)
        call src_count_lines
        inc de
        ld (src_end_number),de
; Puts the pointer on the first line. Keeps BC.
src_to_top:
        ld hl,src_text
        ld de,1
; Puts the pointer on the line at HL, whose number is DE. Keeps all.
src_point:
        ld (src_line),hl
        ld (src_number),de
        ret

; Puts the pointer after the last line. Keeps BC.
src_to_bottom:
        ld hl,(src_end)
        ld de,(src_end_number)
        jr src_point

; Out: HL = the pointer, DE = src_end, BC = the bytes between; Z if there are none.
src_rest:
        ld hl,(src_line)
        ld de,(src_end)
        jp ed_distance

; Out: DE = the number of lines from HL up to DE, which are both starts of lines.
src_count_lines:
        call ed_distance
        ld de,0
        ret z
        ld a,CR
.line:  cpir
        inc de
        jp pe,.line                     ; BC is not 0 yet
        ret

; Looks DE lines ahead of the pointer, but no further than the end.
; Out: HL = that line, DE = the lines really passed.
src_look_ahead:
        push de
        push de
        call src_rest
        pop de
        jr z,.done
.line:  ld a,CR
        cpir
        dec de
        jp po,.done
        ld a,d
        or e
        jr nz,.line
.done:  ex (sp),hl
        or a
        sbc hl,de
        ex de,hl
        pop hl
        ret

; Moves the pointer down one line, or DE lines.
src_next:
        ld de,1
src_down:
        call src_look_ahead
        ld (src_line),hl
        ld hl,(src_number)
        add hl,de
        ld (src_number),hl
        ret

; Moves the pointer up DE lines, stopping at the first.
src_up: ld hl,(src_number)
        or a
        sbc hl,de
        jr c,src_to_top
        jr z,src_to_top
        ld (src_number),hl
        ld hl,(src_line)
.line:  dec hl
        call src_line_start
        dec de
        ld a,d
        or e
        jr nz,.line
        ld (src_line),hl
        ret

; Moves HL back to the start of its line. Keeps DE.
src_line_start:
        dec hl
        ld a,CR
        ld b,0FFh                       ; no limit is needed: src_fence stops it
        cpdr
        inc hl
        inc hl
        ret

; Moves the pointer down to the line at HL. Its number is counted from the nearer side.
src_down_to:
        push hl
        ld de,(src_end)
        call ed_distance
        ld de,(src_line)
        or a
        sbc hl,de
        sbc hl,bc
        pop hl
        push hl
        jr c,.from_above
        ld de,(src_end)
        call src_count_lines
        ld hl,(src_end_number)
        or a
        sbc hl,de
        jr .point
.from_above:
        ex de,hl
        call src_count_lines
        ld hl,(src_number)
        add hl,de
.point: ex de,hl
        pop hl
        jp src_point

; Puts the first BC bytes of in_line in place of the text from the pointer up to HL.
; If they do not fit, that is FULL and nothing changes. The caller sees to src_end_number.
src_replace:
        push bc
        push hl
        ld hl,(src_line)
        add hl,bc
        ex (sp),hl                      ; HL = the tail; on the stack, where it goes
        ld de,(src_end)
        call ed_distance
        pop de
        push hl
        ld h,d
        ld l,e
        add hl,bc
        call src_check_room
        ld (src_end),hl
        pop hl
        call mem_move
        pop bc
        ld hl,in_line
        ld de,(src_line)
        jp mem_move

; It is FULL unless the source may end at HL. Keeps BC DE HL.
src_check_room:
        push de
        ld de,SRC_LIMIT+1
        call ed_compare
        pop de
        ret c
        jp ed_full

; Shows the pointer's line, or EOF. Out: Z if it was EOF.
src_show:
        call src_rest
        jr nz,.line
        ld hl,text_eof
        call out_message
        xor a
        ret
.line:  call out_line_number
        ld hl,(src_line)
.char:  ld a,(hl)
        inc hl
        cp CR
        call nz,out_char
        jr nz,.char
        call out_end_row
        or 1
        ret
