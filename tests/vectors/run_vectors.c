/*
 * Checks a CPU against single-instruction test vectors, read from standard input:
 *
 *     gzip -dc z80.txt.gz | run_vectors z80
 *
 * A line is `name | state | ram | port reads | state | ram | port writes | T-states`. The lists
 * are a count and that many address-value pairs; all numbers but the last are hexadecimal. Each
 * case runs in every variant of the run loop, with memory hooked and not.
 */
#include "base/alloc.h"
#include "cpu/i8080.h"
#include "cpu/z80.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_REGISTERS = 21, MOST_PAIRS = 8 };

typedef struct PairList {
    unsigned count;
    unsigned address[MOST_PAIRS], value[MOST_PAIRS];
} PairList;

typedef struct Snapshot {
    unsigned registers[MOST_REGISTERS];
    PairList ram, ports;
} Snapshot;

typedef struct Case {
    char name[32];
    Snapshot before, after;
    unsigned t_states;
} Case;

typedef enum Variant { WITH_HOOKS = 1, WITH_STOPS = 2, WITH_REFRESH = 4, VARIANT_END = 8 } Variant;

typedef struct Rig {
    bool is_z80;
    size_t register_count;
    union {
        Z80 z80;
        I8080 i8080;
    } cpu;
    Bus bus;
    uint8_t hooked_memory[BUS_MEMORY_SIZE];
    uint8_t stops[BUS_MEMORY_SIZE];
    const Case *test;
    unsigned variant;
    PairList reads, writes; /* of ports */
    bool failed;
} Rig;

static const char *const z80_names[] = {
    "af", "bc", "de", "hl", "af_alt", "bc_alt", "de_alt",   "hl_alt",        "ix", "iy", "sp", "pc",
    "wz", "i",  "r",  "im", "iff1",   "iff2",   "after_ei", "after_ld_a_ir", "q"};
static const char *const i8080_names[] = {"af", "bc", "de", "hl", "sp", "pc", "inte", "halted"};

/* Reading a case */

static bool parse_number(const char **text, int base, unsigned long highest, unsigned *number)
{
    char *end;
    unsigned long value = strtoul(*text, &end, base);
    bool ok = end != *text && value <= highest;
    *number = (unsigned)value;
    *text = end;
    return ok;
}

static bool parse_bar(const char **text)
{
    *text += strspn(*text, " ");
    if (**text != '|')
        return false;
    ++*text;
    return true;
}

static bool parse_list(const char **text, PairList *list)
{
    bool ok = parse_number(text, 16, MOST_PAIRS, &list->count);
    for (unsigned i = 0; ok && i < list->count; i++)
        ok = parse_number(text, 16, 0xFFFF, &list->address[i]) &&
             parse_number(text, 16, 0xFF, &list->value[i]);
    return ok && parse_bar(text);
}

static bool parse_snapshot(const char **text, size_t register_count, Snapshot *snapshot)
{
    for (size_t i = 0; i < register_count; i++)
        if (!parse_number(text, 16, 0xFFFF, &snapshot->registers[i]))
            return false;
    return parse_bar(text) && parse_list(text, &snapshot->ram) &&
           parse_list(text, &snapshot->ports);
}

static bool parse_case(const char *text, size_t register_count, Case *test)
{
    size_t length = strcspn(text, " \n");
    snprintf(test->name, sizeof test->name, "%.*s", (int)length, text);
    text += length;
    return parse_bar(&text) && parse_snapshot(&text, register_count, &test->before) &&
           parse_snapshot(&text, register_count, &test->after) &&
           parse_number(&text, 10, 99, &test->t_states) && text[strspn(text, " \r\n")] == '\0';
}

/* Registers, found by the names that snapshots use */

static void set_register(Rig *rig, const Field *field, unsigned value)
{
    uint8_t *place = (uint8_t *)&rig->cpu + field->offset;
    if (field->size == 1)
        *place = (uint8_t)(field->highest == 1 ? value != 0 : value);
    else
        memcpy(place, &(uint16_t){(uint16_t)value}, sizeof(uint16_t));
}

static unsigned get_register(const Rig *rig, const Field *field)
{
    const uint8_t *place = (const uint8_t *)&rig->cpu + field->offset;
    uint16_t value = *place;
    if (field->size != 1)
        memcpy(&value, place, sizeof value);
    return value;
}

static const Field *find_field(const Field *field, const char *name)
{
    while (strcmp(field->name, name) != 0)
        field++;
    return field;
}

/* The board */

static void expect(Rig *rig, const char *what, unsigned expected, unsigned actual)
{
    if (expected == actual || rig->failed)
        return;
    printf("%s: %s is %X, expected %X%s%s%s\n", rig->test->name, what, actual, expected,
           rig->variant & WITH_HOOKS ? ", with hooks" : "",
           rig->variant & WITH_STOPS ? ", with stops" : "",
           rig->variant & WITH_REFRESH ? ", with refresh" : "");
    rig->failed = true;
}

static uint8_t *hooked_byte(Rig *rig, uint16_t address)
{
    const PairList *ram = &rig->test->before.ram;
    bool listed = false;
    for (unsigned i = 0; i < ram->count; i++)
        listed |= ram->address[i] == address;
    expect(rig, "the count of stray accesses", 0, !listed);
    return &rig->hooked_memory[address];
}

static uint8_t on_read(void *context, uint16_t address)
{
    return *hooked_byte(context, address);
}

