; The stored program: finding, entering and deleting lines, and NEW.

LINE_HEADER     equ 4           ; the link and the line number

        .float
; In: DE = a line number.
; Out: HL = that line, with Z; else the first line after it or the closing 00 00, with NZ. BC = the link there.
; Keeps DE.
find_line:
        ld hl,(program_start)
; The same, searching from the line at HL.
find_line_from:
        ld c,(hl)
        inc hl
        ld b,(hl)
        ld a,b
        or c
        jr z,.end
        inc hl
        ld a,(hl)
        inc hl
        sub e
        ld a,(hl)
        sbc a,d
        jr nc,.reached
        ld h,b
        ld l,c
        jr find_line_from
.reached:
        dec hl
        jr nz,.header
        ld a,(hl)
        cp e
.header:
        dec hl
        dec hl
        ret
.end:   dec hl
        inc a
        ret

        .float
; Puts a line into the program, in place of one with the same number. An empty text only deletes.
; In: DE = the number, HL = the text as typed. Empties the stack, as clear_variables does.
store_line:
        ld (dot_line),de
        call tokenise
        push hl
        push bc
        call this_char
        or a
        ld hl,0
        jr z,.sized
        ld l,LINE_HEADER
        add hl,bc
.sized: ld b,h
        ld c,l
        ld hl,(variables_start)
        call nz,need_room
        push bc
        ld de,(dot_line)
        call find_line
        ld d,b
        ld e,c
        jr z,.replace
        ld d,h                  ; a new number: no old line goes
        ld e,l
.replace:
        pop bc
        push bc
        call splice_program
        pop de
        ld a,d
        or e
        pop bc
        jr z,.deleted
        ex de,hl
        add hl,de
        ex de,hl
        call put_word           ; the link
        ld de,(dot_line)
        call put_word
        ex de,hl
        pop hl
        ldir
        jp clear_variables
.deleted:
        pop hl
        jp clear_variables

        .float
; Replaces whole lines by a hole. The rest of the program moves just once, and its links all change by the
; same amount, so no text needs to be read.
; In: HL = the first line to go, DE = the first to stay, BC = the size of the hole. Keeps HL.
splice_program:
        push hl
        add hl,bc
        push hl                 ; where the rest goes
        push de                 ; where it is
        or a
        sbc hl,de
        ld b,h
        ld c,l
.relink:
        ex de,hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,d
        or e
        jr z,.move
        dec hl
        ld a,e
        add a,c
        ld (hl),a
        inc hl
        ld a,d
        adc a,b
        ld (hl),a
        jr .relink
.move:  ld hl,(variables_start)
        push hl
        add hl,bc
        ld (variables_start),hl
        pop bc
        pop hl
        pop de
        call move_block
        pop hl
        ret

        .float
; Reads [first][-[last]], which must end the statement.
; Out: HL = the first line in the range, DE = the last number (FFFF if it is left open).
parse_line_range:
        call this_char
        ld de,0
        push de
        jr z,.open
        pop de
        call parse_line_or_dot
        push de
        cp TOKEN_MINUS
        jr nz,.read
        rst 10h
.open:  ld de,0FFFFh
        call nz,parse_line_or_dot
.read:  call expect_end
        ex de,hl
        ex (sp),hl
        ex de,hl
        call find_line
        pop de
        ret

        .float
; DELETE [first][-last]
do_delete:
        call parse_line_range
        push hl
        call find_line_from
        jp nz,error_function_call
        ld d,b
        ld e,c
        pop hl
        ld bc,0
        call splice_program
        call clear_variables
        jp ready

        .float
; NEW
do_new:
        ret nz
        call clear_screen
        call new_program
        jp ready

        .fixed 1B4Dh
; Forgets the program and its variables. Empties the stack, as clear_variables does.
new_program:
        xor a
        ld (trace_flag),a
        ld hl,(program_start)
; Makes the program end at HL, and clears the variables.
end_program_here:
        ld de,0
        call put_word
        ld (variables_start),hl
        jp clear_variables
