; Solution 2: DE = the sum of the B bytes at HL

        org 0

sum:    lxi d,0
        inr b                   ; so that the loop can begin with its test
next:   dcr b
        rz
        mov a,e
        add m
        mov e,a
        jnc small
        inr d
small:  inx h
        jmp next
