/*
 * The tapes of the NDR-Klein computer's CAS card: 1200 bits a second, phase encoded.
 *
 *     bit     1 = high then low; 0 = low then high. The idle line sends 1s.
 *     byte    a 0, eight bits from the lowest, two 1s
 *     record  40 times FF; 00 3A; first and last address; data; 16-bit sum of those; 20 times FF
 *
 * Words go high byte first. A .cas file holds the bytes.
 */
#include "formats/tape_decoder.h"

enum {
    LEADER_BYTES = 40,
    TRAILER_BYTES = 20,
    RECORD_MARK = 0xFF003A,
    HEADER_SIZE = 4,
    LEAD_IN_BITS = 1200,
    LEAD_OUT_BITS = 120,
    MOST_ZEROS = 9,
    WHOLE_CELL_FROM_US = 625,
};

static const TapeTime HALF_CELL = 416667;
static const TapeTime DROPOUT = 1250 * TAPE_US;

typedef struct Reader {
    bool zero; /* the value of the last bit; all that the signal tells is when it changes */
    bool in_half;
    unsigned zeros;
    unsigned frame, frame_bits;
    uint32_t bytes; /* the newest is the lowest */
    TapeTime leader_start;
    uint32_t byte_count;
    uint16_t first, last, sum;
} Reader;

static void take_record_byte(TapeDecoder *decoder, uint8_t byte)
{
    Reader *reader = decoder->state;
    const uint32_t place = reader->byte_count++;
    const uint32_t data_end = HEADER_SIZE + 1U + reader->last - reader->first;
    if (place == HEADER_SIZE - 1) {
        reader->first = (uint16_t)(reader->bytes >> 16);
        reader->last = (uint16_t)reader->bytes;
        reader->sum = (uint16_t)(reader->first + reader->last);
        if (reader->last < reader->first)
            tape_decoder_close(decoder, TAPE_CHECK_BAD);
    } else if (place >= HEADER_SIZE && place < data_end) {
        image_put(&decoder->file.image, (uint16_t)(reader->first + place - HEADER_SIZE), byte);
        reader->sum += byte;
    } else if (place >= HEADER_SIZE && place > data_end) {
        tape_decoder_judge(decoder, (uint16_t)reader->bytes == reader->sum);
    }
}

static void take_byte(TapeDecoder *decoder, uint8_t byte)
{
    Reader *reader = decoder->state;
    if (decoder->cas != NULL)
        text_add_bytes(decoder->cas, &byte, 1);
    if (byte == 0xFF && (uint8_t)reader->bytes != 0xFF)
        reader->leader_start = decoder->now;
    reader->bytes = reader->bytes << 8 | byte;
    if (decoder->in_file) {
        take_record_byte(decoder, byte);
    } else if ((reader->bytes & 0xFFFFFF) == RECORD_MARK) {
        tape_decoder_open(decoder, TAPE_FILE_MEMORY, reader->leader_start);
        reader->byte_count = 0;
    }
}

static void take_bit(TapeDecoder *decoder)
{
    Reader *reader = decoder->state;
    /* No frame holds more zeros in a row, so those were ones. */
    reader->zero = reader->zero && reader->zeros < MOST_ZEROS;
    reader->zeros = reader->zero ? reader->zeros + 1 : 0;
    if (reader->frame_bits == 0 && !reader->zero)
        return;
    reader->frame |= (unsigned)!reader->zero << reader->frame_bits;
    if (++reader->frame_bits == 10) {
        take_byte(decoder, (uint8_t)(reader->frame >> 1));
        reader->frame = reader->frame_bits = 0;
    }
}

static void decode(TapeDecoder *decoder, TapeTime gap)
{
    Reader *reader = decoder->state;
    if (gap > DROPOUT || decoder->before == 0) {
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
        *reader = (Reader){0};
        return;
    }
    const bool whole = gap >= WHOLE_CELL_FROM_US * TAPE_US;
    reader->zero ^= whole;
    reader->in_half = !whole && !reader->in_half;
    if (!reader->in_half)
        take_bit(decoder);
}

static void write_bits(TapePen *pen, bool one, unsigned count)
{
    for (; count > 0; count--) {
        tape_pen_hold(pen, one ? 1 : -1, HALF_CELL);
        tape_pen_swing(pen, 1, HALF_CELL);
    }
}

static void write_byte(TapePen *pen, uint8_t byte)
{
    write_bits(pen, false, 1);
    for (unsigned bit = 0; bit < 8; bit++)
        write_bits(pen, (byte >> bit & 1) != 0, 1);
    write_bits(pen, true, 2);
}

static void write_word(TapePen *pen, uint32_t word)
{
    write_byte(pen, (uint8_t)(word >> 8));
    write_byte(pen, (uint8_t)word);
}

static bool encode(TapePen *pen, const TapeFile *file, Error *error)
{
    if (file->name[0] != '\0')
        return error_set(error, "files on this tape have no names");
    uint32_t first, end;
    tape_file_extent(file, &first, &end);
    write_bits(pen, true, LEAD_IN_BITS);
    for (unsigned i = 0; i < LEADER_BYTES; i++)
        write_byte(pen, 0xFF);
    write_word(pen, RECORD_MARK);
    write_word(pen, first);
    write_word(pen, end - 1);
    uint32_t sum = first + end - 1;
    for (uint32_t address = first; address < end; address++) {
        write_byte(pen, file->image.bytes[address]);
        sum += file->image.bytes[address];
    }
    write_word(pen, sum);
    for (unsigned i = 0; i < TRAILER_BYTES; i++)
        write_byte(pen, 0xFF);
    write_bits(pen, true, LEAD_OUT_BITS);
    return true;
}

static void play_cas(TapePen *pen, const uint8_t *bytes, size_t count)
{
    write_bits(pen, true, LEAD_IN_BITS);
    for (size_t i = 0; i < count && !pen->sink->full; i++)
        write_byte(pen, bytes[i]);
    write_bits(pen, true, LEAD_OUT_BITS);
}

const TapeFormat tape_format_hexmon = {
    .name = "hexmon",
    .slicing = {.baseline_us = 2500,
                .lowpass_hz = 2400,
                .threshold = 0.25F,
                .highest_gate = 0.03F,
                .silence_us = 20000,
                .lowest_rate = 4000},
    .idle_gap_us = WHOLE_CELL_FROM_US,
    .decoder_size = sizeof(Reader),
    .decode = decode,
    .encode = encode,
    .play_cas = play_cas,
};
