; Running statements one after another, and stopping: END, STOP, BREAK, CONT, RUN and the trace.
;
; A statement's routine is called with HL, A and the flags as RST 10 leaves them after the keyword, and returns
; with HL at the end of the statement. Text that it leaves unread is ?SN, so RET NZ is enough to refuse it.

KEY_SHIFT_AT    equ 60h

        .float
; Goes on after the statement that ends at HL. The stack holds only frames.
next_statement:
        call this_char
        jp nz,error_syntax
        or a
        jr nz,run_statement
        call in_direct_mode
        jp z,ready
        inc hl
; Runs the line at HL.
run_line:
        ld a,(hl)
        inc hl
        or (hl)
        jp z,past_last_line
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld (current_line),de
        ld a,(trace_flag)
        or a
        call nz,trace_line
; Runs the statement that starts after HL.
run_statement:
        ld (statement_start),hl
        ld (statement_stack),sp
        call forget_temporaries
        call check_keys
        ld de,next_statement
        push de
        rst 10h
; Jumps to the routine of the statement at HL. In: A and the flags as from RST 10.
dispatch_statement:
        ret z
; The same for the token in A, wherever it came from.
dispatch_token:
        sub TOKEN_END
        jp c,do_let
        cp TOKEN_TAB-TOKEN_END
        jp nc,error_syntax
        ld de,statement_routines
        call table_word
        push de
        jp next_char

        .float
statement_routines:
        dw do_end,do_for,do_reset,do_set                        ; 80
        dw clear_screen,EXIT_CMD,randomize,do_next
        dw skip_statement,do_input,do_dim,do_read               ; 88 DATA
        dw do_let,do_goto,do_run,do_if
        dw do_restore,do_gosub,do_return,skip_line              ; 90; 93 REM
        dw do_stop,skip_line,do_tron,do_troff                   ; 95 ELSE
        dw do_defstr,do_defint,do_defsng,do_defdbl              ; 98
        dw EXIT_LINE,do_edit,do_error,do_resume
        dw do_out,do_on,EXIT_OPEN,EXIT_FIELD                    ; A0
        dw EXIT_GET,EXIT_PUT,EXIT_CLOSE,EXIT_LOAD
        dw EXIT_MERGE,EXIT_NAME,EXIT_KILL,EXIT_LSET             ; A8
        dw EXIT_RSET,EXIT_SAVE,system_command,do_lprint
        dw EXIT_DEF,do_poke,do_print,do_cont                    ; B0
        dw do_list,do_llist,do_delete,do_auto
        dw do_clear,do_cload,do_csave,do_new                    ; B8

        .float
; TRON
do_tron:
        ld a,1
        jr set_trace
; TROFF
do_troff:
        xor a
set_trace:
        ld (trace_flag),a
        ret

; Prints <DE>. Keeps HL.
trace_line:
        push hl
        ld a,'<'
        call print_char
        ex de,hl
        call print_unsigned
        pop hl
        ld a,'>'
        jp print_char

        .float
; Looks at the keyboard: SHIFT @ pauses, BREAK stops the program, and another key is kept for INKEY$.
; Keeps BC, DE, HL.
check_keys:
        call poll_key
        ret z
.key:   cp KEY_BREAK
        jr z,break_program
        cp KEY_SHIFT_AT
        jr z,.pause
        ld (kept_key),a
        ret
.pause: call wait_key
        jr .key

; STOP
do_stop:
        ret nz
        dec hl
        ld (statement_start),hl ; CONT finds an empty statement there
; Stops so that CONT starts the statement in hand again.
break_program:
        ld sp,(statement_stack)
        ld hl,(statement_start)
        call allow_continue
        call output_to_screen
        call fresh_row
        ld hl,.text
        ld de,(current_line)
        call print_with_line
        jp ready
.text:  db "BREAK",0

        .float
; The program has run out of lines. In: HL = the second byte of its closing 00 00.
past_last_line:
        ld a,(handling_error)
        or a
        ld e,ERR_NO_RESUME
        jp nz,raise_error
        dec hl
        dec hl
        jr end_run
; END
do_end:
        ret nz
        pop af
        xor a
        ld (handling_error),a
end_run:
        dec hl
        call allow_continue
        jp ready

        .float
; Lets CONT go on after HL in the current line. A direct command leaves the old place as it is.
allow_continue:
        call in_direct_mode
        ret z
        ld (continue_text),hl
        ld hl,(current_line)
        ld (continue_line),hl
        ret

        .float
; CONT
do_cont:
        ret nz
        ld hl,(continue_text)
        ld a,h
        or l
        ld e,ERR_CANNOT_CONTINUE
        jp z,raise_error
        ld de,(continue_line)
        ld (current_line),de
        pop af
        jp run_statement

        .float
; RUN [line]
do_run:
        call clear_variables
        call this_char
        ld de,(program_start)
        jr z,.start
        jp nc,error_syntax
        call parse_target
.start: ex de,hl
        jp run_line
