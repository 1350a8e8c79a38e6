; The functions with the tokens from SGN on.

        .float
; Reads a function with its arguments. In: A = the token at HL. Out: SA.
; Most take one argument: their routine finds it in SA and need not keep HL. LEFT$, RIGHT$, MID$ and the
; disk words read their own.
evaluate_function:
        cp TOKEN_REMARK
        jp nc,error_syntax
        sub TOKEN_SGN
        ld de,function_routines
        call table_word
        push de
        cp TOKEN_LEFT-TOKEN_SGN
        jp nc,next_char
        ld a,d
        cp disk_vectors/256
        jp z,next_char
        rst 10h
        call evaluate_brackets
        ex (sp),hl
        ex de,hl
        call call_de
        pop hl
        ret

        .float
function_routines:
        dw fn_sgn                                               ; D7
        dw fn_int,fn_abs,function_fre,function_inp              ; D8
        dw function_pos,fn_sqr,fn_rnd,fn_log
        dw fn_exp,fn_cos,fn_sin,fn_tan                          ; E0
        dw fn_atn,function_peek,EXIT_CVI,EXIT_CVS
        dw EXIT_CVD,EXIT_EOF,EXIT_LOC,EXIT_LOF                  ; E8
        dw EXIT_MKI,EXIT_MKS,EXIT_MKD,to_integer
        dw to_single,to_double,fn_fix,function_len              ; F0
        dw function_str,function_val,function_asc,function_chr
        dw function_left,function_right,function_mid            ; F8
