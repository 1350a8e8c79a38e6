# Every example is run by a script, and opens from the chooser, even in a jail.
. "$TOP/tests/cli/common"

# What each board has.
covers() {
    board=$1
    shift
    for topic; do
        [ -f "$TOP/doc/examples/$board/$topic.asm" ] || fail "$board has no example of $topic"
    done
}
covers mpf1 display keys sound interrupts tape
covers pmi80 display keys sound interrupts tape
covers nebulo2 display keys sound interrupts tape
covers hexmon display keys interrupts tape
covers ht1080z display keys sound tape

find "$TOP/tests/scripts" -name '*.tks' -exec cat {} + >scripts
awk '/^```/ { inside = /^```tks/ } inside' "$TOP"/doc/*.md >>scripts

# The program is put where it finds the examples, wherever it was built.
mkdir -p jail bin share/trainerkit
cp "$TRAINERKIT" bin
ln -s "$TOP/doc/examples" share/trainerkit/examples
TRAINERKIT=$work/bin/trainerkit
"$TRAINERKIT" --plain --jail jail </dev/null >offered 2>&1 || :
lacks offered course

tk 0 boards
for board in $(sed -n 's/^\([a-z0-9]\{1,\}\) .*/\1/p' out); do
    for path in "$TOP/doc/examples/$board"/*; do
        name=${path##*/}
        grep -qE "^(load|start) .*examples/$board/$name" scripts || fail "no script runs $board/$name"
        number=$(sed -n "s/^ *\([0-9]*\) $board $name, [A-Z].*/\1/p" offered)
        [ -n "$number" ] || fail "the chooser does not offer $board/$name with a title"
        rm -rf jail/.trainerkit
        printf '%s\nrestart\nquit\n' "$number" | tk 0 --plain --jail jail
        [ "$(cat out err | grep -cE "^($name: [0-9]+ bytes|loaded a BASIC program) at")" = 2 ] || fail "$board/$name does not open and restart"
    done
done
