/* The habits of other assemblers, each with the bytes that it must give. */
#include "asm/assembler.h"
#include "base/alloc.h"
#include "support/image_text.h"
#include "support/unit.h"

#include <string.h>

typedef struct Case {
    const char *source;
    const char *bytes;
} Case;

static void check_cases(CpuKind cpu, const Case *cases, size_t count)
{
    static const SourceSymbol routines[] = {{"SCAN", 0x05FE, true}};
    const AssemblyOptions options = {.cpu = cpu, .predefined = routines, .predefined_count = 1};
    size_t failures = 0;
    for (const Case *next = cases; next < cases + count; next++) {
        Assembly *assembly = assembly_create("t.asm", next->source, &options);
        Text bytes = image_text(&assembly->image);
        if (assembly->error_count > 0 || strcmp(bytes.data, next->bytes) != 0) {
            print_error("%s\ngives %s, not %s\n%s\n", next->source, bytes.data, next->bytes,
                        text_string(&assembly->errors));
            failures++;
        }
        text_free(&bytes);
        assembly_destroy(assembly);
    }
    assert_int_equal(failures, 0);
}

#define CHECK(cpu, ...)                                                                            \
    do {                                                                                           \
        static const Case cases[] = {__VA_ARGS__};                                                 \
        (void)state;                                                                               \
        check_cases(cpu, cases, COUNT_OF(cases));                                                  \
    } while (0)

/* clang-format off */
static void numbers_in_every_spelling(void **state)
{
    CHECK(CPU_Z80,
        {" db 0BH,000BH,1011B,0b1011,11,11D,011", "0B 0B 0B 0B 0B 0B 0B"},
        {" db $1F,0x1F,0X1f,#1F,&1F,&h1F,1fh", "1F 1F 1F 1F 1F 1F 1F"},
        {" db %101,17Q,17O,&o17,0b,0b1h,0bbh,0dh", "05 0F 0F 0F 00 B1 BB 0D"},
        {" db 1111$0000b,1111_0000b,7 % 4,7%100", "F0 F0 03 07"},
        {" .radix 16\n db 10,1b,0ff\n .radix 10\n db 10", "10 1B FF 0A"},
        {" db x'1F',X'0b'\n ld a,'\\n'\n inc (ix+0FEh)", "1F 0B 3E 0A DD 34 FE"},
        {" dw $ff00,$,*\n dd 12345678h", "00 FF 00 00 00 00 78 56 34 12"});
}

static void operators(void **state)
{
    CHECK(CPU_Z80,
        {" db HIGH 1234h,LOW 1234h,high(1234h)+1,<1234h,>1234h", "12 34 13 34 12"},
        {" db 6 AND 3,6 OR 3,6 XOR 3,1 SHL 4,32 SHR 1,7 MOD 4", "02 07 05 10 10 03"},
        {" db 6&3,6|3,6^3,1<<4,32>>1,2+3*4,(2+3)*4,[1+1]*2,-7/2", "02 07 05 10 10 0E 14 04 FD"},
        {" db 1 shl 2+1,1<<2+1,1|2&4", "05 08 01"},
        {" db 1 eq 1,1 ne 1,1 lt 2,2<=1,1==1,1<>1,-1=0ffffh", "FF 00 FF 00 FF 00 FF"},
        {" and not 80h\n and ~1\n ld a,0ffffh\n dw not 1,-2 shr 8", "E6 7F E6 FE 3E FF FE FF FF 00"},
        {" db 1 ? 2 : 3,0 ? 2 : 3,!5,defined x && x>1,1 || y", "02 03 00 00 FF"},
        {"low equ 3\nhigh equ 4\n db low,high+1,low-1", "03 05 02"},
        {" ld bc,(2<<8)+1\n ld bc,(201h)\n ld a,(1)+(2)", "01 01 02 ED 4B 01 02 3E 03"},
        {" ld b,(1<<3)\n ld a,[5]\n ld a,( ix - 1 + 3 )\n ld a,(iy)", "06 08 3A 05 00 DD 7E 02 FD 7E 00"});
}

static void strings(void **state)
{
    CHECK(CPU_Z80,
        {" db 'a;b',\"c,d\" ; it's", "61 3B 62 63 2C 64"},
        {" db 'it''s','\"',\"'\",''", "69 74 27 73 22 27"},
        {" db \"\\r\\n\\x41\\101\\\"\\\\\",'\\n'", "0D 0A 41 41 22 5C 5C 6E"},
        {" db \"C:\\\"\n cp '\\'\n cp '''\n cp ''''", "43 3A 5C FE 5C FE 27 FE 27"},
        {" db 'A'+80h\n ld hl,'AB'\n cp ')'\n ld a,(')')", "C1 21 42 41 FE 29 3A 29 00"},
        {" dc \"AB\"\n dz 'A'\n .text \"A\"\n defm 'A'", "41 C2 41 00 41 41"},
        {" ex af,af' ; the other's\n EX AF,AF'\n ex af,af", "08 08 08"});
}

