; The cassette: 500 bits a second, the highest bit first.
;
; Each bit has a cell of 3570 T-states that begins with a clock pulse; a 1 has a second pulse
; half-way. A record starts with 255 bytes 00 and the sync byte. Any pulse that comes in sets a
; latch, which a write to the port clears.
;
; All routines here keep BC DE HL, unless they give a result there.

TAPE_MOTOR      equ 04h
TAPE_SYNC       equ 0A5h
TAPE_LEADER     equ 255

; 0212: chooses the recorder (A = 00 built-in, 10h external) and starts it.
        .fixed 0212h
tape_select:
        out (PORT_RECORDER),a
        nop
; 0215: starts the motor.
tape_motor_on:
        ld a,(port_copy)
        or TAPE_MOTOR
tape_set_port:
        ld (port_copy),a
; Lets the latch catch another pulse. Keeps the flags.
tape_clear_latch:
        ld a,(port_copy)
        out (PORT_TAPE),a
        ret

; Chooses the built-in recorder and starts it.
tape_select_built_in:
        xor a
        jr tape_select

; 01F8: stops the motor.
        .fixed 01F8h
tape_off:
        ld a,(port_copy)
        and 0FFh-TAPE_MOTOR
        jr tape_set_port

; 022C: turns the second star in the corner on or off.
        .fixed 022Ch
tape_blink:
        ld a,(TAPE_STARS+1)
        xor '*' ^ ' '
        ld (TAPE_STARS+1),a
        ret

; 0235: reads a byte to A. The next call must come within about 1200 T-states.
        .fixed 0235h
tape_read:
        push bc
        ld c,1                          ; falls out of C with the eighth bit
.bit:   call tape_read_bit
        jr nc,.bit
        ld a,c
        pop bc
        ret

; Shifts the next bit into C, and C's highest into the carry. Spoils B.
tape_read_bit:
        in a,(PORT_TAPE)
        rla
        jr nc,tape_read_bit
        ld b,65                         ; at 900 T the clock pulse has died away
        djnz $
        call tape_clear_latch
        ld b,119                        ; at 2480 T a second pulse has come, or never will
        djnz $
        in a,(PORT_TAPE)
        rla
        rl c
        jr tape_clear_latch

; 0264: writes the byte in A. Keeps AF too.
        .fixed 0264h
tape_write:
        push af
        push bc
        push de
        ld c,a
        ld e,8
.bit:   scf
        call tape_half_cell
        rlc c
        call tape_half_cell
        dec e
        jr nz,.bit
        pop de
        pop bc
        pop af
        ret

; Half a cell, which starts with a pulse if the carry is set. Spoils B.
        .float
tape_half_cell:
        sbc a,a
        and 01b
        call tape_level                 ; high
        add a,a
        call tape_level                 ; low
        xor a
        call tape_level                 ; and back to the middle
        ld b,82
        djnz $
        ret

; Holds the level in A for the 223 T-states of half a pulse. Keeps A, spoils B.
        .float
tape_level:
        push af
        ld b,a
        ld a,(port_copy)
        and 0FCh
        or b
        out (PORT_TAPE),a
        pop af
        ld b,10
        djnz $
        ret

; 0284: starts the built-in recorder and writes the start of a record.
        .fixed 0284h
tape_start_write:
        call tape_select_built_in
; 0287: writes the leader and the sync byte.
tape_write_leader:
        push bc
        ld b,TAPE_LEADER
        xor a
.zero:  call tape_write
        djnz .zero
        jp tape_write_sync

        .float
tape_write_sync:
        ld a,TAPE_SYNC
        call tape_write
        ld b,125                        ; a millisecond for the reader to get ready
        djnz $
        pop bc
        ret

; 0293: starts the built-in recorder and finds the start of a record.
        .fixed 0293h
tape_start_read:
        call tape_select_built_in
; 0296: reads bit by bit up to a sync byte, and shows two stars.
tape_find_sync:
        push bc
        ld c,0
.bit:   call tape_read_bit
        ld a,c
        cp TAPE_SYNC
        jr nz,.bit
        ld bc,'*'*101h
        ld (TAPE_STARS),bc
        pop bc
        ret

; 0314: reads two bytes to HL, the low one first.
        .fixed 0314h
tape_read_word:
        call tape_read
        ld l,a
        call tape_read
        ld h,a
        ret
