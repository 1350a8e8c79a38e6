/*
 * The HT-1080Z's tapes: 500 bits a second, as pulses.
 *
 *     bit     a clock pulse, and for a 1 a second pulse 1 ms later
 *     byte    eight bits from the highest
 *     record  255 times 00, A5, and one of
 *         BASIC   D3 D3 D3, a letter, the stored program
 *         SYSTEM  55, six letters, blocks, 78, the entry address; the editor's text has 53 for 55
 *         data    text, 0D
 *     block   3C, count, address, data, sum of address and data
 *
 * A .cas file holds the bits, packed into bytes.
 */
#include <ctype.h>
#include <string.h>

#include "formats/tape_decoder.h"

enum {
    LEADER_BYTES = 255,
    SYNC = 0xA5,
    BASIC_MARK = 0xD3,
    SYSTEM_MARK = 0x55,
    SOURCE_MARK = 0x53,
    BLOCK_MARK = 0x3C,
    ENTRY_MARK = 0x78,
    END_OF_LINE = 0x0D,
    NAME_LENGTH = 6,
    BLOCK_LIMIT = 256,
    DATA_LIMIT = 256,
    STRAY_LIMIT = 32, /* bytes between blocks */
};

static const TapeTime HALF_PULSE = 128 * TAPE_US, HALF_CELL = TAPE_MS, PAUSE_AFTER_SYNC = TAPE_MS;
static const TapeTime PULSE_ENDS_BY = 600 * TAPE_US, CLOCK_FROM = 1480 * TAPE_US;
static const TapeTime DROPOUT = 250 * TAPE_MS;

/* What the next byte of a record is. */
typedef enum Part {
    PART_TEXT, /* until the first bytes show that it is something else */
    PART_LINE_HEAD,
    PART_LINE,
    PART_MARK,
    PART_BLOCK_HEAD,
    PART_BLOCK,
    PART_ENTRY,
} Part;

typedef struct Record {
    Part part;
    unsigned taken; /* bytes of that part */
    uint32_t word;  /* its first four, the first one lowest */
    uint16_t address;
    unsigned left;
    uint8_t sum;
    bool flawed;
} Record;

typedef struct Reader {
    bool in_cell, one;
    TapeTime clock, leader_start, zeros_start;
    uint64_t bits; /* the newest is the lowest */
    unsigned zeros, record_bits, cas_bits;
    bool cas_aligned;
    Record record;
} Reader;

/* ---- Records ---- */

static void begin_part(Record *record, Part part)
{
    record->part = part;
    record->taken = record->word = 0;
}

/* What was taken for text is the record's kind and name. */
static void take_heading(TapeFile *file, TapeFileKind kind, size_t name_start, size_t name_length)
{
    const uint8_t *name = file->image.bytes + name_start;
    while (name_length > 0 && name[name_length - 1] == ' ')
        name_length--;
    for (size_t i = 0; i < name_length; i++)
        file->name[i] = (char)(name[i] >= ' ' && name[i] <= '~' ? name[i] : '?');
    file->kind = kind;
    memset(file->image.used, 0, file->image.count);
    memset(file->image.bytes, 0, file->image.count);
    file->image.count = 0;
}

static void take_text(TapeDecoder *decoder, Record *record, uint8_t byte)
{
    TapeFile *file = &decoder->file;
    const uint8_t mark = file->image.bytes[0];
    if (record->taken == 4 && (record->word & 0xFFFFFF) == BASIC_MARK * 0x010101) {
        take_heading(file, TAPE_FILE_BASIC, 3, 1);
        begin_part(record, PART_LINE_HEAD);
    } else if (record->taken == NAME_LENGTH + 2 && (mark == SYSTEM_MARK || mark == SOURCE_MARK) &&
               (byte == BLOCK_MARK || byte == ENTRY_MARK)) {
        take_heading(file, mark == SYSTEM_MARK ? TAPE_FILE_MEMORY : TAPE_FILE_SOURCE, 1,
                     NAME_LENGTH);
        begin_part(record, byte == BLOCK_MARK ? PART_BLOCK_HEAD : PART_ENTRY);
    } else if (byte == END_OF_LINE) {
        tape_decoder_close(decoder, TAPE_CHECK_NONE);
    } else if (record->taken == DATA_LIMIT) {
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
    }
}

