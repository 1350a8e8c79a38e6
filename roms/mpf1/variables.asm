; The monitor's RAM, 1F9F-1FF3. Words are stored low byte first.

user_stack      equ 1F9Fh       ; a program's stack grows down from here
monitor_stack   equ 1FAFh       ; 16 bytes: calls nest 7 deep, leaving room for an NMI

parameter_1     equ 1FAFh       ; what MOVE, RELA and the tape keys ask for
parameter_2     equ 1FB1h
parameter_3     equ 1FB3h
tape_checksum   equ 1FB5h       ; with the parameters, the header of a file

display         equ 1FB6h       ; six patterns, rightmost digit first
address_field   equ display + 2

; A stopped program's registers, in the order of the keys that show them.
user_af         equ 1FBCh
user_a          equ user_af + 1
user_bc         equ 1FBEh
user_hl         equ 1FC2h
user_af_alt     equ 1FC4h
user_sp         equ 1FD0h
user_iff        equ 1FD2h       ; 1 if interrupts are enabled, else 0
user_i          equ 1FD3h
flag_digits     equ 1FD4h       ; F, then F', spread out to one bit a hex digit
user_pc         equ 1FDCh

current         equ 1FDEh       ; the address last shown
break_address   equ 1FE0h
break_byte      equ 1FE2h       ; what the trap has replaced; trap_opcode if it is out
field           equ 1FE3h       ; which parameter, or which byte of the registers
state           equ 1FE4h       ; one of the state_ values
powered         equ 1FE5h       ; powered_mark once the RAM has been set up
fresh           equ 1FE6h       ; bit 0: the next digit clears the field
message         equ 1FE7h       ; word: the text that is being shown
wanted_name     equ 1FE9h       ; word: the file that TAPE RD looks for
start_lines     equ 1FEBh       ; what port C gets when a program starts
trapped         equ 1FECh       ; not 0: the breakpoint caused this stop

int_vector      equ 1FEEh       ; word: where RST 38h leads
beep_switch     equ 1FF0h       ; keys beep while this is beep_on
beep_pitch      equ 1FF1h
beep_periods    equ 1FF2h       ; word

powered_mark    equ 0A5h
beep_on         equ 55h
trap_opcode     equ 0EFh        ; RST 28h
no_breakpoint   equ 0FFFFh

state_message   equ 0
state_address   equ 1
state_data      equ 2
state_reg       equ 3           ; waiting for the choice of a register
state_move      equ 4           ; 4-7 ask for parameters
state_view      equ 8           ; a register pair is shown
state_edit      equ 9           ; and one of its bytes is marked
