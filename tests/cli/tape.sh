# trainerkit tape list, extract and make.
. "$TOP/tests/cli/common"

printf '1D00: 3E 01 FF 00 A5 3A\n' >one.txt
printf '\001\002\003' >raw.bin

for board in mpf1 nebulo2 hexmon ht1080z; do
    tk 0 tape make --board $board one.txt -o $board.wav
    tk 0 tape make --board $board --org 1C80 raw.bin -o $board.wav
    has out "added after what was on it"
    tk 0 tape list --board $board $board.wav
    grep -q '^  1 .* 1D00-1D05      6 .* ok$' out || fail "$board: first file"
    grep -q '^  2 .* 1C80-1C82      3 .* ok$' out || fail "$board: second file"
    tk 0 tape extract --board $board --file 2 $board.wav -o back.bin
    cmp raw.bin back.bin
    tk 2 tape extract --board $board $board.wav -o back.bin
    has err "holds 2 files"
done

tk 0 tape make --board mpf1 --name c0de --force one.txt -o mpf1.wav
tk 0 tape list --board mpf1 mpf1.wav
is out <<'END'
  #  position    length  name    kind    addresses  bytes  entry  checksum
  1    0:01.0    0:06.7  C0DE    memory  1D00-1D05      6  -      ok
END
tk 0 tape extract --board mpf1 mpf1.wav
has mpf1-1-C0DE.hex ':061D00003E01FF00A53A'
tk 2 tape extract --board mpf1 mpf1.wav
has err "exists already"
tk 1 tape extract --board mpf1 --name 12 mpf1.wav -o none.hex
[ ! -e none.hex ] || fail "a file was written"
tk 2 tape extract --board mpf1 mpf1.wav -o ./mpf1.wav
has err "would overwrite the tape"

# A PMI-80 block runs to the end of its page.
printf ' org 1CFEh\n mvi a,5\n hlt\n' >pages.asm
tk 0 tape make --board pmi80 --name 10 pages.asm -o pmi80.flac
tk 0 tape list --board pmi80 pmi80.flac
has out "10      block   xxFE-xxFF      2"
has out "11      block   xx00-xxFF    256"
tk 0 tape extract --board pmi80 --name 10 pmi80.flac -o block.hex
has block.hex ':021CFE003E05'

# BASIC goes from the board to .cas, to .bas, to audio and back into the board.
cat >save.tks <<'END'
board ht1080z
until screen "READY ?"
type "\n10 PRINT 6*7\n"
tape record basic.cas
type "CSAVE \"P\"\n"
wait 6s
END
tk 0 run save.tks
tk 0 tape extract --board ht1080z basic.cas
tk 0 tape make --board ht1080z --name P basic-1-P.bas -o again.cas
cmp basic.cas again.cas
tk 0 tape make --board ht1080z again.cas -o basic.wav
tk 0 run --board ht1080z -e 'until screen "READY ?"' -e 'tape play basic.wav' \
    -e 'type "\nCLOAD\n"' -e 'wait 7s' -e 'type "RUN\n"' -e 'until screen " 42" within 2s'

# A listing in plain text is tokenised on its way to the tape.
printf '20 print x\r\n10 x=6*7\r\n' >plain.bas
tk 0 tape make --board ht1080z plain.bas -o plain.cas
printf '10 X=6*7  \n20 PRINT X\t\n' >padded.bas
tk 0 tape make --board ht1080z padded.bas -o padded.cas
cmp plain.cas padded.cas
tk 0 run --board ht1080z -e 'until screen "READY ?"' -e 'tape play plain.cas' \
    -e 'type "\nCLOAD\n"' -e 'wait 6s' -e 'type "RUN\n"' -e 'until screen " 42" within 2s'

# Damage is named, and what could be read is still handed out.
printf '\377\000\072\202\000\202\001\021\042\000\000' >bad.cas
tk 1 tape list --board hexmon bad.cas
has out "8200-8201      2  -      bad"
tk 1 tape extract --board hexmon bad.cas -o bad.hex
has out "damaged"
has bad.hex ':028200001122'
head -c 420000 ht1080z.wav >leader.wav
tk 1 tape list --board ht1080z leader.wav
has err "no file of ht1080z found"

# Names from a tape reach neither the terminal nor a path as they are.
printf '\000\245U../\033[m\074\001\000\160\000\160\170\000\160' >name.cas
tk 0 tape list --board ht1080z name.cas
has out "../?[m"
tk 0 tape extract --board ht1080z name.cas
[ -f name-1-_____m.hex ] || fail "the name was not made plain"

tk 2 tape list --board mpf1 one.txt
has err "one.txt: not an audio file"
tk 2 tape make --board mpf1 raw.bin -o one.txt
has one.txt "1D00"
tk 2 tape list --board mpf1 bad.cas
has err "has no .cas files"
tk 2 tape make --board nebulo2 --name 0 one.txt -o new.wav
has err "from 1 to FF"
tk 2 tape list mpf1.wav
has err "--board"
tk 2 tape list --board bare mpf1.wav
[ ! -e new.wav ] || fail "a refused tape was made"
