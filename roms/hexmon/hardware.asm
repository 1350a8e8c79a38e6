; The cards' ports, and the keys' codes.

; IOE and HEXIO. Everything is active low.
select_port     equ 00h         ; out: digits and key columns, bit 0 the leftmost
key_port        equ 00h         ; in: key rows in bits 0-3, the probe in bit 7
segment_port    equ 01h
all_off         equ 0FFh
first_column    equ 11111110b
key_columns     equ 11000000b   ; all six at once

; CAS: a 6850.
cas_control     equ 0CAh
cas_status      equ 0CAh        ; bit 0: a byte has come; bit 1: ready to send
cas_data        equ 0CBh
cas_reset       equ 53h
cas_format      equ 50h         ; 8 bits, 2 stop bits, a bit for each clock

; PROMER.
promer_data     equ 80h
promer_address  equ 81h         ; out: A0-A7
promer_status   equ 81h         ; in: bit 0 is 1 during a pulse
promer_control  equ 82h         ; A8-A12 and these:
promer_trigger  equ 20h
promer_rest     equ 40h         ; reading, with the LED off
promer_burn     equ 80h

; A key's code is its column * 10h + the row bits as they are read.
key_bef         equ 47h
key_start       equ 4Bh
key_opt         equ 4Dh
key_cr          equ 4Eh
key_speich      equ 57h
key_step        equ 5Bh
key_minus       equ 5Dh
key_plus        equ 5Eh
no_key          equ 0FFh

opcode_break    equ 0F7h        ; RST 30H
opcode_ei       equ 0FBh
opcode_jp       equ 0C3h
