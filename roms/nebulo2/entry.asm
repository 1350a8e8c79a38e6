; Reading numbers from the keys.

; Reads hex digits into HEXBUF until a terminator, and shows them as HEXOUT,
; BLOUT and DPOUT do. A command key leads to ERADDR with the carry clear.
; In: B as for HEXOUT. Out: A = the terminator; carry if a digit was typed.
; Spoils C, E.
        .fixed 02BDh
GETHEX:
        push hl
        push bc
        ld h,d
        ld l,page_hexbuf
        ld bc,4 * 100h + 0
        call fill
        pop bc
        ld c,0
.next_key:
        call INPUT
        cp key_next
        jr nc,.no_digit
        ld l,page_hexbuf
        ld c,4
.shift_in:
        rld                     ; the digit goes in below, the top one comes out
        inc l
        dec c
        jr nz,.shift_in
        inc c                   ; a digit has been typed
        call HEXOUT
        call BLOUT
        call DPOUT
        jr .next_key
.no_digit:
        pop hl
        cp key_f2
        jr nc,raise_error
        rr c
        ret

; Jumps to the address in ERADDR. Spoils E.
raise_error:
        push hl
        ld h,d
        ld l,page_eraddr
        call fetch_word
        ex (sp),hl
        ret

; Reads C operands, with NEXT between them and DOT at the end, and returns with
; them pushed, the last on top. A wrong terminator leads to ERADDR with the
; carry set. Spoils AF, BC, E, HL.
        .fixed 0340h
GETOPS:
        ld b,0
.next_operand:
        inc b
        push bc
        ld a,b
        call ask_operand
        pop bc
        ex (sp),hl              ; the operand goes under the return address
        push hl
        dec c
        jr z,.last
        cp key_next
        jr z,.next_operand
        jr .wrong
.last:
        cp key_dot
        ret z
.wrong:
        scf
        jp raise_error

; Shows the address that is stored at HL and the byte there, and lets the
; address be retyped. A command key ends in the monitor, with an error.
; Out: A = the terminator. Spoils F, BC, E, HL.
        .fixed 0385h
GETPC:
        push hl
        call fetch_word
        call show_address_and_byte
        ld e,page_dpadd
        ld hl,dark_data_field * 100h + point_4
        call store_word
        ld hl,address_error     ; for ERADDR, which follows
        call store_word
        call DPOUT
        call read_address
        ld b,h
        ld c,l
        pop hl

; Stores BC at HL if the carry is set. Spoils HL.
store_if_typed:
        ret nc
        ld (hl),c
        inc hl
        ld (hl),b
        ret

; Asks for the operand number A, and goes on as read_address.
        .float
ask_operand:
        push af
        ld hl,text_operand
        call show_left
        pop af
        ld e,page_digit_4
        call put_digit
        ld e,page_dpadd
        ld hl,no_points         ; and no dark digits
        call store_word

; Reads a number in the address field, as read_word. Spoils B too.
read_address:
        ld b,field_address

; As GETHEX, and HL = the number's last four digits.
read_word:
        call GETHEX
        ld h,d
        ld l,page_hexbuf
        jp fetch_word

; Stores HL in page D at the offset E, and moves E past it. Spoils AF.
        .float
store_word:
        ld a,l
        ld (de),a
        inc e
        ld a,h
        ld (de),a
        inc e
        ret

; Prepares the monitor's own page for an entry, and shows its point.
; In: HL = where a command key leads, A = DPADD. Spoils F, HL.
        .float
prepare_entry:
        ld (monitor_eraddr),hl
        ld l,a
        ld h,0
        ld (monitor_dpadd),hl
        jp DPOUT
