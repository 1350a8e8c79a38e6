# Pasted keys are neither lost nor doubled, and a typewriter board takes every printable key.
. "$TOP/tests/terminal/common"

# 200 keys, typed while the board is still greeting.
bytes=$(awk 'BEGIN { for (i = 0; i < 64; i++) printf "%02X ", i % 2 ? i % 16 * 17 : i * 3 }')
start mpf1
sees 'running'
types "m1800=$(echo "$bytes" | tr ' A-F' '+a-f')m1900"
shows 3 <<'EOF'
            | |_| | | | |   | | | |           |
            |. _|.|_|.|_|.  |_| |_|           |
EOF
enter "expect mem 1800 $bytes 00"
enter 'save typed.bin 1800 1840'
eventually test -s typed.bin
[ "$(od -An -v -tx1 typed.bin | tr a-f A-F | xargs)" = "${bytes}00" ] || fail "other bytes arrived"

start ht1080z
sees 'READY ?'
keys Enter
types 'cls:?"q: ?";6*8'
keys BSpace 7 Enter
shows 1 <<'EOF'
Q: ? 42                                                         |- Registers ---
READY                                                           |AF
>_                                                              |BC
EOF

# A program of 100 lines, with the tabs and line ends of another system.
awk 'BEGIN {
    for (i = 1; i <= 100; i++) printf "%d\tS=S+%d:T$=\"A LINE OF SOME LENGTH\"\r\n", i * 10, i
    printf "1010 CLS:PRINT S;T$:FOR I=0 TO 5:SET(I,3+I):NEXT:PRINT@256,\"\";:LPRINT \"PAPER\"\r\nRUN\r\n"
}' >program
mux load-buffer program
mux paste-buffer -r
shows 1 <<'EOF'
 5050 A LINE OF SOME LENGTH                                     |
*.                                                              |
 'o                                                             |
EOF
sees '- Printer -'
sees '| PAPER'

types '10 goto 10
run
'
sees '>RUN'
keys C-c
sees 'BREAK IN 10'
keys C-r
sees 'paused, frozen'
keys C-d
ends 0

locale=C.UTF-8
start ht1080z
sees 'READY ?'
types '
cls:?chr$(191);chr$(149);chr$(131);chr$(153)
'
sees '█▌🬂🬗'
