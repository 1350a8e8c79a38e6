#include "ui/driver.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/runner.h"
#include "debug/tape_deck.h"
#include "debug/words.h"
#include "formats/audio_file.h"

enum {
    SLICE_US = 50000,
    WARM_UP_US = 1500000, /* a firmware may heed no key while it greets */
    LONGEST_TURN = 12 * MILLISECOND,
    LONGEST_LAG = 300 * MILLISECOND, /* more is forgiven, not made up for */
    SAVE_INTERVAL = 60 * SECOND,
};

/* ---- The session's host ---- */

static void print(void *context, const char *text)
{
    const Driver *driver = context;
    if (driver->front.print != NULL)
        driver->front.print(driver->front.context, text);
}

static void remark(void *context, const char *text)
{
    const Driver *driver = context;
    if (driver->front.remark != NULL)
        driver->front.remark(driver->front.context, text);
}

static bool pace(void *context)
{
    const Driver *driver = context;
    return driver->front.pace == NULL || driver->front.pace(driver->front.context);
}

static void performed(void *context, const char *line)
{
    Driver *driver = context;
    recorder_command(&driver->recorder, driver->session, line);
    if (driver->front.performed != NULL)
        driver->front.performed(driver->front.context, line);
}

/* ---- Life ---- */

/* Near the program, in a source tree or a moved installation; else where they were installed. */
static void find_examples(Text *folder)
{
    static const char *const places[] = {"doc/examples", "../doc/examples",
                                         "../share/trainerkit/examples"};
    char program[PATH_MAX];
    const bool known = realpath("/proc/self/exe", program) != NULL;
    for (size_t i = 0; known && i < COUNT_OF(places); i++) {
        text_format(folder, "%.*s%s", (int)(file_base_name(program) - program), program, places[i]);
        if (access(folder->data, R_OK) == 0)
            return;
        text_truncate(folder, 0);
    }
    text_add(folder, EXAMPLES_FOLDER);
}

static bool open_sound(Driver *driver, Error *error)
{
    const Options *options = driver->options;
    char path[PATH_MAX];
    if (options->audio != NULL &&
        !scope_resolve(&driver->session->scope, options->audio, path, error))
        return false;
    const LiveSound wish = options->sound ? LIVE_SOUND_ON : LIVE_SOUND_IF_LOCAL;
    /* A sound library may start a server, and a jail starts no other program. */
    driver->sound = sound_output_open(options->audio != NULL ? path : NULL,
                                      options->jail != NULL ? LIVE_SOUND_OFF : wish, error);
    if (driver->sound != NULL)
        sound_output_attach(driver->sound, driver->session);
    return driver->sound != NULL;
}

bool driver_open(Driver *driver, const Options *options, Error *error)
{
    const SessionHost host = {.context = driver,
                              .print = print,
                              .remark = remark,
                              .pace = pace,
                              .performed = performed,
                              .interactive = true};
    Session *session = session_create(&host);
    *driver = (Driver){.options = options, .session = session, .last_save = clock_now()};
    find_examples(&session->examples);
    saved_work_begin(session);
    return (options->jail == NULL || scope_confine(&session->scope, options->jail, error)) &&
           (options->rom == NULL || session_use_rom(session, options->rom, error)) &&
           (options->record == NULL ||
            recorder_open(&driver->recorder, session, options->record, error)) &&
           open_sound(driver, error);
}

bool driver_close(Driver *driver, Error *error)
{
    bool fine = recorder_write(&driver->recorder, driver->session, error);
    fine = session_finish(driver->session, error) && fine;
    session_destroy(driver->session);
    fine = sound_output_close(driver->sound, error) && fine;
    recorder_free(&driver->recorder);
    typist_forget(&driver->typist);
    return fine;
}

static bool power_on(Driver *driver, const char *board, Error *error)
{
    Session *session = driver->session;
    const Options *options = driver->options;
    if (!session_power_on(session, board, options->settings, options->setting_count, error))
        return false;
    Text line = {0};
    text_format(&line, "board %s", text_string(&session->board_line));
    recorder_command(&driver->recorder, session, line.data);
    text_free(&line);
    driver->generation = session->generation;
    return true;
}

