; The interpreter's own variables. Those that programs rely on are in ../variables.asm.
; A place in the text is kept as the address of the byte before a statement, with the number of its line.

saved_text      equ 409Dh       ; word: the text pointer, while an array is indexed or NEXT counts
subscript_count equ 409Fh       ; of the array being indexed; bit 7 is set in a DIM
wanted_relation equ 40A9h       ; the outcomes that make the comparison in hand true
batch_end       equ 40ADh       ; word: the end of the list of strings that compaction moves next
handling_error  equ 40B0h       ; not 00 from a trapped error until RESUME

temporary_next  equ 40B3h       ; word: the first unused descriptor of temporaries
temporaries     equ 40B5h       ; a stack of ten descriptors, for strings that are in no variable
temporaries_end equ temporaries+10*3

using_format    equ 40D3h       ; word: the descriptor of PRINT USING's format
using_had_field equ 40D5h       ; not 00 once a field was found in it
using_ends_line equ 40D8h       ; not 00 if no separator follows the last item
cload_name      equ 40D9h       ; the name that CLOAD looks for; 00 takes any
cload_compares  equ 40DAh       ; TOKEN_PRINT for CLOAD?

auto_line       equ 40E2h       ; word: the number that AUTO offers
auto_step       equ 40E4h       ; word
statement_start equ 40E6h       ; word: the statement in hand
statement_stack equ 40E8h       ; word: the newest FOR or GOSUB frame; SP between two statements
dot_line        equ 40ECh       ; word: the line that "." stands for
resume_text     equ 40EEh       ; word: the statement that failed
error_trap      equ 40F0h       ; word: the address of the ON ERROR line, or 0
resume_line     equ 40F2h       ; word
continue_line   equ 40F5h       ; word
continue_text   equ 40F7h       ; word: where CONT goes on, or 0

; The tokeniser also writes to the two bytes before line_buffer.
