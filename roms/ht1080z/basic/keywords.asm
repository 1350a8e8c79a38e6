; The keywords and their tokens.
;
; They are grouped by their first character, in rising order, so that the tokeniser tries only a few at each
; place. A group is: that character, 80h + the number of bytes that follow, and its words. A word is its other
; characters and then its token, which is known by bit 7. The first word that matches wins, so the order
; within a group matters: DEFINT stands before DEF, and INPUT before INP.

        .float
keywords:
.quote: db CHAR_APOSTROPHE,80h+.times-.quote-2
        db 0FBh
.times: db '*',80h+.plus-.times-2
        db 0CFh
.plus:  db '+',80h+.minus-.plus-2
        db 0CDh
.minus: db '-',80h+.slash-.minus-2
        db 0CEh
.slash: db '/',80h+.less-.slash-2
        db 0D0h
.less:  db '<',80h+.equal-.less-2
        db 0D6h
.equal: db '=',80h+.more-.equal-2
        db 0D5h
.more:  db '>',80h+.a-.more-2
        db 0D4h
.a:     db 'A',80h+.c-.a-2
        db "UTO",0B7h           ; AUTO
        db "ND",0D2h            ; AND
        db "BS",0D9h            ; ABS
        db "TN",0E4h            ; ATN
        db "SC",0F6h            ; ASC
.c:     db 'C',80h+.d-.c-2
        db "LS",84h             ; CLS
        db "MD",85h             ; CMD
        db "LOSE",0A6h          ; CLOSE
        db "ONT",0B3h           ; CONT
        db "LEAR",0B8h          ; CLEAR
        db "LOAD",0B9h          ; CLOAD
        db "SAVE",0BAh          ; CSAVE
        db "OS",0E1h            ; COS
        db "VI",0E6h            ; CVI
        db "VS",0E7h            ; CVS
        db "VD",0E8h            ; CVD
        db "INT",0EFh           ; CINT
        db "SNG",0F0h           ; CSNG
        db "DBL",0F1h           ; CDBL
        db "HR$",0F7h           ; CHR$
.d:     db 'D',80h+.e-.d-2
        db "ATA",88h            ; DATA
        db "IM",8Ah             ; DIM
        db "EFSTR",98h          ; DEFSTR
        db "EFINT",99h          ; DEFINT
        db "EFSNG",9Ah          ; DEFSNG
        db "EFDBL",9Bh          ; DEFDBL
        db "EF",0B0h            ; DEF
        db "ELETE",0B6h         ; DELETE
.e:     db 'E',80h+.f-.e-2
        db "ND",80h             ; END
        db "LSE",95h            ; ELSE
        db "DIT",9Dh            ; EDIT
        db "RROR",9Eh           ; ERROR
        db "RL",0C2h            ; ERL
        db "RR",0C3h            ; ERR
        db "XP",0E0h            ; EXP
        db "OF",0E9h            ; EOF
.f:     db 'F',80h+.g-.f-2
        db "OR",81h             ; FOR
        db "IELD",0A3h          ; FIELD
        db "N",0BEh             ; FN
        db "RE",0DAh            ; FRE
        db "IX",0F2h            ; FIX
.g:     db 'G',80h+.i-.g-2
        db "OTO",8Dh            ; GOTO
        db "OSUB",91h           ; GOSUB
        db "ET",0A4h            ; GET
.i:     db 'I',80h+.k-.i-2
        db "NPUT",89h           ; INPUT
        db "F",8Fh              ; IF
        db "NSTR",0C5h          ; INSTR
        db "NKEY$",0C9h         ; INKEY$
        db "NT",0D8h            ; INT
        db "NP",0DBh            ; INP
.k:     db 'K',80h+.l-.k-2
        db "ILL",0AAh           ; KILL
.l:     db 'L',80h+.m-.l-2
        db "ET",8Ch             ; LET
        db "INE",9Ch            ; LINE
        db "OAD",0A7h           ; LOAD
        db "SET",0ABh           ; LSET
        db "PRINT",0AFh         ; LPRINT
        db "IST",0B4h           ; LIST
        db "LIST",0B5h          ; LLIST
        db "OG",0DFh            ; LOG
        db "OC",0EAh            ; LOC
        db "OF",0EBh            ; LOF
        db "EN",0F3h            ; LEN
        db "EFT$",0F8h          ; LEFT$
.m:     db 'M',80h+.n-.m-2
        db "ERGE",0A8h          ; MERGE
        db "EM",0C8h            ; MEM
        db "KI$",0ECh           ; MKI$
        db "KS$",0EDh           ; MKS$
        db "KD$",0EEh           ; MKD$
        db "ID$",0FAh           ; MID$
.n:     db 'N',80h+.o-.n-2
        db "EXT",87h            ; NEXT
        db "AME",0A9h           ; NAME
        db "EW",0BBh            ; NEW
        db "OT",0CBh            ; NOT
.o:     db 'O',80h+.p-.o-2
        db "UT",0A0h            ; OUT
        db "N",0A1h             ; ON
        db "PEN",0A2h           ; OPEN
        db "R",0D3h             ; OR
.p:     db 'P',80h+.r-.p-2
        db "UT",0A5h            ; PUT
        db "OKE",0B1h           ; POKE
        db "RINT",0B2h          ; PRINT
        db "OINT",0C6h          ; POINT
        db "OS",0DCh            ; POS
        db "EEK",0E5h           ; PEEK
.r:     db 'R',80h+.s-.r-2
        db "ESET",82h           ; RESET
        db "ANDOM",86h          ; RANDOM
        db "EAD",8Bh            ; READ
        db "UN",8Eh             ; RUN
        db "ESTORE",90h         ; RESTORE
        db "ETURN",92h          ; RETURN
        db "EM",93h             ; REM
        db "ESUME",9Fh          ; RESUME
        db "SET",0ACh           ; RSET
        db "ND",0DEh            ; RND
        db "IGHT$",0F9h         ; RIGHT$
.s:     db 'S',80h+.t-.s-2
        db "ET",83h             ; SET
        db "TOP",94h            ; STOP
        db "AVE",0ADh           ; SAVE
        db "YSTEM",0AEh         ; SYSTEM
        db "TRING$",0C4h        ; STRING$
        db "TEP",0CCh           ; STEP
        db "GN",0D7h            ; SGN
        db "QR",0DDh            ; SQR
        db "IN",0E2h            ; SIN
        db "TR$",0F4h           ; STR$
.t:     db 'T',80h+.u-.t-2
        db "RON",96h            ; TRON
        db "ROFF",97h           ; TROFF
        db "AB(",0BCh           ; TAB(
        db "O",0BDh             ; TO
        db "IME$",0C7h          ; TIME$
        db "HEN",0CAh           ; THEN
        db "AN",0E3h            ; TAN
.u:     db 'U',80h+.v-.u-2
        db "SING",0BFh          ; USING
        db "SR",0C1h            ; USR
.v:     db 'V',80h+.power-.v-2
        db "ARPTR",0C0h         ; VARPTR
        db "AL",0F5h            ; VAL
.power: db '[',80h+.end-.power-2
        db 0D1h
.end:   db 0FFh                 ; above every character
