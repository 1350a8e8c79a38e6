; Errors: raising, trapping and reporting them; ERROR, ON ERROR GOTO and RESUME.

        .fixed 1997h
error_syntax:
        ld e,ERR_SYNTAX
        jp raise_error

        .fixed 1E4Ah
error_function_call:
        ld e,ERR_FUNCTION_CALL
        jp raise_error

        .float
error_overflow:
        ld e,ERR_OVERFLOW
        jp raise_error

        .float
error_division_by_zero:
        ld e,ERR_DIVISION_BY_ZERO
        jp raise_error

        .float
error_type_mismatch:
        ld e,ERR_TYPE_MISMATCH
        jp raise_error

        .float
error_out_of_memory:
        ld e,ERR_OUT_OF_MEMORY
        jp raise_error

        .float
error_bad_subscript:
        ld e,ERR_BAD_SUBSCRIPT
        jp raise_error

        .float
error_long_string:
        ld e,ERR_LONG_STRING
        jp raise_error

        .fixed 19A2h
; Gives up the statement in hand, and goes to the ON ERROR line or reports the error.
; In: E = the value for ERR.
raise_error:
        ld hl,(current_line)
; The same, blaming line HL.
raise_error_in_line:
        ld sp,(statement_stack)
        ld (error_line),hl
        ld a,h
        and l
        inc a
        jr z,.direct
        ld (dot_line),hl
.direct:
        ld a,e
        cp ERR_DISK_WORD+1
        jr c,.known
        ld a,ERR_UNKNOWN
.known: ld (error_code),a
        ld hl,(statement_start)
        ld (resume_text),hl
        ld hl,(current_line)
        ld (resume_line),hl
        call output_to_screen
        ld a,(handling_error)
        or a
        jp nz,report_error
        ld hl,(error_trap)
        or h
        jp z,report_error
        ld (handling_error),a
        jp run_line

        .float
; Prints the last error and goes to READY, or to EDIT after a syntax error in the program.
report_error:
        ld sp,(statement_stack)
        xor a
        ld (handling_error),a
        ld a,(error_code)
        cp ERR_OUT_OF_MEMORY
        call z,empty_stack      ; else a runaway GOSUB would leave no room for the next command
        call back_to_error
        call allow_continue
        call fresh_row
        ld a,'?'
        call print_char
        ld a,(error_code)
        rrca
        ld de,error_names
        call table_word
        ld a,e
        call print_char
        ld a,d
        call print_char
        ld hl,.text
        ld de,(error_line)
        call print_with_line
        jp z,ready
        ld a,(error_code)
        cp ERR_SYNTAX
        jp nz,ready
        call announce_ready
        ld de,(error_line)
        jp edit_line
.text:  db " ERROR",0

        .float
; Two letters an error. The last, a disk word without a disk, reads as a syntax error on this machine.
error_names:
        db "NF","SN","RG","OD","FC","OV","OM","UL","BS","DD","/0","ID"
        db "TM","OS","LS","ST","CN","NR","RW","UE","MO","FD","SN"

        .float
; Prints the text at HL, then " IN " and the line number DE. Out: Z if that is DIRECT_LINE and was left out.
print_with_line:
        call print_text
        ld a,d
        and e
        inc a
        ret z
        ld hl,.text
        call print_text
        ex de,hl
        call print_unsigned
        or 0FFh
        ret
.text:  db " IN ",0

        .float
; Makes the line of the failed statement the current one. Out: HL = the byte before that statement.
back_to_error:
        ld hl,(resume_line)
        ld (current_line),hl
        ld hl,(resume_text)
        ret

        .float
; ERROR number
do_error:
        call evaluate_byte
        or a
        jp z,error_function_call
        call expect_end
        dec e
        sla e
        jp nc,raise_error
        ld e,ERR_UNKNOWN
        jp raise_error

        .float
; ON ERROR GOTO line. In: HL = the token ERROR.
do_on_error:
        rst 10h
        expect TOKEN_GOTO
        call parse_line_number
        ld a,d
        or e
        call nz,find_target
        ld (error_trap),de
        ld a,d
        or a
        ret nz
        ld a,(handling_error)
        or a
        ret z
        jp report_error         ; the handler gives this one back

        .float
; RESUME [0]   RESUME NEXT   RESUME line
do_resume:
        ld a,(handling_error)
        or a
        ld e,ERR_RESUME_WITHOUT_ERROR
        jp z,raise_error
        ld a,(hl)
        cp TOKEN_NEXT
        jr z,.next
        call parse_line_number
        ret nz
        pop af
        ld a,d
        or e
        jr z,.retry
        call need_line
        call .handled
        jp run_line
.retry: call .handled
        call back_to_error
        jp run_statement
.next:  rst 10h
        ret nz
        call back_to_error
        inc hl
        call skip_statement
.handled:
        xor a
        ld (handling_error),a
        ld (error_code),a
        ret

        .float
; ERR
function_err:
        ld a,(error_code)
        jp byte_result

        .float
; ERL
function_erl:
        push hl
        ld hl,(error_line)
        call set_unsigned
        pop hl
        ret
