/* Mistakes in a source, each with the whole message that it must get. */
#include "asm/assembler.h"
#include "base/alloc.h"
#include "support/unit.h"

#include <string.h>

typedef struct Mistake {
    const char *source;
    const char *messages;
} Mistake;

/* clang-format off */
static const Mistake mistakes[] = {
    {" lod a,b", "t:1:2: unknown instruction 'lod'\n"},
    {"lod a,b", "t:1:1: unknown instruction 'lod'\n"},
    {"loop lod a,b", "t:1:6: unknown instruction 'lod'\n"},
    {" rett", "t:1:2: unknown instruction 'rett'\n"},
    {" ld", "t:1:2: 'ld' needs an operand\n"},
    {" ld a,", "t:1:7: an operand is missing\n"},
    {" ld hl,de", "t:1:5: 'ld' cannot take the operands 'hl,de'\n"},
    {" ld (hl),(hl)", "t:1:5: 'ld' cannot take the operands '(hl),(hl)'\n"},
    {"n: ld b,(n)", "t:1:7: 'ld' cannot take the operands 'b,(n)'\n"},
    {"n: cp (n)\n jp (n)",
     "t:1:7: 'cp' cannot take the operands '(n)'\nt:2:5: 'jp' cannot take the operands '(n)'\n"},
    {" ld ixh,iyl", "t:1:5: 'ld' cannot take the operands 'ixh,iyl'\n"},
    {" ld h,ixl", "t:1:5: 'ld' cannot take the operands 'h,ixl'\n"},
    {" add ix,hl", "t:1:6: 'add' cannot take the operands 'ix,hl'\n"},
    {" jr po,$", "t:1:5: 'jr' cannot take the operands 'po,$'\n"},
    {" jp (ix+1)", "t:1:5: 'jp' cannot take the operands '(ix+1)'\n"},
    {" mov m,m", "t:1:6: 'mov' cannot take the operands 'm,m'\n"},
    {" ld a,(hl+1)", "t:1:8: the register hl cannot be part of an expression\n"},
    {" ld a,256", "t:1:7: the value 256 (100H) does not fit in a byte\n"},
    {" db -129", "t:1:5: the value -129 (FF7FH) does not fit in a byte\n"},
    {" dw 65536", "t:1:5: the value 65536 does not fit in 16 bits\n"},
    {" inc (ix+128)", "t:1:9: the displacement is out of range: 128 is not within -128 to 127\n"},
    {" bit 8,a", "t:1:6: the bit number is out of range: 8 is not within 0 to 7\n"},
    {" rst 9", "t:1:6: RST takes 00H, 08H ... 38H or 0 to 7, not 9\n"},
    {" jr far\n ds 128\nfar:",
     "t:1:5: relative jump out of range: the distance is 128 bytes, and -128 to 127 fit\n"},
    {" ld a,FFH", "t:1:7: undefined symbol 'FFH' (as a number, write 0FFH)\n"},
    {" ld a,3E", "t:1:7: '3E' is not a number (a hex number ends in H)\n"},
    {" ld a,1 2", "t:1:9: unexpected '2'\n"},
    {" db 1/0", "t:1:6: division by zero\n"},
    {" db (1", "t:1:5: this bracket is not closed\n"},
    {" db 'abc", "t:1:5: the string has no closing quote\n"},
    {" db", "t:1:4: a value is missing\n"},
    {" db \xE2\x80\x98x\xE2\x80\x99", "t:1:5: only strings and comments may go beyond ASCII\n"},
    {" db 1 \033[2J", "t:1:7: unexpected '?[2J'\n"},
    {" db x,y\n jp z1",
     "t:1:5: undefined symbol 'x'\nt:1:7: undefined symbol 'y'\nt:2:5: undefined symbol 'z1'\n"},
    {"x equ nothing\n db x\n jr x", "t:1:7: undefined symbol 'nothing'\n"},
    {"go: nop\nGo: jp GO", "t:2:8: 'GO' is ambiguous: symbols of this name differ only in case\n"},
    {"go: nop\nGo: nop\ngo: nop", "t:3:1: 'go' is already defined at t:1\n"},
    {"go: nop\n.x: nop\nGo: jr .x", "t:3:8: undefined symbol 'Go.x'\n"},
    {" nop /* open\n nop", "t:1:6: the comment has no closing '*/'\n"},
    {"x equ b\nx equ c", "t:2:7: the register c cannot be part of an expression\n"},
    {"x equ 1\nx equ 2", "t:2:1: 'x' is already defined at t:1\n"},
    {"x equ y\ny equ x", "t:1:7: 'y' is defined in terms of itself\n"},
    {" ds 1-x\nx:", "t:2:1: the value of 'x' still changes after 100 passes\n"},
    {" equ 1", "t:1:2: 'equ' needs a name before it\n"},
    {" if 1", "t:1:2: IF without ENDIF\n"},
    {" else\n endm", "t:1:2: 'else' without IF\nt:2:2: 'endm' closes nothing\n"},
    {"m1 macro\n nop", "t:1:4: 'macro' without ENDM\n"},
    {"m1 macro\n endm\n m1 1", "t:3:5: too many arguments for the macro m1\n"},
    {"m1 macro v\n ld a,v\n endm\n  m1 300",
     "t:4:3: the value 300 (12CH) does not fit in a byte (in macro m1, t:2)\n"},
    {" org 0ffffh\n dw 1\n nop", "t:2:2: the program runs past address FFFFH\n"},
    {" nop\n .assert $ = 0, \"why\"", "t:2:10: assertion failed at 0001H: why\n"},
    {" .error too big", "t:1:2: too big\n"},
    {" .float", "t:1:2: .float needs a .rom line before it\n"},
    {" .rom 0,1\n dw 1,2", "t:2:2: address 0002H lies outside the ROM (0000H-0001H)\n"},
    {" .fixed 0\n ds 10\n .fixed 8\n ret",
     "t:3:2: the block at 0008H overlaps the block at 0000H-0009H (t:1), which is 2 bytes too long\n"},
    {" .rom 0,7\n .float\n ret z",
     "t:2:2: the floating block falls through: end it with a jump or a return\n"},
    {" .rom 0,7\n di\n .float\n ret",
     "t:1:2: the block falls through into the gap at 0001H, where floating blocks go\n"},
    {" .rom 0,7\nx: jr y\n .float\ny: jr x",
     "t:2:7: a relative jump may not leave or enter a floating block\n"
     "t:4:7: a relative jump may not leave or enter a floating block\n"},
    {" .rom 0,7\n .float\n ds 6\n .float\n ds 5",
     "t:4:2: the ROM is too small by 3 bytes: 5 bytes of floating blocks, such as this one of 5, "
     "find no gap, and 2 bytes of gaps stay free\n"},
};
/* clang-format on */

