; Sleeps between the interrupts of the MPF-I's CTC, and counts them in B.
        org 1800h
        ld a,high vector
        ld i,a
        im 2
        ld a,low vector
        out (40h),a
        ld a,0A7h
        out (40h),a
        xor a
        out (40h),a
        ld b,a
        ei
sleep:  halt
awake:  jr sleep

tick:   inc b
        ei
        reti

        org 1880h
vector: dw tick
