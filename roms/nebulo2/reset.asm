; The restarts, and what RESET does.

        .fixed 0000h
restart_0:
        di
        im 0
        jp reset

; RST 8 is in context.asm. The others go on in RAM, where a program can put
; jumps to handlers of its own.
        .fixed 0010h
restart_10:
        jp restart_jumps
        .fixed 0018h
restart_18:
        jp restart_jumps + 3
        .fixed 0020h
restart_20:
        jp restart_jumps + 6
        .fixed 0028h
restart_28:
        jp restart_jumps + 9
        .fixed 0030h
restart_30:
        jp restart_jumps + 12
        .fixed 0038h
restart_38:
        jp restart_jumps + 15

; Quiets the chips, proposes registers for a program and shows the prompt.
        .float
reset:
        ld sp,monitor_stack
        ld a,ctc_stop           ; twice, as the first may be taken for a constant
        out (ctc_nmi),a
        out (ctc_nmi),a
        out (ctc_speaker),a
        out (ctc_speaker),a
        ld c,pio_a_control      ; the RESET key does not reach the PIO
        call reset_pio_port
        ld c,pio_b_control
        call reset_pio_port
        ld b,interrupt_sources
.service:
        call end_service
        djnz .service

        ld hl,saved_af
        ld bc,(launch_pad - saved_af) * 100h + 0
        call fill
        ld hl,user_page * 100h + page_digit_0
        ld bc,16 * 100h + glyph_dark
        call fill
        ld a,user_page
        ld (saved_d),a
        ld (saved_i),a
        ld hl,user_stack
        ld (saved_sp),hl
        ld hl,user_program
        ld (saved_pc),hl
        jp prompt

; Makes a PIO port an input without interrupts.
; In: C = its control port. Spoils F, B, HL.
reset_pio_port:
        ld hl,.words
        ld b,4
        otir
        ret
.words: db pio_input            ; may be taken for a byte that was announced
        db pio_input, pio_silence, 0FFh

; The chips watch for RETI: the first one in service leaves it.
end_service:
        reti

; Fills B bytes from HL on with C. Spoils B, HL.
fill:
        ld (hl),c
        inc hl
        djnz fill
        ret
