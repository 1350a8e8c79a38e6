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
    for command in snapshot trace printer 'tape record'; do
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

[ "$(ls outside)" = secret.asm ] && [ ! -e new.bin ] || fail "a file was written outside"
echo ' db 1' | is outside/secret.asm
tk 0 run --jail jail --board bare -e 'load inner.asm' -e 'save sub/../sub/a.bin 0 0' \
    -e 'save tmp:b.bin 0 0' -e 'load sub/a.bin 5' -e 'expect mem 5 01'
