# The options of HEXMON and the NEBULO-2 that take files or numbers.
. "$TOP/tests/cli/common"

refused() {
    tk 2 run -e "board hexmon $1"
    has err "$2"
}
for value in 9 81 5x -50 ' '; do
    refused "pulse=$value" "pulse"
done
for value in 100 100/100 100/0 /5 100/5/1 100000001/5 99999999999999999999999/1; do
    refused "probe=$value" "PERIOD/LOW"
done

head -c 4097 /dev/zero >large.bin
refused rom2=large.bin 4096
refused eprom=large.bin "chip=2732 holds 4096"
printf AB >short.bin
tk 0 run -e 'board hexmon rom2=short.bin' -e 'expect mem 1000 41 42 FF'
tk 0 run --rom large.bin -e 'board hexmon' -e 'expect mem 0FFF 00 00 FF'
tk 0 run --rom large.bin -e 'board hexmon rom2=short.bin' -e 'expect mem 0FFF 00 41 42 FF'
tk 2 run --rom large.bin -e 'board nebulo2'
has err "2048 or 4096"
head -c 4096 /dev/zero >both.bin
tk 0 run --rom both.bin -e 'board nebulo2' -e 'expect mem 0FFF 00' -e 'expect mem 2FFF 00'

# The EPROM's file is written only after a change, and then at the chip's size.
tk 0 run -e 'board hexmon eprom=absent.bin' -e 'wait 1s'
[ ! -e absent.bin ] || fail "a blank chip was written"
tk 0 run -e 'board hexmon eprom=short.bin' -e 'wait 1s' -e 'press PRL 0 CR 2 CR 8200 CR' \
    -e 'expect mem 8200 41 42 FF'
[ "$(wc -c <short.bin)" -eq 2 ] || fail "an unchanged chip was written"
tk 0 run -e 'board hexmon chip=2716 eprom=short.bin' -e 'wait 1s' -e 'poke 8200 43' \
    -e 'press PRP 8200 CR 8200 CR 2 CR CR'
[ "$(wc -c <short.bin)" -eq 2048 ] || fail "the image is not the size of a 2716"
[ "$(head -c 3 short.bin)" = ABC ] || fail "the image lacks the new byte"
