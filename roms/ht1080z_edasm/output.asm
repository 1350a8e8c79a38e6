; Printing: on the screen, on the screen a page at a time, or on the printer.

OUT_SCREEN      equ 0
OUT_PAGES       equ 'V'                 ; the letters that answer OPTION>
OUT_PRINTER     equ 'E'
OUT_PAGE_ROWS   equ 15
OUT_FORM_LINES  equ 60
OUT_PAUSE_TICKS equ 200                 ; 4 seconds
OUT_TICK        equ 1320                ; counts of ROM_DELAY; with the rest of a turn, 20 ms

; Chooses the plain screen, and the start of a row on it. Keeps BC DE HL.
out_to_screen:
        ld a,(CURSOR_ADDRESS)
        and ROW_WIDTH-1
        ld a,CR
        call nz,ROM_SCREEN
        xor a
; Chooses the device A. Pages begin with a clear screen. Keeps BC DE HL.
out_select:
        ld (out_device),a
        cp OUT_PAGES
        call z,ROM_CLEAR
        xor a
        ld (out_column),a
        ld (out_rows),a
        ret

; Prints a blank, or the character in A. Keeps all but A.
out_blank:
        ld a,' '
out_char:
        push af
        push bc
        push de
        push hl
        ld c,a
        ld a,(out_device)
        cp OUT_PRINTER
        jr z,.printer
        cp OUT_PAGES
        call z,out_count_row
        ld a,c
        call ROM_SCREEN
        jr .count
.printer:
        ld a,c
        call ROM_PRINTER
.count: ld hl,out_column
        inc (hl)
        pop hl
        pop de
        pop bc
        pop af
        ret

; Before a character: counts the row if it begins one, and turns the page if that is full.
; Keeps C.
out_count_row:
        ld a,(out_column)
        and ROW_WIDTH-1
        ret nz
        ld hl,out_rows
        inc (hl)
        ld a,(hl)
        cp OUT_PAGE_ROWS+1
        ret c
        ld (hl),1
        push bc
        call out_pause
        pop bc
        jp ROM_CLEAR

; Lets the page be read for 4 seconds. After a key it waits for another instead.
out_pause:
        ld e,OUT_PAUSE_TICKS
.timed: call .tick
        jr nz,.held
        dec e
        jr nz,.timed
        ret
.held:  dec e
        call .tick
        jr z,.held
        ret
.tick:  ld a,CURSOR_ON                  ; blinks by E; NZ if there is a key
        bit 4,e
        call nz,ROM_SCREEN
        ld bc,OUT_TICK
        call ROM_DELAY
        ld a,CURSOR_OFF
        call ROM_SCREEN
        call ROM_POLL_KEY
        cp CHAR_BREAK
        jp z,ed_prompt
        or a
        ret

; Prints the text at HL on a row of its own on the screen. Keeps BC DE.
out_message:
        call out_to_screen
        call out_text
; Ends the row. Keeps BC DE HL.
out_end_row:
        ld a,(out_device)
        cp OUT_PRINTER
        jr z,.printer
        ld a,(out_column)
        and ROW_WIDTH-1                 ; after a full row the cursor has moved on by itself
        ld a,CR
        call nz,ROM_SCREEN
.done:  xor a
        ld (out_column),a
        ret
.printer:
        ld a,CR
        call out_char
        ld a,(out_paper_lines)
        inc a
        cp OUT_FORM_LINES
        jr c,.counted
        ld a,FORM_FEED
        call out_char
        xor a
.counted:
        ld (out_paper_lines),a
        jr .done

; Prints the text at HL, whose last character has bit 7 set. Out: HL after it. Keeps BC DE.
out_text:
        ld a,(hl)
        and 7Fh
        call out_char
        bit 7,(hl)
        inc hl
        jr z,out_text
        ret

; Prints blanks up to column C, or one blank if that has been passed. Keeps BC DE HL.
out_tab:
        ld a,(out_column)
        cp c
        ret z
        call out_blank
        jr c,out_tab
        ret

; Prints HL in hexadecimal, and a blank. Keeps BC DE HL.
out_address:
        call out_hex_word
        jp out_blank

; Prints HL, or A, in hexadecimal. Keep BC DE HL.
out_hex_word:
        ld a,h
        call out_hex_byte
        ld a,l
out_hex_byte:
        push af
        rrca
        rrca
        rrca
        rrca
        call .digit
        pop af
.digit: and 0Fh
        add a,'0'
        cp '9'+1
        jr c,.print
        add a,'A'-'9'-1
.print: jp out_char

; Prints the number of the pointer's line in four columns, and a blank.
out_line_number:
        ld hl,(src_number)
        ld c,' '                        ; what a zero looks like, until a digit has been printed
        ld de,1000
        call .digit
        ld de,100
        call .digit
        ld e,10
        call .digit
        ld e,1
        call .digit
        jp out_blank
.digit: xor a
.count: inc a
        sbc hl,de
        jr nc,.count
        add hl,de
        dec a
        jr z,.print
        ld c,'0'
.print: add a,c
        jp out_char
