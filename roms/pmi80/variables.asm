; The monitor's RAM, 1FC9-1FFE. Words are stored low byte first.

stack_top       equ 1FD9h       ; the monitor's 16 bytes, and by default the user's stack

; A stopped program's registers. The first three are in the order of a POP.
user_de         equ 1FD9h
user_bc         equ 1FDBh
user_af         equ 1FDDh
user_hl         equ 1FDFh
user_pc         equ 1FE2h
user_sp         equ 1FE4h

int_jump        equ 1FE6h       ; three bytes for the user's own JMP
break_address   equ 1FECh
break_byte      equ 1FEEh       ; what the RST 1 has replaced

display         equ 1FEFh       ; nine character codes, from the left
address_field   equ display + 2
separator       equ display + 6
data_field      equ display + 7

current_address equ 1FF8h
current_data    equ 1FFAh       ; stored as a word; the high byte means nothing
shown_text      equ 1FFCh       ; word: the nine codes that DISP shows
last_key        equ 1FFEh       ; the code of the key that DISP last saw, or 0

trap_opcode     equ 0CFh        ; RST 1
