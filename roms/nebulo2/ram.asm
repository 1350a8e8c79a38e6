; The monitor's RAM.

; Each of the pages 1C-1F can hold a work area and a display buffer at these
; offsets. The routines use the page in D; the hardware shows the page in I.
page_hexbuf     equ 0E8h        ; a number of four bytes, the lowest first
page_dpadd      equ 0ECh        ; bit n = 0 lights the point of digit n
page_bladd      equ 0EDh        ; bit n = 1 darkens digit n
page_eraddr     equ 0EEh        ; where a wrong key leads
page_digit_0    equ 0F0h        ; the rightmost; each digit has two bytes
page_digit_4    equ page_digit_0 + 2 * 4
page_digit_6    equ page_digit_0 + 2 * 6

monitor_page    equ 1Eh
user_page       equ 1Fh
monitor_dpadd   equ monitor_page * 100h + page_dpadd
monitor_eraddr  equ monitor_page * 100h + page_eraddr

user_program    equ 1C00h
user_stack      equ 1F80h

run_mode        equ 1F80h       ; how the program was started:
mode_go         equ 0           ;   freely
mode_step       equ 1           ;   for one instruction
mode_to_break   equ 2           ;   in steps, up to the breakpoint

monitor_stack   equ 1FB6h

; The program's registers while the monitor runs, in the order of the keys.
saved_af        equ 1FB6h
saved_a         equ 1FB7h
saved_d         equ 1FBBh
saved_af_alt    equ 1FBEh
saved_sp        equ 1FCAh
saved_pc        equ 1FCCh
saved_iff       equ 1FCEh
saved_i         equ 1FCFh

breakpoint      equ 1FD0h
launch_pad      equ 1FD2h       ; EI or NOP, then a jump to the program
restart_jumps   equ 1FD6h       ; three bytes each for RST 10 to RST 38
