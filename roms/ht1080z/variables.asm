; The hardware's addresses, and the RAM of the drivers and the arithmetic.
; Programs rely on the places of all but the work areas at the end.

KEYBOARD        equ 3800h               ; each of the low 8 address bits selects a row of keys
VIDEO           equ 3C00h               ; 16 rows of 64 cells
VIDEO_END       equ 4000h
TAPE_STARS      equ 3C3Eh               ; the top right corner shows how a tape is doing

PORT_PRINTER    equ 0FDh
PORT_RECORDER   equ 0FEh                ; bit 4: the external recorder
PORT_TAPE       equ 0FFh                ; out: bits 1-0 level, 2 motor; in: bit 7 a pulse has come

KEY_BREAK       equ 01h
KEY_LEFT        equ 08h
KEY_NEWLINE     equ 0Dh

TYPE_INTEGER    equ 2                   ; a type is also the length of its values
TYPE_STRING     equ 3
TYPE_SINGLE     equ 4
TYPE_DOUBLE     equ 8

OUTSEL_PRINTER  equ 01h
OUTSEL_TAPE     equ 0FFh

; Jumps and device blocks: reset.asm has their first values.
restart_vectors equ 4000h               ; three bytes each for RST 08 to RST 38
dcb_keyboard    equ 4015h               ; a block begins with a type and its driver's address
dcb_screen      equ 401Dh
cursor          equ 4020h
cursor_hides    equ 4022h               ; the character under the cursor, or 00 if it is off
dcb_printer     equ 4025h
printer_page    equ 4028h               ; lines a page
printer_lines   equ 4029h               ; lines printed on this page
kbd_rows        equ 4036h               ; the seven key rows at the last scan
port_copy       equ 403Dh               ; of PORT_TAPE; bit 3 is the screen driver's wide mode

; BASIC
usr_address     equ 408Eh
kept_key        equ 4099h               ; waits for INKEY$
error_code      equ 409Ah               ; ERR
printer_column  equ 409Bh
outsel          equ 409Ch               ; where print_char writes; 00 is the screen
stack_top       equ 40A0h               ; the byte below the string space
current_line    equ 40A2h               ; FFFF in a direct command
program_start   equ 40A4h
screen_column   equ 40A6h
buffer_pointer  equ 40A7h
rnd_state       equ 40AAh               ; 24 bits
sa_type         equ 40AFh
memory_top      equ 40B1h
string_free     equ 40D6h               ; the highest free byte of the string space
system_entry    equ 40DFh               ; of the last SYSTEM tape
error_line      equ 40EAh               ; ERL
variables_start equ 40F9h
arrays_start    equ 40FBh
free_start      equ 40FDh
data_pointer    equ 40FFh               ; READ goes on after this address
default_types   equ 4101h               ; of A to Z
trace_flag      equ 411Bh
disk_vectors    equ 4152h               ; 28 jumps, for the words of Disk BASIC
hooks           equ 41A6h               ; 21 returns, three bytes apart
hook_ready      equ 41ACh
hook_command    equ 41B2h               ; before a direct command
hook_system     equ 41E2h
line_buffer     equ 41E8h
first_program   equ 42E9h

; SA, the software accumulator, and the second operand of double arithmetic.
; A float is 0.1mmm (binary) * 2 ^ (exponent - 80h), lowest byte first. The sign replaces the
; leading 1, and exponent 00 means zero. RA, the register accumulator, holds a single in BCDE.
sa_guard        equ 411Ch               ; see math/wide.asm
sa_double       equ 411Dh               ; a double starts here
sa              equ 4121h               ; a single, an integer or a string descriptor's address
sa_sign         equ 4123h
sa_exponent     equ 4124h
wide_sign       equ 4125h
operand_guard   equ 4126h
operand         equ 4127h
operand_sign    equ 412Dh
operand_exponent equ 412Eh
wide_operand_sign equ 412Fh
number_text     equ 4130h

; Work areas
work_area       equ 4080h
fn_x            equ 4080h               ; a single: the variable of a polynomial
fn_multiple     equ 4084h               ; a word: see fn_reduce
num_operator    equ 4086h
num_kept        equ 4087h               ; a word put aside while the stack is rearranged
fmt_flags       equ 4089h
ext_repeat_count equ 408Ah              ; a word
ext_blink_count equ 408Ch               ; a word
renumber_first  equ 4080h               ; five words, partly shared with the functions
renumber_step   equ 4082h
renumber_line   equ 4090h               ; the line in hand
renumber_digits equ 4092h               ; the number in hand
renumber_end    equ 4094h
fmt_buffer      equ 4140h               ; 17 digits, with a 00 before them
wide_spare      equ 414Ah               ; 8 bytes, never in use together with fmt_buffer
