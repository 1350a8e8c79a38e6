#include "formats/archive.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

static const char magic[8] = {'T', 'K', 'S', 'N', 'A', 'P', '\r', '\n'};

enum {
    NAME_LIMIT = 255,
    VERSION_SIZE = 4,
    COUNT_SIZE = 4,
    CHECKSUM_SIZE = 4,
    RECORD_LIMIT = 1 << 20
};

typedef struct Record {
    const uint8_t *name, *elements;
    size_t name_length, width, count;
    bool taken;
} Record;

struct Archive {
    bool reading, failed;
    Error error;
    Text name; /* of the record at hand; it begins with the section's */
    size_t section_length;
    Text written;
    size_t file_size;
    Record *records; /* by name */
    size_t record_count, record_capacity;
};

/* CRC-32, as in zip and PNG. */
uint32_t archive_checksum(const void *bytes, size_t count)
{
    uint32_t table[256];
    for (uint32_t byte = 0; byte < COUNT_OF(table); byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++)
            table[byte] = table[byte] >> 1 ^ (0xEDB88320U & (0U - (table[byte] & 1U)));
    }
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < count; i++)
        crc = crc >> 8 ^ table[(crc ^ ((const uint8_t *)bytes)[i]) & 0xFF];
    return ~crc;
}

static void put_number(Text *text, uint64_t value, size_t width)
{
    for (size_t i = 0; i < width; i++)
        text_add_char(text, (char)(value >> 8 * i));
}

static uint64_t get_number(const uint8_t *bytes, size_t width)
{
    uint64_t value = 0;
    while (width-- > 0)
        value = value << 8 | bytes[width];
    return value;
}

void archive_fail(Archive *archive, const char *format, ...)
{
    if (archive->failed)
        return;
    archive->failed = true;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(archive->error.message, sizeof archive->error.message, format, arguments);
    va_end(arguments);
}

bool archive_is_reading(const Archive *archive)
{
    return archive->reading;
}

bool archive_is_sound(const Archive *archive)
{
    return !archive->failed;
}

bool archive_is_one(const Text *raw)
{
    return raw->length >= sizeof magic && memcmp(raw->data, magic, sizeof magic) == 0;
}

/* ---- Opening and closing ---- */

Archive *archive_for_writing(void)
{
    Archive *archive = alloc_zeroed(1, sizeof *archive);
    text_add_bytes(&archive->written, magic, sizeof magic);
    put_number(&archive->written, ARCHIVE_VERSION, VERSION_SIZE);
    return archive;
}

static int compare_records(const void *left, const void *right)
{
    const Record *a = left;
    const Record *b = right;
    if (a->name_length != b->name_length)
        return a->name_length < b->name_length ? -1 : 1;
    return memcmp(a->name, b->name, a->name_length);
}

static bool index_records(Archive *archive, const uint8_t *at, const uint8_t *end)
{
    archive->records = alloc_grow(NULL, &archive->record_capacity, 1, sizeof(Record));
    while (at < end) {
        Record record = {.name_length = at[0], .name = at + 1};
        if ((size_t)(end - at) < 2 + record.name_length + COUNT_SIZE ||
            archive->record_count == RECORD_LIMIT)
            return false;
        at += 1 + record.name_length;
        record.width = *at++;
        record.count = (size_t)get_number(at, COUNT_SIZE);
        record.elements = at += COUNT_SIZE;
        if (record.width < 1 || record.width > sizeof(uint64_t) ||
            record.count > (size_t)(end - at) / record.width)
            return false;
        at += record.count * record.width;
        archive->records = alloc_grow(archive->records, &archive->record_capacity,
                                      archive->record_count + 1, sizeof record);
        archive->records[archive->record_count++] = record;
    }
    qsort(archive->records, archive->record_count, sizeof(Record), compare_records);
    return true;
}

Archive *archive_for_reading(const Text *raw)
{
    Archive *archive = alloc_zeroed(1, sizeof *archive);
    archive->reading = true;
    archive->file_size = raw->length;
    if (!archive_is_one(raw) || raw->length < sizeof magic + VERSION_SIZE + CHECKSUM_SIZE) {
        archive_fail(archive, "not a snapshot");
        return archive;
    }
    const uint8_t *bytes = (const uint8_t *)raw->data;
    const size_t body = raw->length - CHECKSUM_SIZE;
    const uint64_t version = get_number(bytes + sizeof magic, VERSION_SIZE);
    if (get_number(bytes + body, CHECKSUM_SIZE) != archive_checksum(bytes, body))
        archive_fail(archive, "the snapshot is damaged or cut short: its checksum is wrong");
    else if (version < 1 || version > ARCHIVE_VERSION)
        archive_fail(archive, "a snapshot of version %" PRIu64 " needs a newer trainerkit",
                     version);
    else if (!index_records(archive, bytes + sizeof magic + VERSION_SIZE, bytes + body))
        archive_fail(archive, "the snapshot is damaged: a record is malformed");
    return archive;
}

bool archive_close(Archive *archive, Text *raw, Error *error)
{
    for (size_t i = 0; i < archive->record_count; i++)
        if (!archive->records[i].taken)
            archive_fail(archive, "the snapshot has a record that is not known here: %.*s",
                         (int)archive->records[i].name_length, archive->records[i].name);
    if (archive->written.length > ARCHIVE_SIZE_LIMIT - CHECKSUM_SIZE)
        archive_fail(archive, "the snapshot would pass the limit of %d bytes", ARCHIVE_SIZE_LIMIT);
    if (!archive->reading && !archive->failed) {
        Text *written = &archive->written;
        put_number(written, archive_checksum(written->data, written->length), CHECKSUM_SIZE);
        text_add_bytes(raw, written->data, written->length);
    }
    const bool sound = !archive->failed || error_set(error, "%s", archive->error.message);
    text_free(&archive->name);
    text_free(&archive->written);
    free(archive->records);
    free(archive);
    return sound;
}

