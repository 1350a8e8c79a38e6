 .rom 0,0ffh
 .fixed 0
start: jp main
 .fixed 38h
 reti
 .float
main: ld (ix+5),low(text)
.again: djnz .again
 jp start
 .float
text: dc "HI\n"
 .phase 4300h
 jr $
 .dephase
 .assert $ <= 100h, "why"
