; The program's registers: editing, loading and saving them.

register_pairs  equ 12

; reg: shows and changes the saved registers.
edit_registers:
        ld c,0                  ; counts the pairs
.ask:
        ld b,0
        ld hl,pair_names
        add hl,bc               ; a name has four bytes
        add hl,bc
        add hl,bc
        add hl,bc
        ex de,hl
        ld hl,saved_af
        add hl,bc
        add hl,bc
        call edit_stored_word
        jr c,.back
        inc c
        ld a,c
        cp register_pairs
        jr c,.ask
        jr edit_registers
.back:
        dec c
        jp p,.ask
        ld c,register_pairs - 1
        jr .ask

; Loads all the program's registers but SP and PC.
load_registers:
        ld hl,(saved_af_alt)
        push hl
        pop af
        ld bc,(saved_bc_alt)
        ld de,(saved_de_alt)
        ld hl,(saved_hl_alt)
        ex af,af'
        exx
        ld ix,(saved_ix)
        ld iy,(saved_iy)
        ld a,(saved_i)
        ld i,a
        ld a,(saved_r)
        ld r,a
        ld hl,(saved_af)
        push hl
        pop af
        ld bc,(saved_bc)
        ld de,(saved_de)
        ld hl,(saved_hl)
        ret

; Saves the same registers. Spoils them too.
save_registers:
        ld (saved_bc),bc
        ld (saved_de),de
        ld (saved_hl),hl
        push af
        pop hl
        ld (saved_af),hl
        ld a,r
        ld (saved_r),a
        ld a,i
        ld (saved_i),a
        ld (saved_ix),ix
        ld (saved_iy),iy
        ex af,af'
        exx
        ld (saved_bc_alt),bc
        ld (saved_de_alt),de
        ld (saved_hl_alt),hl
        push af
        pop hl
        ld (saved_af_alt),hl
        ret