static void labels(void **state)
{
    CHECK(CPU_Z80,
        {"one: nop\ntwo nop\nthree\n  four:\nfive:: dw one,two,three,four,FIVE",
         "00 00 00 00 01 00 02 00 02 00 02 00"},
        {"ld a,1\nloop:\ndec a\njr nz,loop\nret", "3E 01 3D 20 FD C9"},
        {"  loop dec a\n  done\n  jr loop\n  jr done", "3D 18 FD 18 FC"},
        {"a1: nop\n.x: jr .x\nb1: nop\n.x jr .x\n jp a1.x", "00 18 FE 00 18 FE C3 01 00"},
        {"1: jr 1f\n jr 1b\n1: jr 1b", "18 02 18 FC 18 FE"},
        {" nop\n1 jr 1b\n jr 2f\n2\n ret", "00 18 FE 18 00 C9"},
        {"1 nop\n2 db 1b\n3 .db @17\n4 .end", "00 01 0F"},
        {" .module a\n_x jr _x\n .module b\n_x jr _x", "18 FE 18 FE"},
        {"name db 1\ntext: db 2\npage equ 3\nsub ld a,page\nend ret\n dw name,text,sub,end",
         "01 02 3E 03 C9 00 00 01 00 02 00 04 00"},
        {"call output\noutput ret\ncall list\nlist\nret", "CD 03 00 C9 CD 07 00 C9"},
        {"call neg\nneg: neg\nsub equ -1\nld a,sub", "CD 03 00 ED 44 3E FF"},
        {"p equ 5\nm: ld a,p\n jp m\n jp m,m", "3E 05 C3 00 00 FA 00 00"},
        {"x: y: nop\n?a@b_: dw y,?a@b_", "00 00 00 01 00"},
        {" dw printchar,a$b\nprint$char:\nab:\nx$ equ 1\nx equ 2\n db x$,x", "04 00 04 00 01 02"},
        {"00100 START LD A,1\n00110  JR START\n00120 ;x\n00130", "3E 01 18 FC"},
        {" dw loop,Loop,Loop.x\nLoop: nop\n.x:\nloop: nop\n.x: dw .x", "07 00 06 00 07 00 00 00 08 00"},
        {"SIZE equ 3\nsize: db SIZE,size", "03 00"},
        {"  list db 1\n  output ld a,2\n  public add,x", "01 3E 02"},
        {"x: nop\n module m1\n db x,y,@x\nx: nop\n endmodule\ny: db x,m1.x", "00 04 05 00 00 00 04"},
        {" inx ptr\nptr equ h\nhl equ h\nacc equ a\n mov acc,m", "23 7E"},
        {"x equ c\n db x\nc: nop", "01 00"},
        {" call scan", "CD FE 05"},
        {" call scan\nSCAN: ret", "CD 03 00 C9"});
}

static void directives(void **state)
{
    CHECK(CPU_Z80,
        {" .org $100\n .byte 1\n .word 2\n .block 1\n DEFB 3\n defs 2,7\n .fill 1\n .end",
         "0100: 01 02 00 0104: 03 07 07 FF"},
        {"a1 equ 1\na2: .equ 2\na3 = 3\na4 defl 4\na5 set 5\n .equ a6,6\n db a1,a2,a3,a4,a5,a6",
         "01 02 03 04 05 06"},
        {"n set 1\n db n\nn set n+1\n db n\nn:=9\nx set 1,a\n db n", "01 02 CB CF 09"},
        {" db x\nx equ y+1\ny equ z1+1\nz1 equ 1\nz1 equ 1", "03"},
        {" ds size\n nop\nsize equ 2", "0002: 00"},
        {"title Add Bob's macro\n aseg\n page 60\n .z80\n org 5\ngo: nop\n end go\n?!", "0005: 00 >0005"},
        {"here org 5\n db here\n align 4\n nop\n*=$10\n nop", "0005: 05 0008: 00 0010: 00"},
        {" dseg\nv: db 1\n cseg\n dw v\n dseg\nw: db 2\n cseg\n dw w", "04 00 05 00 01 02"},
        {"* remark\n nop // remark\n .comment %\n junk\n junk %\n nop", "00 00"},
        {"/* a\n b */ nop /* c */\nx /* d\n*/\n db x,'/*' ; /*", "00 01 2F 2A"},
        {"$-MACRO\n mvi c,9! y: jmp y", "0E 09 C3 02 00"},
        {" nop \\ inc a\n nop ! inc a\nx: nop : inc a", "00 3C 00 3C 00 3C"});
}

static void conditionals(void **state)
{
    CHECK(CPU_Z80,
        {" if 0\n junk ?\n if 1\n db 1\n else\n db 2\n endif\n elseif 1\n db 3\n else\n db 4\n endif", "03"},
        {"true equ 0ffffh\nfalse equ not true\n if false\n db 1\n endif\n if not false\n db 2\n endif", "02"},
        {"x equ 0\n#ifdef x\n db 1\n#endif\n .ifndef y\n db 2\n .endif\ny equ 1", "01 02"},
        {" cond later\n db 1\n endc\n ife later\n db 2\n endif\nlater equ 1", "01"},
        {" ifndef guard\nguard equ 1\n db guard\n endif", "01"});
}

