; Solution 1: A = the larger of B and C

        org 0

larger: ld a,b
        cp c
        ret nc                  ; no borrow: B is at least C
        ld a,c
        ret
