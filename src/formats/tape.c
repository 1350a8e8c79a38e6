#include "formats/tape.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 4096 };

bool tape_add(Tape *tape, TapeTime time, int8_t level)
{
    if (tape->count >= TAPE_EDGE_LIMIT || time > TAPE_LENGTH_LIMIT)
        return false;
    if (tape->count == tape->capacity) {
        /* Tapes are the one large thing that we hold: running out must not end the program. */
        const size_t capacity = tape->capacity == 0 ? FIRST_CAPACITY : tape->capacity * 2;
        uint64_t *edges = realloc(tape->edges, capacity * sizeof *edges);
        if (edges == NULL)
            return false;
        tape->edges = edges;
        tape->capacity = capacity;
    }
    tape->edges[tape->count++] = time << 2 | (uint64_t)(level + 1);
    if (tape->length < time)
        tape->length = time;
    return true;
}

void tape_free(Tape *tape)
{
    free(tape->edges);
    text_free(&tape->loudness);
    *tape = (Tape){0};
}

static void fill_edge(EdgeSink *sink, TapeTime time, int8_t level)
{
    sink->full = sink->full || !tape_add(((TapeFiller *)sink)->tape, time, level);
}

static void fill_loudness(EdgeSink *sink, float share)
{
    const uint8_t value = share < 1 ? (uint8_t)(share * UINT8_MAX) : UINT8_MAX;
    text_add_bytes(&((TapeFiller *)sink)->tape->loudness, &value, 1);
}

TapeFiller tape_filler(Tape *tape)
{
    return (TapeFiller){{.edge = fill_edge, .loudness = fill_loudness}, tape};
}

size_t tape_edges_before(const Tape *tape, TapeTime time)
{
    size_t low = 0;
    for (size_t high = tape->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (tape_edge_time(tape, middle) < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const char *tape_clock(TapeTime time, char text[TAPE_CLOCK_SIZE])
{
    const uint64_t tenths = time / (100 * TAPE_MS);
    snprintf(text, TAPE_CLOCK_SIZE, "%" PRIu64 ":%02u.%u", tenths / 600,
             (unsigned)(tenths / 10 % 60), (unsigned)(tenths % 10));
    return text;
}
