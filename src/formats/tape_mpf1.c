/*
 * The MPF-I's tapes: square waves of 2 kHz (short) and 1 kHz (long).
 *
 *     bit    0 = 8 short and 2 long periods; 1 = 4 short and 4 long
 *     byte   a 0, eight bits from the lowest, a 1
 *     file   4000 long; name, first and last address, sum of the data; 4000 short; data; 4000 short
 */
#include <stdio.h>

#include "formats/tape_decoder.h"

enum { TONE_PERIODS = 4000, HEADER_SIZE = 7, FRAME_BITS = 10 };

static const TapeTime SHORT_HALF = 249750, LONG_HALF = 496700;
static const TapeTime LONG_PERIOD_FROM = 720 * TAPE_US;
static const TapeTime SHORTEST_LEADER = 300 * TAPE_MS;
static const TapeTime DROPOUT = 5 * TAPE_MS;

typedef struct Reader {
    TapeTime last_gap;
    bool was_long;    /* the period that ended at the last edge */
    bool in_long;     /* the tone, which changes when two periods in a row say so */
    TapeTime changed; /* the middle of the first period that was like that one */
    TapeTime tone_start, short_time;
    unsigned frame, bit_count;
    uint32_t byte_count;
    uint8_t header[HEADER_SIZE];
    uint8_t sum;
} Reader;

static uint16_t header_word(const Reader *reader, size_t place)
{
    return (uint16_t)(reader->header[place] | reader->header[place + 1] << 8);
}

static void take_byte(TapeDecoder *decoder, uint8_t byte)
{
    Reader *reader = decoder->state;
    const uint32_t place = reader->byte_count++;
    if (place < HEADER_SIZE) {
        reader->header[place] = byte;
        if (place == 1)
            snprintf(decoder->file.name, TAPE_NAME_SIZE, "%04X", header_word(reader, 0));
        if (place == HEADER_SIZE - 1 && header_word(reader, 4) < header_word(reader, 2))
            tape_decoder_close(decoder, TAPE_CHECK_BAD);
        return;
    }
    const uint16_t address = (uint16_t)(header_word(reader, 2) + place - HEADER_SIZE);
    image_put(&decoder->file.image, address, byte);
    reader->sum += byte;
    if (address == header_word(reader, 4))
        tape_decoder_judge(decoder, reader->sum == reader->header[6]);
}

static void end_long_tone(TapeDecoder *decoder, TapeTime duration)
{
    Reader *reader = decoder->state;
    if (duration >= SHORTEST_LEADER) {
        tape_decoder_open(decoder, TAPE_FILE_MEMORY, reader->tone_start);
        reader->frame = reader->bit_count = reader->byte_count = reader->sum = 0;
    } else if (decoder->in_file) {
        reader->frame |= (unsigned)(duration > reader->short_time) << reader->bit_count;
        if (++reader->bit_count == FRAME_BITS) {
            take_byte(decoder, (uint8_t)(reader->frame >> 1));
            reader->frame = reader->bit_count = 0;
        }
    }
}

/* Whole periods are measured, as their halves may be unequal; every edge ends one. */
static void decode(TapeDecoder *decoder, TapeTime gap)
{
    Reader *reader = decoder->state;
    if (gap > DROPOUT) {
        if (reader->byte_count == 0)
            decoder->in_file = false; /* a tone alone is no file */
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
        *reader = (Reader){.tone_start = decoder->now, .changed = decoder->now};
        return;
    }
    const bool is_long = reader->last_gap + gap >= LONG_PERIOD_FROM;
    if (is_long != reader->was_long) {
        reader->changed = decoder->before;
    } else if (is_long != reader->in_long) {
        const TapeTime duration = reader->changed - reader->tone_start;
        if (is_long)
            reader->short_time = duration;
        else
            end_long_tone(decoder, duration);
        reader->in_long = is_long;
        reader->tone_start = reader->changed;
    }
    reader->was_long = is_long;
    reader->last_gap = gap;
}

static void write_byte(TapePen *pen, uint8_t byte)
{
    const unsigned frame = (unsigned)byte << 1 | 1U << (FRAME_BITS - 1);
    for (unsigned bit = 0; bit < FRAME_BITS; bit++) {
        const bool one = (frame >> bit & 1) != 0;
        tape_pen_swing(pen, 2 * (one ? 4 : 8), SHORT_HALF);
        tape_pen_swing(pen, 2 * (one ? 4 : 2), LONG_HALF);
    }
}

static bool encode(TapePen *pen, const TapeFile *file, Error *error)
{
    unsigned name;
    uint32_t first, end;
    if (!tape_file_number(file, 0, 0xFFFF, &name, error))
        return false;
    tape_file_extent(file, &first, &end);
    uint8_t sum = 0;
    for (uint32_t address = first; address < end; address++)
        sum += file->image.bytes[address];

    tape_pen_swing(pen, 2 * TONE_PERIODS, LONG_HALF);
    const uint32_t words[] = {name, first, end - 1};
    for (size_t i = 0; i < HEADER_SIZE - 1; i++)
        write_byte(pen, (uint8_t)(words[i / 2] >> i % 2 * 8));
    write_byte(pen, sum);
    tape_pen_swing(pen, 2 * TONE_PERIODS, SHORT_HALF);
    for (uint32_t address = first; address < end; address++)
        write_byte(pen, file->image.bytes[address]);
    tape_pen_swing(pen, 2 * TONE_PERIODS, SHORT_HALF);
    return true;
}

const TapeFormat tape_format_mpf1 = {
    .name = "mpf1",
    .slicing = {.highpass_hz = 200,
                .lowpass_hz = 3500,
                .threshold = 0.25F,
                .highest_gate = 0.03F,
                .silence_us = 20000,
                .lowest_rate = 6000},
    .has_numbers = true,
    .decoder_size = sizeof(Reader),
    .decode = decode,
    .encode = encode,
};
