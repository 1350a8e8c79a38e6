# `make install` brings everything, the installed program finds it, and `make uninstall` takes it away.
. "$TOP/tests/cli/common"
build=${TRAINERKIT%/*}
[ -f "$build/Makefile" ] || skip "the program under test is not in its build folder"

staged() {
    MAKEFLAGS='' make -s -C "$build" "$1" DESTDIR="$work/a stage" prefix=/usr >out 2>err ||
        fail "make $1"
}
staged install
share="a stage/usr/share"
for file in man/man1/trainerkit.1 bash-completion/completions/trainerkit \
    doc/trainerkit/README doc/trainerkit/classroom.md; do
    [ -s "$share/$file" ] || fail "$file is not installed"
done
diff -r -x '*~' "$TOP/doc/examples" "$share/trainerkit/examples" || fail "the examples differ"

# The installed sources are whole: they give the installed images.
TRAINERKIT="$work/a stage/usr/bin/trainerkit"
for main in "$TOP"/roms/*/main.asm; do
    rom=$(basename "${main%/*}")
    tk 0 asm "$share/trainerkit/roms/$rom/main.asm" -o rom.bin
    cmp rom.bin "$share/trainerkit/roms/$rom.bin" || fail "$rom is not built from its sources"
done

mkdir jail
printf '; A teacher has added this\n halt\n' >"$share/trainerkit/examples/mpf1/added.asm"
printf '7\nquit\n' | tk 0 --plain --jail jail
has out ' 7 mpf1 added.asm, A teacher has added this'
has out 'added.asm: 1 byte at 1800'

staged uninstall
find 'a stage' ! -type d >left
echo "$share/trainerkit/examples/mpf1/added.asm" | is left
[ ! -e "$share/trainerkit/roms" ] || fail "empty folders are left"
