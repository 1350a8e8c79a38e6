; The system 8255 and what is wired to it.

port_segments   equ 0F8h        ; A, out: bits 0-6 are segments a-g, 0 = lit
port_column     equ 0FAh        ; C, out: bits 0-3 choose a digit and a key column
port_inputs     equ 0FAh        ; C, in: bits 4-6 key rows (0 = down), bit 7 tape carrier
port_control    equ 0FBh

ppi_mode        equ 8Ah         ; A and the low half of C out, the rest in

all_dark        equ 7Fh         ; for port A
tape_lines      equ 0C0h        ; the tape output is low while both these bits of A are 1
leftmost        equ 0Fh         ; for port C; the columns count down
rightmost       equ 07h
no_column       equ 06h
key_rows        equ 70h

; The keys' codes. The hex keys are 80h-8Fh.
key_hex         equ 80h
key_equals      equ 90h
key_ex          equ 91h
key_m           equ 92h
key_l           equ 93h
key_s           equ 94h
key_br          equ 97h
key_r           equ 9Ah
