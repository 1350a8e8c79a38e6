# The HT-1080Z starts BASIC listings and machine code from files.
. "$TOP/tests/cli/common"

printf '20 print "Total";t\r\n10 for i=1 to 10:t=t+i^2:next\r\n' >sum.bas
tk 0 run --board ht1080z -e 'start sum.bas' -e 'until screen "TOTAL 385" within 2s'

tk 2 run --board ht1080z -e 'load sum.bas'
has err 'BASIC is not at its prompt'

# LD A,'!' / CALL 0033H / HALT, at 7000 and at 7FC0, where BASIC has its stack.
printf '\001\010\000\160\076\041\315\063\000\166\002\002\000\160' >low.cmd
printf '\001\010\300\177\076\041\315\063\000\166\002\002\300\177' >high.cmd
for file in low.cmd high.cmd; do
    tk 0 run --board ht1080z -e "start $file" -e 'until halted within 1s' -e 'expect screen "!"'
done

# Another ROM is padded with FF; one that does not fit is refused.
printf '\076\101\062\000\074\166' >tiny.rom
tk 0 run --board ht1080z --rom tiny.rom -e 'until halted' -e 'expect mem 3C00 41' \
    -e 'expect mem 0005 76 FF'
head -c 14337 /dev/zero >large.rom
tk 2 run --board ht1080z --rom large.rom -e 'step'
has err 'at most 14336'
