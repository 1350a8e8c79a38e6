; PRINT and LPRINT: items, zones and TAB; POS.

ZONE_WIDTH      equ 16
SCREEN_WIDTH    equ 64
SCREEN_LAST_ZONE equ 48
PRINTER_WIDTH   equ 132
PRINTER_LAST_ZONE equ 112

        .float
; LPRINT items
do_lprint:
        call output_to_printer
        jr print_items

; PRINT [@position,] items   PRINT#-recorder, items
do_print:
        cp '#'
        jr z,.tape
        cp '@'
        jr nz,print_items
        inc hl
        call evaluate_integer
        cp 1024/256
        jp nc,error_function_call
        add a,VIDEO/256
        ld d,a
        expect ','
        ld (cursor),de
        call update_column
        jr print_items
.tape:  call parse_recorder
        call start_writing
        ld a,OUTSEL_TAPE
        call select_output

print_items:
        call this_char
        jr z,end_print_line
.item:  call select
        when ';',.separator
        when ',',.comma
        when TOKEN_TAB,.tab
        when TOKEN_USING,print_using
        otherwise
        call evaluate
        push hl
        call print_value
        pop hl
        jr print_items

.tab:   inc hl
        call evaluate_byte
        expect ')'
        dec hl
        call tab_to_column
        jr .separator
.comma: call next_zone
.separator:
        rst 10h
        jr nz,.item
; Ends a PRINT and leaves its line open. A tape record is always closed, or it could not be read back.
leave_line_open:
        ld a,(outsel)
        or a
        jp p,output_to_screen
; Ends a PRINT and its line.
end_print_line:
        call new_row
        jp output_to_screen

        .float
; Out: A = the column on the output device (always 0 on the tape), C = its width, D = where its last zone starts.
; Keeps B, E, HL.
output_column:
        ld c,SCREEN_WIDTH
        ld d,SCREEN_LAST_ZONE
        ld a,(outsel)
        or a
        ld a,(screen_column)
        ret z
        ld a,0
        ret m
        ld c,PRINTER_WIDTH
        ld d,PRINTER_LAST_ZONE
        ld a,(printer_column)
        ret

        .float
; Prints SA. A number is followed by a blank, and is never split between two rows.
print_value:
        rst 20h
        jp z,print_string
        call number_to_text
        call output_column
        add a,b
        jr c,.too_wide
        cp c
        jr c,.fits
.too_wide:
        call new_row
.fits:  call print_text
        jp print_blank

        .float
; What a comma does. On the tape it is written as it is, to keep the items apart. Keeps HL.
next_zone:
        ld a,(outsel)
        or a
        ld a,','
        jp m,print_char
        call output_column
        cp d
        jp nc,new_row
        cpl
        and ZONE_WIDTH-1
        inc a
        jp print_blanks

        .float
; Prints blanks up to column E, taken modulo the screen's width, unless that has been passed. Keeps HL.
tab_to_column:
        call output_column
        ld b,a
        ld a,e
        and SCREEN_WIDTH-1
        sub b
        ret c
        ret z
        jp print_blanks

        .float
; POS(anything)
function_pos:
        ld a,(screen_column)
        jp set_byte