/* A line is a link, a number, text and 00. A link of 0000 ends the program. */
static void take_basic(TapeDecoder *decoder, Record *record, uint8_t byte)
{
    if (record->part == PART_LINE_HEAD && record->taken == 2 && record->word == 0)
        tape_decoder_close(decoder, TAPE_CHECK_NONE);
    else if (decoder->file.image.count == IMAGE_SIZE)
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
    else if (record->part == PART_LINE_HEAD && record->taken == 4)
        begin_part(record, PART_LINE);
    else if (record->part == PART_LINE && byte == 0)
        begin_part(record, PART_LINE_HEAD);
}

static void take_system(TapeDecoder *decoder, Record *record, uint8_t byte)
{
    Image *image = &decoder->file.image;
    if (record->part == PART_MARK && (byte == BLOCK_MARK || byte == ENTRY_MARK)) {
        begin_part(record, byte == BLOCK_MARK ? PART_BLOCK_HEAD : PART_ENTRY);
    } else if (record->part == PART_MARK && record->taken > STRAY_LIMIT) {
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
    } else if (record->part == PART_BLOCK_HEAD && record->taken == 3) {
        record->left = (record->word - 1) % BLOCK_LIMIT + 1;
        record->address = (uint16_t)(record->word >> 8);
        record->sum = (uint8_t)(record->address + byte);
        begin_part(record, PART_BLOCK);
    } else if (record->part == PART_BLOCK && record->left > 0) {
        image_put(image, record->address++, byte);
        record->sum += byte;
        record->left--;
    } else if (record->part == PART_BLOCK) {
        record->flawed |= byte != record->sum;
        begin_part(record, PART_MARK);
    } else if (record->part == PART_ENTRY && record->taken == 2) {
        image->has_entry = decoder->file.kind == TAPE_FILE_MEMORY;
        image->entry = (uint16_t)record->word;
        tape_decoder_judge(decoder, !record->flawed);
    }
}

static void take_byte(TapeDecoder *decoder, Record *record, uint8_t byte)
{
    if (record->taken < 4)
        record->word |= (uint32_t)byte << 8 * record->taken;
    record->taken++;
    if (record->part >= PART_MARK) {
        take_system(decoder, record, byte);
        return;
    }
    image_put(&decoder->file.image, (uint16_t)decoder->file.image.count, byte);
    if (record->part == PART_TEXT)
        take_text(decoder, record, byte);
    else
        take_basic(decoder, record, byte);
}

/* ---- Bits ---- */

/* A recording may begin anywhere in the first leader, which is then padded to whole bytes. */
static void pack_for_cas(Text *cas, Reader *reader, bool at_sync)
{
    const uint8_t byte = (uint8_t)reader->bits;
    reader->cas_bits++;
    if (at_sync && !reader->cas_aligned && reader->cas_bits % 8 != 0) {
        if (reader->cas_bits > 8)
            cas->data[cas->length - 1] = 0;
        reader->cas_bits = 0;
    }
    reader->cas_aligned |= at_sync;
    if (reader->cas_bits % 8 == 0)
        text_add_bytes(cas, &byte, 1);
}

static void take_bit(TapeDecoder *decoder, bool one)
{
    Reader *reader = decoder->state;
    reader->bits = reader->bits << 1 | one;
    reader->zeros = one ? 0 : reader->zeros + 1;
    if (reader->zeros == 1)
        reader->zeros_start = reader->clock;
    if (reader->zeros == 16)
        reader->leader_start = reader->zeros_start;
    const bool at_sync = !decoder->in_file && (reader->bits & UINT64_C(0xFFFFFFFFFF)) == SYNC;
    if (decoder->cas != NULL)
        pack_for_cas(decoder->cas, reader, at_sync);
    if (at_sync) {
        tape_decoder_open(decoder, TAPE_FILE_DATA, reader->leader_start);
        reader->record = (Record){0};
        reader->record_bits = 0;
    } else if (decoder->in_file && ++reader->record_bits % 8 == 0) {
        take_byte(decoder, &reader->record, (uint8_t)reader->bits);
        if (!decoder->in_file)
            reader->zeros = 0, reader->bits = 0, reader->leader_start = decoder->now;
    }
}

