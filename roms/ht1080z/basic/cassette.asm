; CSAVE, CLOAD and the records of INPUT#.
;
; A program on tape is: the leader, three marks, one character as its name, and the program as it is stored.
; The tape does not wait, so little may be done between two bytes.

PROGRAM_MARK    equ 0D3h
PROGRAM_MARKS   equ 3
EXTERNAL_RECORDER equ 10h       ; for port FE

        .float
; Reads "#-1," or "#-2," if it is there. Out: A = the value for tape_select.
parse_recorder:
        ld a,(hl)
        cp '#'
        ld a,0
        ret nz
        inc hl
        call evaluate_integer
        call this_char
        jr z,.number
        expect ','
.number:
        inc de
        ld a,d
        or e
        ret z
        inc de
        ld a,d
        or e
        jp nz,error_function_call
        ld a,EXTERNAL_RECORDER
        ret

        .float
; Starts recorder A and writes a leader. Keeps BC, DE, HL.
start_writing:
        call tape_select
        jp tape_write_leader

        .float
; Reads a record of PRINT# from recorder A into the line buffer; what does not fit is dropped.
; Out: DE = the byte before it. Keeps HL.
read_tape_record:
        call tape_select
        call tape_find_sync
        ld de,line_buffer
        ld b,0                  ; 256 places, and the last is for the 00
.next:  call tape_read
        cp KEY_NEWLINE
        jr z,.ended
        ld (de),a
        inc de
        djnz .next
        dec de
        inc b
        jr .next
.ended: xor a
        ld (de),a
        ld de,line_buffer-1
        jp tape_off

        .float
; CSAVE [#-recorder,] name
do_csave:
        call parse_recorder
        push af
        call evaluate
        call expect_end
        call first_character
        ld c,a
        pop af
        call start_writing
        ld b,PROGRAM_MARKS
        ld a,PROGRAM_MARK
.mark:  call tape_write
        djnz .mark
        ld a,c
        call tape_write
        push hl
        ld hl,(program_start)
        ld de,(variables_start)
.byte:  ld a,(hl)
        inc hl
        call tape_write
        rst 18h
        jr c,.byte
        pop hl
        jp tape_off

        .float
; CLOAD [#-recorder,] [?] [name]
do_cload:
        call parse_recorder
        push af
        ld a,(hl)
        ld (cload_compares),a
        cp TOKEN_PRINT          ; the question mark has been tokenised
        call z,next_char
        call this_char
        ld a,0
        jr z,.named
        call evaluate
        call expect_end
        call first_character
.named: ld (cload_name),a
        pop af
        call tape_select
        pop af                  ; CLOAD ends at READY, not at the next statement

.record:
        call tape_find_sync
        call .comparing
        call nz,new_program
        ld b,PROGRAM_MARKS
.mark:  call tape_read
        cp PROGRAM_MARK
        jr nz,.record
        djnz .mark
        call tape_read
        ld c,a
        ld d,2                  ; an empty program is just 00 00
        ld a,(cload_name)
        or a
        jr z,.wanted
        cp c
        jr z,.wanted
        ld a,c
        ld (TAPE_STARS),a
.pass:  call read_program_byte
        jr nz,.pass
        jr .record

.wanted:
        ld hl,(program_start)
        call .comparing
        jp nz,load_program
.compare:
        call read_program_byte
        ld a,e
        cp (hl)
        jr nz,.differs
        inc hl
        inc d
        dec d
        jr nz,.compare
        jp ready
.differs:
        ld hl,.bad_text
        call print_text
        jp ready

; Out: Z for CLOAD?.
.comparing:
        ld a,(cload_compares)
        cp TOKEN_PRINT
        ret
.bad_text:
        db "BAD",0

        .float
; Reads a byte of a program, which ends with three 00 in a row.
; In and out: D = how many 00 are still missing. Out: E = the byte, Z at the end. Keeps BC, HL.
read_program_byte:
        call tape_read
        ld e,a
        or a
        jr z,.zero
        ld d,3
        ret
.zero:  call tape_blink
        dec d
        ret

        .float
; Reads the program to HL, works out its links afresh, and goes to READY. The first link stays 00 00 until the
; end, so that RESET or ?OM leaves no half of a program behind. In: D as for read_program_byte.
load_program:
        call read_program_byte
        call read_program_byte
        jp z,ready
        inc hl
        ld bc,0
.byte:  inc hl
        call need_room
        call read_program_byte
        ld (hl),e
        jr nz,.byte

        dec hl
        ex de,hl                ; DE = the closing 00 00
        ld hl,(program_start)
.line:  push hl
        ld bc,LINE_HEADER
        add hl,bc
        rst 18h
        jr nc,.linked
        call skip_line
        inc hl
        ld b,h
        ld c,l
        ex (sp),hl
        ld (hl),c
        inc hl
        ld (hl),b
        pop hl
        jr .line
.linked:
        pop hl
        call end_program_here
        jp ready
