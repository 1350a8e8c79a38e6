# The command line's refusals, the chooser, and the jail.
. "$TOP/tests/terminal/common"

tk 0 --help
has out 'grade '
tk 2 mpf1
has err 'needs a terminal'
tk 2 mpf2
has err "unknown board 'mpf2'"
tk 2 mpf1 absent.asm
has err 'absent.asm'
tk 2 mpf1 --speed fast
has err '--speed takes'
tk 2 --resume --plain
echo ' ld q,1' >bad.asm
tk 1 mpf1 bad.asm
has err 'bad.asm:1:'

size=40x10
start mpf1
ends 2
has out 'too small'
size=80x24 term=dumb
start mpf1
ends 2
has out 'cannot move its cursor'
term=tmux-256color

start
shows 2 <<'EOF'
- Boards -----------------------------------------------------------------------
>1 mpf1     MPF-I Micro-Professor
 2 pmi80    Tesla PMI-80
EOF
lacks out 'Saved work'
keys j Enter
sees 'Tesla PMI-80  1.11 MHz'
types =m1c00=77=
sees '1C00 77'
keys q
ends 0

start
sees ' 7 resume pmi80'
keys 7
sees '1C00 77'

# Examples lie outside the jail and open all the same; nothing else outside it does.
mkdir -p jail bin share/trainerkit
cp "$TRAINERKIT" bin/trainerkit
ln -s "$TOP/doc/examples" share/trainerkit/examples
TRAINERKIT=$work/bin/trainerkit
echo ' nop' >outside.asm
start --jail jail
sees 'mpf1 hello.asm'
lacks out 'Saved work'
above=$(($(grep -n 'mpf1 hello.asm' out | cut -d: -f1) - 6))
keys -N "$above" Down
keys Enter
shows 3 <<'EOF'
          |_| |_  |   |     | |               |
EOF
enter 'poke 1800 76'
keys C-e
sees 'hello.asm: '
sees '1800 DD'
enter 'poke 1800 76'
sees '1800 76'
keys C-d
ends 0
start --jail jail --resume
sees '1800 76'
enter restart
sees '1800 DD'
enter "start $TOP/doc/examples/mpf1/../course/1-larger.asm"
eventually has_wrapped 'lies outside'
keys Escape
misses '[Error]'
misses 'lies outside'
enter 'load ../outside.asm'
sees 'lies outside'
tk 2 mpf1 --plain --jail jail --record ../script.tks
has err 'lies outside'
tk 2 mpf1 --plain --jail jail --audio ../sound.wav
has err 'lies outside'
