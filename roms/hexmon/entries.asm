; The documented entry points. Each routine is described where it stands.

        .fixed 0000h
restart_0:      jp reset
RI:             jp read_tape
POO:            jp write_tape
ANZEIGE:        jp scan_display
HOLETASTE:      jp await_key
TONUM:          jp key_to_digit
TOSEG:          jp digit_to_glyph
PRINT:          jp print_text
PRTAC:          jp print_byte
PRTHL:          jp print_word
PRTBIN:         jp print_binary
PRTDEZ:         jp print_decimal
GETC:           jp edit_byte
GETHL:          jp edit_word
GETDEZ:         jp edit_decimal
STEP:           jp step_instruction
BREAK:          jp program_breaks
CLEAR:          jp clear_display

        .fixed 0038h
INTLOC:         jp INTVEC
LENGTH:         jp instruction_length
LASTMEM:        jp find_ram_end
SUCHL:          jp find_ram_end_from
GETRI:          jp read_tape_shown

        .fixed 0066h
NMILOC:         jp NMIVEC

; All the rest follows in the order of main.asm.
