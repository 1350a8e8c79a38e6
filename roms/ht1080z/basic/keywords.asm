; The keywords and their tokens.
;
; Words are grouped by their first letter and sorted by their second, so that the tokeniser tries only a few at
; each place. The first word that matches wins, so the rest of the order matters too: DEFINT stands before DEF,
; and INPUT before INP.
;
; A word is: the number of bytes that follow, its letters but the first, and its token, which is known by bit 7.

; Ends a group: a size of 0, and a second letter above all others.
no_more_words macro
        db 0,0FFh
        endm

        .float
keyword_signs:
        db TOKEN_EQUAL,'=',TOKEN_PLUS,'+',TOKEN_MINUS,'-',0CFh,'*',0D0h,'/'
        db TOKEN_LESS,'<',TOKEN_GREATER,'>',0D1h,'[',TOKEN_REMARK,CHAR_APOSTROPHE
KEYWORD_SIGN_COUNT equ ($-keyword_signs)/2

        .float
keyword_groups:
        dw keywords_a,no_keywords,keywords_c,keywords_d,keywords_e,keywords_f,keywords_g
        dw no_keywords,keywords_i,no_keywords,keywords_k,keywords_l,keywords_m,keywords_n
        dw keywords_o,keywords_p,no_keywords,keywords_r,keywords_s,keywords_t,keywords_u
        dw keywords_v,no_keywords,no_keywords,no_keywords,no_keywords
no_keywords:
        no_more_words

        .float
keywords_a:
        db 3,"BS",0D9h          ; ABS
        db 3,"ND",0D2h          ; AND
        db 3,"SC",0F6h          ; ASC
        db 3,"TN",0E4h          ; ATN
        db 4,"UTO",0B7h         ; AUTO
        no_more_words

        .float
keywords_c:
        db 4,"DBL",0F1h         ; CDBL
        db 4,"HR$",0F7h         ; CHR$
        db 4,"INT",0EFh         ; CINT
        db 3,"LS",84h           ; CLS
        db 5,"LOSE",0A6h        ; CLOSE
        db 5,"LEAR",0B8h        ; CLEAR
        db 5,"LOAD",0B9h        ; CLOAD
        db 3,"MD",85h           ; CMD
        db 4,"ONT",0B3h         ; CONT
        db 3,"OS",0E1h          ; COS
        db 5,"SAVE",0BAh        ; CSAVE
        db 4,"SNG",0F0h         ; CSNG
        db 3,"VI",0E6h          ; CVI
        db 3,"VS",0E7h          ; CVS
        db 3,"VD",0E8h          ; CVD
        no_more_words

        .float
keywords_d:
        db 4,"ATA",88h          ; DATA
        db 6,"EFSTR",98h        ; DEFSTR
        db 6,"EFINT",99h        ; DEFINT
        db 6,"EFSNG",9Ah        ; DEFSNG
        db 6,"EFDBL",9Bh        ; DEFDBL
        db 3,"EF",0B0h          ; DEF
        db 6,"ELETE",0B6h       ; DELETE
        db 3,"IM",8Ah           ; DIM
        no_more_words

        .float
keywords_e:
        db 4,"DIT",9Dh          ; EDIT
        db 4,"LSE",95h          ; ELSE
        db 3,"ND",80h           ; END
        db 3,"OF",0E9h          ; EOF
        db 5,"RROR",9Eh         ; ERROR
        db 3,"RL",0C2h          ; ERL
        db 3,"RR",0C3h          ; ERR
        db 3,"XP",0E0h          ; EXP
        no_more_words

        .float
keywords_f:
        db 5,"IELD",0A3h        ; FIELD
        db 3,"IX",0F2h          ; FIX
        db 2,"N",0BEh           ; FN
        db 3,"OR",81h           ; FOR
        db 3,"RE",0DAh          ; FRE
        no_more_words

        .float
keywords_g:
        db 3,"ET",0A4h          ; GET
        db 4,"OTO",8Dh          ; GOTO
        db 5,"OSUB",91h         ; GOSUB
        no_more_words

        .float
