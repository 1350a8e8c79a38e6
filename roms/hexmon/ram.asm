; The monitor's RAM: 8000-80FF.

ram_start       equ 8000h
ANZFELD         equ 8000h       ; the display's eight patterns, from the left
places          equ 8
INTVEC          equ 8008h       ; three bytes each, for a program's own jumps
NMIVEC          equ 800Bh

; The program's registers while the monitor runs, in the order of reg.
saved_af        equ 801Dh
saved_bc        equ 801Fh
saved_de        equ 8021h
saved_hl        equ 8023h
saved_sp        equ 8025h
saved_ix        equ 8027h
saved_iy        equ 8029h
saved_af_alt    equ 802Bh
saved_bc_alt    equ 802Dh
saved_de_alt    equ 802Fh
saved_hl_alt    equ 8031h
saved_i         equ 8033h
saved_r         equ 8034h
saved_pc        equ 8035h
saved_iff       equ 8037h       ; not 0 if the program has interrupts enabled

breakpoints     equ 8038h       ; each an address and the byte that it displaced
breakpoint_size equ 3
breakpoint_count equ 3
planted         equ 8041h       ; holds planted_mark while they are in the program
last_address    equ 8043h       ; that SPEICH has shown
stepper_sp      equ 8045h       ; while an instruction runs with the program's SP
code_buffer     equ 8047h       ; an instruction and a jump: seven bytes
variables_end   equ 804Eh

monitor_stack   equ 8100h
user_program    equ 8100h