static bool runs_by_itself(const Session *session)
{
    return session->machine->board->firmware[0] != NULL;
}

static CommandStatus insert_tape(Session *session, const char *name, Error *error)
{
    char path[PATH_MAX];
    if (!scope_resolve(&session->scope, name, path, error))
        return COMMAND_BAD;
    if (!file_exists(path)) { /* the deck would take a slip of the finger for a blank tape */
        error_format(error, "%s: No such file or directory", name);
        return COMMAND_BAD;
    }
    Text line = {0};
    text_add(&line, "tape insert ");
    words_quote(name, &line);
    const CommandStatus status = command_execute(session, line.data, error);
    text_free(&line);
    if (status == COMMAND_DONE)
        session_remark(session, "The tape is in: let the board load, then say 'tape play'.\n");
    return status;
}

static CommandStatus launch(Driver *driver, const char *const *files, size_t file_count,
                            Error *error)
{
    Session *session = driver->session;
    CommandStatus status = COMMAND_DONE;
    Text line = {0};
    for (size_t i = 0; i < file_count && status == COMMAND_DONE; i++) {
        if (audio_file_is_named_so(files[i])) {
            status = insert_tape(session, files[i], error);
            continue;
        }
        text_add(&line, line.length == 0 ? "start " : " ");
        words_quote(files[i], &line);
    }
    const bool has_program = line.length > 0;
    if (status == COMMAND_DONE)
        status = command_execute(session, text_string(&line), error);
    text_free(&line);
    if (has_program)
        key_queue_pause(&driver->typist.queue, session->machine);
    session->running = !driver->options->stop && (has_program || runs_by_itself(session));
    driver_anchor(driver);
    return status;
}

CommandStatus driver_start(Driver *driver, const char *board, const char *const *files,
                           size_t file_count, Error *error)
{
    return power_on(driver, board, error) ? launch(driver, files, file_count, error) : COMMAND_BAD;
}

CommandStatus driver_resume(Driver *driver, const SavedWorkEntry *entry, Error *error)
{
    Session *session = driver->session;
    if (entry != NULL ? !saved_work_resume(session, entry, error)
                      : !saved_work_resume_newest(session, driver->options->board, error))
        return COMMAND_BAD;
    driver->generation = session->generation;
    session->running = !driver->options->stop && runs_by_itself(session);
    driver_anchor(driver);
    return COMMAND_DONE;
}

/* ---- Commands ---- */

CommandStatus driver_execute(Driver *driver, const char *line, Error *error)
{
    Session *session = driver->session;
    const uint64_t before = machine_now(session->machine);
    recorder_catch_up(&driver->recorder, session);
    const CommandStatus status = command_execute(session, line, error);
    if (session->generation != driver->generation || machine_now(session->machine) < before) {
        typist_forget(&driver->typist);
        driver->stray_keys = true;
        driver->generation = session->generation;
    }
    driver_anchor(driver);
    return status;
}

CommandStatus driver_demonstrate(Driver *driver, Error *error)
{
    Session *session = driver->session;
    session->running = session->host.interactive = false;
    const CommandStatus status = command_run_file(session, driver->options->demo, error);
    session->running = session->host.interactive = true;
    session->quit = false;
    driver->generation = session->generation;
    driver->stray_keys = true;
    driver_anchor(driver);
    return status;
}

static void run_until(Session *session, uint64_t cycle)
{
    if (!session_run(session, cycle))
        session_print(session, "%s\n", session->stop_reason);
}

/* ---- Keys ---- */

static void set_keys(Driver *driver, uint64_t keys, bool down)
{
    Session *session = driver->session;
    for (size_t key = 0; key < session->machine->board->key_count; key++) {
        if ((keys >> key & 1) == 0 || machine_key_is_down(session->machine, key) == down)
            continue;
        recorder_key(&driver->recorder, session, key, down);
        machine_set_key(session_change(session), key, down);
    }
}

