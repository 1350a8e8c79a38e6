#include "ui/recorder.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/command_table.h"
#include "debug/inspect.h"

static bool is_on(const Recorder *recorder, const Session *session)
{
    return recorder->path[0] != '\0' && session->machine != NULL;
}

bool recorder_open(Recorder *recorder, Session *session, const char *name, Error *error)
{
    text_add(&recorder->script, "# Recorded on the screen. Check it with 'trainerkit run', or show "
                                "it with 'trainerkit --demo'.\n");
    if (session->rom.length > 0)
        text_add(&recorder->script, "# It needs the same --rom.\n");
    char path[PATH_MAX];
    if (!scope_resolve(&session->scope, name, path, error) ||
        !file_write(path, recorder->script.data, recorder->script.length, error))
        return false;
    if (realpath(path, recorder->path) == NULL)
        memcpy(recorder->path, path, sizeof path);
    return true;
}

static void add_wait(const Recorder *recorder, const Machine *machine, Text *script)
{
    if (machine_now(machine) > recorder->written_up_to)
        text_format(script, "wait %" PRIu64 " cycles\n",
                    machine_now(machine) - recorder->written_up_to);
}

void recorder_catch_up(Recorder *recorder, const Session *session)
{
    if (!is_on(recorder, session))
        return;
    add_wait(recorder, session->machine, &recorder->script);
    recorder->written_up_to = machine_now(session->machine);
}

/* In a script these would run on to their goal. The time that they let pass becomes a `wait`. */
static bool is_left_out(const Command *command)
{
    static const char *const names[] = {"continue", "pause", "next", "finish", "advance"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(command->name, names[i]) == 0)
            return true;
    return false;
}

/* A script's file names start in its own folder, which need not be the user's. */
static void add_with_full_names(Recorder *recorder, Session *session, Words *words,
                                const char *name)
{
    char path[PATH_MAX];
    char real[PATH_MAX];
    const size_t folder_length = (size_t)(file_base_name(recorder->path) - recorder->path);
    Error error;
    text_add(&recorder->script, name);
    for (const Word *word; (word = words_take(words)) != NULL;) {
        const char *text = word->text;
        if (strncmp(text, "tmp:", 4) != 0 && scope_resolve(&session->scope, text, path, &error) &&
            realpath(path, real) != NULL)
            text = real + (strncmp(real, recorder->path, folder_length) == 0 ? folder_length : 0);
        text_add_char(&recorder->script, ' ');
        words_quote(text, &recorder->script);
    }
}

void recorder_command(Recorder *recorder, Session *session, const char *line)
{
    Words words;
    Error error;
    if (!is_on(recorder, session) || !words_split(&words, line, &error))
        return;
    const Command *command = command_find(words_take(&words)->text);
    if (!is_left_out(command)) {
        if (command->offer == OFFER_FILES)
            add_with_full_names(recorder, session, &words, command->name);
        else
            text_add(&recorder->script, line);
        text_add_char(&recorder->script, '\n');
        recorder->written_up_to = machine_now(session->machine);
    }
    words_free(&words);
}

void recorder_key(Recorder *recorder, const Session *session, size_t key, bool down)
{
    if (!is_on(recorder, session))
        return;
    recorder_catch_up(recorder, session);
    text_format(&recorder->script, "%s %s\n", down ? "hold" : "release",
                session->machine->board->keys[key].name);
}

static void add_row_check(const VideoFrame *frame, unsigned row, Text *script)
{
    enum { BLOCK = 1 };
    Text line = {0};
    inspect_video_row(frame, row, BLOCK, &line);
    if (line.length > 0) {
        text_format(script, "expect row %u \"", row);
        for (const char *next = line.data; *next != '\0'; next++) {
            if (strchr("\"*\\", *next) != NULL)
                text_add_char(script, '\\');
            text_add_char(script, (char)(*next < ' ' || *next > '~' ? '*' : *next));
        }
        text_add(script, "\"\n");
    }
    text_free(&line);
}

static void add_checks(const Machine *machine, Text *script)
{
    const Board *board = machine->board;
    text_format(script, "expect reg PC %05X\n", machine_pc(machine));
    if (board->digit_count > 0) {
        const Picture picture = machine_picture(machine);
        text_add(script, "expect segments");
        for (unsigned digit = 0; digit < board->digit_count; digit++)
            text_format(script, " %02X", picture.digit[digit]);
        text_add_char(script, '\n');
    }
    if (board->look_video != NULL) {
        VideoFrame frame = {0};
        board->look_video(machine, &frame);
        for (unsigned row = 0; row < frame.rows; row++)
            add_row_check(&frame, row, script);
    }
}

bool recorder_write(Recorder *recorder, const Session *session, Error *error)
{
    if (!is_on(recorder, session))
        return true;
    Text *script = &recorder->script;
    const size_t length = script->length;
    add_wait(recorder, session->machine, script);
    add_checks(session->machine, script);
    const bool written = file_write(recorder->path, script->data, script->length, error);
    text_truncate(script, length);
    return written;
}

void recorder_free(Recorder *recorder)
{
    text_free(&recorder->script);
}
