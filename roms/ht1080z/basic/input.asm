; READ, RESTORE, INPUT and INPUT#.
;
; All three take items from a source: DATA in the program, or the line buffer. DE points into the source, at the
; byte before the next item. After an item that byte is a comma if there are more.

        .float
; Reads a variable at HL and gives it the item after DE.
; Out: Z and DE = the byte after the item; NZ if the item is bad, which leaves the variable as it was.
read_item:
        push de
        call make_variable
        ex (sp),hl
        push de
        ld a,(sa_type)
        push af
        call parse_item
        call this_char
        jr z,.good
        cp ','
.good:  pop bc
        pop de
        jr nz,.done
        ld a,b
        call assign_value
        xor a
.done:  ex de,hl
        pop hl
        ret

        .float
; Reads the item after HL for a variable of type A. Out: SA.
parse_item:
        ld b,a
        rst 10h
        ld a,b
        cp TYPE_DOUBLE
        jp z,scan_double        ; so that .1 is good to all its digits
        cp TYPE_STRING
        jp nz,parse_number
        ld a,(hl)
        cp CHAR_QUOTE
        jp z,string_literal
        ld d,h
        ld e,l
        ld c,0
.next:  ld a,(hl)
        or a
        jr z,.ended
        cp ':'
        jr z,.ended
        cp ','
        jr z,.ended
        inc hl
        inc c
        jr .next
.ended: jp string_result

        .float
; RESTORE. Keeps BC, HL.
do_restore:
        ld de,(program_start)
        dec de
        ld (data_pointer),de
        ret

        .float
; READ variable,...
do_read:
        ld de,(data_pointer)
        ld a,(de)
        cp ','
        call nz,find_data
        call read_item
        jr nz,.bad
        ld (data_pointer),de
        ld a,(hl)
        cp ','
        ret nz
        inc hl
        jr do_read

.bad:   ld hl,(program_start)   ; blame the line that holds the item at DE
.line:  ld b,h
        ld c,l
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        scf
        push hl
        sbc hl,de
        pop hl
        jr c,.line
        ld h,b
        ld l,c
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld e,ERR_SYNTAX
        jp raise_error_in_line

        .float
; Steps DE from the end of a statement to the next token DATA, else ?OD. Keeps HL.
find_data:
        ex de,hl
.statement:
        ld a,(hl)
        or a
        jr nz,.look
        inc hl
        or (hl)
        inc hl
        or (hl)
        jr z,error_out_of_data
        inc hl
        inc hl
.look:  rst 10h
        cp TOKEN_DATA
        jr z,.found
        call skip_statement
        jr .statement
.found: ex de,hl
        ret

error_out_of_data:
        ld e,ERR_OUT_OF_DATA
        jp raise_error

        .fixed 1BB3h
; Prints "? " and reads a line. Out: HL = the byte before it; C after BREAK.
prompt_input:
        ld a,'?'
        call print_char
        call print_blank
        jp read_line

        .float
; INPUT ["question";] variable,...
do_input:
        call in_direct_mode     ; the answer would overwrite the command
        ld e,ERR_ILLEGAL_DIRECT
        jp z,raise_error
        ld a,(hl)
        cp '#'
        jp z,input_from_tape
.start: push hl
        ld a,(hl)
        cp CHAR_QUOTE
        jr nz,.ask
        call string_literal
        expect ';'
        call print_string
.ask:   push hl
        call prompt_input
        jp c,break_program
        ex de,hl
        pop hl
        inc de
        ld a,(de)
        dec de
        or a
        jr z,.no_answer
.item:  call read_item
        jr nz,.redo
        ld a,(hl)
        cp ','
        jr nz,.filled
        inc hl
        ld a,(de)
        cp ','
        jr z,.item
        ld a,'?'
        call print_char
        jr .ask
.redo:  call forget_temporaries
        ld hl,.redo_text
        call print_text
        pop hl
        jr .start
.no_answer:
        pop af
        jp skip_statement
.filled:
        pop af
        jp ignore_extra
.redo_text:
        db "?REDO",KEY_NEWLINE,0

        .float
; INPUT#-recorder, variable,...
input_from_tape:
        call parse_recorder
        call read_tape_record
.item:  call read_item
        jr nz,.bad
        ld a,(hl)
        cp ','
        jr nz,ignore_extra
        inc hl
        ld a,(de)
        cp ','
        jr z,.item
        jp error_out_of_data
.bad:   ld e,ERR_BAD_TAPE_DATA
        jp raise_error

; Says so if the line buffer goes on at DE. Keeps HL.
ignore_extra:
        ld a,(de)
        or a
        ret z
        push hl
        ld hl,.text
        call print_text
        pop hl
        ret
.text:  db "?EXTRA IGNORED",KEY_NEWLINE,0
