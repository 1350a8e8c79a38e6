# The line-by-line mode tells what changes, and never moves the cursor.
. "$TOP/tests/cli/common"
export TERM=dumb

tk 0 mpf1 --plain <<'EOF'
press ADDR 1800 DATA 3E
nonsense
print mem 1800 1
EOF
has out 'display: "uPF--1"'
has out 'display: "18003.E."'
has out "unknown command 'nonsense'"
lacks out "$(printf '\033')"
[ "$(grep -c '18003.E.' out)" = 1 ] || fail "a still display is told again"

tk 0 --plain <<'EOF'
ht1080z
until screen "READY ?"
type "\nPRINT 6*7:LPRINT CHR$(27);\"X\"\n"
?
quit
EOF
has out ' 1 mpf1, MPF-I'
has out ' 42'
has out 'printer: ?X'
has out 'press BREAK: '

printf 'board mpf1\nwait 2s\npress PC\n' >demo.tks
tk 0 --plain --demo demo.tks --speed max </dev/null
has out '> press PC'
has out 'display: "18000.0."'

# What power-on leaves in video memory is not read out.
tk 0 ht1080z --plain </dev/null
has out 'READY ?'
lacks out '@@@@'
