; The memory, the 8255 and what is wired to it.

rom_size        equ 0800h
ram_start       equ 1800h
ram_end         equ 2000h       ; the first address behind it

port_keys       equ 00h         ; A, in: bits 0-5 key rows (0 = down), bit 7 tape
port_segments   equ 01h         ; B, out: e g f a b c point d from bit 0, 1 = lit
port_digits     equ 02h         ; C, out: see below
port_control    equ 03h

ppi_mode        equ 90h         ; A in, B and C out; it also clears B and C

; Port C. In bits 0-5 a 1 lights a digit and a 0 selects a column of keys.
; A 0 in bit 6 lets the break counter run: the fifth opcode fetch raises NMI.
; Bit 7 is the speaker and the tape output.
lines_idle      equ 0C0h        ; no digit, no break, speaker at rest
lines_high      equ 0FFh        ; every digit, speaker at rest
lines_low       equ 7Fh         ; every digit, speaker pulled
lines_break     equ 0BFh        ; every digit, break counter running
speaker_line    equ 80h

point_bit       equ 6           ; of a segment pattern
glyph_point     equ 1 << point_bit
