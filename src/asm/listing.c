#include "asm/listing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "asm/report.h"
#include "base/alloc.h"

enum { BYTES_PER_ROW = 4 };

void listing_start_row(Assembler *as)
{
    if (!as->options->listing)
        return;
    listing_end_row(as);
    as->pass.row = (ListingRow){.input = as->input};
}

static void write_bytes(Text *text, const ListingRow *row, size_t first)
{
    for (size_t i = first; i < first + BYTES_PER_ROW; i++) {
        if (i < row->byte_count)
            text_format(text, " %02X", row->bytes[i]);
        else if (first == 0)
            text_add(text, "   ");
    }
}

static void write_row(Text *text, const ListingRow *row)
{
    char address[8] = "";
    char cycles[24] = "";
    if (row->has_address)
        snprintf(address, sizeof address, "%s%04X", row->is_value ? "=" : "", row->address);
    if (row->cycles_taken != row->cycles)
        snprintf(cycles, sizeof cycles, "%u/%u", row->cycles_taken, row->cycles);
    else if (row->cycles != 0)
        snprintf(cycles, sizeof cycles, "%u", row->cycles);

    const Input *input = row->input;
    text_format(text, "%5u%c %5s ", input->site->number, input->is_expansion ? '+' : ' ', address);
    write_bytes(text, row, 0);
    text_format(text, " %5s  ", cycles);
    text_add_bytes(text, input->line.at, slice_length(input->line));
    while (is_blank(text->data[text->length - 1]))
        text_truncate(text, text->length - 1);
    for (size_t i = BYTES_PER_ROW; i < row->byte_count && i < LISTED_BYTES; i += BYTES_PER_ROW) {
        text_format(text, "\n%8s%04X ", "", (uint16_t)(row->address + i));
        write_bytes(text, row, i);
    }
    if (row->byte_count > LISTED_BYTES)
        text_format(text, " and %zu more", row->byte_count - LISTED_BYTES);
    text_add_char(text, '\n');
}

void listing_end_row(Assembler *as)
{
    if (as->pass.row.input == NULL)
        return;
    write_row(&as->result->listing, &as->pass.row);
    as->pass.row.input = NULL;
    if (as->result->listing.length > LIMIT_LISTING_BYTES)
        report_limit(as, "too many bytes of listing", LIMIT_LISTING_BYTES);
}

void listing_set_address(Assembler *as, uint32_t address)
{
    ListingRow *row = &as->pass.row;
    if (row->byte_count == 0) {
        row->has_address = true;
        row->is_value = false;
        row->address = (uint16_t)address;
    }
}

void listing_set_value(Assembler *as, Value value)
{
    listing_set_address(as, (uint32_t)value.number);
    as->pass.row.is_value = as->pass.row.byte_count == 0;
}

void listing_add_byte(Assembler *as, uint8_t byte)
{
    ListingRow *row = &as->pass.row;
    if (row->byte_count < LISTED_BYTES)
        row->bytes[row->byte_count] = byte;
    row->byte_count++;
}

void listing_add_cycles(Assembler *as, unsigned cycles, unsigned cycles_taken)
{
    as->pass.row.cycles += cycles;
    as->pass.row.cycles_taken += cycles_taken != 0 ? cycles_taken : cycles;
}

void listing_add_heading(Assembler *as, uint16_t file)
{
    if (!as->options->listing)
        return;
    listing_end_row(as);
    Text *text = &as->result->listing;
    text_format(text, "%s line   addr  bytes           T  %s\n", text->length > 0 ? "\n" : "",
                as->files[file].path);
}

static int compare_symbols(const void *one, const void *other)
{
    return strcasecmp(((const SourceSymbol *)one)->name, ((const SourceSymbol *)other)->name);
}

static void write_symbols(Text *text, const SourceMap *map)
{
    if (map->symbol_count == 0)
        return;
    SourceSymbol *sorted = alloc_zeroed(map->symbol_count, sizeof *sorted);
    memcpy(sorted, map->symbols, map->symbol_count * sizeof *sorted);
    qsort(sorted, map->symbol_count, sizeof *sorted, compare_symbols);
    text_add(text, "\nSymbols\n");
    for (size_t i = 0; i < map->symbol_count; i++)
        text_format(text, "  %04X  %s\n", sorted[i].value, sorted[i].name);
    free(sorted);
}

static void write_rom_use(Text *text, const Assembler *as)
{
    const Pass *pass = &as->pass;
    uint32_t used = 0;
    for (size_t i = 0; i < pass->block_count; i++)
        if (as->blocks[i].address >= pass->rom_first && as->blocks[i].address < pass->rom_end)
            used += as->blocks[i].size;
    text_format(text, "\nROM %04X-%04X: %u bytes used, %d free\n", pass->rom_first,
                pass->rom_end - 1, used, (int)(pass->rom_end - pass->rom_first - used));
}

void listing_add_summary(Assembler *as)
{
    if (!as->options->listing)
        return;
    Text *text = &as->result->listing;
    write_symbols(text, &as->result->map);
    text_add(text, "\nBytes\n");
    for (size_t i = 0; i < as->file_count; i++)
        if (!as->files[i].is_binary)
            text_format(text, "%6zu  %s\n", as->files[i].size, as->files[i].path);
    if (as->pass.has_rom)
        write_rom_use(text, as);
    text_make_safe(text->data);
}
