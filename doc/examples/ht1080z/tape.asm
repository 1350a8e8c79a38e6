; A program that writes a SYSTEM tape of its own greeting.
;
; Give the command `tape record greet.wav`, run this, and `tape stop` at READY. Later, after
; `tape play greet.wav`, type SYSTEM, then GREET, then /.

TAPEON  equ 0212h               ; starts the motor; A = 0 for the built-in recorder
TAPEOFF equ 01F8h
WRSYNC  equ 0287h               ; writes the leader and the sync byte
WRBYTE  equ 0264h               ; writes A, and keeps all registers
OUTSTR  equ 28A7h
READY   equ 06CCh

        org 7000h
start:  xor a
        call TAPEON
        call WRSYNC
        ld hl,header
        ld b,address-header
        call write
        ld c,0                  ; the checksum covers the block's address and its data
        ld b,trailer-address
        call write
        ld a,c
        call WRBYTE
        ld b,3
        call write
        call TAPEOFF
        jp READY

; Writes B bytes from HL on, and adds them to C.
write:  ld a,(hl)
        call WRBYTE
        add a,c
        ld c,a
        inc hl
        djnz write
        ret

header: db 55h,"GREET "         ; a SYSTEM tape, and its name in six characters
        db 3Ch,trailer-greet    ; a block, and its length
address:
        dw greet

greet:  ld hl,text              ; the program that goes on the tape
        call OUTSTR
        jp READY
text:   db "GREETINGS FROM THE TAPE",0

trailer:
        db 78h                  ; the end, and where / jumps to
        dw greet

        end start
