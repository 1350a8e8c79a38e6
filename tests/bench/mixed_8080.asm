; Work like that of mixed_z80.asm for the 8080, without end: fill a buffer with pseudo-random
; bytes, take its CRC, sort a copy, search it, add it up as records, and recurse.

SIZE        equ 1024
SORTED      equ 64              ; bytes that are sorted
RECORD_SIZE equ 8               ; bytes in a record

buffer      equ 4000h
copy        equ 5000h
total       equ 6000h
seed        equ 6010h

        org 0
        lxi sp,0F000h
        lxi h,1
        shld seed
round:  call fill
        call crc
        call stir
        call move
        call sort
        call search
        call stir
        call records
        call stir
        mvi a,12
        call fibonacci
        call stir
        jmp round

; Adds HL to the seed, which must not become zero. Spoils A, flags, DE, HL.
stir:   xchg
        lhld seed
        dad d
        mov a,l
        ori 1
        mov l,a
        shld seed
        ret

; Fills the buffer. Spoils all.
fill:   lxi d,buffer
        lxi b,SIZE
.byte:  call random
        stax d
        inx d
        dcx b
        mov a,b
        ora c
        jnz .byte
        ret

; A = the next byte of a 16-bit xorshift (7, 9, 8). Spoils flags, HL.
random: lhld seed
        mov a,h
        rar
        mov a,l
        rar
        xra h
        mov h,a
        mov a,l
        rar
        mov a,h
        rar
        xra l
        mov l,a
        xra h
        mov h,a
        shld seed
        ret

; HL = the CRC-16 of the buffer's first 256 bytes, bit by bit. Spoils all.
crc:    lxi h,0FFFFh
        lxi d,buffer
.byte:  ldax d
        xra h
        mov h,a
        mvi b,8
.bit:   dad h
        jnc .next
        mov a,h
        xri 10h
        mov h,a
        mov a,l
        xri 21h
        mov l,a
.next:  dcr b
        jnz .bit
        inr e
        jnz .byte
        ret

; Copies the buffer. Spoils all.
move:   lxi h,buffer
        lxi d,copy
        lxi b,SIZE
.byte:  mov a,m
        stax d
        inx h
        inx d
        dcx b
        mov a,b
        ora c
        jnz .byte
        ret

; Sorts the start of the copy by exchanging neighbours. Spoils all.
sort:   mvi c,SORTED-1
.pass:  lxi h,copy
        mov b,c
.pair:  mov e,m
        inx h
        mov a,m
        cmp e
        jnc .next
        mov m,e
        dcx h
        mov m,a
        inx h
.next:  dcr b
        jnz .pair
        dcr c
        jnz .pass
        ret

; HL = the address of the first of 256 unsorted bytes that equals the median. Spoils A, flags, B.
search: lda copy+SORTED/2
        lxi h,copy+SORTED
        mvi b,0
.byte:  cmp m
        rz
        inx h
        dcr b
        jnz .byte
        ret

; HL = a sum over the copy's records; also keeps a decimal total. Spoils all.
records:
        lxi d,0
        lxi h,copy
        mvi b,SIZE/RECORD_SIZE
.record:
        push b
        mov c,m
        inx h
        mov b,m
        inx h
        xchg
        dad b
        xchg
        lda total
        add m
        daa
        sta total
        lxi b,RECORD_SIZE-2
        dad b
        pop b
        dcr b
        jnz .record
        xchg
        ret

; HL = Fibonacci number A, by recursion. Spoils A, flags, DE.
fibonacci:
        mvi h,0
        mov l,a
        cpi 2
        rc
        dcr a
        push psw
        call fibonacci
        pop psw
        push h
        dcr a
        call fibonacci
        pop d
        dad d
        ret
