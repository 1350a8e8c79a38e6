#include "asm/sources.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "asm/expression.h"
#include "asm/layout.h"
#include "asm/listing.h"
#include "asm/reader.h"
#include "asm/report.h"
#include "base/alloc.h"
#include "base/file.h"
#include "formats/text_file.h"

/* What asking the file system counts as, in statements. */
enum { SEARCH_COST = 200 };

typedef struct Search {
    Scope scope;
    char name[PATH_MAX];
    char path[PATH_MAX];
    Error error;
} Search;

static bool is_regular_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* Sources from CP/M and DOS name their files in any case, and may leave out the extension. */
static bool find_beside(Search *search, const char *neighbour, Slice written)
{
    static const char *const extensions[] = {"", ".asm", ".mac", ".lib"};
    scope_move_beside(&search->scope, neighbour);
    for (size_t attempt = 0; attempt < 3 * COUNT_OF(extensions); attempt++) {
        const bool looks_temporary = slice_length(written) > 3 && written.at[3] == ':';
        snprintf(search->name, sizeof search->name, "%s%.*s%s", looks_temporary ? "./" : "",
                 (int)slice_length(written), written.at, extensions[attempt / 3]);
        for (char *at = search->name; *at != '\0'; at++) {
            if (*at == '\\')
                *at = '/';
            else if (attempt % 3 != 0 && is_letter(*at))
                *at = (char)(attempt % 3 == 1 ? lower_case(*at) : lower_case(*at) - 'a' + 'A');
        }
        if (!scope_resolve(&search->scope, search->name, search->path, &search->error)) {
            if (attempt == 0)
                return false;
        } else if (is_regular_file(search->path)) {
            return true;
        }
    }
    return error_set(&search->error, "cannot find the file '%.*s' beside %s", SLICE_SHOWN(written),
                     neighbour);
}

static bool read_file(const Assembler *as, Search *search, Slice written, LoadedFile *file)
{
    if (as->options->scope != NULL)
        memcpy(search->scope.jail, as->options->scope->jail, sizeof search->scope.jail);
    if (!find_beside(search, as->files[file->includer].path, written)) {
        const Error first = search->error;
        if (!find_beside(search, as->files[0].path, written))
            return error_set(&search->error, "%s", first.message);
    }
    if (file->is_binary)
        return file_read(search->path, FILE_SIZE_LIMIT, &file->contents, &search->error);
    return text_file_read(search->path, &file->contents, &search->error);
}

static LoadedFile *load_new(Assembler *as, Slice written, bool is_binary)
{
    if (as->file_count == LIMIT_FILES)
        report_limit(as, "too many files", LIMIT_FILES);
    if (!report_work(as, SEARCH_COST, 0))
        return NULL;
    LoadedFile *file = &as->files[as->file_count];
    *file = (LoadedFile){.includer = as->input->file, .is_binary = is_binary};
    Search *search = alloc_zeroed(1, sizeof *search);
    if (read_file(as, search, written, file)) {
        file->path = alloc_string(search->path);
        file->written = alloc_substring(written.at, slice_length(written));
        as->file_count++;
        as->file_bytes += file->contents.length;
        if (as->file_bytes > LIMIT_FILE_BYTES)
            report_limit(as, "too many bytes in included files", LIMIT_FILE_BYTES);
    } else {
        report_error(as, written.at, "%s", search->error.message);
        text_free(&file->contents);
        file = NULL;
    }
    free(search);
    return file;
}

static LoadedFile *load(Assembler *as, Slice written, bool is_binary)
{
    const size_t length = slice_length(written);
    if (length == 0) {
        report_error(as, written.at, "a file name is missing");
        return NULL;
    }
    for (LoadedFile *file = as->files + 1; file < as->files + as->file_count; file++)
        if (file->includer == as->input->file && file->is_binary == is_binary &&
            strncmp(file->written, written.at, length) == 0 && file->written[length] == '\0')
            return file;
    return load_new(as, written, is_binary);
}

void sources_assemble(Assembler *as, uint16_t file)
{
    const Text *text = &as->files[file].contents;
    Input input = {.rest = {text_string(text), text_string(text) + text->length}, .file = file};
    listing_add_heading(as, file);
    reader_run(as, &input);
}

void sources_include(Assembler *as, const Statement *statement)
{
    Slice name = slice_unwrap(statement->operands);
    if (slice_length(name) > 2 && *name.at == '(' && name.end[-1] == ')')
        name = (Slice){name.at + 1, name.end - 1};
    if (as->pass.include_depth == LIMIT_INCLUDE_DEPTH)
        report_limit(as, "includes are nested too deeply; does a file include itself?",
                     LIMIT_INCLUDE_DEPTH);
    const LoadedFile *file = load(as, name, false);
    if (file == NULL || as->has_given_up)
        return;
    as->pass.include_depth++;
    sources_assemble(as, (uint16_t)(file - as->files));
    as->pass.include_depth--;
    listing_add_heading(as, as->input->site->file);
}

void sources_include_binary(Assembler *as, const Statement *statement)
{
    List list = list_of(statement->operands);
    Slice item;
    list_next(&list, &item);
    const LoadedFile *file = load(as, slice_unwrap(item), true);
    if (file == NULL)
        return;
    int32_t first = 0;
    int32_t count = (int32_t)file->contents.length;
    if (list_next(&list, &item))
        first = expression_within(as, item, 0, count, "the offset").number;
    count -= first;
    if (list_next(&list, &item))
        count = expression_within(as, item, 0, count, "the length").number;
    const uint32_t start = layout_address(as);
    for (int32_t i = 0; i < count && i <= IMAGE_SIZE; i++)
        layout_emit(as, (uint8_t)file->contents.data[first + i]);
    layout_add_span(as, start, false);
}
