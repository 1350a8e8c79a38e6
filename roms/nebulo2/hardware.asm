; The board's ports and keys, and the words that its chips understand.

key_port        equ 0ECh        ; a 0 in A10-A15 selects a row of four keys
first_key_row   equ 0FBh
pio_a_control   equ 0F5h
pio_b_data      equ 0F6h
pio_b_control   equ 0F7h
ctc_nmi         equ 0F8h        ; each zero count is an NMI
ctc_speaker     equ 0F9h        ; each zero count moves the speaker

ctc_stop        equ 03h
ctc_timer       equ 07h         ; counts every 16 T-states; a constant follows
pio_input       equ 4Fh
pio_bit_mode    equ 0CFh        ; the directions follow, 1 = input
pio_silence     equ 17h         ; interrupts off and forgotten; a mask follows
interrupt_sources equ 6         ; four CTC channels and two PIO ports

tape_output     equ 01h         ; bits of PIO port B
tape_input      equ 02h

; The hex keys have their values as codes. Three terminators and five command
; keys follow them.
key_next        equ 10h
key_prev        equ 11h
key_dot         equ 12h
key_f2          equ 13h

opcode_ei       equ 0FBh
opcode_jp       equ 0C3h
