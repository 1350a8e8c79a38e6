# What the debugger's commands print and write.
. "$TOP/tests/cli/common"
cp "$TOP/tests/scripts/debugger/routines.asm" .
debug() {
    printf '%s\n' 'board bare' 'start routines.asm' "$@" >session.tks
    tk 0 run session.tks
}

debug 'advance leaf' backtrace 'recent 2' 'stopwatch reset' 'step 2' stopwatch 'step 2'
is out <<'END'
#0  0132  leaf  ret  ; routines.asm:41
#1  012E  pushed+1  call leaf  ; routines.asm:39
#2  0122  copied+1  call juggle  ; routines.asm:29
012D  E1           pushed: pop hl
012E  CD 32 01     call leaf
20 T-states, 0.005 ms
halted at 0125: waits for an NMI or a reset, as interrupts are disabled
END

debug 'watch result' continue
has out 'watchpoint 1: 0139 written, 00 -> 0A, by 010C (summed): ld (result),a'

debug 'profile on' 'trace steps.txt' continue 'profile again looper'
has out '        5          20  0113  3C           again: inc a  ; routines.asm:22'
has out '        5          60  0114  10 FD        looper: djnz again  ; routines.asm:23'
sed -n 2p steps.txt | grep -q '0100  ld sp,8000h .* SP=8000' || fail "the trace begins wrongly"
[ "$(grep -c ldir steps.txt)" = 3 ] || fail "the trace lacks the rounds of LDIR"

# Breakpoints follow their labels through a reload and a restart.
printf ' org 0\nhere: halt\n' >moving.asm
printf ' org 0\n nop\nhere: halt\n' >moved.asm
tk 0 run --board bare -e 'load moving.asm' -e 'break here' -e 'load moved.asm' -e restart \
    -e continue
has out 'breakpoint 1 at 0001 (here)'

cat >mistakes.asm <<'END'
        org 1800h
        ld (0010h),a
        ld a,(1900h)
        xor a
        ld (1901h),a
        ld a,(1901h)
        ld sp,1803h
        push bc
        jp 1A00h
END
tk 0 run --board mpf1 -e 'start mistakes.asm' -e 'warn on' -e 'wait 3ms'
grep warning err >warnings
is warnings <<'END'
warning: 1800 (ld (0010h),a) writes to ROM, at 0010
warning: 1803 (ld a,(1900h)) reads RAM that was never written, at 1900
warning: 1810 (push bc) runs the stack into code, at 1802
warning: 1811 (jp 1a00h) runs into empty memory, at 1A00
END
tk 0 run --board mpf1 -e 'start mistakes.asm' -e 'warn stop' -e continue -e 'expect reg PC 1803'
tk 0 run --board mpf1 -e 'warn on' -e 'wait 2s' -e 'press ADDR 1900 DATA 5 + REG 3'
lacks err warning

# The monitor's own stack lies right above a program's, and is no part of its backtrace.
tk 0 run --board mpf1 -e 'start mistakes.asm' -e backtrace
[ "$(wc -l <out)" = 1 ] || fail "the backtrace has left-overs"

# A monitor's memory test does not count as writing.
printf ' ld a,(8180h)\n' >blank.asm
tk 0 run --board hexmon -e 'start blank.asm' -e 'warn on' -e 'step 2'
has err 'reads RAM that was never written'
has err 'runs into empty memory'

# A NOP needs no keying in.
tk 0 run --board hexmon -e 'warn on' -e 'wait 1s' -e 'press SPEICH 8100 CR 3C + 00 + 76 + BEF' \
    -e 'press START 8100 CR' -e 'expect halted'
lacks err warning

# What a restored program has written is not known, which is no reason for an alarm.
printf ' ld a,(zero)\n nop\n jp 1A00h\nzero: db 0\n' >zeros.asm
tk 0 run --board mpf1 -e 'start zeros.asm' -e 'snapshot tmp:a' -e 'restore tmp:a' -e 'warn on' \
    -e 'step 4'
grep warning err >warnings
echo 'warning: 1804 (jp 1a00h) runs into empty memory, at 1A00' | is warnings

debug continue 'recent 2'
has out '0131  C9'

tk 1 run --board mpf1 -e 'call SCAN1'
has err 'no RAM for the return address'

# For those who know gdb.
debug 'b *0x103' cont si ni 'set A = 7' reverse-stepi 'expect reg PC never' 'help halted' exit
has out 'The CPU is halted'
advice() {
    tk 2 run --board bare -e "$1"
    has err "$2"
}
advice 'info registers' "try 'print regs'"
advice 'x/16x 100' "try 'mem'"
advice 'brea 100' "try 'break' or 'breakpoints'"
advice 'until 100' "'advance' runs to a place"
advice 'p $pc' 'without the $'
advice 'set A=5' "no '='"
advice 'expect A == 5' "'reg A VALUE'"
advice 'print mem' 'the address is missing'
tk 2 run --board ht1080z -e 'type "é"'
has err "has no 'é'"
debug 'symbol leaf 5' 'poke 9000 "AB" 1' 'expect mem 9000 "AB" 1' 'expect not mem 9000 "AC"'
has err "the program's own leaf, 0132, comes first"
echo 'poke 0 1' | tk 0 mpf1 --plain
has out 'there is no RAM at 0000'

# An interrupt is not blamed on the instruction that it held up.
cp "$TOP/tests/scripts/debugger/sleeper.asm" .
tk 0 run --board mpf1 -e 'start sleeper.asm' -e 'advance sleep' -e 'watch SP-2' -e continue \
    -e step -e 'recent 3' -e backtrace -e 'finish' -e backtrace
is out <<'END'
watchpoint 1: 1F9D written, 00 -> 14, by an interrupt at 1813 (sleep): halt
1813  76           sleep: halt
1813               (interrupt)
1816  04           tick: inc b
#0  1817  tick+1  ei  ; sleeper.asm:18
    (interrupt)
#1  1814  awake  jr sleep  ; sleeper.asm:15
#0  1814  awake  jr sleep  ; sleeper.asm:15
END
