/* Any text gives a program or errors, and nothing that a terminal would obey. */
#include <string.h>

#include "asm/assembler.h"
#include "formats/text_file.h"
#include "fuzz/fuzz.h"

static void assemble(const char *source, size_t variant)
{
    Scope scope = {0};
    Error error;
    fuzz_require(scope_confine(&scope, ".", &error));
    const AssemblyOptions options = {
        .cpu = variant % 2 == 0 ? CPU_Z80 : CPU_8080, .scope = &scope, .listing = variant % 3 == 0};
    Assembly *assembly = assembly_create("./fuzz.asm", source, &options);
    fuzz_require((assembly->error_count == 0) == (assembly->errors.length == 0));
    fuzz_require(strchr(text_string(&assembly->errors), '\033') == NULL);
    fuzz_require(strchr(text_string(&assembly->listing), '\033') == NULL);
    for (size_t i = 0; i < assembly->map.span_count; i++)
        fuzz_require(assembly->map.spans[i].file < assembly->map.file_count);
    assembly_destroy(assembly);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text raw = fuzz_text(data, size);
    Text source = {0};
    Error error;
    if (text_file_decode("fuzz.asm", &raw, &source, &error))
        assemble(text_string(&source), size);
    text_free(&source);
    text_free(&raw);
    return 0;
}