keywords_i:
        db 2,"F",8Fh            ; IF
        db 5,"NPUT",89h         ; INPUT
        db 5,"NSTR",0C5h        ; INSTR
        db 6,"NKEY$",0C9h       ; INKEY$
        db 3,"NT",0D8h          ; INT
        db 3,"NP",0DBh          ; INP
        no_more_words

        .float
keywords_k:
        db 4,"ILL",0AAh         ; KILL
        no_more_words

        .float
keywords_l:
        db 3,"ET",8Ch           ; LET
        db 3,"EN",0F3h          ; LEN
        db 5,"EFT$",0F8h        ; LEFT$
        db 4,"INE",9Ch          ; LINE
        db 4,"IST",0B4h         ; LIST
        db 5,"LIST",0B5h        ; LLIST
        db 4,"OAD",0A7h         ; LOAD
        db 3,"OG",0DFh          ; LOG
        db 3,"OC",0EAh          ; LOC
        db 3,"OF",0EBh          ; LOF
        db 6,"PRINT",0AFh       ; LPRINT
        db 4,"SET",0ABh         ; LSET
        no_more_words

        .float
keywords_m:
        db 5,"ERGE",0A8h        ; MERGE
        db 3,"EM",0C8h          ; MEM
        db 4,"ID$",0FAh         ; MID$
        db 4,"KI$",0ECh         ; MKI$
        db 4,"KS$",0EDh         ; MKS$
        db 4,"KD$",0EEh         ; MKD$
        no_more_words

        .float
keywords_n:
        db 4,"AME",0A9h         ; NAME
        db 4,"EXT",87h          ; NEXT
        db 3,"EW",0BBh          ; NEW
        db 3,"OT",0CBh          ; NOT
        no_more_words

        .float
keywords_o:
        db 2,"N",0A1h           ; ON
        db 4,"PEN",0A2h         ; OPEN
        db 2,"R",0D3h           ; OR
        db 3,"UT",0A0h          ; OUT
        no_more_words

        .float
keywords_p:
        db 4,"EEK",0E5h         ; PEEK
        db 4,"OKE",0B1h         ; POKE
        db 5,"OINT",0C6h        ; POINT
        db 3,"OS",0DCh          ; POS
        db 5,"RINT",0B2h        ; PRINT
        db 3,"UT",0A5h          ; PUT
        no_more_words

        .float
keywords_r:
        db 6,"ANDOM",86h        ; RANDOM
        db 5,"ESET",82h         ; RESET
        db 4,"EAD",8Bh          ; READ
        db 7,"ESTORE",90h       ; RESTORE
        db 6,"ETURN",92h        ; RETURN
        db 3,"EM",93h           ; REM
        db 6,"ESUME",9Fh        ; RESUME
        db 6,"IGHT$",0F9h       ; RIGHT$
        db 3,"ND",0DEh          ; RND
        db 4,"SET",0ACh         ; RSET
        db 3,"UN",8Eh           ; RUN
        no_more_words

        .float
keywords_s:
        db 4,"AVE",0ADh         ; SAVE
        db 3,"ET",83h           ; SET
        db 3,"GN",0D7h          ; SGN
        db 3,"IN",0E2h          ; SIN
        db 3,"QR",0DDh          ; SQR
        db 4,"TOP",94h          ; STOP
        db 7,"TRING$",0C4h      ; STRING$
        db 4,"TEP",0CCh         ; STEP
        db 4,"TR$",0F4h         ; STR$
        db 6,"YSTEM",0AEh       ; SYSTEM
        no_more_words

        .float
keywords_t:
        db 4,"AB(",0BCh         ; TAB(
        db 3,"AN",0E3h          ; TAN
        db 4,"HEN",0CAh         ; THEN
        db 5,"IME$",0C7h        ; TIME$
        db 2,"O",0BDh           ; TO
        db 4,"RON",96h          ; TRON
        db 5,"ROFF",97h         ; TROFF
        no_more_words

        .float
keywords_u:
        db 5,"SING",0BFh        ; USING
        db 3,"SR",0C1h          ; USR
        no_more_words

        .float
keywords_v:
        db 6,"ARPTR",0C0h       ; VARPTR
        db 3,"AL",0F5h          ; VAL
        no_more_words
