; Constants and macros of the interpreter.

; The tokens that the code names. All of them are in keywords.asm.
TOKEN_END       equ 80h
TOKEN_NEXT      equ 87h
TOKEN_DATA      equ 88h
TOKEN_GOTO      equ 8Dh
TOKEN_IF        equ 8Fh
TOKEN_GOSUB     equ 91h
TOKEN_REM       equ 93h
TOKEN_ELSE      equ 95h
TOKEN_ERROR     equ 9Eh
TOKEN_PRINT     equ 0B2h
TOKEN_TAB       equ 0BCh        ; the first that starts no statement
TOKEN_TO        equ 0BDh
TOKEN_FN        equ 0BEh
TOKEN_USING     equ 0BFh
TOKEN_VARPTR    equ 0C0h
TOKEN_USR       equ 0C1h
TOKEN_ERL       equ 0C2h
TOKEN_ERR       equ 0C3h
TOKEN_STRING    equ 0C4h
TOKEN_INSTR     equ 0C5h
TOKEN_POINT     equ 0C6h
TOKEN_TIME      equ 0C7h
TOKEN_MEM       equ 0C8h
TOKEN_INKEY     equ 0C9h
TOKEN_THEN      equ 0CAh
TOKEN_NOT       equ 0CBh
TOKEN_STEP      equ 0CCh
TOKEN_PLUS      equ 0CDh        ; the first operator
TOKEN_MINUS     equ 0CEh
TOKEN_GREATER   equ 0D4h
TOKEN_EQUAL     equ 0D5h
TOKEN_LESS      equ 0D6h        ; the last operator
TOKEN_SGN       equ 0D7h        ; the first of function_routines
TOKEN_LEFT      equ 0F8h
TOKEN_REMARK    equ 0FBh        ; the apostrophe

; The values of ERR: twice the error's number, less two.
ERR_NEXT_WITHOUT_FOR    equ 0
ERR_SYNTAX              equ 2
ERR_RETURN_WITHOUT_GOSUB equ 4
ERR_OUT_OF_DATA         equ 6
ERR_FUNCTION_CALL       equ 8
ERR_OVERFLOW            equ 10
ERR_OUT_OF_MEMORY       equ 12
ERR_UNDEFINED_LINE      equ 14
ERR_BAD_SUBSCRIPT       equ 16
ERR_DIMENSIONED_TWICE   equ 18
ERR_DIVISION_BY_ZERO    equ 20
ERR_ILLEGAL_DIRECT      equ 22
ERR_TYPE_MISMATCH       equ 24
ERR_OUT_OF_STRING_SPACE equ 26
ERR_LONG_STRING         equ 28
ERR_STRING_TOO_COMPLEX  equ 30
ERR_CANNOT_CONTINUE     equ 32
ERR_NO_RESUME           equ 34
ERR_RESUME_WITHOUT_ERROR equ 36
ERR_UNKNOWN             equ 38
ERR_MISSING_OPERAND     equ 40
ERR_BAD_TAPE_DATA       equ 42
ERR_DISK_WORD           equ 44

; The jumps in RAM that a disk system or an extension points at its own routines.
EXIT_CVI        equ disk_vectors+3*0
EXIT_FN         equ disk_vectors+3*1
EXIT_CVS        equ disk_vectors+3*2
EXIT_DEF        equ disk_vectors+3*3
EXIT_CVD        equ disk_vectors+3*4
EXIT_EOF        equ disk_vectors+3*5
EXIT_LOC        equ disk_vectors+3*6
EXIT_LOF        equ disk_vectors+3*7
EXIT_MKI        equ disk_vectors+3*8
EXIT_MKS        equ disk_vectors+3*9
EXIT_MKD        equ disk_vectors+3*10
EXIT_CMD        equ disk_vectors+3*11
EXIT_TIME       equ disk_vectors+3*12
EXIT_OPEN       equ disk_vectors+3*13
EXIT_FIELD      equ disk_vectors+3*14
EXIT_GET        equ disk_vectors+3*15
EXIT_PUT        equ disk_vectors+3*16
EXIT_CLOSE      equ disk_vectors+3*17
EXIT_LOAD       equ disk_vectors+3*18
EXIT_MERGE      equ disk_vectors+3*19
EXIT_NAME       equ disk_vectors+3*20
EXIT_KILL       equ disk_vectors+3*21
EXIT_AMPERSAND  equ disk_vectors+3*22
EXIT_LSET       equ disk_vectors+3*23
EXIT_RSET       equ disk_vectors+3*24
EXIT_INSTR      equ disk_vectors+3*25
EXIT_SAVE       equ disk_vectors+3*26
EXIT_LINE       equ disk_vectors+3*27

CHAR_TAB        equ 09h
CHAR_LINE_FEED  equ 0Ah
CHAR_QUOTE      equ 22h
CHAR_APOSTROPHE equ 27h

DIRECT_LINE     equ 0FFFFh      ; current_line while a direct command runs
LAST_LINE       equ 65529
LONGEST_TEXT    equ 255         ; of a string, and of what the line buffer holds before its 00

; The text must hold this character or token, else ?SN. Goes on to the next one, as RST 10 does.
expect  macro wanted
        rst 08h
        db wanted
        endm

; A row of the table that follows CALL select.
when    macro key,routine
        db key
        dw routine
        endm

; The end of that table. If no row matches, the code goes on after it.
otherwise macro
        db 0
        endm
