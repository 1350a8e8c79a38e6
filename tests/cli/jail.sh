# --jail: no file name that a user can write leads out of the folder.
. "$TOP/tests/cli/common"

mkdir jail jail/sub jail-next-door outside
echo ' db 1' | tee outside/secret.asm jail/own.asm >jail-next-door/secret.asm
ln -s ../outside jail/door
ln -s ../outside/secret.asm jail/link.asm
ln -s ../outside/new.bin jail/dangling.bin
ln -s own.asm jail/inner.asm
echo ' include "door/secret.asm"' >jail/includes.asm
echo ' incbin "../outside/secret.asm"' >jail/incbin.asm

refused() {
    tk "$1" run --jail jail --board "$2" -e "$3"
    has err 'lies outside'
}
for name in ../outside/secret.asm "$PWD/outside/secret.asm" door/secret.asm link.asm \
    sub/../../outside/secret.asm ../jail-next-door/secret.asm; do
    for command in load start restore 'tape play' 'tape insert'; do
        refused 2 mpf1 "$command $name"
    done
    refused 2 mpf1 "board mpf1 u7rom=$name"
done
for name in ../outside/new.bin door/new.bin dangling.bin link.asm ../new.bin; do
    refused 2 ht1080z "save $name 0 1"
    for command in snapshot trace printer 'tape record' 'tape save'; do
        refused 2 ht1080z "$command $name"
    done
    refused 2 bare "board hexmon eprom=$name"
done
refused 1 bare 'load includes.asm'
refused 1 bare 'load incbin.asm'
tk 2 run --jail jail --board bare -e 'save absent/../../new.bin 0 1'
tk 2 run --jail jail --board bare -e 'save tmp:../../new.bin 0 1'

# Nor does a name that a snapshot brings along.
tk 0 run --board bare -e 'load outside/secret.asm' -e 'snapshot jail/s.tksnap'
tk 2 run --jail jail -e 'restore s.tksnap' -e reload

# Names on the command line.
for name in ../outside/secret.asm link.asm door/secret.asm; do
    for arguments in "run $name" "run --board mpf1 --rom $name -e quit" \
        "run --board mpf1 --set u7rom=$name -e quit" "run --audio $name -e help" \
        "--plain $name" "--plain mpf1 $name" "--plain mpf1 --rom $name" \
        "--plain mpf1 --set basic=$name" "--plain mpf1 --audio $name" \
        "--plain mpf1 --record $name" "--plain mpf1 --demo $name"; do
        "$TRAINERKIT" $arguments --jail jail </dev/null >out 2>&1 && fail "$arguments was let pass"
        has out 'lies outside'
    done
done

tk 2 --plain --jail jail --jail outside mpf1 secret.asm </dev/null

# Saved work stays inside, and is not kept at all where a link would lead it out.
echo 'poke 1800 5A' | tk 0 --plain --jail jail mpf1
[ -n "$(find jail/.trainerkit -name '*.tksnap')" ] && [ ! -e state ] || fail "saved in another place"
rm -r jail/.trainerkit
ln -s ../outside jail/.trainerkit
echo 'poke 1800 5A' | tk 2 --plain --jail jail mpf1
has err 'lies outside'
rm jail/.trainerkit

[ "$(ls -A outside)" = secret.asm ] && [ ! -e new.bin ] || fail "a file was written outside"
echo ' db 1' | is outside/secret.asm
tk 0 run --jail jail --board bare -e 'load inner.asm' -e 'save sub/../sub/a.bin 0 0' \
    -e 'save tmp:b.bin 0 0' -e 'load sub/a.bin 5' -e 'expect mem 5 01'

# No other process is started, not even to play the sound. Leaks cannot be sought under strace.
strace -o calls true 2>/dev/null || skip "strace does not work here; all else has passed"
cp "$TOP/doc/examples/mpf1/sound.asm" jail
unset SSH_CONNECTION SSH_CLIENT SSH_TTY
printf 'tape record t.flac\nwait 2s\ntape stop\ntape play t.flac\nwait 1s\nsnapshot s.tksnap\n' |
    ASAN_OPTIONS=detect_leaks=0 strace -f -o calls -e trace=%process,%network,openat \
        "$TRAINERKIT" --plain --jail jail --speed max mpf1 sound.asm >out 2>err
[ -s jail/t.flac ] && [ "$(grep -c 'execve(' calls)" = 1 ] || fail "the traced run went wrong"
! grep -E 'fork\(|clone3?\(|socket(pair)?\(|libao' calls || fail "it reached for more than files"
