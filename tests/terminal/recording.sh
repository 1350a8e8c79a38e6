# What is done on the screen replays to the same result, as a script and as a demonstration.
. "$TOP/tests/terminal/common"

cat >wait.asm <<'EOF'
        org 1800h
        ld ix,1900h
again:  call SCAN
        ld (1810h),a
        ld a,r          ; depends on the very instruction at which the key came
        ld (1811h),a
        halt
EOF
mkdir lessons
start mpf1 wait.asm --record lessons/one.tks --audio sound.wav
sees 'recording'
keys 7
sees 'halted'
keys R m 1 8 2 0 = 4 2
sees '1820 42'
keys C-r C-t C-t C-u
enter 'poke 1821 99'
enter 'save screen.bin 1800 1FFF'
keys q
ends 0
has lessons/one.tks 'hold 7'
has lessons/one.tks 'expect segments'
[ "$(wc -c <sound.wav)" -gt 10000 ] || fail "no sound was written"
echo 'save ../script.bin 1800 1FFF' >>lessons/one.tks
tk 0 run lessons/one.tks
cmp screen.bin script.bin || fail "the replay differs"

cat >demo.tks <<'EOF'
board mpf1
wait 1200ms
press ADDR 1800 DATA 3E
poke 1801 12
EOF
start --demo demo.tks --speed 4
sees 'The demonstration is over'
sees '1800 3E*12*'
printf 'board pmi80\nwait 10000s\n' >long.tks
start --demo long.tks
sees ' demonstration '
keys Escape
sees 'the board is yours'

# The deck, worked from its pane, at full speed: this tape takes a minute on a real board.
start mpf1
keys Tab Tab Tab Tab Tab Tab Tab Tab Tab c
types work.wav
keys Enter Escape
sees '[Display]'
types m1800=a5w0001+1800+1bffg
sees '| recording  1:'
shows 3 <<'EOF'
            | |_  |_  |_    | | | |           |
EOF
enter 'tape stop'
sees '| stopped  1:'
start mpf1
sees '1800 00'
enter 'tape play work.wav'
sees '- Tape work.wav'
types l0001g
sees '| at its end  1:'
keys Tab Tab
sees '1800 A5'

# A recording named on the command line goes into the deck.
start mpf1 work.wav
sees 'The tape is in'
sees 'running'
sees 'work.wav 0:00'
enter 'load work.wav'
sees 'work.wav is a recording'
tk 2 mpf1 absent.wav --plain
has err 'absent.wav: No such file'
