; Character codes, their segments, and the messages. Codes 00h-0Fh are the hex digits.

ch_i            equ 01h
ch_s            equ 05h
ch_t            equ 10h
ch_o            equ 11h
ch_r            equ 12h
ch_p            equ 13h
ch_l            equ 14h
ch_u            equ 15h
ch_m            equ 16h
ch_equals       equ 18h
ch_blank        equ 19h
ch_h            equ 1Ah
ch_n            equ 1Bh
ch_query        equ 1Dh
ch_quote        equ 1Eh
ch_dash         equ 1Fh
ch_g            equ 20h

; Two letters that go straight to port A, to glow while nothing scans.
steady_e        equ 06h
steady_t        equ 07h

        .fixed 01BEh
; What port A gets for each code.
glyphs:
        db 40h, 79h, 24h, 30h, 19h, 12h, 02h, 78h       ; 0 1 2 3 4 5 6 7
        db 00h, 18h, 08h, 03h, 46h, 21h, 06h, 0Eh       ; 8 9 A b C d E F
        db 07h, 23h, 2Fh, 0Ch, 47h, 63h, 48h, 71h       ; t o r P L u M j
        db 37h, 7Fh, 09h, 2Bh, 0Bh, 2Ch, 5Dh, 3Fh       ; =   H n h ? " -
        db 42h, 61h, 7Bh, 11h                           ; G J , y
        db all_dark, all_dark, all_dark, all_dark, all_dark

        .assert $ == 01E7h, "programs show the greeting from this address"
text_greeting:                  ; "PMI -80"
        db ch_quote, ch_p, ch_m, ch_i, ch_blank, ch_dash, 8, 0, ch_quote

        .float
text_error:                     ; " Error "
        db ch_quote, ch_blank, 0Eh, ch_r, ch_r, ch_o, ch_r, ch_blank, ch_quote
        .float
text_bad_address:               ; Err=AdrES
        db 0Eh, ch_r, ch_r, ch_equals, 0Ah, 0Dh, ch_r, 0Eh, ch_s
        .float
text_bad_data:                  ; Err= dAtA
        db 0Eh, ch_r, ch_r, ch_equals, ch_blank, 0Dh, 0Ah, ch_t, 0Ah
        .float
text_stopped:                   ; "br-StoP"
        db ch_quote, 0Bh, ch_r, ch_dash, ch_s, ch_t, ch_o, ch_p, ch_quote
        .float
text_tape_run:                  ; "MG  run": start the recorder (magnetofon)
        db ch_quote, ch_m, ch_g, ch_blank, ch_blank, ch_r, ch_u, ch_n, ch_quote
        .float
text_tape_stop:                 ; "MG StoP"
        db ch_quote, ch_m, ch_g, ch_blank, ch_s, ch_t, ch_o, ch_p, ch_quote
        .float
text_tape_back:                 ; "MG SPAt": rewind
        db ch_quote, ch_m, ch_g, ch_blank, ch_s, ch_p, 0Ah, ch_t, ch_quote
