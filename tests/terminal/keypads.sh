# Each keypad lies as on its board, and its host keys work the monitor.
. "$TOP/tests/terminal/common"

start mpf1
shows 0 <<'EOF'
 MPF-I Micro-Professor  1.79 MHz  running                               no tape
-[Display]-------------------- . TONE . HALT -|- Registers ---------------------
               _   _                          |
              |_| |_   _     _    |           |
          |_| |   |               |           |
                                              |
  RS  MOVE INS  SBR   PC   C    D    E    F   |
  R    v    i    k    p   SZ.H .PNC SZ.H'.PNC'|
 MONI RELA DEL  CBR  REG   8    9    A    B   |
  M    j    x    K    r    IX   IY   SP  I.IF |
 INTR  WR  STEP  -   DATA  4    5    6    7   |
  I    w    s    -    =   AF'  BC'  DE'  HL'  |
 USER  RD   GO   +   ADDR  0    1    2    3   |
  u    l    g    +    m    AF   BC   DE   HL  |
EOF
types m1800=3e
shows 2 <<'EOF'
               _   _   _     _   _            |
            | |_| | | | |    _| |_            |
            | |_| |_| |_|    _|.|_ .          |
EOF
sees '1800 3E'
keys m
sees '[ADDR]'
sees ' ADDR [m]  '

# The help leaves the display in sight, and the keys working.
keys '?'
sees 'ADDR[m]'
types 1801
shows 3 <<'EOF'
            | |_| | |   |   | | | |           |
EOF
sees '[Help]'
keys Escape
misses '[Help]'

# A held key stays down while others come and go.
keys C-o u
sees 'USER [u] held'
types m1800
keys Tab Tab Tab Tab Tab Tab Tab
sees ' A 3F  mode 0 input'
keys Escape
sees '[Display]'
keys u
sees ' A 7F  mode 0 input'
keys q
ends 0
has out "the shell's screen"

start pmi80
shows 2 <<'EOF'
       _   _               _   _         |
  | | |_| | |   |      _  |_| | | | |    |
      |   | |   |         |_| |_|        |
                                         |
   RE       I      EX       R      BR    |
    R       i       x       r       k    |
    C       D       E       F       M    |
    c      DE       e       f       m    |
    8       9       A       B       L    |
   SP      HL      AF      BC       l    |
    4       5       6       7       S    |
    4       5       6       7       s    |
    0       1       2       3       =    |
    0       1       2       3       =    |
EOF
types '=m1c00=3e=02=R=x'
sees '1C00 3E'
sees ' AC='
sees ' INTE '

start nebulo2
shows 6 <<'EOF'
    RES                                  |
     R                                   |
    GO    GS     C     D     E     F     |
   g CP  s GB   IF     d     e     f     |
    ER    EM     8     9     A     B     |
   r LD  m DP   IX    IY    SP    PC     |
    F2     .     4     5     6     7     |
   t HA    =    AF'   BC'   DE'   HL'    |
    <-    ->     0     1     2     3     |
     -     +    AF    BC    DE    HL     |
EOF
types m1c00+3e+12+
sees '1C00 3E'

start hexmon
shows 2 <<'EOF'
         _   _                           |
    |_  |_  |_                           |
    |_| |_  |                            |
                                         |
    C    D    E    F   BEF  SPCH RES     |
   prm  per  pul  umw   h    m    R      |
    8    9    A    B   STRT STEP         |
   ios  iol  prp  prl   g    s           |
    4    5    6    7   OPT   -   INT     |
   reg  prf  spe  lad   o    -    i      |
    0    1    2    3    CR   +   NMI     |
   mve  brk  ful  vgl  Ent   +    n      |
EOF
keys m 8 1 0 0 Enter 3 e +
sees '8100 3E'
