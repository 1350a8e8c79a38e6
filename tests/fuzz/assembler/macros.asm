put macro x,y
 local l
l&x: db '&x',y
 ifnb <y>
 exitm
 else
 put %(1+2),<1,2>
 endif
 endm
 put q
 rept 2,i,0,1
 irp r,<b,c>
 inc r
 endm
 endm
 irpc c,ab
 db '&c'
 endm
 proc
 local z1
z1: jr z1
 endp
