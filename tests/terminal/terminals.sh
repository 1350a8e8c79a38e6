# Every kind of terminal, and all that can happen to one.
. "$TOP/tests/terminal/common"
escape=$(printf '\033')

ascii_greeting() {
    shows 2 <<'EOF'
               _   _                          
              |_| |_   _     _    |           
          |_| |   |               |           
EOF
}

is_coloured() {
    mux capture-pane -p -e | grep -Eq "$escape\[([0-9]+;)*[34][0-8][;m]"
}

for term in vt100 linux screen putty xterm-256color; do
    tput -T $term cols >/dev/null 2>&1 || continue
    start mpf1 --speed 8
    ascii_greeting
    [ $term = vt100 ] || is_coloured || fail "no colour on $term"
    keys Tab Down C-r
    sees '[Code]'
    sees 'paused'
    keys C-d
    ends 0
done

term=tmux-256color locale=C.UTF-8 prelude='export NO_COLOR=1'
start mpf1 --speed 8
ascii_greeting
sees '─ Registers ─'
! is_coloured || fail "NO_COLOR is not honoured"

prelude=:
start mpf1 --speed 8
shows 2 <<'EOF'
           █▀▀█  █▀▀▀                   █     │
     ▄  ▄  █▄▄█  █▄▄▄  ▄▄▄▄    ▄▄▄▄     █     │
     █  █  █     █                      █     │
     ▀▀▀▀  ▀     ▀                      ▀     │
EOF
mux resize-window -x 120 -y 40
sees '─ Breakpoints ─'
sees '▄▀▀▀▀▀▄  ▄▀▀▀▀▀'
mux resize-window -x 30 -y 8
sees 'Terminal too small'
mux resize-window -x 80 -y 24
sees '─ Code '

# A still picture sends nothing: all that follows the rest is the answer to the next key.
sees 'resting'
tap
quiet_for() {
    before=$(wc -c <sent)
    sleep "$1"
    [ "$(wc -c <sent)" = "$before" ]
}
PATIENCE=3 eventually quiet_for 1
keys Tab w
sees 'The panes stay live.'
misses 'resting'
is_busy() {
    ! quiet_for 0.5
}
sleep 2 # they would now have come to rest again
eventually is_busy

locale=C
for signal in TERM:143 INT:130 SEGV:139; do
    prelude='ulimit -c 0; export ASAN_OPTIONS=handle_segv=0'
    start mpf1
    sees 'running'
    kill -s "${signal%:*}" "$(cat pid)"
    ends "${signal#*:}"
    has out "the shell's screen"
done

# The line drops. The work is saved, and the program ends even though it gets no signal.
prelude="trap '' HUP"
start mpf1
sees 'running'
types m1800=5a
sees '1800 5A'
shell cat
ended || fail "it outlives its terminal"
prelude=:
start --resume
sees '1800 5A'

# Ctrl-Z and fg.
shell "env PS1=shell: ENV= TERM=$term LC_ALL=C sh -i"
sees 'shell:'
types "stty -g >found; '$TRAINERKIT' pmi80
"
sees 'PMI-80'
keys C-z
sees 'Stopped'
types 'stty -g >left; fg
'
sees 'PMI-80'
cmp -s found left || fail "Ctrl-Z leaves the terminal's modes changed"
keys C-r
sees 'paused'
keys q
misses 'PMI-80'
