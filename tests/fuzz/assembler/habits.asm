#define call2(a) rst 28h \ .dw a
#ifndef N
N = 1011b shl 2 or not 17q
#endif
 title Demo
 aseg
 .org $100
 call2(N ? 1 : 2)
1: mvi a,'''' ! jp 1b
 .module m
_x .fill 2,%101
 dseg
b$uf ds 4
 cseg
 align 4
 .radix 16
 .comment *
 *
 include "other.asm"
 incbin "data.bin",1,2
 end buf
