#include "debug/tape_shelf.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "formats/tape_reader.h"

/* A tape is let in while those on the shelf hold less than this. */
enum { SHELF_EDGE_LIMIT = TAPE_EDGE_LIMIT };

void tape_shelf_clear(TapeShelf *tapes)
{
    for (size_t i = 0; i < tapes->shelf.count; i++) {
        tape_free(&tapes->shelf.cassettes[i].tape);
        tape_writer_close(tapes->labels[i].writer);
        free(tapes->labels[i].path);
    }
    free(tapes->shelf.cassettes);
    free(tapes->labels);
    *tapes = (TapeShelf){0};
}

static uint32_t add(TapeShelf *tapes, const char *path, Cassette cassette, Label label)
{
    Shelf *shelf = &tapes->shelf;
    const size_t count = shelf->count + 1;
    shelf->cassettes = alloc_grow(shelf->cassettes, &shelf->capacity, count, sizeof cassette);
    tapes->labels = alloc_grow(tapes->labels, &tapes->label_capacity, count, sizeof label);
    label.path = alloc_string(path);
    shelf->cassettes[shelf->count] = cassette;
    tapes->labels[shelf->count] = label;
    shelf->count = count;
    return (uint32_t)count;
}

uint32_t tape_shelf_add_blank(TapeShelf *tapes, const char *path)
{
    return add(tapes, path, (Cassette){0}, (Label){0});
}

static bool has_room(const TapeShelf *tapes, const char *path, Error *error)
{
    size_t edges = 0;
    for (size_t i = 0; i < tapes->shelf.count; i++)
        edges += tapes->shelf.cassettes[i].tape.count;
    return edges < SHELF_EDGE_LIMIT ||
           error_set(error,
                     "%s: the tapes used since power-on have reached the limit of %d million "
                     "edges; 'board' starts afresh",
                     path, SHELF_EDGE_LIMIT >> 20);
}

uint32_t tape_shelf_load(TapeShelf *tapes, const char *path, Error *error)
{
    const FileStamp stamp = file_stamp(path);
    for (size_t i = tapes->shelf.count; i > 0 && stamp.size != 0; i--)
        if (file_stamp_equal(tapes->labels[i - 1].stamp, stamp) &&
            strcmp(tapes->labels[i - 1].path, path) == 0)
            return (uint32_t)i;
    Cassette cassette = {0};
    if (!has_room(tapes, path, error) || !tape_load(path, tapes->format, &cassette.tape, error))
        return 0;
    return add(tapes, path, cassette, (Label){.stamp = stamp});
}

uint32_t tape_shelf_add_recording(TapeShelf *tapes, const char *path, Error *error)
{
    TapeWriter *writer =
        has_room(tapes, path, error) ? tape_writer_open(path, tapes->format, error) : NULL;
    if (writer == NULL)
        return 0;
    return add(tapes, path, (Cassette){.writable = true},
               (Label){.writer = writer, .start = tape_writer_start(writer)});
}

/* The first edge is only the level at which the socket rests, and so the first gap is no signal. */
TapeTime tape_shelf_last_signal(const TapeShelf *tapes, const Tape *tape, size_t index,
                                TapeTime earliest)
{
    const TapeTime idle_gap = tapes->format->idle_gap_us * TAPE_US;
    for (size_t i = index < tape->count ? index : tape->count; i > 2; i--) {
        const TapeTime time = tape_edge_time(tape, i - 1);
        if (time < earliest)
            break;
        if (time - tape_edge_time(tape, i - 2) > idle_gap)
            return time;
    }
    return 0;
}

bool tape_shelf_is_pending(const TapeShelf *tapes, uint32_t number)
{
    return tapes->labels[number - 1].writer != NULL || tapes->shelf.cassettes[number - 1].unsaved;
}

static TapeTime signal_end(const TapeShelf *tapes, uint32_t number)
{
    const Tape *tape = &tapes->shelf.cassettes[number - 1].tape;
    return tape_shelf_last_signal(tapes, tape, tape->count, 0);
}

/* After a step back, a recording that was complete can go another way: that is a new take. */
static bool write_out(TapeShelf *tapes, uint32_t number, Error *error)
{
    Label *label = &tapes->labels[number - 1];
    Cassette *cassette = &tapes->shelf.cassettes[number - 1];
    if (label->writer == NULL)
        label->writer = tape_writer_open(label->path, tapes->format, error);
    if (label->writer == NULL || !tape_writer_save(label->writer, &cassette->tape, error))
        return false;
    cassette->unsaved = false;
    label->written_to = signal_end(tapes, number);
    return true;
}

bool tape_shelf_flush(TapeShelf *tapes, uint32_t number, Error *error)
{
    return !tapes->shelf.cassettes[number - 1].unsaved ||
           signal_end(tapes, number) == tapes->labels[number - 1].written_to ||
           write_out(tapes, number, error);
}

void tape_shelf_give_up(TapeShelf *tapes, uint32_t number)
{
    Label *label = &tapes->labels[number - 1];
    tape_writer_close(label->writer);
    label->writer = NULL;
    tapes->shelf.cassettes[number - 1].unsaved = false;
}

bool tape_shelf_complete(TapeShelf *tapes, uint32_t number, Text *remarks, Error *error)
{
    if (!tape_shelf_is_pending(tapes, number))
        return true;
    const char *path = tapes->labels[number - 1].path;
    const bool silent = signal_end(tapes, number) == 0;
    const bool left_alone = silent && file_stamp(path).size != 0;
    if (!left_alone && !write_out(tapes, number, error))
        return false;
    if (silent)
        text_format(remarks, "%s: the recording caught no signal%s\n", file_base_name(path),
                    left_alone ? ", so the file is unchanged" : "");
    if (tapes->shelf.cassettes[number - 1].overflowed)
        text_format(remarks, "%s: the tape ran out, and the end of the recording is missing\n",
                    file_base_name(path));
    tape_shelf_give_up(tapes, number);
    return true;
}

bool tape_shelf_save_as(TapeShelf *tapes, uint32_t number, const char *path, Error *error)
{
    Label *label = &tapes->labels[number - 1];
    TapeWriter *writer = tape_writer_open(path, tapes->format, error);
    const bool done =
        writer != NULL && tape_writer_save(writer, &tapes->shelf.cassettes[number - 1].tape, error);
    if (done) {
        tape_shelf_give_up(tapes, number);
        free(label->path);
        label->path = alloc_string(path);
        label->start = tape_writer_start(writer);
    }
    tape_writer_close(writer);
    return done;
}
