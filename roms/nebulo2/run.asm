; GO, GS and GB: the questions before a program runs, and what follows when it
; has stopped.

        .float
go:
        ld hl,text_dark
        ld a,mode_go

; In: HL = the text for the data field, A = the run mode.
ask_start:
        push af
        call ask_pc
        cp key_dot
        jr nz,wrong_terminator
        pop af
        jp resume

single_step:
        ld hl,text_s
        call ask_pc
        call expect_next
        ld a,mode_step
        jp resume

go_to_breakpoint:
        ld hl,text_b
        call show_right
        ld hl,breakpoint
        call GETPC
        call expect_next
        ld hl,text_p
        ld a,mode_to_break
        jr ask_start

; Returns only if the terminator in A is NEXT.
expect_next:
        cp key_next
        ret z
        cp key_dot
        jp z,prompt
wrong_terminator:
        jp terminator_error

; Shows the text HL in the data field, and lets the saved PC be retyped.
; Out: A = the terminator. Spoils F, BC, E, HL.
ask_pc:
        call show_right
        ld hl,saved_pc
        jp GETPC

; The program's registers have been saved. In: HL = its PC.
        .float
program_stopped:
        ld a,(run_mode)
        cp mode_step
        jr z,.ask_again
        cp mode_to_break
        jr nz,.end
        ld bc,(breakpoint)
        sbc hl,bc               ; the comparison has cleared the carry
        jp nz,resume
.end:
        jp prompt
.ask_again:
        ld a,monitor_page
        ld d,a
        ld i,a
        jp single_step
