/* Which source line made which bytes, and the names in it: what a debugger needs of an assembly. */
#ifndef ASM_SOURCE_MAP_H
#define ASM_SOURCE_MAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct SourceFile {
    const char *name;
    const char *text; /* decoded, but not yet made safe for a terminal */
} SourceFile;

typedef struct SourceSpan {
    uint16_t address; /* where the bytes run */
    uint16_t size;
    uint16_t file;
    bool is_code;
    uint32_t line; /* from 1; for a macro, the line that calls it */
} SourceSpan;

typedef struct SourceSymbol {
    const char *name; /* as first written; a local label as "outer.inner" */
    uint16_t value;
    bool is_label; /* rather than a constant */
} SourceSymbol;

typedef struct SourceMap {
    const SourceFile *files;
    size_t file_count;
    const SourceSpan *spans; /* by address */
    size_t span_count;
    const SourceSymbol *symbols;
    size_t symbol_count;
} SourceMap;

/* One of our ROMs, as the build compiles it in: `firmware_NAME` comes from roms/NAME/main.asm. */
typedef struct Firmware {
    uint16_t address;
    const uint8_t *bytes;
    size_t size;
    SourceMap map;
} Firmware;

#endif