/* ---- Records ---- */

void archive_section(Archive *archive, const char *format, ...)
{
    char section[NAME_LIMIT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(section, sizeof section, format, arguments);
    va_end(arguments);
    text_truncate(&archive->name, 0);
    text_format(&archive->name, "%s.", section);
    archive->section_length = archive->name.length;
}

static void name_record(Archive *archive, size_t prefix_length, const char *name)
{
    text_truncate(&archive->name, prefix_length);
    text_add(&archive->name, name);
}

static void begin_record(Archive *archive, size_t width, size_t count)
{
    put_number(&archive->written, archive->name.length, 1);
    text_add(&archive->written, archive->name.data);
    put_number(&archive->written, width, 1);
    put_number(&archive->written, count, COUNT_SIZE);
}

static const Record *take_record(Archive *archive)
{
    if (archive->failed)
        return NULL;
    const Record key = {.name = (const uint8_t *)archive->name.data,
                        .name_length = archive->name.length};
    Record *record =
        bsearch(&key, archive->records, archive->record_count, sizeof key, compare_records);
    if (record == NULL)
        archive_fail(archive, "the snapshot lacks %s", archive->name.data);
    else
        record->taken = true;
    return record;
}

static void fail_on_value(Archive *archive)
{
    archive_fail(archive, "the snapshot has an impossible %s", archive->name.data);
}

void archive_text(Archive *archive, const char *name, Text *text)
{
    name_record(archive, archive->section_length, name);
    if (!archive->reading) {
        begin_record(archive, 1, text->length);
        text_add_bytes(&archive->written, text->data, text->length);
        return;
    }
    const Record *record = take_record(archive);
    if (record != NULL)
        text_add_bytes(text, record->elements, record->count * record->width);
}

void archive_string(Archive *archive, const char *name, char **string)
{
    Text text = {0};
    if (!archive->reading && *string != NULL)
        text_add(&text, *string);
    archive_text(archive, name, &text);
    if (archive->reading)
        *string = *text_string(&text) != '\0' ? alloc_string(text.data) : NULL;
    text_free(&text);
}

void archive_count(Archive *archive, const char *name, size_t *count)
{
    name_record(archive, archive->section_length, name);
    if (!archive->reading) {
        begin_record(archive, COUNT_SIZE, 1);
        put_number(&archive->written, *count, COUNT_SIZE);
        return;
    }
    const Record *record = take_record(archive);
    *count = 0;
    if (record == NULL)
        return;
    if (record->count != 1 ||
        get_number(record->elements, record->width) > archive->file_size / ARCHIVE_ITEM_BYTES)
        fail_on_value(archive);
    else
        *count = (size_t)get_number(record->elements, record->width);
}

/* ---- Structures ---- */

typedef union Member {
    uint8_t u8;
    uint16_t u16;
    uint32_t u32;
    uint64_t u64;
} Member;

static uint64_t load_member(const uint8_t *place, size_t size)
{
    Member member = {0};
    memcpy(&member, place, size);
    return size == 1 ? member.u8 : size == 2 ? member.u16 : size == 4 ? member.u32 : member.u64;
}

/* Fails if the value does not fit. */
static bool store_member(uint8_t *place, size_t size, uint64_t value)
{
    const Member member = size == 1   ? (Member){.u8 = (uint8_t)value}
                          : size == 2 ? (Member){.u16 = (uint16_t)value}
                          : size == 4 ? (Member){.u32 = (uint32_t)value}
                                      : (Member){.u64 = value};
    memcpy(place, &member, size);
    return load_member(place, size) == value;
}

static void transfer_members(Archive *archive, const Field *field, uint8_t *const *places,
                             size_t count)
{
    if (!archive->reading) {
        begin_record(archive, field->size, count);
        for (size_t i = 0; i < count; i++)
            put_number(&archive->written, load_member(places[i], field->size), field->size);
        return;
    }
    const Record *record = take_record(archive);
    if (record != NULL && record->count != count)
        fail_on_value(archive);
    for (size_t i = 0; record != NULL && i < count && !archive->failed; i++) {
        const uint64_t value = get_number(record->elements + i * record->width, record->width);
        if (value < field->lowest || value > field->highest ||
            !store_member(places[i], field->size, value))
            fail_on_value(archive);
    }
}

static void transfer_fields(Archive *archive, const Field *fields, uint8_t *const *structs,
                            size_t count, size_t prefix_length)
{
    for (const Field *field = fields; field->name != NULL && !archive->failed; field++) {
        const size_t total = count * field->count;
        uint8_t **places = alloc_zeroed(total, sizeof *places);
        for (size_t i = 0; i < total; i++)
            places[i] = structs[i / field->count] + field->offset + i % field->count * field->size;
        name_record(archive, prefix_length, field->name);
        if (field->members == NULL) {
            transfer_members(archive, field, places, total);
        } else {
            text_add_char(&archive->name, '.');
            transfer_fields(archive, field->members, places, total, archive->name.length);
        }
        free(places);
    }
}

void archive_structs(Archive *archive, const Field *fields, void *first, size_t count, size_t size)
{
    uint8_t **structs = alloc_zeroed(count, sizeof *structs);
    for (size_t i = 0; i < count; i++)
        structs[i] = (uint8_t *)first + i * size;
    transfer_fields(archive, fields, structs, count, archive->section_length);
    free(structs);
}