static void macros(void **state)
{
    CHECK(CPU_Z80,
        {"wait macro n\n local l1\n ld b,n\nl1: djnz l1\n endm\n wait 1\ngo wait 2",
         "06 01 10 FE 06 02 10 FE"},
        {" macro wait n\n.l djnz .l\n db n\n.out:endm\nwait 1\nwait 2", "10 FE 01 10 FE 02"},
        {"go: nop\nm1 macro\n local x\nx: nop\n endm\n.a: m1\n jr .a", "00 00 18 FD"},
        {" rept 2\n rept 2\n nop\n endm\n inc a\n endr", "00 00 3C 00 00 3C"},
        {" rept 3,i,10,5\n db i\n endm\n dup 0\n nop\n edup", "0A 0F 14"},
        {" irp r,<b,c>\n inc r\n endm\n irp v,1,2\n db v\n endm", "04 0C 01 02"},
        {" irpc c,AB\n db '&c','c'\n endm", "41 63 42 63"},
        {"m1 macro x\nl&x: db x&0fh\nk ## x equ 7\n endm\n m1 18\n db l18,k18", "02 00 07"},
        {"j macro cc,to\n j&cc to\n endm\n j nz,5", "C2 05 00"},
        {"m1 macro x,y\n db x\n ifnb <y>\n db y\n endif\n if nul y\n db 9\n endif\n endm\n m1 <1,2>\n m1 3,4",
         "01 02 09 03 04"},
        {"down macro n\n if n eq 0\n exitm\n endif\n db n\n down %(n-1)\n endm\n down 3", "03 02 01"},
        {"m1 macro x\n ifidn <x>,<HL>\n db 1\n else\n db 2\n endif\n endm\n m1 hl\n m1 de", "01 02"},
        {"make macro n,v\nn macro\n db v\n endm\n endm\n make one,1\n one", "01"},
        {"ldir macro\n db 1\n endm\n ldir", "01"},
        {" proc\n local x\nx: jr x\ny: nop\n endp\n proc\n local x\nx: jr y\n endp", "18 FE 00 18 FD"},
        {"#define EQU .equ\n#define N 2\n#define bcall(x) rst 28h \\ .dw x+N\nv EQU 1\n bcall(v)", "EF 03 00"},
        {"#define two(x) .db x\n#defcont \\ .db x+1\n two(1)", "01 02"},
        {"jr macro ?n\n db 18h,?n-$-1\n endm\nrlcr macro ?r\n db 0cbh,?r\n endm\nx: mov a,b\n jr x\n rlcr m",
         "78 18 FD CB 06"},
        {"#define A1\n#ifdef A1\n db 1\n#endif\n#undef A1\n#ifdef A1\n db 2\n#endif", "01"});
}

static void undocumented_opcodes(void **state)
{
    CHECK(CPU_Z80,
        {" ld ixh,1\n ld a,iyl\n inc xl\n add a,hy", "DD 26 01 FD 7D DD 2C FD 84"},
        {" ld a,xl\nxl equ 5", "3E 05"},
        {" sll b\n sli b\n rlc (ix+1),b\n set 0,(iy-1),a", "CB 30 CB 30 DD CB 01 00 FD CB FF C7"},
        {" in f,(c)\n in (c)\n out (c),0", "ED 70 ED 70 ED 71"},
        {" add b\n sub a,b\n cp a,1\n jp hl\n in a,5", "80 90 FE 01 E9 DB 05"});
}

static void jp_and_cp_follow_the_rest_of_the_source(void **state)
{
    CHECK(CPU_Z80,
        {" jp 5\n cp 5", "C3 05 00 FE 05"},
        {" jp 5\n cp 5\n mov a,m", "F2 05 00 F4 05 00 7E"},
        {" ld a,b\n ld a,c\n jmp 5\n jp 5", "78 79 C3 05 00 C3 05 00"},
        {" mvi a,jmp\n db (ret),out\nout equ 1", "3E C3 C9 01"},
        {" .8080\n jp 5\n .z80\n jp 5", "F2 05 00 C3 05 00"},
        {" lxi h,(5)\n push psw\n rst 1\n rst 8\n cpi 1\n rlc\n sub m\n inx de",
         "21 05 00 F5 CF CF FE 01 07 96 13"});
    CHECK(CPU_8080,
        {" jp 5", "F2 05 00"},
        {" jp 5\n cp 5\n ld a,(hl)", "C3 05 00 FE 05 7E"});
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_in_every_spelling),
        cmocka_unit_test(operators),
        cmocka_unit_test(strings),
        cmocka_unit_test(labels),
        cmocka_unit_test(directives),
        cmocka_unit_test(conditionals),
        cmocka_unit_test(macros),
        cmocka_unit_test(undocumented_opcodes),
        cmocka_unit_test(jp_and_cp_follow_the_rest_of_the_source),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
