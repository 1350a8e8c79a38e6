; Asking for the numbers that MOVE, RELA, TAPE WR and TAPE RD need.

code_move       equ 1Ch         ; the four keys' codes are in the order of their states
code_tape_write equ 1Eh

        .float
key_ask:
        xor a
        ld (field),a
        ld a,c
        cp code_tape_write
        jr nc,.ask
        ld hl,(current)         ; MOVE and RELA offer it as the start
        ld (parameter_1),hl
.ask:   sub code_move - state_move
        jp to_state

        .float
step_parameter:
        ld a,(field)
        add a,e
        ld c,a
        call prompt_for
        jp z,refuse
        ld a,c
        ld (field),a
        jp monitor

        .float
type_parameter:
        call find_parameter
        call shift_into_word
        jp digit_done

        .float
; Out: HL the address of the parameter being asked for.  Spoils AF.
find_parameter:
        ld a,(field)
        add a,a
        ld hl,parameter_1
        jp look_up

        .float
; Draws the parameter with four points, and its prompt.  Spoils AF, C, DE, HL.
draw_parameter:
        call find_parameter
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,(field)
        call prompt_for
        call draw_labelled
        ld c,111100b
        jp add_points

        .float
; In: A a parameter's number, -1 to 3.
; Out: A the letter that asks for it; Z if the command has no such parameter.  Spoils HL.
prompt_for:
        inc a
        ld l,a
        ld a,(state)
        sub state_move
        add a,a
        add a,a
        add a,l
        ld hl,.letters
        call look_up
        or a
        ret
.letters:
        db 0, glyph_s, glyph_e, glyph_d         ; MOVE
        db 0, glyph_s, glyph_d, 0               ; RELA
        db 0, glyph_f, glyph_s, glyph_e         ; TAPE WR
        db 0, glyph_f, 0                        ; TAPE RD

        .float
; Measures the block between two parameters; -Err if it ends before it starts.
; In: HL the address of the first.  Out: HL start, BC length.  Spoils AF, DE.
measure_block:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,(hl)
        sub e
        ld c,a
        inc hl
        ld a,(hl)
        sbc a,d
        ld b,a
        jp c,to_error
        inc bc
        ex de,hl
        ret
