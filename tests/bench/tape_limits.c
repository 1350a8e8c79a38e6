/*
 * `make tape-limits`: how much of each flaw, taken alone, a recording may have. A flaw grows step
 * by step until the board's firmware or our decoder misreads one of three tapes.
 */
#include <stdio.h>
#include <string.h>

#include "base/alloc.h"
#include "support/tape_rig.h"
#include "support/worn_tape.h"

enum { TAPES = 3, STEP_LIMIT = 12 };

typedef struct Flaw {
    const char *title;
    size_t member; /* of Wear */
    double scale;  /* from the steps to its unit */
    double steps[STEP_LIMIT];
} Flaw;

static const Flaw flaws[] = {
    {"samples a second", offsetof(Wear, rate), 1, {22050, 16000, 12000, 11025, 8000}},
    {"level under full scale, dB", offsetof(Wear, quiet_db), 1, {40, 50, 60, 70, 80}},
    {"overdriven and clipped, times", offsetof(Wear, overdrive), 1, {2, 4, 10, 30}},
    {"DC offset, %", offsetof(Wear, offset), 0.01, {100, 1000}},
    {"hum, %", offsetof(Wear, hum), 0.01, {25, 50, 100, 200, 400, 800}},
    {"hiss, %", offsetof(Wear, hiss), 0.01, {4, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50}},
    {"treble falls from, Hz",
     offsetof(Wear, treble_hz),
     1,
     {4000, 3000, 2000, 1500, 1000, 700, 500, 300}},
    {"bass falls from, Hz", offsetof(Wear, bass_hz), 1, {100, 200, 300, 500, 1000, 2000}},
    {"fading, dB", offsetof(Wear, fade_db), 1, {6, 10, 15, 20, 25, 30}},
    {"wow, %", offsetof(Wear, wow), 0.01, {2, 4, 6, 8, 10, 12, 15, 20}},
    {"too slow, %", offsetof(Wear, speed_error), -0.01, {8, 10, 12, 15, 20, 25}},
    {"too fast, %", offsetof(Wear, speed_error), 0.01, {8, 10, 12, 15, 20, 25}},
};

static bool is_read(const TapeBoard *board, const Wear *wear, bool verbose)
{
    bool read = true;
    for (uint64_t seed = 1; seed <= TAPES && read; seed++) {
        Random random = {seed};
        TapeRig *rig = tape_rig_create(board, &random);
        Wear worn = *wear;
        worn.inverted = seed % 2 == 0;
        read = worn_tape_write(rig->path, &rig->tape, &worn, &random) &&
               tape_rig_decoder_reads(rig) && tape_rig_firmware_reads(rig);
        if (!read && verbose)
            printf(" then %.60s", rig->error.message);
        tape_rig_destroy(rig);
    }
    return read;
}

/* A star marks the last step that was tried. */
static void print_limit(const TapeBoard *board, const Flaw *flaw, bool verbose)
{
    size_t passed = 0;
    for (; flaw->steps[passed] != 0; passed++) {
        Wear wear = {0};
        const double value = flaw->steps[passed] * flaw->scale;
        memcpy((char *)&wear + flaw->member, &value, sizeof value);
        if (!is_read(board, &wear, verbose))
            break;
    }
    if (passed == 0)
        printf(" none |");
    else
        printf(" %g%s |", flaw->steps[passed - 1], flaw->steps[passed] == 0 ? "*" : "");
}

/* With a board's name it measures only that one, and says what failed. */
int main(int argc, char **argv)
{
    for (size_t flaw = 0; flaw < COUNT_OF(flaws); flaw++) {
        printf("| %s |", flaws[flaw].title);
        for (size_t board = 0; board < TAPE_RIG_BOARDS; board++)
            if (argc < 2 || strcmp(argv[1], tape_boards[board].name) == 0)
                print_limit(&tape_boards[board], &flaws[flaw], argc >= 2);
        putchar('\n');
        fflush(stdout);
    }
    return 0;
}
