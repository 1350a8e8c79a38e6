# trainerkit asm and dis, as a user meets them.
. "$TOP/tests/cli/common"

mkdir -p src/lib
cat >src/count.asm <<'END'
        org 1800h
        include "LIB\WAIT"
start:  wait 3          ; a macro
        ret nz
        incbin "lib/data.bin",1
        ds 2
        end start
END
printf ' include "value.inc"\nwait macro n\n ld b,n+extra\n endm\n' >src/lib/wait.asm
echo 'extra equ 1' >src/lib/value.inc
printf 'xHELLO' >src/lib/data.bin

tk 0 asm -o count.hex -l - src/count.asm
is count.hex <<'END'
:081800000604C048454C4C4FA2
:0400000300001800E1
:00000001FF
END
sed -n '/start:/,$p' out >listing
is listing <<'END'
    3   1800                     start:  wait 3          ; a macro
    3+  1800  06 04           7   ld b,3+extra
    4   1802  C0           11/5          ret nz
    5   1803  48 45 4C 4C                incbin "lib/data.bin",1
        1807  4F
    6   1808                             ds 2
    7                                    end start

Symbols
  0001  extra
  1800  start

Bytes
     8  src/count.asm
     0  src/lib/wait.asm
     0  src/lib/value.inc
END

# A binary is named after its source, and has the space that DS leaves at its end.
tk 0 asm src/count.asm
[ "$(od -An -tx1 src/count.bin)" = " 06 04 c0 48 45 4c 4c 4f 00 00" ] || fail "wrong binary"

printf '\006\004\020\376\315' >loop.bin
tk 0 dis --org 1800 loop.bin
is out <<'END'
        org 1800h
        ld b,04h                ; 1800  06 04
L1802:  djnz L1802              ; 1802  10 FE
        db 0cdh                 ; 1804  CD
END
tk 0 dis --cpu 8080 count.hex
has out "mvi b,04h"
mv out again.asm
tk 0 asm -o again.hex again.asm
is again.hex <count.hex

# Errors leave the old output as it is, and nothing overwrites a source.
printf ' jp nowhere\n include "missing.asm"\n' >bad.asm
tk 1 asm -o count.hex bad.asm
is err <<'END'
bad.asm:1:5: undefined symbol 'nowhere'
bad.asm:2:11: cannot find the file 'missing.asm' beside bad.asm
END
is again.hex <count.hex
tk 2 asm -o src/lib/wait.asm src/count.asm
has err "is a source of this program"

tk 2 asm missing.asm
has err "missing.asm: No such file"
tk 2 asm --cpu 6502 bad.asm
has err "z80 or 8080"
tk 2 dis --org FFFF loop.bin
has err "its 5 bytes do not fit between FFFF and FFFF"
tk 2 dis --org 10000 loop.bin
tk 2 asm
tk 0 dis --help
has out "Usage: trainerkit dis"

# A ROM's hex file need not reach the end of its chip.
printf '0000: 3E 05 76\n0700: AA\n' >rom.txt
tk 0 run --board mpf1 --rom rom.txt -e 'expect mem 0700 AA FF' -e 'expect mem 07FF FF'

# Bytes without an address are not taken for a binary, nor Intel's CC for a byte.
printf '3E 00 76\n' >bare.txt
tk 2 dis bare.txt
has err "starts with an address"
printf '1800  DC 00 18  CC 1800\n' >call.txt
tk 0 run --board bare -e 'load call.txt' -e 'expect mem 1800 DC 00 18 00'
