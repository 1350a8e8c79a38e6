# The editor/assembler's EPROM: when it is there, and what the debugger knows of it.
. "$TOP/tests/cli/common"

cat >look.tks <<'END'
dis 4300 2
list 4300
END
cat >start.tks <<'END'
until screen "READY ?"
press NEWLINE
until row 15 ">_"
type "SYSTEM\n/32768\n"
END

# Its labels and source describe the RAM at 4300 only once it has copied itself there.
tk 0 run -e 'board ht1080z' -e 'wait 1s' -e 'dis 8000 1' -e 'dis 4300 2'
has out eprom_start
lacks out ed_restart
"$TRAINERKIT" run -e 'board ht1080z' -e 'wait 1s' -e 'list 4300' >out 2>&1 || true
lacks out ed_restart
{ echo 'board ht1080z'; cat start.tks look.tks; printf 'break command_kill\ntype "K"\nhold NEWLINE\ncontinue\nbt\n'; } >run.tks
tk 0 run run.tks
has out 'call run_remove_breakpoint'
has out 'the program may have ended without reaching it'
has out 'editor.asm:'

for option in edasm=off ram=48; do
    tk 0 run -e "board ht1080z $option" -e 'expect not mem 8000 00 43' -e 'dis 8000 1'
    lacks out eprom_start
done

# Another BASIC ROM leaves the EPROM in place.
printf '\166' >halt.bin
tk 0 run --rom halt.bin -e 'board ht1080z' -e 'expect mem 0 76 FF' -e 'expect mem 8000 00 43' -e 'dis 8000 1'
has out eprom_start