static void on_write(void *context, uint16_t address, uint8_t value)
{
    *hooked_byte(context, address) = value;
}

static void append(PairList *list, unsigned address, unsigned value)
{
    if (list->count < MOST_PAIRS) {
        list->address[list->count] = address;
        list->value[list->count++] = value;
    }
}

static uint8_t on_in(void *context, uint16_t port)
{
    Rig *rig = context;
    uint8_t value = (uint8_t)rig->test->before.ports.value[0];
    append(&rig->reads, port, value);
    return value;
}

static void on_out(void *context, uint16_t port, uint8_t value)
{
    append(&((Rig *)context)->writes, port, value);
}

static void on_i_changing(void *context, uint8_t value)
{
    (void)context;
    (void)value;
}

/* Running a case */

static void expect_ports(Rig *rig, const PairList *expected, const PairList *actual)
{
    expect(rig, "the count of port accesses", expected->count, actual->count);
    for (unsigned i = 0; i < expected->count; i++) {
        expect(rig, "the port", expected->address[i], actual->address[i]);
        expect(rig, "the port's byte", expected->value[i], actual->value[i]);
    }
}

static void step(Rig *rig)
{
    Bus *bus = &rig->bus;
    BusHooks hooks = {
        .context = rig,
        .fetch = on_read,
        .read = on_read,
        .write = on_write,
        .in = on_in,
        .out = on_out,
        .i_changing = rig->variant & WITH_REFRESH ? on_i_changing : NULL,
        .stops = rig->variant & WITH_STOPS ? rig->stops : NULL,
    };
    int page = rig->variant & WITH_HOOKS ? BUS_HOOK_FETCH | BUS_HOOK_READ | BUS_HOOK_WRITE : 0;
    memset(bus->page, page, sizeof bus->page);
    memset(bus->refresh_time, 0, sizeof bus->refresh_time);
    rig->reads.count = rig->writes.count = 0;
    bus->cycles = 0;
    bus->deadline = 1;
    if (rig->is_z80)
        z80_run(&rig->cpu.z80, bus, &hooks);
    else
        i8080_run(&rig->cpu.i8080, bus, &hooks);
}

static void run_variant(Rig *rig, const Field *const *registers)
{
    const Snapshot *before = &rig->test->before, *after = &rig->test->after;
    uint8_t *memory = rig->variant & WITH_HOOKS ? rig->hooked_memory : rig->bus.memory;
    memset(&rig->cpu, 0, sizeof rig->cpu);
    for (size_t i = 0; i < rig->register_count; i++)
        set_register(rig, registers[i], before->registers[i]);
    for (unsigned i = 0; i < before->ram.count; i++) {
        /* An access that goes round the hook must find a wrong byte. */
        rig->bus.memory[before->ram.address[i]] = (uint8_t)~before->ram.value[i];
        memory[before->ram.address[i]] = (uint8_t)before->ram.value[i];
    }

    step(rig);

    for (size_t i = 0; i < rig->register_count; i++)
        expect(rig, registers[i]->name, after->registers[i], get_register(rig, registers[i]));
    for (unsigned i = 0; i < after->ram.count; i++)
        expect(rig, "a byte of memory", after->ram.value[i], memory[after->ram.address[i]]);
    expect_ports(rig, &before->ports, &rig->reads);
    expect_ports(rig, &after->ports, &rig->writes);
    expect(rig, "the count of T-states", rig->test->t_states, (unsigned)rig->bus.cycles);
    unsigned refresh_time = 0;
    for (unsigned i = 0; i < BUS_REFRESH_SLOTS; i++)
        refresh_time += rig->bus.refresh_time[i];
    expect(rig, "the refresh time", rig->variant & WITH_REFRESH ? rig->test->t_states : 0,
           refresh_time);
}

static bool run_all(Rig *rig)
{
    const char *const *names = rig->is_z80 ? z80_names : i8080_names;
    const Field *registers[MOST_REGISTERS];
    rig->register_count = rig->is_z80 ? COUNT_OF(z80_names) : COUNT_OF(i8080_names);
    for (size_t i = 0; i < rig->register_count; i++)
        registers[i] = find_field(rig->is_z80 ? z80_fields : i8080_fields, names[i]);

    unsigned passed = 0, failed = 0;
    char line[1024];
    while (fgets(line, sizeof line, stdin)) {
        Case test = {0};
        rig->test = &test;
        rig->failed = !parse_case(line, rig->register_count, &test);
        if (rig->failed)
            printf("line %u: not a test case for this CPU\n", passed + failed + 1);
        unsigned end = rig->is_z80 ? VARIANT_END : WITH_REFRESH;
        for (rig->variant = 0; rig->variant < end && !rig->failed; rig->variant++)
            run_variant(rig, registers);
        rig->test = NULL;
        ++*(rig->failed ? &failed : &passed);
    }
    printf("%u passed, %u failed\n", passed, failed);
    return passed > 0 && failed == 0;
}

int main(int argc, char **argv)
{
    if (argc != 2 || (strcmp(argv[1], "z80") != 0 && strcmp(argv[1], "8080") != 0)) {
        fputs("usage: gzip -dc FILE | run_vectors z80|8080\n", stderr);
        return 2;
    }
    Rig *rig = alloc_zeroed(1, sizeof *rig);
    rig->is_z80 = strcmp(argv[1], "z80") == 0;
    bool ok = run_all(rig);
    free(rig);
    return ok ? 0 : 1;
}
