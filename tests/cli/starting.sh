# start, reload and restart.
. "$TOP/tests/cli/common"

# A program that is running must not get the keys that are meant for the monitor.
printf 'first: jmp first\n' >loop.asm
printf ' nop\nsecond: jmp second\n' >other.asm
for board in mpf1 pmi80 nebulo2 hexmon ht1080z; do
    for before in 'start loop.asm' 'wait 1ms'; do
        tk 0 run --board $board -e "$before" -e 'wait 5ms' -e 'start other.asm' -e step \
            -e 'expect reg PC second'
    done
done

# A restart loads all the files again, and starts the program rather than its data.
printf ' org 1800h\n ld (0),a\n halt\n' >main.asm
printf ' org 1900h\n db 11h\n' >library.asm
printf '\042' >data.bin
tk 0 run --board mpf1 -e 'start library.asm main.asm' -e 'load data.bin 1901' -e 'warn on' \
    -e 'profile on' -e 'trace steps.txt' -e restart -e 'expect reg PC 1800' \
    -e 'expect mem 1900 11 22' -e step -e profile
has err 'writes to ROM'
has out 'main.asm:2'
[ "$(wc -l <steps.txt)" = 1 ] || fail "the trace does not go on at the program"

# A file that is missing or has errors costs nothing.
printf ' frob\n' >bad.asm
printf 'press ADDR 1900 DATA 55\nstart absent.asm\nstart bad.asm\nexpect display "19005.5."\n' |
    tk 0 mpf1 --plain --speed max
has out 'absent.asm: No such file'
lacks out expected

# Nor does one that has only ever had errors stand in the way of a restart.
printf 'load bad.asm\nrestart\nprint PC\n' | tk 0 mpf1 main.asm --plain --stop
[ "$(grep -c 'has 1 error' out)" = 1 ] || fail "the restart has tried the bad file"

# A disk that is full is an error, and leaves nothing behind.
rm -rf state
(ulimit -f 20 && echo 'poke 1900 55' | tk 2 mpf1 --plain)
has err 'the work could not be saved'
[ -z "$(ls -A state/trainerkit)" ] || fail "a failed save has left files"

# What was keyed in outlives a restart, in the saved work.
rm -rf state
printf 'poke 1900 55\nrestart\npoke 1901 66\n' | tk 0 mpf1 --plain
found=no
for saved in state/trainerkit/*.tksnap; do
    "$TRAINERKIT" run -e "restore $saved" -e 'expect mem 1900 55' 2>err && found=yes
done
[ $found = yes ] || fail "the restart has overwritten the saved work"

# A range follows its label too.
printf ' org 0\nbuffer: ds 4\n' >before.asm
printf ' org 10h\nbuffer: ds 4\n' >after.asm
tk 0 run --board bare -e 'load before.asm' -e 'watch buffer buffer+3' -e 'load after.asm' \
    -e breakpoints
has out '1 write 0010-0013 (buffer)'

# A snapshot finds its files from any folder, and those beside it also after a move.
mkdir lesson
cp main.asm lesson
printf 'board mpf1\nstart main.asm\nsnapshot a.tksnap\nsnapshot ../state/b.tksnap\n' >lesson/make.tks
tk 0 run lesson/make.tks
(cd state && tk 0 run -e 'restore b.tksnap' -e restart)
mv lesson moved
tk 0 run -e 'restore moved/a.tksnap' -e restart -e 'expect reg PC 1800'
