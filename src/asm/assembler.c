#include "asm/assembler.h"

#include <stdlib.h>
#include <string.h>

#include "asm/directives.h"
#include "asm/encode.h"
#include "asm/layout.h"
#include "asm/listing.h"
#include "asm/report.h"
#include "asm/sources.h"
#include "asm/symbols.h"
#include "base/alloc.h"

enum { ROM_FILLER = 0xFF };

static const Place first_line = {0, 1, 1};

static void forget_macros(Names *names)
{
    for (size_t i = 0; i < names->count; i++) {
        Name *name = names->all[i];
        free(name->macro);
        free(name->define);
        name->macro = NULL;
        name->define = NULL;
    }
}

static void start_pass(Assembler *as)
{
    Assembly *result = as->result;
    const uint16_t origin = as->options->origin;
    if (result->image.count > 0 || result->image.has_entry)
        memset(&result->image, 0, sizeof result->image);
    text_truncate(&result->listing, 0);
    text_truncate(&result->errors, 0);
    text_truncate(&result->warnings, 0);
    result->error_count = 0;
    for (size_t i = 0; i < as->file_count; i++)
        as->files[i].size = 0;
    symbols_start_pass(as);
    as->pass =
        (Pass){.address = origin, .block = {.address = origin, .place = first_line}, .radix = 10};
}

/* False if a line was read in the dialect that the vote now overturns. */
static bool settle_dialect(Assembler *as)
{
    const size_t *votes = as->pass.dialect_votes;
    const Dialect assumed = as->dialect;
    if (votes[DIALECT_ZILOG] != votes[DIALECT_INTEL])
        as->dialect = votes[DIALECT_ZILOG] > votes[DIALECT_INTEL] ? DIALECT_ZILOG : DIALECT_INTEL;
    return as->dialect == assumed || !as->pass.relied_on_dialect;
}

static void report_unsettled(Assembler *as, const Name *name, unsigned passes)
{
    if (name != NULL)
        report_error_at(as, name->place, "the value of '%s' still changes after %u passes",
                        name->text, passes);
    else
        report_error_at(as, first_line, "the layout still changes after %u passes", passes);
}

/* False if the ROM's bytes, with its padding, do not add up to 00 yet. */
static bool settle_checksum(Assembler *as)
{
    if (!as->pass.has_checksum || as->result->error_count > 0)
        return true;
    const Image *image = &as->result->image;
    unsigned sum = 0;
    for (uint32_t address = as->pass.rom_first; address < as->pass.rom_end; address++)
        sum += image->used[address] ? image->bytes[address] : (unsigned)ROM_FILLER;
    as->checksum = (uint8_t)(as->checksum - sum);
    return (uint8_t)sum == 0;
}

static void run_passes(Assembler *as)
{
    size_t statements = 0;
    size_t text_bytes = 0;
    for (unsigned number = 1;; number++) {
        start_pass(as);
        sources_assemble(as, 0);
        forget_macros(&as->names);
        if (as->has_given_up)
            return;
        as->has_seen_all = true;
        const Name *unsettled = symbols_find_unsettled(as);
        const bool layout_holds = layout_end_pass(as);
        const bool dialect_holds = settle_dialect(as);
        /* A word that the first pass complains of may be a label whose use lay ahead. */
        const bool in_doubt = as->pass.has_learnt ||
                              (number == 1 && as->result->error_count + as->pass.warning_count > 0);
        if (unsettled == NULL && layout_holds && dialect_holds && !in_doubt && settle_checksum(as))
            break;
        statements += as->pass.statements;
        text_bytes += as->pass.text_bytes;
        if (number == LIMIT_PASSES || statements > (size_t)LIMIT_FULL_PASSES * LIMIT_STATEMENTS ||
            text_bytes > (size_t)LIMIT_FULL_PASSES * LIMIT_TEXT_BYTES) {
            report_unsettled(as, unsettled, number);
            return;
        }
    }
    if (as->pass.valueless != NULL && as->result->error_count == 0)
        report_error_at(as, as->pass.valueless_place, "'%s' is defined in terms of itself",
                        as->pass.valueless->text);
    if (as->result->error_count == 0 && as->pass.span_count == 0)
        report_warning(as, first_line, "the source has no code or data");
}

