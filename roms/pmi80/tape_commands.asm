; Saving and loading a block: the keys S and L.
;
; A block is a leader, its number, and the bytes from the typed address to the
; end of that 256-byte page. The tape holds no address, length or checksum.

leader_halves   equ 240         ; real boards misread the number after any other length
gap_rounds      equ 347         ; of 48 T-states: 15 ms, which no silence within a block lasts

        .float
; Asks for the address and the block number, then for the recorder to be started.
; Spoils AF, BC, HL.
ask_block:
        call MODAD
        call MODDA
        lxi h,text_tape_run
        jmp show_message

        .float
save_block:
        call ask_block
        mvi a,steady_t
        call show_steady
        lhld current_address
        lda current_data
        mov c,a
        mvi d,leader_halves
        call send_carrier
        call TOUT
.byte:  mov c,m
        call TOUT
        inr l
        jnz .byte
block_done:
        lxi h,text_tape_stop
        jmp finish

        .float
load_block:
        call ask_block
.listen:
        mvi a,steady_t
        call show_steady
        call find_gap
        call TIN
        lda current_data
        cmp c
        jnz .other
        lhld current_address
.byte:  call TIN
        mov m,c
        inr l
        jnz .byte
        jmp block_done

.other: lxi h,text_tape_back
        jc .tell                ; a higher number: the block lies before this one
        mvi a,0Fh               ; F for found
        call CLEAR
        mov a,c
        lxi b,data_field
        call OUTHEX
.tell:  call show_message
        jmp .listen

        .float
; Waits for the silence between two blocks.  Spoils AF, DE.
find_gap:
        lxi d,gap_rounds
.quiet: in port_inputs
        ral
        jc find_gap
        dcx d
        mov a,d
        ora e
        jnz .quiet
        ret
