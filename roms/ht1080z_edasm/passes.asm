; The assembler's passes over the source. The first gives the symbols their values; the second
; knows them all, and stores and lists the code. A tape takes a third, so that it is only started
; for a program without errors.
;
; The passes move the editor's own pointer, which an error therefore leaves on its line.

PASS_DEFINE     equ 1
PASS_STORE      equ 2
PASS_TAPE       equ 3
OPTION_TAPE     equ 'C'
CODE_LONGEST    equ 64                  ; bytes from one line

; A: assembles the source.
command_assemble:
        call in_finish
        call in_ask_option
        ld (pass_option),a
        cp OPTION_TAPE
        jr nz,.no_tape
        call cas_ask_entry_and_name
        xor a
.no_tape:
        call list_select
        ld hl,(src_line)
        push hl
        ld hl,(src_number)
        push hl
        call sym_clear
        ld a,PASS_DEFINE
        call pass_run
        ld a,PASS_STORE
        call pass_run
        ld a,(pass_option)
        cp OPTION_TAPE
        call z,obj_write_tape
        pop de
        pop hl
        jp src_point

; Makes the pass A, from the first line to END.
pass_run:
        ld (pass_number),a
        xor a
        ld (pass_has_origin),a
        ld (pass_is_storing),a
        ld (pass_has_ended),a
        call src_to_top
.line:  call src_rest
        jp z,ed_eof
        call stmt_assemble
        call pass_deliver
        ld a,(code_count)
        ld e,a
        ld d,0
        call pass_advance
        call src_next
        ld a,(pass_has_ended)
        or a
        jr z,.line
        ret

; Moves $, and the place where code is stored, on by DE bytes. Keeps BC DE HL.
pass_advance:
        push hl
        ld hl,(pass_location)
        add hl,de
        ld (pass_location),hl
        ld hl,(pass_load_address)
        add hl,de
        ld (pass_load_address),hl
        pop hl
        ret

; Does with the line's code what this pass is for.
pass_deliver:
        ld a,(pass_number)
        cp PASS_STORE
        ret c
        jp nz,obj_add_line
        call pass_store_code
        ld a,(out_device)
        or a
        ret z
        jp list_line

; After a LOAD, puts the line's code into memory; but never over the editor and its source.
pass_store_code:
        ld a,(pass_is_storing)
        or a
        ret z
        ld a,(code_count)
        or a
        ret z
        ld b,a
        ld hl,code_bytes
        ld de,(pass_load_address)
.byte:  ld a,d
        sub EDITOR_START >> 8
        cp (EDITOR_END-EDITOR_START) >> 8
        jr c,fault_operand
        ld a,(hl)
        ld (de),a
        inc hl
        inc de
        djnz .byte
        ret

; Adds the byte A to the line's code. Keeps BC DE HL.
code_add:
        push hl
        push de
        push af
        call code_location
        ld hl,code_count
        ld a,(hl)
        cp CODE_LONGEST
        jr z,fault_operand
        inc (hl)
        ld e,a
        ld d,0
        ld hl,code_bytes
        add hl,de
        pop af
        ld (hl),a
        pop de
        pop hl
        ret

; Adds the word DE to the line's code. Keeps BC DE HL.
code_add_word:
        ld a,e
        call code_add
        ld a,d
        jr code_add

; Out: DE = $, the address of the next byte of code. Keeps BC HL.
code_location:
        ld a,(pass_has_origin)
        or a
        jr z,fault_origin
        ld de,(pass_location)
        ld a,(code_count)
        add a,e
        ld e,a
        ret nc
        inc d
        ret

; The errors. Each prints its message and the line, and ends the assembly.
fault_operand:
        call fault_report
        dc "OPND"
fault_origin:
        call fault_report
        dc "ORG"
fault_undefined:
        call fault_report
        dc "UNDEF"
fault_double:
        call fault_report
        dc "DOUBLE SYMBOL"
fault_reserved:
        call fault_report
        dc "RSVD"
fault_no_label:
        call fault_report
        dc "SYMBOL"
fault_operation:
        call fault_report
        dc "HUH?"
fault_full:
        call fault_report
        dc "FULL"

; The address that the CALL has pushed is that of the message.
fault_report:
        pop hl
        call out_message
        call src_show
        jp ed_prompt
