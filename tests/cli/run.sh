# `trainerkit run`: statuses, messages and the forms of a script.
. "$TOP/tests/cli/common"

printf 'board bare\n\npoke 10 de AD "#x" # comment\nprint mem 10 4\nexpect mem 10 DE 00\n' >a.tks
tk 1 run a.tks
echo '0010: DE AD 23 78' | is out
echo 'a.tks:5: expected mem 10 DE 00, but found 0010 DE AD' | is err

tk 2 run -e 'board bare' -e 'jump 10'
echo "-e:2: unknown command 'jump'; 'help' lists them" | is err
tk 2 run -e 'poke 0 0'
has err 'no board is on'
tk 2 run --board zx81 -e step
has err "unknown board 'zx81'; there are mpf1, pmi80"
tk 2 run -e 'board mpf1 u7=maybe'
has err 'u7 must be none|ram'
tk 2 run missing.tks
echo 'missing.tks: No such file or directory' | is err
tk 2 run --frob
has err 'unknown option --frob'
for line in 'poke 0 100' 'poke 10000 0' 'wait 5' 'set Q 1' 'press A' 'expect row 0 "x"' \
    'type "open' 'step 0' 'break 5 if (' 'watch 9 8' 'delete 7' 'expect not flag X 1'; do
    tk 2 run --board bare -e "$line"
    has err '-e:1: '
done

printf 'abc' >short.bin
tk 2 run --rom short.bin -e 'board mpf1'
tk 1 run --board bare -e 'poke 0 18 FE' -e 'set SP 100' -e 'step' -e 'poke 5 18 FE' -e 'call 5'
has err 'did not return within 60 s'
tk 1 run --board bare -e 'until halted within 25ms'
has err 'in the end found not halted'

# Every script runs, each on its own machine, with the commands before and after it.
printf 'expect reg A 7\nset A 8\n' >good.tks
tk 1 run --tap --board bare -e 'set A 7' good.tks a.tks good.tks -e 'expect reg A 8'
grep -v '^#' out >results
printf '1..3\nok 1 - good.tks\nnot ok 2 - a.tks\nok 3 - good.tks\n' | is results

# Names are relative to the script, and tmp: files go with it.
mkdir sub scratch
printf 'board bare\npoke 0 1 2\nsave tmp:x.hex 0 1\nsave kept.bin 0 1\nboard bare\nload tmp:x.hex\nexpect mem 0 1 2\n' >sub/s.tks
TMPDIR=$PWD/scratch tk 0 run sub/s.tks
[ -f sub/kept.bin ] && [ -z "$(ls scratch)" ] || fail "files are in the wrong place"

# One script may use another, whose names are relative to its own folder.
printf 'load kept.bin 10\necho "Part 1:" loaded\n' >sub/part.tks
tk 0 run --board bare -e 'source sub/part.tks' -e 'expect mem 10 1 2'
echo 'Part 1: loaded' | is out
echo 'source circle.tks' >circle.tks
tk 2 run circle.tks
has err 'nested more than 8 deep'

# A run that is ended from outside completes its files and removes its temporary ones.
status=0
TMPDIR=$PWD/scratch timeout 1 "$TRAINERKIT" run --board bare -e 'trace cut.txt' \
    -e 'save tmp:x 0 1' -e 'poke 1 76' -e 'wait 1000000s' 2>err || status=$?
[ $status = 124 ] && [ -s cut.txt ] && [ -z "$(ls scratch)" ] || fail "an ended run left a mess"

# As other editors save it.
printf '\357\273\277BOARD bare \r\n# caf\351\r\nPOKE 0 aa\r\nexpect mem 0 AA\r\n\032' >dos.tks
tk 0 run dos.tks

# A load says what went where; a bad one changes nothing.
printf ' org 17FEh\n db 1,2,3,4\n' >edge.asm
tk 0 run --board mpf1 -e 'load edge.asm'
printf 'edge.asm: 2 bytes at 1800-1801\nedge.asm: 2 bytes are outside RAM and not loaded: 17FE-17FF\n' | is err
printf ' nop\n frob\n ld q,1\n' >bad.asm
tk 1 run --board bare -e 'load bad.asm'
has err 'bad.asm:2:'
has err 'bad.asm:3:'

# Text from files and from the machine never reaches the terminal as control codes.
escape=$(printf '\033')
printf 'board bare\npoke 0 3E 1B D3 01 76\nstep 3\nprint printer\n%s[2J\n' "$escape" >escape.tks
tk 2 run escape.tks
lacks out "$escape"
lacks err "$escape"

tk 0 run -e 'help reference'
is out <"$TOP/doc/commands.md"
for subcommand in '' run asm dis tape grade boards; do
    tk 0 $subcommand --help
    has out 'trainerkit'
done
tk 0 boards
has out 'cpu=z80|8080 (default z80)'
