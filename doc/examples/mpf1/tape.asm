; Save a text to tape and load it again
;
; Digit keys change the text. TAPE WR saves it as file 0001, and TAPE RD loads
; that file. At the simulator's prompt, first put a tape in:
;     tape record text.wav      before TAPE WR, and `tape stop` afterwards
;     tape play text.wav        after TAPE RD

key_write equ 1Eh
key_read  equ 1Fh

        org 1800h

start:  ld ix,text
        call SCAN
        cp 10h
        jr c,digit

        ld hl,header            ; tell the monitor which file is meant
        ld de,PARAMS
        ld bc,6
        ldir
        ld ix,DISPBF            ; where TAPERD shows the names that it finds
        cp key_write
        jr z,write
        cp key_read
        call z,TAPERD
        jr start
write:  call TAPEWR
        jr start

digit:  ld hl,text + 4          ; the text moves one digit to the left
        ld de,text + 5
        ld bc,5
        lddr
        call HEX7
        ld (text),a
        jr start

header: dw 0001h, text, text + 5                ; name, first byte, last byte
text:   db 02h, 8Fh, 1Fh, 3Fh, 87h, 02h         ; -tAPE-, rightmost digit first
