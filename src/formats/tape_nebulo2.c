/*
 * The NEBULO-2's tapes, as we have reconstructed them: 700 bits a second.
 *
 *     bit    the level changes at the start of each cell, and for a 1 also in its middle
 *     byte   eight bits from the highest
 *     file   255 times 00; A5, label, 3A; address, count; data; sum from the address on; 00 00
 */
#include <stdio.h>

#include "formats/tape_decoder.h"

enum { LEADER_BYTES = 255, SYNC = 0xA5, MARK = 0x3A, HEADER_SIZE = 4 };

static const TapeTime CELL = 1428571;
static const TapeTime WHOLE_CELL_FROM = 1040 * TAPE_US;
static const TapeTime DROPOUT = 2500 * TAPE_US;

typedef struct Reader {
    bool in_half;
    uint64_t bits;         /* the newest is the lowest */
    TapeTime zeros_start;  /* of the run of zeros that is coming in */
    TapeTime leader_start; /* of the last run that was long enough */
    unsigned zeros, bit_count;
    uint32_t byte_count, header;
    uint8_t sum;
} Reader;

static void take_byte(TapeDecoder *decoder, uint8_t byte)
{
    Reader *reader = decoder->state;
    const uint32_t place = reader->byte_count++;
    const uint32_t count = ((reader->header >> 16) - 1) % IMAGE_SIZE + 1;
    if (place < HEADER_SIZE)
        reader->header |= (uint32_t)byte << 8 * place;
    else if (place - HEADER_SIZE < count)
        image_put(&decoder->file.image, (uint16_t)(reader->header + place - HEADER_SIZE), byte);
    else
        tape_decoder_judge(decoder, byte == reader->sum);
    reader->sum += byte;
}

static void hunt(TapeDecoder *decoder, bool one)
{
    Reader *reader = decoder->state;
    reader->zeros = one ? 0 : reader->zeros + 1;
    if (reader->zeros == 1)
        reader->zeros_start = decoder->before;
    if (reader->zeros == 32)
        reader->leader_start = reader->zeros_start;
    /* 32 zeros, the sync byte, any label and the mark */
    if ((reader->bits & UINT64_C(0x00FFFFFFFFFF00FF)) != (SYNC << 16 | MARK))
        return;
    tape_decoder_open(decoder, TAPE_FILE_MEMORY, reader->leader_start);
    snprintf(decoder->file.name, TAPE_NAME_SIZE, "%02X", (uint8_t)(reader->bits >> 8));
    *reader = (Reader){.bits = UINT64_MAX};
}

static void decode(TapeDecoder *decoder, TapeTime gap)
{
    Reader *reader = decoder->state;
    if (gap > DROPOUT) {
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
        *reader = (Reader){.bits = UINT64_MAX};
        return;
    }
    const bool one = gap < WHOLE_CELL_FROM;
    reader->in_half = one && !reader->in_half;
    if (reader->in_half)
        return;
    reader->bits = reader->bits << 1 | one;
    if (!decoder->in_file)
        hunt(decoder, one);
    else if (++reader->bit_count % 8 == 0)
        take_byte(decoder, (uint8_t)reader->bits);
}

static uint8_t write_byte(TapePen *pen, uint8_t byte)
{
    for (int bit = 7; bit >= 0; bit--) {
        const unsigned parts = (byte >> bit & 1) != 0 ? 2 : 1;
        tape_pen_swing(pen, parts, CELL / parts);
    }
    return byte;
}

static bool encode(TapePen *pen, const TapeFile *file, Error *error)
{
    unsigned label;
    uint32_t first, end;
    if (!tape_file_number(file, 1, 0xFF, &label, error))
        return false;
    tape_file_extent(file, &first, &end);
    tape_pen_swing(pen, 8 * LEADER_BYTES, CELL);
    write_byte(pen, SYNC);
    write_byte(pen, (uint8_t)label);
    write_byte(pen, MARK);
    uint8_t sum = 0;
    const uint32_t header = first | (end - first) << 16;
    for (unsigned place = 0; place < HEADER_SIZE; place++)
        sum += write_byte(pen, (uint8_t)(header >> 8 * place));
    for (uint32_t address = first; address < end; address++)
        sum += write_byte(pen, file->image.bytes[address]);
    write_byte(pen, sum);
    tape_pen_swing(pen, 2 * 8 + 1, CELL); /* 00 00, and the change that ends their last cell */
    return true;
}

const TapeFormat tape_format_nebulo2 = {
    .name = "nebulo2",
    .slicing = {.baseline_us = 4300,
                .lowpass_hz = 1500,
                .threshold = 0.25F,
                .highest_gate = 0.03F,
                .silence_us = 20000,
                .lowest_rate = 4000},
    .has_numbers = true,
    .decoder_size = sizeof(Reader),
    .decode = decode,
    .encode = encode,
};
