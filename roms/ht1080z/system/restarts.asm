; The restart instructions. Each goes through a jump in RAM, so that programs can take it over.

        .fixed 0008h                    ; expect_char
        jp restart_vectors

; 000B: HL = the address that it was called from, for code that must find itself.
        .fixed 000Bh
        pop hl
; Call this to call the routine at HL.
entry_jump_hl:
        jp (hl)

        .fixed 0010h                    ; next_char
        jp restart_vectors+3

        .fixed 0018h                    ; entry_compare
        jp restart_vectors+6

        .fixed 0020h                    ; entry_test_type
        jp restart_vectors+9

        .fixed 0028h                    ; the BREAK key
        jp restart_vectors+12

        .fixed 0030h                    ; free, for a debugger's breakpoints
        jp restart_vectors+15

        .fixed 0038h                    ; interrupts, though nothing in the machine makes one
        jp restart_vectors+18

; RST 18: compares HL with DE, unsigned.
; Out: Z and A = 0 if equal, carry if HL is less. Keeps BC DE HL.
        .float
entry_compare:
        ld a,h
        sub d
        ret nz
        ld a,l
        sub e
        ret

; RST 20: tests the type of SA.
; Out: A = type - 3; M integer, Z string, PO single, NC double. Keeps BC DE HL.
        .float
entry_test_type:
        ld a,(sa_type)
        sub TYPE_STRING
        cp TYPE_DOUBLE-TYPE_STRING
        jr z,.double
        or a
        scf
        ret
.double:
        or a
        ret

; DELAY: takes 26 * BC + 5 T-states, 14.66 microseconds a count.
; Out: A = 0, BC = 0. Keeps DE HL.
        .fixed 0060h
entry_delay:
        dec bc
        ld a,b
        or c
        jr nz,entry_delay
        ret
