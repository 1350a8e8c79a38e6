; The editor's RAM. The cold start clears it; the warm start leaves it alone.

ed_variables:

in_line:                ds IN_LONGEST+1
scan_buffer:            ds SCAN_LONGEST+SCAN_PADDING
scan_overflow:          ds 1

out_device:             ds 1            ; OUT_SCREEN, OUT_PAGES or OUT_PRINTER
out_column:             ds 1
out_rows:               ds 1            ; begun on this page of the screen
out_paper_lines:        ds 1            ; printed since the last form feed

src_line:               ds 2            ; the pointer
src_number:             ds 2
src_end:                ds 2            ; the address after the last line
src_end_number:         ds 2            ; the number of lines + 1

sym_end:                ds 2            ; the address after SYM_LAST

pass_option:            ds 1
pass_number:            ds 1
pass_has_origin:        ds 1
pass_is_storing:        ds 1
pass_has_ended:         ds 1
pass_location:          ds 2            ; $ at the start of the line
pass_load_address:      ds 2            ; where the line's code is stored

stmt_label:             ds 2            ; where the line's fields start
stmt_operation:         ds 2
stmt_operands:          ds 2
stmt_comment:           ds 2
expr_is_unknown:        ds 1

operand_first:          ds OPERAND_SIZE
operand_second:         ds OPERAND_SIZE
operand_offset:         ds 1            ; the d of (IX+d)
operand_has_offset:     ds 1
operands_end:

encode_opcode:          ds 1
encode_data:            ds 2            ; the byte or word that ends the instruction
encode_data_size:       ds 1

code_count:             ds 1
code_bytes:             ds CODE_LONGEST

cas_type:               ds 1            ; these two are a tape's header
cas_name:               ds CAS_NAME_LENGTH
cas_entry:              ds 2
cas_verdict:            ds 1

obj_free:               ds 2            ; the address after the blocks collected
obj_block:              ds 2            ; the last of them
obj_next_address:       ds 2            ; of a byte that would continue it
obj_block_is_open:      ds 1
obj_has_started:        ds 1

mem_modify_address:     ds 2
mem_query_address:      ds 2

run_has_breakpoint:     ds 1
run_breakpoint:         ds 2
run_hidden_byte:        ds 1
run_hidden_vector:      ds RUN_VECTOR_SIZE

                        ds 2            ; for a RESET while SP is among the registers
user_registers:         ds 12           ; AF BC DE HL IX IY
user_sp:                ds 2
user_pc:                ds 2
user_other_set:         ds 8            ; AF' BC' DE' HL'
user_registers_end:

                        ds 128
ed_stack:

src_fence:              ds 1            ; a CR, so that the first line too has one before it
src_text:
        .assert SRC_LIMIT-src_text >= 4*1024, "the source should have 4 KB"
