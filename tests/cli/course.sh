# The course: each solution passes, and neither the starter nor a plausible mistake does.
. "$TOP/tests/cli/common"
course=$TOP/doc/examples/course

# mistake EXERCISE SED-COMMAND: the solution, so changed, still assembles but fails.
mistake() {
    sed "$2" "$course/solutions/$1.asm" >"$1.asm"
    tk 1 grade --csv "$course/$1.tks" "$1.asm"
    has out "$1.asm,fail,"
}

mistake 1-larger 's/ret nc/ret p/'                   # compares as if signed
mistake 1-larger 's/cp c/ld c,34h/; s/ret nc/nop/'   # knows the first answer
mistake 2-sum '/inr d/d'                             # drops the carry
mistake 2-sum 's/inx h/inr l/'                       # stays in one page
mistake 3-counter '/daa/d'                           # counts in hex
mistake 3-counter '/jr nz,show/d'                    # takes any key for minus
mistake 4-switches 's/mvi b,8/mvi b,7/'              # misses a switch
mistake 4-switches 's/jnc off/jc off/'               # counts the zeros
mistake 5-multiply 's/ld b,8/ld b,a\n or a\n ret z/; s/add hl,hl//; /rla/d; /jr nc/d' # adds up
mistake 5-multiply '/ld d,h/d'                       # leaves a factor in the high byte
mistake 6-lock 's/ld b,4/ld b,3/'                    # ignores the last digit
mistake 6-lock 's/ld hl,secret/ld hl,known/; s/^typed:/known: db 7,12,2,9\n&/' # knows the first code
mistake 7-mirror 's/ret p/ret/'                      # moves the blocks only
mistake 7-mirror 's/16 \* 64/12 * 64/'               # stops early
mistake 8-timer 's/ld b,45/ld b,42/'                 # runs 7 % fast
mistake 8-timer 's/^ *halt/ push bc\n ld bc,1790\n call WAITV\n pop bc/' # never sleeps

for starter in "$course"/*.asm; do
    name=$(basename "$starter" .asm)
    [ -f "$name.asm" ] || fail "no mistake is tried for $name"
    has "$TOP/doc/course.md" "$name"
    tk 0 grade "$course/$name.tks" "$course/solutions/$name.asm"
    tk 1 grade --csv "$course/$name.tks" "$starter"
    has out ',fail,'
done
