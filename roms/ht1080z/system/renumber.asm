; RE[first[,step]] renumbers the BASIC program. It goes over the lines three times: to see that
; numbers and memory will suffice, to change the numbers in the text, and to change the lines' own.

RENUMBER_TOKEN_RUN equ 8Eh
RENUMBER_TOKEN_RESUME equ 9Fh

; Looks at each direct command, from hook_command. In: HL = its text - 1. Keeps HL if it is not RE.
        .float
renumber_command:
        push hl
        rst 10h
        cp 'R'
        jr nz,.other
        rst 10h
        cp 'E'
        jr nz,.other
        ld de,10
        ld (renumber_step),de
        rst 10h
        call c,read_decimal
        jr c,.other
        ld (renumber_first),de
        cp ','
        jr nz,.read
        inc hl
        call parse_line_number
        ld (renumber_step),de
.read:  or a
        jp z,renumber
.other: pop hl
        ret

        .float
renumber:
        ld hl,(renumber_step)
        ld a,h
        or l
        jp z,error_function_call
        call clear_variables
        ld hl,(variables_start)
        ld (renumber_end),hl
        ld bc,renumber_text
        call renumber_each_line
        ld hl,0
        ld (renumber_end),hl
        call renumber_each_line
        ld bc,.own_number
        call renumber_each_line
        jp clear_and_ready
.own_number:
        inc hl
        inc hl
        jp put_word

; Calls the routine at BC with HL = each line and DE = its new number; ?FC if that is too large.
; Keeps BC.
        .float
renumber_each_line:
        ld hl,(program_start)
        ld de,(renumber_first)
.line:  inc hl
        ld a,(hl)
        dec hl
        or a
        ret z
        push hl
        ld hl,LAST_LINE
        rst 18h
        jp c,error_function_call
        ld hl,(renumber_step)
        add hl,de
        jr nc,.next_known
        sbc hl,hl                       ; FFFF: too large as well
.next_known:
        ex (sp),hl
        push hl
        push bc
        call .visit
        pop bc
        pop hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        pop de
        jr .line
.visit: push bc
        ret

; Finds the line numbers in the text of the line at HL.
        .float
renumber_text:
        ld (renumber_line),hl
        ld de,LINE_HEADER
        add hl,de
.next:  ld a,(hl)
        cp TOKEN_DATA
        call z,skip_statement
        ld a,(hl)
        or a
        ret z
        cp TOKEN_REM
        ret z
        ld b,a
        call skip_element
        ld a,b
        cp RENUMBER_TOKEN_RESUME
        jr z,.unless_zero
        cp TOKEN_ERROR
        jr z,.on_error
        push hl
        ld hl,.jumps
        ld bc,.jumps_end-.jumps
        cpir
        pop hl
        jr nz,.next
.number:
        call this_char
        call c,renumber_reference
        call this_char
        cp ','                          ; ON ... GOTO has a list
        jr nz,.next
        inc hl
        jr .number
.on_error:
        call this_char
        cp TOKEN_GOTO
        jr nz,.next
        inc hl
.unless_zero:                           ; in these two statements 0 is no line
        call this_char
        cp '0'
        jr z,.next
        jr .number
.jumps: db TOKEN_GOTO, TOKEN_GOSUB, TOKEN_THEN, TOKEN_ELSE, RENUMBER_TOKEN_RUN
.jumps_end:

; Replaces the number at HL by its line's new one, if there is such a line; HL moves past it.
; While renumber_end is not 0, it only notes there how far the program may grow.
        .float
renumber_reference:
        ld (renumber_digits),hl
        call read_decimal
        ret c
.back:  dec hl                          ; blanks after the number stay
        ld a,(hl)
        cp '0'
        jr c,.back
        inc hl
        push hl
        call renumber_look_up
        jr nz,.done
        call set_unsigned
        call number_to_text
        dec b                           ; the new length, without the sign's blank
        pop hl
        ld a,(renumber_digits)
        add a,b
        sub l
        ld c,a
        rla
        sbc a,a
        ld e,b
        ld b,a                          ; BC = by how much the text grows
        push hl
        ld hl,(renumber_end)
        ld a,h
        or l
        jr z,.replace
        bit 7,b
        jr nz,.done
        call need_room
        add hl,bc
        ld (renumber_end),hl
.done:  pop hl
        ret
.replace:
        pop hl
        push de
        ld a,c
        or a
        call nz,renumber_shift
        pop bc
        ld b,0
        ld hl,number_text+1
        ld de,(renumber_digits)
        ldir
        ex de,hl
        ret

; In: DE = a line number. Out: Z and HL = its new number, if there is such a line.
        .float
renumber_look_up:
        call find_line
        ret nz
        ex de,hl
        ld hl,(program_start)
        ld bc,(renumber_first)
.line:  rst 18h
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        jr z,.found
        push hl
        ld hl,(renumber_step)
        add hl,bc
        ld b,h
        ld c,l
        pop hl
        jr .line
.found: ld h,b
        ld l,c
        ret

; Moves the program from HL on by BC bytes, and mends the links from renumber_line on.
        .float
renumber_shift:
        push hl
        ld hl,(renumber_line)
.link:  ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,d
        or a
        jr z,.move
        push de
        ex de,hl
        add hl,bc
        ex de,hl
        dec hl
        call put_word
        pop hl
        jr .link
.move:  ld hl,(variables_start)
        ex (sp),hl
        push hl
        add hl,bc
        ex de,hl
        ld hl,(variables_start)
        add hl,bc
        ld (variables_start),hl
        pop hl
        pop bc
        jp move_block
