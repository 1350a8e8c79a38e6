#include "ui/narrator.h"

#include <string.h>

#include "debug/inspect.h"
#include "debug/sound_output.h"

static bool same_row(const VideoFrame *a, unsigned a_row, const VideoFrame *b, unsigned b_row)
{
    return memcmp(a->cell[a_row], b->cell[b_row], VIDEO_MAX_COLUMNS) == 0;
}

/* By how many rows the picture has most likely moved up. */
static unsigned scrolled(const VideoFrame *old, const VideoFrame *now)
{
    unsigned best = 0;
    unsigned most = 0;
    for (unsigned shift = 0; shift < now->rows; shift++) {
        unsigned matches = 0;
        for (unsigned row = 0; row + shift < now->rows; row++)
            matches += same_row(old, row + shift, now, row);
        if (matches > most) {
            most = matches;
            best = shift;
        }
    }
    return best;
}

static void tell_video(const VideoFrame *old, const VideoFrame *now, Text *words)
{
    const unsigned shift = scrolled(old, now);
    for (unsigned row = 0; row < now->rows; row++) {
        const size_t start = words->length;
        if (row + shift < now->rows && same_row(old, row + shift, now, row))
            continue;
        inspect_video_row(now, row, '#', words);
        if (words->length > start)
            text_add_char(words, '\n');
    }
}

static void tell_printing(const Machine *machine, size_t from, Text *words)
{
    const size_t end = machine->state.printed < machine->printer.length ? machine->state.printed
                                                                        : machine->printer.length;
    bool in_line = false;
    for (size_t i = from; i < end; i++) {
        const char byte = machine->printer.data[i];
        const bool ends = byte == '\r' || byte == '\n';
        if (!ends)
            text_format(words, "%s%c",
                        in_line ? "" : "printer: ", byte >= ' ' && byte <= '~' ? byte : '?');
        if (ends ? in_line : i + 1 == end)
            text_add_char(words, '\n');
        in_line = !ends;
    }
}

static void tell_digits(const Look *told, const Look *look, const Machine *machine, Text *words)
{
    const Board *board = machine->board;
    if (memcmp(told->picture.digit, look->picture.digit, sizeof look->picture.digit) != 0) {
        text_add(words, "display: \"");
        inspect_display(machine, words);
        text_add(words, "\"\n");
    }
    for (size_t led = 0; led < board->led_count; led++)
        if (((told->picture.leds ^ look->picture.leds) >> led & 1) != 0)
            text_format(words, "led %s %s\n", board->leds[led].name,
                        (look->picture.leds >> led & 1) != 0 ? "on" : "off");
}

void narrator_tell(Narrator *narrator, const Session *session, const Look *look, Text *words)
{
    const size_t start = words->length;
    if (narrator->generation != session->generation)
        *narrator = (Narrator){.generation = session->generation};
    const Look *told = &narrator->told;
    char note[NOTE_NAME_SIZE];
    sound_note_name(look->tone, note);
    tell_digits(told, look, session->machine, words);
    tell_video(&told->video, &look->video, words);
    tell_printing(session->machine, told->printed, words);
    if (look->tone != told->tone && note[0] != '\0')
        text_format(words, "tone %d Hz %s\n", look->tone, note);
    if (words->length > start)
        text_make_safe(words->data + start);
    narrator->told = *look;
}
