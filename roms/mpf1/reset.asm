; Power-on and the RS key.

        .fixed 0000h
reset:
        di
        ld a,ppi_mode
        out (port_control),a    ; this starts the break counter,
        ld a,lines_idle
        out (port_digits),a     ; and this stops it in time
        ld sp,monitor_stack
        ld a,(powered)
        cp powered_mark
        call nz,power_on
        jp greet

        .float
; Gives the user a fresh PC, SP, I and IFF, and shows the greeting.
greet:
        ld hl,1000h             ; the lowest place where RAM can be fitted
        call RAMCHK
        jr z,.found
        ld h,high ram_start
.found: ld (user_pc),hl
        ld hl,user_stack
        ld (user_sp),hl
        ld hl,0
        ld (user_iff),hl        ; and user_i
        ld hl,text_greeting
        jp to_message

        .float
; Sets the defaults and scrolls the greeting in. Spoils all but IY.
power_on:
        ld hl,.defaults
        ld de,int_vector
        ld bc,6
        ldir
        ld hl,no_breakpoint
        ld (break_address),hl
        ld a,powered_mark
        ld (powered),a

        ld ix,BLANK             ; a window that slides back over text_greeting
        ld c,7
.frame: ld b,16                 ; scans of 10 ms
.scan:  call SCAN1
        djnz .scan
        dec ix
        dec c
        jr nz,.frame
        ret

.defaults:
        dw stop                 ; int_vector
        db beep_on, 44h         ; 964 Hz
        dw 47                   ; 49 ms
