#include "asm/layout.h"

#include <stdlib.h>
#include <string.h>

#include "asm/listing.h"
#include "asm/packing.h"
#include "asm/report.h"
#include "base/alloc.h"

/* Searches count against the limit on text, so that no source can make them take long. */
enum { STEPS_PER_BYTE = 16 };

uint32_t layout_address(const Assembler *as)
{
    return (uint32_t)((int32_t)as->pass.address + as->pass.phase_offset);
}

/* A block in the wrong place is told of once, not for each of its lines. */
static bool is_first_complaint(Assembler *as)
{
    const bool is_first = !as->pass.block_has_complained && as->pass.block.kind != BLOCK_FLOATING;
    as->pass.block_has_complained = true;
    return is_first;
}

void layout_reserve(Assembler *as, uint32_t count)
{
    Pass *pass = &as->pass;
    listing_set_address(as, layout_address(as));
    pass->block.runs_on &= count == 0;
    if (pass->address + count > IMAGE_SIZE || layout_address(as) + count > IMAGE_SIZE) {
        if (is_first_complaint(as))
            report_error(as, as->input->statement, "the program runs past address FFFFH");
    }
    /* Counting on beyond the end gives floating blocks their true size wherever they lie. */
    if (pass->address < 2 * IMAGE_SIZE)
        pass->address += count;
}

void layout_emit(Assembler *as, uint8_t byte)
{
    Pass *pass = &as->pass;
    Image *image = &as->result->image;
    const uint32_t address = pass->address;
    layout_reserve(as, 1);
    listing_add_byte(as, byte);
    pass->block.has_bytes = true;
    if (address >= IMAGE_SIZE)
        return;
    if (pass->has_rom && (address < pass->rom_first || address >= pass->rom_end)) {
        if (is_first_complaint(as))
            report_error(as, as->input->statement,
                         "address %04XH lies outside the ROM (%04XH-%04XH)", address,
                         pass->rom_first, pass->rom_end - 1);
    } else if (image->used[address] && !pass->has_rom && pass->block.kind == BLOCK_ORG &&
               is_first_complaint(as)) {
        report_warning(as, report_place(as, as->input->statement),
                       "this overwrites what was assembled at %04XH", address);
    }
    image_put(image, (uint16_t)address, byte);
}

void layout_add_span(Assembler *as, uint32_t start, bool is_code)
{
    const Input *site = as->input->site;
    const uint32_t size = layout_address(as) - start;
    if (size == 0)
        return;
    report_work(as, 0, size);
    as->files[site->file].size += size;
    as->spans =
        alloc_grow(as->spans, &as->span_capacity, as->pass.span_count + 1, sizeof *as->spans);
    as->spans[as->pass.span_count++] =
        (SourceSpan){(uint16_t)start, (uint16_t)(size > UINT16_MAX ? UINT16_MAX : size), site->file,
                     is_code, site->number};
}

static void end_block(Assembler *as)
{
    Block *block = &as->pass.block;
    block->size = as->pass.address - block->address;
    if (block->size == 0 && block->kind != BLOCK_FLOATING)
        return;
    as->blocks =
        alloc_grow(as->blocks, &as->block_capacity, as->pass.block_count + 1, sizeof *as->blocks);
    as->blocks[as->pass.block_count++] = *block;
}

void layout_start_block(Assembler *as, BlockKind kind, uint32_t address)
{
    Pass *pass = &as->pass;
    end_block(as);
    if (kind == BLOCK_FLOATING) {
        const size_t index = pass->floating_count++;
        address = index < as->placement.count ? as->placement.addresses[index] : pass->rom_first;
        if (pass->floating_count > LIMIT_FLOATING_BLOCKS)
            report_limit(as, "too many floating blocks", LIMIT_FLOATING_BLOCKS);
    }
    pass->block =
        (Block){.kind = kind, .address = address, .place = report_place(as, as->input->statement)};
    pass->block_has_complained = false;
    pass->address = address;
    pass->phase_offset = 0;
    pass->in_phase = false;
}

void layout_select_segment(Assembler *as, bool is_data)
{
    Pass *pass = &as->pass;
    if (is_data == pass->in_data_segment)
        return;
    const uint32_t address = pass->has_data_segment ? pass->other_segment_address : as->code_end;
    pass->other_segment_address = pass->address;
    pass->in_data_segment = is_data;
    pass->has_data_segment = true;
    layout_start_block(as, BLOCK_ORG, address);
}

static bool settle_segments(Assembler *as)
{
    const Pass *pass = &as->pass;
    const uint32_t assumed = as->code_end;
    as->code_end = pass->in_data_segment ? pass->other_segment_address : pass->address;
    return !pass->has_data_segment || as->code_end == assumed;
}

static bool floating_block_holds(const Placement *placement, size_t index, uint16_t address)
{
    return address - placement->addresses[index] < placement->sizes[index];
}

bool layout_allows_relative_jump(Assembler *as, uint16_t target)
{
    const Placement *placement = &as->placement;
    if (as->pass.in_phase)
        return true;
    if (as->pass.block.kind == BLOCK_FLOATING)
        return as->pass.floating_count > placement->count ||
               floating_block_holds(placement, as->pass.floating_count - 1, target);
    report_work(as, 0, placement->count / STEPS_PER_BYTE);
    for (size_t i = 0; i < placement->count && !placement->is_overfull; i++)
        if (floating_block_holds(placement, i, target))
            return false;
    return true;
}

