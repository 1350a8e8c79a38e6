/*
 * A tool of the build: `embed FOLDER NAME OUT CPU` assembles FOLDER/NAME/main.asm into OUT.bin,
 * OUT.lst and OUT.c, which defines firmware_NAME. The source map names files relative to FOLDER.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/assembler.h"
#include "base/file.h"
#include "formats/program_file.h"
#include "formats/text_file.h"

enum { BYTES_PER_LINE = 16 };

static void add_literal(Text *out, const char *string)
{
    text_add_char(out, '"');
    for (const uint8_t *at = (const uint8_t *)string; *at != 0; at++) {
        if (*at == '\n')
            text_add(out, "\\n\"\n\"");
        else if (*at < ' ' || *at > '~' || strchr("\"\\?", *at) != NULL)
            text_format(out, "\\%03o", *at);
        else
            text_add_char(out, (char)*at);
    }
    text_add_char(out, '"');
}

/* Each table ends with an entry of zeros, as C has no empty arrays. */
static void add_map(Text *out, const SourceMap *map, size_t folder_length)
{
    text_add(out, "static const SourceFile files[] = {\n");
    for (const SourceFile *file = map->files; file < map->files + map->file_count; file++) {
        const char *name = file->name + strnlen(file->name, folder_length + 1);
        const char *climb = strstr(name, "/../");
        text_add_char(out, '{');
        add_literal(out, climb != NULL ? climb + strlen("/../") : name);
        text_add(out, ",\n");
        add_literal(out, file->text);
        text_add(out, "},\n");
    }
    text_add(out, "{0}};\n\nstatic const SourceSpan spans[] = {\n");
    for (const SourceSpan *span = map->spans; span < map->spans + map->span_count; span++)
        text_format(out, "{0x%04X, %u, %u, %d, %u},\n", span->address, span->size, span->file,
                    span->is_code, span->line);
    text_add(out, "{0}};\n\nstatic const SourceSymbol symbols[] = {\n");
    for (size_t i = 0; i < map->symbol_count; i++) {
        text_add_char(out, '{');
        add_literal(out, map->symbols[i].name);
        text_format(out, ", 0x%04X, %d},\n", map->symbols[i].value, map->symbols[i].is_label);
    }
    text_add(out, "{0}};\n\n");
}

static void add_firmware(Text *out, const Assembly *assembly, const char *folder, const char *name)
{
    const SourceMap *map = &assembly->map;
    uint32_t first = 0;
    uint32_t end;
    image_next_run(&assembly->image, &first, &end);
    text_format(out, "/* Generated from roms/%s/. */\n#include \"asm/source_map.h\"\n\n", name);
    add_map(out, map, strlen(folder));
    text_add(out, "static const uint8_t bytes[] = {");
    for (uint32_t address = first; address < end; address++)
        text_format(out, "%s0x%02X,", (address - first) % BYTES_PER_LINE == 0 ? "\n" : " ",
                    assembly->image.bytes[address]);
    text_format(out,
                "\n};\n\nconst Firmware firmware_%s = {0x%04X, bytes, sizeof bytes,\n"
                "    {files, %zu, spans, %zu, symbols, %zu}};\n",
                name, first, map->file_count, map->span_count, map->symbol_count);
}

static const char *with_extension(char path[PATH_MAX], const char *stem, const char *extension)
{
    snprintf(path, PATH_MAX, "%s%s", stem, extension);
    return path;
}

/* The listing is written after errors too: it shows what takes the room. */
static bool write_files(const Assembly *assembly, char **argv, Error *error)
{
    char path[PATH_MAX];
    if (!file_write(with_extension(path, argv[3], ".lst"), assembly->listing.data,
                    assembly->listing.length, error))
        return false;
    if (assembly->error_count > 0)
        return error_set(error, "the firmware %s has errors", argv[2]);
    Text code = {0};
    add_firmware(&code, assembly, argv[1], argv[2]);
    const bool done =
        program_file_write(with_extension(path, argv[3], ".bin"), &assembly->image, error) &&
        file_write(with_extension(path, argv[3], ".c"), code.data, code.length, error);
    text_free(&code);
    return done;
}

int main(int argc, char **argv)
{
    if (argc != 5) {
        fputs("usage: embed FOLDER NAME OUT z80|8080\n", stderr);
        return EXIT_FAILURE;
    }
    char path[PATH_MAX];
    Text source = {0};
    Error error;
    snprintf(path, sizeof path, "%s/%s/main.asm", argv[1], argv[2]);
    bool done = text_file_read(path, &source, &error);
    if (done) {
        const bool is_8080 = strcmp(argv[4], "8080") == 0;
        const AssemblyOptions options = {.cpu = is_8080 ? CPU_8080 : CPU_Z80, .listing = true};
        Assembly *assembly = assembly_create(path, text_string(&source), &options);
        fprintf(stderr, "%s%s", text_string(&assembly->warnings), text_string(&assembly->errors));
        done = write_files(assembly, argv, &error);
        assembly_destroy(assembly);
    }
    if (!done)
        fprintf(stderr, "%s\n", error.message);
    text_free(&source);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
