; Text through the ROM, and a frame straight into the video memory.

CLS     equ 01C9h               ; clears the screen
OUTSTR  equ 28A7h               ; prints the text at HL, up to a 00
DECOUT  equ 0FAFh               ; prints HL in decimal
INCH2   equ 0049h               ; waits for a key
READY   equ 06CCh               ; back to BASIC
CURSOR  equ 4020h               ; holds the address where the next character goes
VIDEO   equ 3C00h               ; 16 rows of 64 cells
BLOCK   equ 0BFh                ; 80h + six bits: all six points of a cell

        org 7000h
start:  call CLS

        ld hl,VIDEO             ; the top row, and the first cell of the next
        ld b,65
        call blocks
        ld de,62
        ld c,14
side:   add hl,de               ; a row's last cell and the next row's first are neighbours
        ld b,2
        call blocks
        dec c
        jr nz,side
        ld b,63                 ; the rest of the bottom row
        call blocks

        ld hl,VIDEO+7*64+20
        ld (CURSOR),hl
        ld hl,text
        call OUTSTR
        ld hl,128*48
        call DECOUT

        call INCH2
        call CLS
        jp READY

; Fills B cells from HL on.
blocks: ld (hl),BLOCK
        inc hl
        djnz blocks
        ret

text:   db "POINTS ON THIS SCREEN: ",0

        end start
