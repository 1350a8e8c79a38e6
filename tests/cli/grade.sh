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

echo 'board bare' >task/idle.tks
tk 2 grade task/idle.tks class/good.asm
has err 'never names $submission'
tk 2 grade task/double.tks
