# `trainerkit grade`: a bad submission costs only its own row.
. "$TOP/tests/cli/common"

mkdir task class
cat >task/double.tks <<'END'
board bare
load $submission
set SP 8000
set PC 7000
set A 21
call 0
expect reg A 42
END
printf ' add a,a\n ret\n' >class/good.asm
printf ' include "good.asm"\n' >class/includes.asm
printf ' inc a\n ret\n' >class/wrong.asm
printf ' jr $\n' >class/endless.asm
printf ' frob\n' >class/broken.asm
cp class/good.asm task/solution.asm
printf ' include "../task/solution.asm"\n' >class/cheat.asm
printf 'm macro\n m\n endm\n m\n' >class/bomb.asm
head -c 17000000 /dev/zero >class/huge.asm
cp class/good.asm '=1+1,"x".asm'

tk 1 grade --csv task/double.tks class/*.asm class/absent.asm '=1+1,"x".asm'
cut -d, -f1-5 out >rows
is rows <<'END'
file,result,checks passed,bytes,cycles
class/bomb.asm,error,0,0,0
class/broken.asm,error,0,0,0
class/cheat.asm,error,0,0,0
class/endless.asm,fail,0,2,240000000
class/good.asm,pass,1,2,14
class/huge.asm,error,0,0,0
class/includes.asm,pass,1,2,14
class/wrong.asm,fail,0,2,14
class/absent.asm,error,0,0,0
"'=1+1,""x"".asm",pass,1,2
END
has out '"double.tks:7: expected reg A 42, but found A 22"'
has out 'broken.asm:1:2:'
has out 'lies outside'

tk 0 grade task/double.tks class/good.asm
is out <<'END'
file            result  checks  bytes      cycles  first failure
class/good.asm  pass         1      2          14
1 of 1 passed
END

# Whatever a class hands in: other encodings and names pass, and what is no program is an error.
mkdir messy messy/folder.asm
sed 's/$/\r/' class/good.asm >'messy/Nagy Éva.ASM'
iconv -t UTF-16 class/good.asm >messy/wide.txt
printf '; \351\341\n add a,a\r ret\r' >"messy/o'\"d\\d #.asm"
printf '\207\311' >messy/bytes.bin
printf 'PK\003\004\000\000' >messy/zip.asm
printf ' \033[2J\n' >messy/escape.asm
mkfifo messy/pipe.asm
tk 0 run --board bare -e 'load class/good.asm' -e 'snapshot messy/ready.tksnap'
tk 1 grade task/double.tks messy/*
grep ' pass ' out | LC_ALL=C sort >rows
is rows <<'END'
messy/Nagy Éva.ASM  pass         1      2          14
messy/bytes.bin     pass         1      2          14
messy/o'"d\d #.asm  pass         1      2          14
messy/wide.txt      pass         1      2          14
END
has out '4 of 9 passed'
has out ' messy/folder.asm: a folder, not a file'
has out ' messy/pipe.asm: not a regular file'
has out ' messy/ready.tksnap: a snapshot, not a program'
has out ' messy/zip.asm:1:'
lacks out "$(printf '\033')"

# BASIC. What `start` waits for is no check, and a failure tells what was on the screen.
printf 'board ht1080z\nstart $submission\ntype "7\\n"\nuntil screen " 49" within 1s\n' >task/square.tks
printf '10 INPUT N\n20 PRINT N*N\n' >class/square.bas
printf '10 INPUT N\n20 PRINT N+N\n' >class/twice.bas
tk 1 grade --csv task/square.tks class/square.bas class/twice.bas
has out 'class/square.bas,pass,1,'
has out '? 7 / 14 / READY'

# Each submission writes its own files, and only those named after it stay.
cat >task/saves.tks <<'END'
board bare
load $submission
save copy.bin 0 1
wait 1s
load copy.bin 100
expect true word[0] == word[100]
save $submission.hex 0 1
END
echo "the teacher's" >task/copy.bin
mkdir many
for number in $(seq 20); do echo " db 76h,$number" >"many/$number.asm"; done
tk 0 grade task/saves.tks many/*.asm
echo "the teacher's" | is task/copy.bin
tk 0 run --board bare -e 'load many/17.asm.hex' -e 'expect mem 0 76 11'

# A submission can be a ROM, or a snapshot whose files are then left alone.
printf 'board mpf1 u7rom=$submission\nexpect mem 2000 87 C9\n' >task/rom.tks
tk 0 grade task/rom.tks messy/bytes.bin
tk 0 run --board bare -e 'load task/solution.asm' -e 'snapshot class/s.tksnap'
printf 'restore $submission\nexpect mem 0 87\nreload\n' >task/restores.tks
tk 1 grade task/restores.tks class/s.tksnap
has out 'restores.tks:3: nothing has been loaded'

# A mistake in the script is named once, before anything is graded.
printf 'board bare\nload $submission\nexpcet halted\n' >task/typo.tks
tk 2 grade task/typo.tks class/good.asm
has err "task/typo.tks:3: unknown command 'expcet'"
printf 'board bare\nsave $submission 0 1\n' >task/overwrites.tks
tk 2 grade task/overwrites.tks class/good.asm
has err 'would overwrite'
echo 'board bare # $submission' >task/idle.tks
tk 2 grade task/idle.tks class/good.asm
has err 'never names $submission'
tk 2 grade task/double.tks
