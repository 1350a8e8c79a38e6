# Sources that would take all time or memory are refused, also under a memory cap.
. "$TOP/tests/cli/common"

# A build with AddressSanitizer cannot start under the cap.
if (ulimit -v 262144 && "$TRAINERKIT" --version) >/dev/null 2>&1; then
    ulimit -v 262144
fi

# refused TEXT: standard input, as a source, gets one error that has the text.
refused() {
    cat >big.asm
    tk 1 asm big.asm
    has err "$1"
    [ "$(wc -l <err)" -eq 1 ] || fail "more than one message"
}

# repeated COUNT TEXT
repeated() {
    yes "$2" | head -n "$1" | tr -d '\n'
}

echo ' include "big.asm"' | refused "includes are nested too deeply"
printf 'm1 macro\n m1\n m1\n endm\n m1\n' | refused "macros are nested too deeply"
printf 'm1 macro x\n m1 x+x\n endm\n m1 1\n' | refused "the line has too many characters"
printf ' rept 60000\n rept 60000\n endm\n endm\n' | refused "too many lines"
printf ' rept 2000000000\n endm\n' | refused "too many repetitions"
printf ' rept 300000\n local x\nx:\n endm\n' | refused "too many"
printf ' rept 60000\n;%s\n endm\n' "$(repeated 9000 x)" | refused "too many bytes of text"
printf '#define A1 %s\n#define A2 %s\n db A2\n' "$(repeated 99 1+)" "$(repeated 99 'A1 ')" |
    refused "too many characters after #define"
echo " db $(repeated 6000 1,)1" | refused "the line has too many characters"
echo " db $(repeated 3000 '(')1" | refused "nested too deeply"
echo "$(repeated 256 x): nop" | refused "longer than 255"
yes ' if 1' | head -n 2000 | refused "conditionals are nested too deeply"
echo ' incbin "/dev/zero"' | refused "cannot find the file"

yes ' bad' | head -n 1500 >big.asm
tk 1 asm big.asm
has err "and 500 more errors"

truncate -s 17M big.hex
tk 2 dis big.hex
has err "larger than the limit"
tk 2 asm big.hex
has err "larger than the limit"
