; Calls of every kind, for the debugger's tests.
        org 0
        jp start
        org 8
skip:   pop hl                  ; steps over the byte behind the RST
        inc hl
        jp (hl)
        org 38h
tick:   ei
        ret

        org 100h
start:  ld sp,8000h
        xor a
never:  call nz,sum             ; not taken
        ld b,4
taken:  call sum
summed: ld (result),a
skipper: rst 8
        db 0FFh
skipped: ld b,5
again:  inc a
looper: djnz again
looped: ld hl,source
        ld de,target
        ld bc,3
copier: ldir
copied: push bc
        call juggle
done:   halt

sum:    add a,b                 ; A = A + B + (B - 1) + ... + 1
        dec b
deeper: call nz,sum
unwind: ret

juggle: push hl
pushed: pop hl
        call leaf
        ret
leaf:   ret

source: db 1, 2, 3
target: ds 3
result: db 0