static bool warming_up(const Driver *driver)
{
    const Machine *machine = driver->session->machine;
    return driver->session->running && driver->typist.queue.phase == KEYS_IDLE &&
           machine_now(machine) < machine_cycles_in_us(machine, WARM_UP_US);
}

void driver_warm_up(Driver *driver)
{
    Session *session = driver->session;
    if (warming_up(driver) && session->loads.count == 0)
        run_until(session, machine_cycles_in_us(session->machine, WARM_UP_US));
}

static void move_fingers(Driver *driver)
{
    Typist *typist = &driver->typist;
    const bool typing = key_queue_busy(&typist->queue);
    /* In the past, history lets the keys up again, unless the user now types another future. */
    if (driver->stray_keys && (typing || !session_in_past(driver->session))) {
        set_keys(driver, driver->session->machine->state.keys, false);
        driver->stray_keys = false;
    }
    if (!typing || warming_up(driver))
        return;
    const uint64_t down = key_queue_advance(&typist->queue, driver->session->machine);
    set_keys(driver, typist->down & ~down, false);
    set_keys(driver, down & ~typist->down, true);
    typist->down = down;
}

/* ---- Time ---- */

void driver_anchor(Driver *driver)
{
    const Machine *machine = driver->session->machine;
    driver->anchor_time = clock_now();
    driver->anchor_cycle = machine != NULL ? machine_now(machine) : 0;
}

static double cycles_a_microsecond(const Driver *driver)
{
    return driver->options->speed * driver->session->machine->state.clock_hz / SECOND;
}

Microseconds driver_lead(Driver *driver)
{
    const uint64_t now = machine_now(driver->session->machine);
    if (driver->options->speed == 0 || now < driver->anchor_cycle ||
        tape_deck_hurries(driver->session)) {
        driver_anchor(driver);
        return 0;
    }
    return (Microseconds)((double)(now - driver->anchor_cycle) / cycles_a_microsecond(driver)) -
           (clock_now() - driver->anchor_time);
}

static bool must_hurry(Driver *driver)
{
    const KeyQueue *queue = &driver->typist.queue;
    return key_queue_behind(queue, driver->session->machine) ||
           (key_queue_busy(queue) && warming_up(driver)) || tape_deck_hurries(driver->session);
}

static void save_in_time(Driver *driver)
{
    Error error;
    if (clock_now() - driver->last_save < SAVE_INTERVAL)
        return;
    driver->last_save = clock_now();
    if (!saved_work_save(driver->session, &error))
        session_remark(driver->session, "%s\n", error.message);
    if (!recorder_write(&driver->recorder, driver->session, &error))
        session_remark(driver->session, "%s\n", error.message);
}

bool driver_run(Driver *driver)
{
    Session *session = driver->session;
    const Machine *machine = session->machine;
    const Microseconds start = clock_now();
    const uint64_t due = driver->anchor_cycle + (uint64_t)((double)(start - driver->anchor_time) *
                                                           cycles_a_microsecond(driver));
    const bool lagging =
        due > machine_now(machine) + (uint64_t)(LONGEST_LAG * cycles_a_microsecond(driver));
    bool rushed = false;
    bool unfinished = false;
    for (move_fingers(driver); session->running && !unfinished; move_fingers(driver)) {
        const bool rushing = must_hurry(driver) || driver->options->speed == 0;
        if (!rushing && machine_now(machine) >= due)
            break;
        const uint64_t slice = key_queue_busy(&driver->typist.queue) ? KEY_QUEUE_TICK_US : SLICE_US;
        const uint64_t until = machine_now(machine) + machine_cycles_in_us(machine, slice);
        run_until(session, rushing || until < due ? until : due);
        rushed = rushed || rushing;
        unfinished = clock_now() - start >= LONGEST_TURN;
    }
    if (rushed || lagging || !session->running)
        driver_anchor(driver);
    save_in_time(driver);
    return unfinished && session->running;
}