static int compare_blocks(const void *one, const void *other)
{
    const Block *const *left = one;
    const Block *const *right = other;
    if ((*left)->address != (*right)->address)
        return (*left)->address < (*right)->address ? -1 : 1;
    return (*left > *right) - (*left < *right);
}

static void check_neighbours(Assembler *as, const Block *const *sorted, size_t count)
{
    const Block *reaching = NULL; /* the block that ends last so far */
    for (size_t i = 0; i < count; i++) {
        const Block *block = sorted[i];
        const uint32_t end = block->address + block->size;
        const uint32_t reach = reaching != NULL ? reaching->address + reaching->size : 0;
        const bool in_rom =
            block->address >= as->pass.rom_first && block->address < as->pass.rom_end;
        if (block->address < reach &&
            (in_rom || block->kind == BLOCK_FIXED || reaching->kind == BLOCK_FIXED))
            report_error_at(
                as, block->place,
                "the block at %04XH overlaps the block at %04XH-%04XH (%s:%u), which is "
                "%u bytes too long",
                block->address, reaching->address, reach - 1, as->files[reaching->place.file].path,
                reaching->place.line, reach - block->address);
        if (block->runs_on && as->pass.floating_count > 0 && end < as->pass.rom_end &&
            (i + 1 == count || sorted[i + 1]->address > end))
            report_error_at(
                as, block->place,
                "the block falls through into the gap at %04XH, where floating blocks go", end);
        if (end > reach)
            reaching = block;
    }
}

/* `gaps` has room for one more than there are blocks. */
static size_t find_gaps(const Pass *pass, const Block *const *sorted, size_t count, Gap *gaps)
{
    size_t gap_count = 0;
    uint32_t free_from = pass->rom_first;
    for (size_t i = 0; i <= count && free_from < pass->rom_end; i++) {
        const bool in_rom = i < count && sorted[i]->address < pass->rom_end;
        const uint32_t start = in_rom ? sorted[i]->address : pass->rom_end;
        const uint32_t end = in_rom ? start + sorted[i]->size : pass->rom_end;
        if (start > free_from)
            gaps[gap_count++] = (Gap){free_from, start - free_from};
        if (end > free_from)
            free_from = end;
    }
    return gap_count;
}

static void report_misfit(Assembler *as, const Block *largest, uint32_t left_over, uint32_t unused)
{
    if (left_over > unused)
        report_error_at(as, largest->place,
                        "the ROM is too small by %u bytes: %u bytes of floating blocks, such as "
                        "this one of %u, find no gap, and %u bytes of gaps stay free",
                        left_over - unused, left_over, largest->size, unused);
    else
        report_error_at(
            as, largest->place,
            "%u bytes of floating blocks, such as this one of %u, find no gap; %u bytes "
            "are free but in smaller gaps, so split it",
            left_over, largest->size, unused);
}

static Placement place_floating(Assembler *as, Gap *gaps, size_t gap_count)
{
    const size_t count = as->pass.floating_count;
    const Block **floating = alloc_zeroed(count, sizeof(const Block *));
    Placement placement = {alloc_zeroed(count, sizeof(uint32_t)),
                           alloc_zeroed(count, sizeof(uint32_t)), 0, false};
    for (const Block *block = as->blocks; placement.count < count; block++) {
        if (block->kind != BLOCK_FLOATING)
            continue;
        if (block->runs_on)
            report_error_at(as, block->place,
                            "the floating block falls through: end it with a jump or a return");
        floating[placement.count] = block;
        placement.sizes[placement.count++] = block->size;
    }
    const uint32_t unused = pack(placement.sizes, count, gaps, gap_count, placement.addresses);

    as->pass.text_bytes += count * (as->pass.rom_end - as->pass.rom_first) / STEPS_PER_BYTE;

    const Block *largest = NULL;
    uint32_t left_over = 0;
    for (size_t i = 0; i < count; i++) {
        if (placement.addresses[i] != PACK_NOWHERE)
            continue;
        placement.addresses[i] = as->pass.rom_first;
        left_over += placement.sizes[i];
        if (largest == NULL || floating[i]->size > largest->size)
            largest = floating[i];
    }
    placement.is_overfull = left_over > 0;
    if (placement.is_overfull)
        report_misfit(as, largest, left_over, unused);
    free(floating);
    return placement;
}

void layout_free_placement(Placement *placement)
{
    free(placement->addresses);
    free(placement->sizes);
}

static bool same_placement(const Placement *one, const Placement *other)
{
    const size_t bytes = one->count * sizeof(uint32_t);
    return one->count == other->count &&
           (bytes == 0 || (memcmp(one->addresses, other->addresses, bytes) == 0 &&
                           memcmp(one->sizes, other->sizes, bytes) == 0));
}

bool layout_end_pass(Assembler *as)
{
    end_block(as);
    const Block **sorted = alloc_zeroed(as->pass.block_count, sizeof(const Block *));
    size_t count = 0;
    for (size_t i = 0; i < as->pass.block_count; i++)
        if (as->blocks[i].kind != BLOCK_FLOATING)
            sorted[count++] = &as->blocks[i];
    qsort(sorted, count, sizeof(const Block *), compare_blocks);
    check_neighbours(as, sorted, count);

    Gap *gaps = alloc_zeroed(count + 1, sizeof *gaps);
    const Placement placement = place_floating(as, gaps, find_gaps(&as->pass, sorted, count, gaps));
    const bool is_settled = settle_segments(as) && same_placement(&placement, &as->placement);
    layout_free_placement(&as->placement);
    as->placement = placement;
    free(gaps);
    free(sorted);
    return is_settled;
}