static void each_mistake_gets_its_message(void **state)
{
    (void)state;
    size_t failures = 0;
    for (const Mistake *next = mistakes; next < mistakes + COUNT_OF(mistakes); next++) {
        Assembly *assembly = assembly_create("t", next->source, &(AssemblyOptions){0});
        if (strcmp(text_string(&assembly->errors), next->messages) != 0) {
            print_error("%s\ngets:\n%s\n", next->source, text_string(&assembly->errors));
            failures++;
        }
        assembly_destroy(assembly);
    }
    assert_int_equal(failures, 0);
}

static void the_8080_lacks_the_z80s_additions(void **state)
{
    (void)state;
    Assembly *assembly = assembly_create("t", " jr nz,$\n ld a,(ix+1)\n ld hl,(1)\n ldir\n exx",
                                         &(AssemblyOptions){.cpu = CPU_8080});
    assert_string_equal(text_string(&assembly->errors),
                        "t:1:2: 'jr nz,$' is a Z80 instruction, which the 8080 lacks\n"
                        "t:2:2: 'ld a,(ix+1)' is a Z80 instruction, which the 8080 lacks\n"
                        "t:4:2: 'ldir' is a Z80 instruction, which the 8080 lacks\n"
                        "t:5:2: 'exx' is a Z80 instruction, which the 8080 lacks\n");
    assert_int_equal(assembly->error_count, 4);
    assembly_destroy(assembly);
}

static void doubtful_lines_get_warnings(void **state)
{
    (void)state;
    Assembly *assembly = assembly_create("t", "nop\nrett\norg 0\nret", &(AssemblyOptions){0});
    assert_int_equal(assembly->error_count, 0);
    assert_string_equal(text_string(&assembly->warnings),
                        "t:2:1: warning: 'rett' is taken as a label, which nothing uses\n"
                        "t:4:1: warning: this overwrites what was assembled at 0000H\n");
    assembly_destroy(assembly);
}

static void what_others_read_otherwise_gets_a_warning(void **state)
{
    static const Mistake doubts[] = {
        {" db 1<<2+1", "t:1:5: warning: '1<<2+1' is 8 here, but 5 in pasmo: put brackets"},
        {" db high 1234h+1", "is 19 here, but 18 in pasmo"},
        {" .db 2+3*4\n .end", "is 14 here, but 20 in TASM: put brackets"},
        {" .db 2>1\n .end", "is -1 here, but 1 in TASM: write (comparison ? 1 : 0)"},
        {" org 0100\n nop", "0100 is decimal here, but octal in z80asm"},
        {" db 'a\\n'", "'\\n' is two characters here"},
        {" db 18h,5-$", "$ is taken as the address of this line"},
        {"i equ 5\n ld a,i", "'i' is the register here"},
        {" db 1<<(2+1),(1<<2)+1,2+3*4,low 1234h+1,07,010h,0b10\n dw $,1", NULL},
        {"#if 2>1\n .db 3*4+2\n#endif\n .end", NULL},
    };
    (void)state;
    for (const Mistake *next = doubts; next < doubts + COUNT_OF(doubts); next++) {
        Assembly *assembly = assembly_create("t", next->source, &(AssemblyOptions){0});
        const char *warnings = text_string(&assembly->warnings);
        if (next->messages == NULL ? *warnings != '\0' : strstr(warnings, next->messages) == NULL)
            fail_msg("%s\ngets:\n%s", next->source, warnings);
        assert_int_equal(assembly->error_count, 0);
        assembly_destroy(assembly);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_mistake_gets_its_message),
        cmocka_unit_test(the_8080_lacks_the_z80s_additions),
        cmocka_unit_test(doubtful_lines_get_warnings),
        cmocka_unit_test(what_others_read_otherwise_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
