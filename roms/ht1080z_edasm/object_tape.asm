; Option C: object code straight to the tape, for the addresses that ORG gives it.
;
; The code is collected in the room that the source leaves free, as blocks of a count, an address
; and the data, so most programs go out in one piece. If the room runs out, the tape starts early
; and then gets a block every few lines, which keeps the pauses on it short.

OBJ_BLOCK_ROOM  equ 3+256
OBJ_FLUSH_LINES equ 8

; Makes the pass that writes the tape.
obj_write_tape:
        ld a,CAS_OBJECT
        ld (cas_type),a
        xor a
        ld (obj_has_started),a
        call obj_empty
        ld a,PASS_TAPE
        call pass_run
        call obj_flush
        jp cas_write_end

; Collects the line's code.
obj_add_line:
        ld a,(src_number)
        and OBJ_FLUSH_LINES-1
        jr nz,.collect
        ld a,(obj_has_started)
        or a
        call nz,obj_flush
.collect:
        ld a,(code_count)
        or a
        ret z
        ld b,a
        ld de,(pass_location)
        ld hl,code_bytes
.byte:  ld c,(hl)
        push hl
        call obj_add_byte
        pop hl
        inc hl
        inc de
        djnz .byte
        ret

; Collects the byte C for the address DE. Keeps BC DE.
obj_add_byte:
        ld hl,(obj_next_address)
        call ed_compare
        call nz,obj_close_block
        ld a,(obj_block_is_open)
        or a
        call z,obj_start_block
        ld hl,(obj_free)
        ld (hl),c
        inc hl
        ld (obj_free),hl
        ld hl,(obj_block)
        inc (hl)
        ld a,(hl)                       ; 0 again after 256 bytes
        ld (obj_block_is_open),a
        ld h,d
        ld l,e
        inc hl
        ld (obj_next_address),hl
        ret

; Starts an empty block for the address DE, making room first if need be. Keeps BC DE.
obj_start_block:
        push bc
        push de
        ld hl,SRC_LIMIT
        ld de,(obj_free)
        call ed_compare
        call c,obj_flush
        pop de
        pop bc
        ld hl,(obj_free)
        ld (obj_block),hl
        ld (hl),0
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (obj_free),hl
        ret

; Writes the blocks that have been collected; the first time, after the header.
obj_flush:
        ld hl,obj_has_started
        bit 0,(hl)
        ld (hl),1
        call z,cas_write_header
        ld hl,(src_end)
.block: ld de,(obj_free)
        call ed_compare
        jr z,obj_empty
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        call cas_write_block
        jr .block

; Forgets all blocks.
obj_empty:
        ld hl,(src_end)
        ld (obj_free),hl
; Makes the next byte start a block. Keeps BC DE HL.
obj_close_block:
        xor a
        ld (obj_block_is_open),a
        ret
