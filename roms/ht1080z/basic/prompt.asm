; READY, the prompt, and AUTO.

        .fixed 0072h
        jp ready_reset

        .fixed 06CCh
; Goes to READY with an empty stack. The program and its variables stay. RESET comes here too.
ready_reset:
        jp restart_basic

        .float
restart_basic:
        ld hl,(stack_top)
        ld a,h
        or a
        jp z,cold_start         ; the memory size has not been answered yet
        ld sp,hl
        call empty_stack
        jp ready

        .float
; CLEAR, then READY: the way back from the monitor. SP may be anywhere.
clear_and_ready:
        ld sp,(stack_top)
        call clear_variables
        jp ready

        .fixed 1A19h
; Prints READY and takes commands. The frames on the stack stay, for CONT.
ready:
        call announce_ready
; Takes one line, and stores or runs it.
prompt:
        ld (statement_stack),sp
        call enter_direct_mode
        ld a,'>'
        call print_char
        call read_line
        jr c,prompt
        rst 10h
        jr c,.numbered
        or a
        jr z,prompt
        call tokenise
        dec hl
        call hook_command
        jp run_statement

.numbered:
        call parse_line_number
.back:  dec hl                  ; the blanks after the number belong to the line,
        ld a,(hl)
        cp ' '+1
        jr c,.back
        inc hl
        ld a,(hl)
        cp ' '
        jr nz,.store
        inc hl                  ; but for the one that LIST prints itself
.store: call store_line
        jr prompt

        .float
; Stops the tape, ends open lines on the printer and the screen, and prints READY.
announce_ready:
        call tape_off
        call output_to_screen
        ld a,(printer_column)
        or a
        ld a,KEY_NEWLINE
        call nz,printer_char
        call hook_ready
        call fresh_row
        ld hl,.text
        call print_text
        jr enter_direct_mode
.text:  db "READY",KEY_NEWLINE,0

; From now on an error belongs to no line, and a RESUME finds nothing to do again.
enter_direct_mode:
        ld hl,DIRECT_LINE
        ld (current_line),hl
        ld hl,zero_value
        ld (statement_start),hl
        ret

        .float
; Out: Z if a direct command is running. Keeps BC, DE, HL.
in_direct_mode:
        push hl
        ld hl,(current_line)
        ld a,h
        and l
        inc a
        pop hl
        ret

        .float
; AUTO [first[,step]]
do_auto:
        ld de,10
        ld (auto_step),de
        call nz,parse_line_or_dot
        ld (auto_line),de
        call this_char
        jr z,.start
        expect ','
        call parse_line_number
        ret nz
        ld a,d
        or e
        jp z,error_function_call
        ld (auto_step),de
.start: pop af                  ; AUTO ends at READY, not at the next statement
.line:  ld de,(auto_line)
        call find_line
        ld a,' '
        jr nz,.offer
        ld a,'*'
.offer: push af
        ex de,hl
        call print_unsigned
        pop af
        call print_char
        call read_line
        jp c,ready
        inc hl
        ld de,(auto_line)
        call store_line
        ld hl,(auto_line)
        ld de,(auto_step)
        add hl,de
        jp c,ready
        ld (auto_line),hl
        ld de,LAST_LINE+1
        rst 18h
        jr c,.line
        jp ready