static int compare_spans(const void *one, const void *other)
{
    const SourceSpan *left = one;
    const SourceSpan *right = other;
    if (left->address != right->address)
        return left->address - right->address;
    if (left->file != right->file)
        return left->file - right->file;
    return (left->line > right->line) - (left->line < right->line);
}

static void make_map(Assembler *as, SourceMap *map)
{
    SourceFile *files = alloc_zeroed(as->file_count, sizeof *files);
    for (size_t i = 0; i < as->file_count; i++) {
        const LoadedFile *file = &as->files[i];
        files[i] = (SourceFile){alloc_string(file->path),
                                alloc_string(file->is_binary ? "" : text_string(&file->contents))};
    }
    SourceSymbol *symbols = alloc_zeroed(as->names.count, sizeof *symbols);
    size_t symbol_count = 0;
    for (size_t i = 0; i < as->names.count; i++) {
        const Name *name = as->names.all[i];
        if (name->now.kind != SYMBOL_NONE && strstr(name->text, UNIQUE_MARK) == NULL)
            symbols[symbol_count++] =
                (SourceSymbol){alloc_string(name->text), (uint16_t)name->now.value.number,
                               name->now.kind == SYMBOL_LABEL};
    }
    if (as->pass.span_count > 0)
        qsort(as->spans, as->pass.span_count, sizeof *as->spans, compare_spans);
    *map =
        (SourceMap){files, as->file_count, as->spans, as->pass.span_count, symbols, symbol_count};
}

static void pad_rom(const Pass *pass, Image *image)
{
    for (uint32_t address = pass->rom_first; address < pass->rom_end; address++)
        if (!image->used[address])
            image_put(image, (uint16_t)address, ROM_FILLER);
    if (pass->has_rom && !image->has_entry)
        image->entry = (uint16_t)pass->rom_first;
}

static void find_extent(const Assembler *as, Assembly *result)
{
    result->first = IMAGE_SIZE;
    for (size_t i = 0; i < as->pass.block_count && !as->pass.has_rom; i++) {
        const Block *block = &as->blocks[i];
        const uint32_t end = block->address + block->size;
        if (block->has_bytes && block->address < result->first)
            result->first = block->address;
        if (block->has_bytes && end > result->end && end <= IMAGE_SIZE)
            result->end = end;
    }
}

static void free_assembler(Assembler *as)
{
    for (size_t i = 0; i < as->file_count; i++) {
        free(as->files[i].path);
        free(as->files[i].written);
        text_free(&as->files[i].contents);
    }
    names_free(&as->names);
    layout_free_placement(&as->placement);
    free(as->blocks);
    free(as->conditions);
    free(as);
}

Assembly *assembly_create(const char *path, const char *source, const AssemblyOptions *options)
{
    Assembly *result = alloc_zeroed(1, sizeof *result);
    Assembler *as = alloc_zeroed(1, sizeof *as);
    as->result = result;
    as->options = options;
    as->dialect = options->cpu == CPU_8080 ? DIALECT_INTEL : DIALECT_ZILOG;
    as->files[as->file_count++].path = alloc_string(path);
    text_add(&as->files[0].contents, source);
    encode_add_names(&as->names);
    directives_add_names(&as->names);
    for (size_t i = 0; i < options->predefined_count; i++) {
        Name *name = names_add(&as->names, slice_of(options->predefined[i].name));
        name->is_predefined = true;
        name->predefined_value = options->predefined[i].value;
    }

    run_passes(as);
    if (result->error_count > LIMIT_ERRORS)
        text_format(&result->errors, "and %zu more errors\n", result->error_count - LIMIT_ERRORS);
    pad_rom(&as->pass, &result->image);
    find_extent(as, result);
    make_map(as, &result->map);
    listing_add_summary(as);
    free_assembler(as);
    return result;
}

void assembly_destroy(Assembly *assembly)
{
    if (assembly == NULL)
        return;
    const SourceMap *map = &assembly->map;
    for (size_t i = 0; i < map->file_count; i++) {
        free((void *)map->files[i].name);
        free((void *)map->files[i].text);
    }
    for (size_t i = 0; i < map->symbol_count; i++)
        free((void *)map->symbols[i].name);
    free((void *)map->files);
    free((void *)map->spans);
    free((void *)map->symbols);
    text_free(&assembly->listing);
    text_free(&assembly->errors);
    text_free(&assembly->warnings);
    free(assembly);
}
