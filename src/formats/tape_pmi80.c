/*
 * The PMI-80's tapes: bursts of a 5.6 kHz carrier, in cells of 8.7 ms.
 *
 *     bit    0 = carrier for a third of the cell; 1 = for two thirds
 *     byte   eight bits from the lowest, and a 0
 *     block  21 ms of carrier running into the first cell; its number; data up to a page's end
 *
 * A block has no address, length or checksum.
 */
#include <stdio.h>

#include "formats/tape_decoder.h"

enum { PAGE_SIZE = 256, CELLS_A_BYTE = 9, LEADER_HALVES = 240, THIRD_HALVES = 32 };

static const TapeTime HALF_PERIOD = 89100, CELL = 8694 * TAPE_US;
static const TapeTime PAUSE_AFTER_BYTE = 50 * TAPE_US, PAUSE_AFTER_NUMBER = 420 * TAPE_US;
static const TapeTime PAUSE_BETWEEN_BLOCKS = 5 * TAPE_SECOND;
static const TapeTime SHORTEST_PART = 900 * TAPE_US; /* a shorter burst or silence is a flaw */
static const TapeTime BLOCK_ENDS_AFTER = 12 * TAPE_MS;

typedef struct Reader {
    TapeTime carrier_start; /* of what is coming in, which may yet turn out to be a click */
    bool has_burst;         /* one whose silence has not ended */
    TapeTime burst_start, burst_end;
    TapeTime block_start;
    unsigned cell_count, bits;
    bool flawed;
    uint8_t number;
} Reader;

static void take_byte(TapeDecoder *decoder, unsigned place, uint8_t byte)
{
    Reader *reader = decoder->state;
    if (place == 0) {
        reader->number = byte;
        return;
    }
    if (place == 1) {
        tape_decoder_open(decoder, TAPE_FILE_PAGE, reader->block_start);
        snprintf(decoder->file.name, TAPE_NAME_SIZE, "%02X", reader->number);
    }
    if (place <= PAGE_SIZE)
        image_put(&decoder->file.image, (uint16_t)(place - 1), byte);
    else
        reader->flawed = true;
}

static void take_cell(TapeDecoder *decoder, TapeTime silence)
{
    Reader *reader = decoder->state;
    const TapeTime burst = reader->burst_end - reader->burst_start;
    const unsigned bit = reader->cell_count % CELLS_A_BYTE;
    if (reader->cell_count == 0)
        reader->block_start = reader->burst_start;
    /* The first burst includes the leader, and the last silence has no end. */
    const bool by_burst_alone = silence >= BLOCK_ENDS_AFTER;
    const bool one = reader->cell_count == 0 ? silence < CELL / 2
                                             : burst > (by_burst_alone ? CELL / 2 : silence);
    if (bit < 8) {
        reader->bits = reader->bits >> 1 | (one ? 0x80 : 0);
    } else {
        reader->flawed |= one;
        take_byte(decoder, reader->cell_count / CELLS_A_BYTE, (uint8_t)reader->bits);
    }
    reader->cell_count++;
}

static void end_block(TapeDecoder *decoder)
{
    Reader *reader = decoder->state;
    take_cell(decoder, BLOCK_ENDS_AFTER);
    const bool whole = reader->cell_count % CELLS_A_BYTE == 0;
    tape_decoder_close(decoder, !whole           ? TAPE_CHECK_CUT_SHORT
                                : reader->flawed ? TAPE_CHECK_BAD
                                                 : TAPE_CHECK_NONE);
    *reader = (Reader){0};
}

static void decode(TapeDecoder *decoder, TapeTime gap)
{
    Reader *reader = decoder->state;
    if (gap < SHORTEST_PART)
        return;
    if (decoder->before - reader->carrier_start >= SHORTEST_PART) {
        if (reader->has_burst)
            take_cell(decoder, reader->carrier_start - reader->burst_end);
        reader->has_burst = true;
        reader->burst_start = reader->carrier_start;
        reader->burst_end = decoder->before;
    }
    if (reader->has_burst && decoder->now - reader->burst_end >= BLOCK_ENDS_AFTER)
        end_block(decoder);
    reader->carrier_start = decoder->now;
}

static void write_byte(TapePen *pen, uint8_t byte)
{
    for (unsigned bit = 0; bit < CELLS_A_BYTE; bit++) {
        const unsigned halves = (byte >> bit & 1) != 0 ? 2 * THIRD_HALVES : THIRD_HALVES;
        tape_pen_swing(pen, halves, HALF_PERIOD);
        tape_pen_hold(pen, 0, CELL - halves * HALF_PERIOD);
    }
    pen->time += PAUSE_AFTER_BYTE;
}

static bool page_is_used(const TapeFile *file, uint32_t page, uint32_t *first)
{
    uint32_t end;
    *first = page * PAGE_SIZE;
    return image_next_run(&file->image, first, &end) && *first / PAGE_SIZE == page;
}

/* A block for each page in use, numbered upwards. */
static bool encode(TapePen *pen, const TapeFile *file, Error *error)
{
    unsigned blocks = 0, number;
    uint32_t first;
    for (uint32_t page = 0; page < IMAGE_SIZE / PAGE_SIZE; page++)
        blocks += page_is_used(file, page, &first);
    if (!tape_file_number(file, 0, 0x100 - blocks, &number, error))
        return false;
    for (uint32_t page = 0; page < IMAGE_SIZE / PAGE_SIZE; page++) {
        if (!page_is_used(file, page, &first))
            continue;
        tape_pen_swing(pen, LEADER_HALVES, HALF_PERIOD);
        write_byte(pen, (uint8_t)number++);
        pen->time += PAUSE_AFTER_NUMBER;
        for (uint32_t address = first; address / PAGE_SIZE == page; address++)
            write_byte(pen, file->image.bytes[address]);
        if (--blocks > 0)
            pen->time += PAUSE_BETWEEN_BLOCKS;
    }
    return true;
}

const TapeFormat tape_format_pmi80 = {
    .name = "pmi80",
    .slicing = {.highpass_hz = 2500,
                .baseline_us = 180, /* one period: against the thump with which a burst begins */
                .lowpass_hz = 8000,
                .threshold = 0.35F,
                .highest_gate = 0.5F,
                .silence_us = 1000,
                .lowest_rate = 16000},
    .has_numbers = true,
    .decoder_size = sizeof(Reader),
    .decode = decode,
    .encode = encode,
};
