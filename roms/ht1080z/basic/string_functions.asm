; The string functions. Those with one argument find it in SA; the others read their own.

        .float
; LEN(string)
function_len:
        call take_string
        ld a,c
        jp set_byte

        .float
; ASC(string)
function_asc:
        call first_character
        jp set_byte

; Uses up the string in SA. Out: A = its first character; ?FC if it is empty. Keeps HL.
first_character:
        call take_string
        ld a,c
        or a
        jp z,error_function_call
        ld a,(de)
        ret

        .float
; STR$(number)
function_str:
        call number_to_text
        ld c,b
        call new_string
        ldir
        ret

        .float
; VAL(string). The number reader needs an end mark, so it gets a copy in free memory.
function_val:
        call take_string
        ld hl,(free_start)
        call need_room
        push hl
        ex de,hl
        call copy_bytes
        xor a
        ld (de),a
        pop hl
        jp parse_number

        .float
; INKEY$
function_inkey:
        ld a,(kept_key)
        or a
        call z,check_keys
        ld de,kept_key
        ld a,(de)
        ld c,a
        or a
        jr z,repeat_character
        ld b,a
        xor a
        ld (de),a
        jr one_character

; CHR$(code)
function_chr:
        call value_as_byte
        ld b,a
one_character:
        ld c,1
        jr repeat_character

; STRING$(count,code) and STRING$(count,string)
function_string:
        expect '('
        call evaluate_byte
        push de
        expect ','
        call evaluate
        expect ')'
        rst 20h
        jr z,.string
        call value_as_byte
        jr .code
.string:
        call first_character
.code:  pop bc
        ld b,a
; SA = C times the character B. Keeps HL.
repeat_character:
        push bc
        call new_string
        pop af
        inc c
.fill:  dec c
        ret z
        ld (de),a
        inc de
        jr .fill

        .float
; LEFT$(string,count)
function_left:
        call string_and_byte
        ld b,0
        jr close_and_cut

; RIGHT$(string,count)
function_right:
        call string_and_byte
        ld b,0
        ld a,(de)
        sub c
        jr c,close_and_cut
        ld b,a
        jr close_and_cut

; MID$(string,position[,count])
function_mid:
        call string_and_byte
        or a
        jp z,error_function_call
        dec a
        ld b,a
        ld c,LONGEST_TEXT
        ld a,(hl)
        cp ','
        jr nz,close_and_cut
        push de
        push bc
        inc hl
        call evaluate_byte
        pop bc
        pop de
        ld c,a
close_and_cut:
        expect ')'
        jp cut_string

; Reads "(string,byte". Out: DE = the string's descriptor, A = C = the byte.
string_and_byte:
        expect '('
        call evaluate_string
        ld de,(sa)
        push de
        expect ','
        call evaluate_byte
        pop de
        ld c,a
        ret
