; A mixed workload for the Z80, without end. Each round fills a buffer with pseudo-random bytes,
; takes its CRC, sorts a copy, searches it, and works through it as records. All that a round
; computes goes into the next one's seed, so a wrong result never goes away.

SIZE        equ 1024
SORTED      equ 64              ; bytes that are sorted
RECORD_SIZE equ 8               ; bytes in a record

buffer      equ 4000h
copy        equ 5000h
totals      equ 6000h
seed        equ 6010h

        org 0
        ld sp,0F000h
        ld hl,1
        ld (seed),hl
round:  call fill
        call crc
        call stir
        ld hl,buffer
        ld de,copy
        ld bc,SIZE
        ldir
        call sort
        call search
        call stir
        call records
        call stir
        ld a,12
        call fibonacci
        call stir
        jr round

; Adds HL to the seed, which must not become zero. Spoils DE, HL.
stir:   ld de,(seed)
        add hl,de
        set 0,l
        ld (seed),hl
        ret

; Fills the buffer. Spoils AF, BC, DE, HL.
fill:   ld de,buffer
        ld bc,SIZE
.byte:
        call random
        ld (de),a
        inc de
        dec bc
        ld a,b
        or c
        jr nz,.byte
        ret

; A = the next byte of a 16-bit xorshift (7, 9, 8). Spoils F, HL.
random: ld hl,(seed)
        ld a,h
        rra
        ld a,l
        rra
        xor h
        ld h,a
        ld a,l
        rra
        ld a,h
        rra
        xor l
        ld l,a
        xor h
        ld h,a
        ld (seed),hl
        ret

; HL = the CRC-16 of the buffer's first 256 bytes, bit by bit. Spoils AF, BC, DE.
crc:    ld hl,0FFFFh
        ld de,buffer
.byte:
        ld a,(de)
        xor l
        ld l,a
        ld b,8
.bit:
        srl h
        rr l
        jr nc,.next
        ld a,h
        xor 0A0h
        ld h,a
        ld a,l
        xor 01h
        ld l,a
.next:
        djnz .bit
        inc e
        jr nz,.byte
        ret

; Sorts the start of the copy by exchanging neighbours. Spoils AF, BC, DE, IX.
sort:   ld c,SORTED-1
.pass:
        ld ix,copy
        ld b,c
.pair:
        ld a,(ix+1)
        ld e,(ix+0)
        cp e
        jr nc,.next
        ld (ix+0),a
        ld (ix+1),e
.next:
        inc ix
        djnz .pair
        dec c
        jp nz,.pass
        ret

; Moves the copy up by a byte. HL = the address behind the first byte of the unsorted part that
; equals the median. Spoils AF, BC, DE.
search: ld hl,copy+SIZE-1
        ld de,copy+SIZE
        ld bc,SIZE
        lddr
        ld a,(copy+SORTED/2)
        ld hl,copy+SORTED+1
        ld bc,SIZE-SORTED
        cpir
        ret

; HL = a sum over the copy's records; also counts in the totals. Spoils all but the alternate AF.
records:
        ld ix,copy
        ld iy,totals
        ld hl,0
        ld b,SIZE/RECORD_SIZE
.record:
        push bc
        ld e,(ix+0)
        ld d,(ix+1)
        bit 0,(ix+2)
        jr z,.add
        sbc hl,de
        inc (iy+0)
.add:
        adc hl,de
        ld a,(ix+3)
        neg
        add a,(iy+1)
        daa
        ld (iy+1),a
        rlc (ix+4)
        res 7,(ix+5)
        push hl
        exx
        pop de
        add hl,de
        exx
        ld bc,RECORD_SIZE
        add ix,bc
        pop bc
        djnz .record
        ret

; HL = Fibonacci number A, by recursion. Spoils AF, DE.
fibonacci:
        ld h,0
        ld l,a
        cp 2
        ret c
        dec a
        push af
        call fibonacci
        pop af
        push hl
        dec a
        call fibonacci
        pop de
        add hl,de
        ret
