# The tape command: its keys, and that no recording or tape is lost.
. "$TOP/tests/cli/common"

# deck STATUS: runs the commands on standard input on an MPF-I that has 5A at 1800.
deck() {
    { printf 'board mpf1\nwait 2s\npoke 1800 5A\n'; cat; } >deck.tks
    tk "$1" run deck.tks
}
SAVE='press TAPEWR 1 + 1800 + 1800 GO
wait 9s'

# The end of a script and a new board both complete the file, and recordings add up.
deck 0 <<END
tape record t.wav
$SAVE
board mpf1
wait 2s
tape insert t.wav
tape record
$SAVE
END
has err "recording after what is on it"
tk 0 tape list --board mpf1 t.wav
[ "$(grep -c ' ok$' out)" = 2 ] || fail "not two files"

printf '1800: 01\n' >one.txt
tk 0 tape make --board mpf1 one.txt -o one.wav
deck 0 <<'END'
tape
tape insert one.wav
tape play
wait 1500ms
tape
tape stop
wait 1s
tape seek +2
tape status
tape seek 0:08.5
tape seek -500ms
tape play
tape realtime on
tape
wait 5s
tape
tape rewind
tape
tape eject
tape
END
is out <<'END'
no tape in the deck
one.wav: playing, 0:01.5 of 0:10.4
one.wav: stopped, 0:03.5 of 0:10.4
one.wav: playing, 0:08.0 of 0:10.4, in real time
one.wav: at its end, 0:10.4 of 0:10.4, in real time
one.wav: stopped, 0:00.0 of 0:10.4, in real time
no tape in the deck
END

cp t.wav before.wav
printf 'tape record t.wav\nwait 1s\ntape stop\n' | deck 0
has err "t.wav: the recording caught no signal"
cmp t.wav before.wav
tk 0 run --board hexmon -e 'tape record idle.wav' -e 'wait 2s'
has err "caught no signal"

# A full disk.
(
    ulimit -f 100
    printf 'tape record t.wav\n%s\ntape stop\n' "$SAVE" | deck 2
    has err "t.wav: File too large"
    has err "tape save FILE"
    printf 'tape record new.flac\n%s\n' "$SAVE" | deck 2
    has err "new.flac: File too large"
)
cmp t.wav before.wav
[ ! -e new.flac ] && [ -z "$(find . -name '.trainerkit-*')" ] || fail "a part was left behind"
if [ -c /dev/full ]; then
    printf 'tape record /dev/full\n%s\ntape save elsewhere.wav\n' "$SAVE" | deck 0
    tk 0 tape list --board mpf1 elsewhere.wav
    printf 'tape record /dev/full\n%s\ntape discard\n' "$SAVE" | deck 0
fi

echo 'tape record one.txt' | deck 2
has err "one.txt: not an audio file"
echo 'tape record nowhere/t.wav' | deck 2
echo 'tape play missing.wav' | deck 2
has err "missing.wav: No such file"
echo 'tape play' | deck 2
has err "no tape in the deck"
printf 'tape insert t.wav\ntape seek soon\n' | deck 2
tk 2 run --board bare -e 'tape play t.wav'
has err "no cassette sockets"

# Three hours of 8 kHz audio, as a sparse file.
printf '.snd\0\0\0\030\377\377\377\377\0\0\0\002\0\0\037\100\0\0\0\001' >long.au
dd if=/dev/null of=long.au bs=1 seek=86400000 2>/dev/null
echo 'tape play long.au' | deck 2
has err "longer than the limit of 120 minutes"
dd if=/dev/null of=long.cas bs=1 seek=2000000 2>/dev/null
tk 2 run --board ht1080z -e 'tape play long.cas'
has err "larger than the limit"

tk 0 run --audio beep.flac --board mpf1 -e 'wait 1s'
[ -s beep.flac ] || fail "no audio was written"
tk 2 run --audio nowhere/beep.wav --board mpf1 -e 'wait 1s'
