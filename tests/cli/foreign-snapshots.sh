# A snapshot from somebody else cannot make the program write wherever it likes.
. "$TOP/tests/cli/common"
mkdir far given here given/sub
burn='press PRP 8200 CR 8200 CR 2 CR CR'

# snap FILE: given/s.tksnap has that file as its EPROM.
snap() {
    tk 0 run -e "board hexmon chip=2716 eprom=$work/$1" -e 'wait 1s' \
        -e "snapshot $work/given/s.tksnap"
}

# restore_and_burn [OPTION...]
restore_and_burn() {
    tk 0 run -e "restore $work/given/s.tksnap" "$@" -e 'wait 1s' -e 'poke 8200 43' -e "$burn"
}

cd here
for file in far/new.bin given/sub/new.bin here/.hidden; do
    snap $file
    restore_and_burn
    has err 'may write only'
    restore_and_burn -e restart
    [ ! -e "../$file" ] || fail "$file was created"
done
for file in given/new.bin here/new.bin; do
    snap $file
    restore_and_burn -e restart
    [ "$(wc -c <"../$file")" -eq 2048 ] || fail "$file was not burnt"
done

# Elsewhere it must be the whole chip, and not just a file that begins like it.
printf AB >../far/short.txt
ln -s ../far/short.txt ../given/link.bin
for file in far/short.txt given/link.bin; do
    snap $file
    restore_and_burn
    [ "$(cat ../far/short.txt)" = AB ] || fail "$file was written"
done
head -c 2048 /dev/zero | tr '\0' '\377' >../far/chip.bin
snap far/chip.bin
restore_and_burn
[ "$(tr -d '\377' <../far/chip.bin)" = C ] || fail "the chip's own image was not connected"

# A recording elsewhere is neither begun nor continued.
save='press TAPEWR 1 + 1800 + 1801 GO'
record() {
    tk 0 run -e 'board mpf1' -e 'wait 2s' -e "tape record $work/$1" \
        -e "snapshot $work/given/t.tksnap" -e "$save" -e 'wait 10s'
    cp "../$1" before
    tk 0 run -e "restore $work/given/t.tksnap" -e "$save" -e 'wait 10s'
}
record given/tape.wav
! cmp -s before ../given/tape.wav || fail "the recording beside the snapshot did not go on"
record far/tape.wav
has err 'the recording has stopped'
cmp -s before ../far/tape.wav || fail "the tape was written"
rm ../far/tape.wav
tk 0 run -e "restore $work/given/t.tksnap" -e "$save" -e 'wait 10s' -e 'tape'
has err 'the deck is empty'
[ ! -e ../far/tape.wav ] || fail "the tape was created"

# The user's own saved work connects all that it names.
echo 'poke 8200 43' | tk 0 hexmon --plain --set chip=2716 --set "eprom=$work/far/own.bin"
printf 'wait 1s\npoke 8200 43\n%s\n' "$burn" | tk 0 --resume --plain
[ -s ../far/own.bin ] || fail "saved work lost its EPROM"
