# The NEBULO-2 reads tapes that are 10 % fast or slow, and HEXMON those that are 8 %.
. "$TOP/tests/cli/common"

# at_rate HERTZ: played.wav is saved.wav with another sample rate in its header.
at_rate() {
    cp saved.wav played.wav
    printf "\\$(printf %o $(($1 % 256)))\\$(printf %o $(($1 / 256)))" |
        dd of=played.wav bs=1 seek=24 conv=notrunc 2>/dev/null
}

# check BOARD ADDRESS SAVE-KEYS LOAD-KEYS PERCENT
check() {
    data="$2 00 FF 55 AA 01 80 7F FE"
    rm -f saved.wav
    tk 0 run -e "board $1" -e 'wait 1s' -e "poke $data" -e 'tape record saved.wav' \
        -e "press $3" -e 'wait 4s' -e 'tape stop'
    rate=$(od -An -tu1 -j24 -N2 saved.wav | { read -r low high; echo $((high * 256 + low)); })
    for percent in $((100 - $5)) $((100 + $5)); do
        at_rate $((rate * percent / 100))
        tk 0 run -e "board $1" -e 'wait 1s' -e "press $4" -e 'tape play played.wav' \
            -e "until mem $data within 15s"
    done
}

check nebulo2 1C00 'F2 EM 1 NEXT 1C00 NEXT 1C07 DOT' 'F2 ER NEXT NEXT DOT' 10
check hexmon 8200 'SPE 8200 CR 8207 CR' LAD 8
