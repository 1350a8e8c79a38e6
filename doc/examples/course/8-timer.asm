; Exercise 8: an egg timer on interrupts (NEBULO-2)
;
; Wait for a key from 1 to 9, show it on the rightmost digit, and count down to 0,
; one a second. Then wait for the next such key. Other keys change nothing.
; While it counts, the CPU must sleep in HALT and be woken by the CTC.
;
; Hint: the CPU runs 2500000 T-states a second, more than a channel can count at
; once. The example nebulo2/interrupts.asm sets one up. I also chooses the display
; buffer, so keep it at 1Fh and put the vectors in that page.
; Try it: trainerkit nebulo2 8-timer.asm

ctc_0   equ 0F8h                ; takes the vector for all channels
ctc_2   equ 0FAh
vectors equ 1F00h

        org 1C00h

start:  xor a
        call show
again:  call INPUT              ; A = the key's code, 00-0F for a digit
        call show
        ; your code
        jr again

; Shows the digit in A. Spoils AF.
show:   call HEXSSD
        ld (DISBUF),a
        ld (DISBUF + 1),a
        ret
