; Breakpoints: RST 30H bytes that stand in a program only while it runs.
; The address 0000 is off.

; Unlikely to be found in RAM that has just been switched on.
planted_mark    equ 0B4E7h

; brk: shows and changes the three addresses.
edit_breakpoints:
        ld hl,breakpoints
        ld de,breakpoint_names
        ld c,0                  ; counts them
.ask:
        call edit_stored_word
        jr c,.back
        inc c
        ld a,c
        cp breakpoint_count
        jp z,prompt
        push bc
        ld bc,breakpoint_size
        add hl,bc
        ld bc,label_size
        jr .next_name
.back:
        ld a,c
        or a
        jr z,.ask
        dec c
        push bc
        ld bc,-breakpoint_size
        add hl,bc
        ld bc,-label_size
.next_name:
        ex de,hl
        add hl,bc
        ex de,hl
        pop bc
        jr .ask

; Puts the breakpoints into the program. Spoils A, B, DE, HL.
plant_breakpoints:
        ld hl,planted_mark
        ld (planted),hl
        ld hl,breakpoints
        ld b,breakpoint_count
.next:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,(de)
        ld (hl),a
        inc hl
        ld a,d
        or e
        jr z,.off
        ld a,opcode_break
        ld (de),a
.off:
        djnz .next
        ret

; Gives the program its bytes back, if they were taken. The last goes first, as
; two may share an address. Spoils AF, BC, DE, HL.
remove_breakpoints:
        call are_planted
        ret nz
        ld hl,0
        ld (planted),hl
        ld hl,breakpoints + breakpoint_count * breakpoint_size
        ld b,breakpoint_count
.next:
        dec hl
        ld c,(hl)
        dec hl
        ld d,(hl)
        dec hl
        ld e,(hl)
        ld a,(de)
        cp opcode_break
        jr nz,.skip             ; it is ROM, or the program has written there
        ld a,c
        ld (de),a
.skip:
        djnz .next
        ret

; Out: Z if the breakpoints are in the program. Spoils A.
are_planted:
        ld a,(planted)
        cp low planted_mark
        ret nz
        ld a,(planted + 1)
        cp high planted_mark
        ret

; Out: Z if one has been planted at HL. Spoils A, B, DE, HL.
is_breakpoint:
        call are_planted
        ret nz
        ex de,hl
        ld hl,breakpoints
        ld b,breakpoint_count
.next:
        ld a,(hl)
        inc hl
        cp e
        jr nz,.other
        ld a,(hl)
        cp d
        ret z
.other:
        inc hl
        inc hl
        djnz .next
        ret
