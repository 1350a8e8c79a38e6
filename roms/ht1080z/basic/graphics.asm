; SET, RESET and POINT.
;
; A screen cell with bit 7 set shows six points, two across and three down, from bit 0 at the top left.

POINTS_ACROSS   equ 128
POINTS_DOWN     equ 48
EMPTY_BLOCK     equ 80h

        .float
; SET(x,y)
do_set:
        call parse_point
        or c
        ld (de),a
        ret

; RESET(x,y)
do_reset:
        call parse_point
        or c
        xor c
        ld (de),a
        ret

; POINT(x,y)
function_point:
        call parse_point
        and c
        jp truth_result

        .float
; Reads (x,y). Out: DE = the point's cell, C = its bit, A = the cell's block (an empty one if it holds text).
parse_point:
        expect '('
        call evaluate_byte
        cp POINTS_ACROSS
        jp nc,error_function_call
        push af
        expect ','
        call evaluate_byte
        cp POINTS_DOWN
        jp nc,error_function_call
        expect ')'
        ld a,e
        ex (sp),hl
        ld b,h                  ; x
        ld hl,VIDEO-SCREEN_WIDTH
        ld e,SCREEN_WIDTH
.row:   add hl,de
        sub 3
        jr nc,.row
        add a,3                 ; the point's row within the cell
        srl b
        adc a,a                 ; the number of its bit
        ld e,b
        add hl,de
        ex de,hl
        pop hl
        ld b,a
        inc b
        ld c,80h
.shift: rlc c
        djnz .shift
        ld a,(de)
        or a
        ret m
        ld a,EMPTY_BLOCK
        ret
