# The panes and keys of the debugger.
. "$TOP/tests/terminal/common"
cp "$TOP/tests/terminal/letters.asm" .

start bare letters.asm --stop
sees 'letters.asm:3'
keys s s s s s
shows_all <<'EOF'
 Bare CPU  4 MHz  paused
-[Printer]-------------------------------|- Registers --------------------------
 A                                       | AF 41FF   SP 00FE   AF'0000   I 00
                                         | BC 0000   PC 0013*  BC'0000   R 05*
                                         | DE 0000   IX 0000   DE'0000   IM 0
                                         | HL 0000   IY 0000   HL'0000   IFF1 0
                                         | S=1  Z=1  H=1  P=1  N=1  C=1
                                         | T 58 = 0.015 ms
                                         |- Memory -----------------------------
                                         | 0000 31 00 01 3E 41 CD 0E 00 1..>A...
                                         | 0008 3C FE 44 20 F8 76 D3 01 <.D .v..
                                         | 0010 32 14 00 C9 41*00 00 00 2...A...
                                         | 0018 00 00 00 00 00 00 00 00 ........
                                         | 0020 00 00 00 00 00 00 00 00 ........
- Code letters.asm:12 ----------------------------------------------------------
  0009 FE 44               cp 'D'
  000B 20 F8               jr nz,loop
  000D 76                  halt
  000E D3 01       print:  out (1),a
  0010 32 14 00            ld (last),a
 >0013 C9                  ret
  0014 41          last:   db 0
 at 0013 (print+5): ret
 ? help  Tab pane  : command  r run  s step  n next  u back  q quit
EOF

keys Tab Tab Tab Tab
sees '00FE 0008 print from loop'
keys Tab Tab
shows 8 42 <<'EOF'
-[Recent]-----------------------------
  -1 0010 ld (last),a
  -2 000E out (01h),a
  -3 0005 call print
EOF
keys j Enter
sees 'in the past'
sees 'Nothing has been printed.'

# Finish, step over, and a breakpoint at the cursor, reached forwards and backwards.
keys C-f
sees ' >0008 3C'
keys n n n n
sees ' AB  '
keys Escape
sees '[Printer]'
keys Tab x j b r
sees '*>       0009 FE 44'
sees '      1 0008 3C'
sees 'AF 43'
keys U
sees 'AF 42'
keys b x j j t
sees ' >000D 76'
sees ' ABC '

# Assembling in place and typing over memory.
keys a
sees 'Assemble at 000D:'
types nop
keys Enter
sees 'Assemble at 000E:'
keys Enter Tab g
types 'last+1'
keys Enter 5 a
sees '0010 32 14 00 C9 43 5A*'
keys .
sees '0008 3C FE 44 20 F8 00 D3 01'

# One key assembles the file again; its errors are shown, and change nothing.
sed "s/'A'/'X'/" letters.asm >new && mv new letters.asm
keys C-e g 0 Enter
sees '0000 31 00 01 3E 58'
echo ' ld q,1' >>letters.asm
keys C-e
sees 'letters.asm:14:'

# The prompt: completion, editing, history, and long output.
keys Escape
misses 'letters.asm:14:'
keys : p o Tab
sees ' :poke'
types '20 BB'
keys Left Left
types 'AA '
keys Enter
sees '0020 AA*BB*'
keys : Up BSpace C Enter
sees '0020 AA BC*'
enter 'mem 0 400'
sees '[Output] 1-20 of 64'
keys Space Space Space
sees '03F0'
keys q
misses '[Output]'
enter 'nonsense'
sees "unknown command 'nonsense'"

# Nothing that runs for ever takes the keys away.
enter 'wait 100000s'
sees 'Esc interrupts'
keys Escape
sees 'interrupted'
printf 'jr $ ; \033]2;title\007 \302\233 end\n' >endless.asm
start bare endless.asm --speed max
sees 'running  full speed'
sees '; ?]2;title? ?? end'
keys r
sees 'paused'
keys q
ends 0

# A key that was down in the past does not stay down in the new future.
start mpf1
enter 'wait 2s'
enter 'hold USER'
enter 'wait 100ms'
enter 'back 5'
sees 'in the past'
keys C-r Tab Tab Tab Tab Tab Tab Tab
sees ' A 7F  mode 0 input'

keys Tab Space
sees ' PIOA  *******. FE  11111110'

# Backwards over a call, and to the instruction that wrote a byte.
cp "$TOP/tests/terminal/letters.asm" .
start bare letters.asm --stop
keys n n n
sees ' >0008 3C'
keys N
sees ' >0005 CD'
keys n Tab Tab g
types last
keys Enter Space
sees 'will stop when 0014 is written'
keys Space
sees '0014 is watched no more'
keys Enter
sees '0014 was last written by 0010 (print+2): ld (last),a'

# An interrupt's return address is a frame of the stack.
printf ' org 1800h\n im 1\n ei\nidle: jr idle\n' >idle.asm
start mpf1 idle.asm
enter 'catch int'
sees '1 INT'
keys I
sees 'catch 1: interrupt'
keys Tab Tab Tab Tab
sees '1803 interrupt at idle'

# A halted CPU is shown at its HALT.
start bare letters.asm
sees 'halted'
sees ' >000D 76'