static void decode(TapeDecoder *decoder, TapeTime gap)
{
    Reader *reader = decoder->state;
    const TapeTime in_cell_for = decoder->now - reader->clock;
    if (reader->in_cell && in_cell_for < CLOCK_FROM + (reader->one ? 2 * HALF_PULSE / 3 : 0)) {
        reader->one |= in_cell_for >= PULSE_ENDS_BY;
        return;
    }
    if (reader->in_cell)
        take_bit(decoder, reader->one);
    if (gap > DROPOUT) {
        tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
        reader->zeros = 0;
        reader->leader_start = decoder->now;
        if (decoder->cas == NULL)
            reader->bits = 0;
    }
    reader->in_cell = true;
    reader->one = false;
    reader->clock = decoder->now;
}

/* ---- Writing ---- */

static void write_half_cell(TapePen *pen, bool pulse)
{
    tape_pen_hold(pen, pulse ? 1 : 0, HALF_PULSE);
    tape_pen_hold(pen, pulse ? -1 : 0, HALF_PULSE);
    tape_pen_hold(pen, 0, HALF_CELL - 2 * HALF_PULSE);
}

static void write_bit(TapePen *pen, bool one)
{
    write_half_cell(pen, true);
    write_half_cell(pen, one);
}

static uint8_t write_byte(TapePen *pen, uint32_t byte)
{
    for (int bit = 7; bit >= 0; bit--)
        write_bit(pen, (byte >> bit & 1) != 0);
    return (uint8_t)byte;
}

static void write_block(TapePen *pen, const Image *image, uint32_t first, uint32_t end)
{
    write_byte(pen, BLOCK_MARK);
    write_byte(pen, end - first);
    uint8_t sum = write_byte(pen, first);
    sum += write_byte(pen, first >> 8);
    for (uint32_t address = first; address < end; address++)
        sum += write_byte(pen, image->bytes[address]);
    write_byte(pen, sum);
}

static void write_system(TapePen *pen, const Image *image)
{
    for (uint32_t first = 0, end; image_next_run(image, &first, &end); first = end) {
        if (end - first > BLOCK_LIMIT)
            end = first + BLOCK_LIMIT;
        write_block(pen, image, first, end);
    }
    write_byte(pen, ENTRY_MARK);
    write_byte(pen, image->entry);
    write_byte(pen, image->entry >> 8U);
}

static bool encode(TapePen *pen, const TapeFile *file, Error *error)
{
    const bool basic = file->kind == TAPE_FILE_BASIC;
    const char *name = file->name[0] != '\0' ? file->name : "A";
    const size_t length = strlen(name), room = basic ? 1 : NAME_LENGTH;
    for (size_t i = 0; i < length; i++)
        if (i >= room || name[i] <= ' ' || name[i] > '~')
            return error_set(error, basic ? "a BASIC program's name is one character"
                                          : "a SYSTEM tape's name is up to six characters");
    for (unsigned i = 0; i < LEADER_BYTES; i++)
        write_byte(pen, 0);
    write_byte(pen, SYNC);
    pen->time += PAUSE_AFTER_SYNC;
    for (unsigned i = 0; i < (basic ? 3U : 1U); i++)
        write_byte(pen, basic ? BASIC_MARK : SYSTEM_MARK);
    for (size_t i = 0; i < room; i++)
        write_byte(pen, i < length ? (uint32_t)toupper((unsigned char)name[i]) : ' ');
    if (basic)
        for (uint32_t i = 0; i < file->image.count; i++)
            write_byte(pen, file->image.bytes[i]);
    else
        write_system(pen, &file->image);
    return true;
}

/* Sync bytes are sought bit by bit, as some files are not aligned. A pause in data does no harm. */
static void play_cas(TapePen *pen, const uint8_t *bytes, size_t count)
{
    uint16_t recent = 0;
    for (size_t bit = 0; bit < 8 * count && !pen->sink->full; bit++) {
        const bool one = (bytes[bit / 8] << bit % 8 & 0x80) != 0;
        write_bit(pen, one);
        recent = (uint16_t)(recent << 1 | one);
        if (recent == SYNC)
            pen->time += PAUSE_AFTER_SYNC;
    }
}

const TapeFormat tape_format_ht1080z = {
    .name = "ht1080z",
    .slicing = {.highpass_hz = 300,
                .lowpass_hz = 4000,
                .pulse_us = 256,
                .threshold = 0.5F,
                .highest_gate = 0.5F,
                .lowest_rate = 8000},
    .name_letters = NAME_LENGTH,
    .has_basic = true,
    .decoder_size = sizeof(Reader),
    .decode = decode,
    .encode = encode,
    .play_cas = play_cas,
};
