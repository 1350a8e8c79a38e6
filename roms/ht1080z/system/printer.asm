; The printer driver.

PRN_LINE_FEED   equ 0Ah
PRN_TOP_OF_FORM equ 0Bh
PRN_FORM_FEED   equ 0Ch

; Prints the character in C, counting lines. 00 only gives the status: Z if ready.
        .fixed 058Dh
prn_driver:
        ld a,c
        or a
        jr z,prn_status
        ld hl,printer_lines
        sub PRN_TOP_OF_FORM
        cp 2
        jr c,.feed_page
        call prn_send
        cp KEY_NEWLINE
        ret nz
        inc (hl)
        ld a,(printer_page)
        cp (hl)
        ld a,c
        ret nz
.new_page:
        ld (hl),0
        ret
.feed_page:
        ld a,(printer_page)
        sub (hl)
        jr z,.new_page
        ld b,a
        ld c,PRN_LINE_FEED
.feed:  call prn_send
        djnz .feed
        jr .new_page

; Sends C when the printer is ready. Out: A = C. Keeps BC DE HL.
prn_send:
        call prn_status
        jr nz,prn_send
        ld a,c
        out (PORT_PRINTER),a
        ret

; 05D1: Z if the printer is selected, has paper, and is neither busy nor faulty. Keeps BC DE HL.
        .fixed 05D1h
prn_status:
        in a,(PORT_PRINTER)
        and 0F0h
        cp 30h
        ret

; A to the printer as BASIC sends it, keeping track of the column. Keeps all.
        .float
printer_char:
        push af
        push de
        push hl
        ld hl,printer_column
        inc (hl)
        cp PRN_LINE_FEED
        jr c,.send
        jr nz,.no_line_feed
        ld a,KEY_NEWLINE
.no_line_feed:
        cp KEY_NEWLINE+1
        jr nc,.send
        ld (hl),0
.send:  call entry_printer
        pop hl
        pop de
        pop af
        ret
