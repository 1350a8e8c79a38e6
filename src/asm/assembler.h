/* The assembler, for Zilog and Intel mnemonics. It keeps no global state. */
#ifndef ASM_ASSEMBLER_H
#define ASM_ASSEMBLER_H

#include "asm/source_map.h"
#include "base/cpu_kind.h"
#include "base/scope.h"
#include "base/text.h"
#include "formats/image.h"

typedef struct AssemblyOptions {
    CpuKind cpu;
    uint16_t origin;                /* until the first ORG */
    const SourceSymbol *predefined; /* a program may redefine these; they stay out of its map */
    size_t predefined_count;
    const Scope *scope; /* whose jail the includes must stay in, or NULL */
    bool listing;
} AssemblyOptions;

typedef struct Assembly {
    Image image;
    uint32_t first, end; /* of a binary file: the bytes with the DS space next to them */
    SourceMap map;
    Text listing;
    Text errors; /* a line each, "FILE:LINE:COLUMN: cause", safe to print */
    size_t error_count;
    Text warnings; /* in the same form; they leave the result usable */
} Assembly;

/* `source` is the decoded text of the file at `path`, beside which includes are found. */
Assembly *assembly_create(const char *path, const char *source, const AssemblyOptions *options);
void assembly_destroy(Assembly *assembly);

#endif
