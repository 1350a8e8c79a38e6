; Exercise 6: a code lock (NDR-Klein with HEXMON)
;
; The four bytes at `secret` are the digits of a code, each 0 to F; the test puts
; its own there before the first key. Show OPEn while the last four digits typed
; are the code, and dashes otherwise. Keys that are no digits change nothing.
; With the code 1 1 2 3, typing 1 1 1 2 3 must open the lock too.
;
; Hint: keep the last four digits in memory, and move them up for each new one.
; Try it: trainerkit hexmon 6-lock.asm

        org 8100h

start:  ld hl,closed
show:   call PRINT              ; the eight patterns at HL
key:    call HOLETASTE
        call TONUM              ; A = the digit, or carry for another key
        jr c,key
        ; your code
        ld hl,closed
        jr show

closed: db 0BFh, 0BFh, 0BFh, 0BFh, 0FFh, 0FFh, 0FFh, 0FFh       ; ----
open:   db 0C0h, 8Ch, 86h, 0ABh, 0FFh, 0FFh, 0FFh, 0FFh         ; OPEn
typed:  db 0FFh, 0FFh, 0FFh, 0FFh                               ; no digits yet

        org 8800h
secret: db 1, 1, 2, 3
