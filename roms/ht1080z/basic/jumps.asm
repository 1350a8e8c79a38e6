; GOTO, GOSUB, RETURN, ON and IF.
;
; A GOSUB leaves a frame of three words on the stack. From the top: TOKEN_GOSUB, the line and the place in it.

        .float
; Reads a line number and finds the line, else ?UL. Out: DE = its address.
parse_target:
        call parse_line_number
; The same for the number in DE.
find_target:
        push hl
        ld hl,(current_line)
        rst 18h
        pop hl
        push hl
        jr nc,.from_start
        call skip_line          ; a later line: no need to look at those before this one
        inc hl
        jr .search
.from_start:
        ld hl,(program_start)
.search:
        call need_line_from
        ex de,hl
        pop hl
        ret

; As find_line and find_line_from, but ?UL if there is no such line.
need_line:
        ld hl,(program_start)
need_line_from:
        call find_line_from
        ret z
        ld e,ERR_UNDEFINED_LINE
        jp raise_error

        .float
; GOTO line
do_goto:
        call parse_target
        pop af
        ex de,hl
        jp run_line

        .float
; GOSUB line
do_gosub:
        call parse_target
        call check_stack
        ex (sp),hl              ; the place takes over from the return address
        ld hl,(current_line)
        push hl
        ld hl,TOKEN_GOSUB
        push hl
        ex de,hl
        jp run_line

        .float
; RETURN
do_return:
        ret nz
        ld de,0FFFFh            ; no loop has this variable, so all are passed over
        call find_loop
        ld a,(hl)
        cp TOKEN_GOSUB
        ld e,ERR_RETURN_WITHOUT_GOSUB
        jp nz,raise_error
        ld sp,hl
        pop hl
        pop hl
        ld (current_line),hl
        pop hl
        ld (statement_stack),sp
        call skip_statement     ; the other numbers of an ON
        jp next_statement

        .float
; ON choice GOTO line,...   ON choice GOSUB line,...   ON ERROR GOTO line
do_on:
        cp TOKEN_ERROR
        jp z,do_on_error
        call evaluate_byte
        ld b,a
        ld a,(hl)
        ld c,a
        cp TOKEN_GOTO
        jr z,.count
        cp TOKEN_GOSUB
        jp nz,error_syntax
.count: ld a,c
        dec b
        jp z,dispatch_token     ; as if the keyword stood before this number
        inc hl
        call parse_line_number
        cp ','
        jr z,.count
        ret

        .float
; IF condition [,] [THEN] statements or line [ELSE statements or line]
do_if:
        call evaluate
        ld a,(hl)
        cp ','
        call z,next_char
        cp TOKEN_THEN
        call z,next_char
        call sign_of_value
        jr nz,.branch
        ld b,1                  ; the IFs that have not met their ELSE yet
.search:
        ld a,(hl)
        or a
        ret z
        cp TOKEN_IF
        jr nz,.no_if
        inc b
.no_if: cp TOKEN_ELSE
        jr z,.else
        call skip_element
        jr .search
.else:  inc hl
        djnz .search
.branch:
        call this_char
        jp c,do_goto
        jp dispatch_statement
