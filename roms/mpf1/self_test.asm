; Two tests to start with GO. Each restarts the monitor if all is well, and
; halts if not.

        .fixed 0694h
; After a halt, MONI and REG 3 show the address that failed.
RAMTEST:
        ld hl,ram_start
.byte:  call RAMCHK
        jr nz,.failed
        inc hl
        ld a,h
        cp high ram_end
        jr nz,.byte
        rst reset
.failed:
        halt
        jr .failed

        .fixed 06A6h
; The monitor's bytes must add up to 00.
ROMTEST:
        ld hl,reset
        ld bc,rom_size
        call sum_block
        or a
        jp z,reset
.failed:
        halt
        jr .failed
        .checksum
