/* `trainerkit run`: scripts, without a terminal. */
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "cli/cli.h"
#include "debug/command.h"
#include "debug/sound_output.h"
#include "formats/text_file.h"
#include "ui/signals.h"

static const char help[] =
    "usage: trainerkit run [OPTION...] [-e COMMAND]... [SCRIPT...]\n"
    "Runs scripts without a terminal, each on a machine of its own. '-' is standard input.\n"
    "\n"
    "  --board BOARD        power this board on first\n"
    "  --set OPTION=VALUE   with this option\n"
    "  --rom FILE           replace the main firmware of every board that is powered on\n"
    "  -e COMMAND           run it before each script, or after it if it is given later;\n"
    "                       -e help lists the commands\n"
    "  --tap                report each script in the Test Anything Protocol\n"
    "  --audio FILE         write what the speaker plays, for all scripts in turn\n"
    "  --jail DIR           confine all files to this folder\n"
    "\n"
    "Exit status: 0 all well, 1 a check failed, 2 a bad line or an unreadable file.\n";

enum { SCRIPT_ARGUMENT = 1 };

typedef struct Request {
    const char *board, *rom, *jail, *audio;
    const char **settings, **scripts, **commands;
    size_t setting_count, script_count, command_count;
    size_t commands_before; /* those given before the first script */
    bool tap;
} Request;

static void print_plain(void *context, const char *text)
{
    (void)context;
    fputs(text, stdout);
}

static void print_tap_comment(void *context, const char *text)
{
    (void)context;
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        printf("# %.*s\n", (int)length, text);
        text += length + (text[length] == '\n');
    }
}

static void print_remark(void *context, const char *text)
{
    (void)context;
    fflush(stdout);
    fputs(text, stderr);
}

/* Signals are caught only once time passes, so that a wait for standard input can still be ended.
 */
static bool go_on(void *context)
{
    bool *catching = context;
    if (!*catching) {
        signals_catch_endings();
        signal(SIGPIPE, SIG_DFL);
        *catching = true;
    }
    return signals_ending() == 0;
}

static CommandStatus run_commands(Session *session, const Request *request, size_t first,
                                  size_t end, Error *error)
{
    for (size_t i = first; i < end && !session->quit; i++) {
        const CommandStatus status =
            command_run_lines(session, "-e", i + 1, request->commands[i], error);
        if (status != COMMAND_DONE)
            return status;
    }
    return COMMAND_DONE;
}

static CommandStatus run_script(Session *session, const char *name, Error *error)
{
    if (strcmp(name, "-") != 0)
        return command_run_file(session, name, error);
    Text raw = {0};
    Text script = {0};
    char block[4096];
    for (size_t count;
         raw.length <= FILE_SIZE_LIMIT && (count = fread(block, 1, sizeof block, stdin)) > 0;)
        text_add_bytes(&raw, block, count);
    CommandStatus status = COMMAND_BAD;
    if (raw.length > FILE_SIZE_LIMIT)
        error_format(error, "stdin: larger than the limit of %d bytes", FILE_SIZE_LIMIT);
    else if (text_file_decode("stdin", &raw, &script, error))
        status = command_run_script(session, "stdin", text_string(&script), error);
    text_free(&raw);
    text_free(&script);
    return status;
}

static bool prepare(Session *session, const Request *request, Error *error)
{
    return (request->jail == NULL || scope_confine(&session->scope, request->jail, error)) &&
           (request->rom == NULL || session_use_rom(session, request->rom, error)) &&
           (request->board == NULL || session_power_on(session, request->board, request->settings,
                                                       request->setting_count, error));
}

static CommandStatus perform(Session *session, const Request *request, const char *script,
                             Error *error)
{
    if (!prepare(session, request, error))
        return COMMAND_BAD;
    CommandStatus status = run_commands(session, request, 0, request->commands_before, error);
    if (status == COMMAND_DONE && script != NULL)
        status = run_script(session, script, error);
    if (status == COMMAND_DONE)
        status =
            run_commands(session, request, request->commands_before, request->command_count, error);
    return status;
}

static void report(const Request *request, const Error *error)
{
    if (request->tap)
        print_tap_comment(NULL, error->message);
    cli_report(error);
}

/* `script` is NULL when there are only -e commands. */
static ExitStatus run_one(const Request *request, const char *script, size_t number,
                          SoundOutput *sound)
{
    bool catching = false;
    const SessionHost host = {.context = &catching,
                              .pace = go_on,
                              .print = request->tap ? print_tap_comment : print_plain,
                              .remark = request->tap ? print_tap_comment : print_remark};
    Session *session = session_create(&host);
    sound_output_attach(sound, session);
    Error error;
    CommandStatus status = perform(session, request, script, &error);
    if (status != COMMAND_DONE)
        report(request, &error);
    if (!session_finish(session, &error)) {
        status = COMMAND_BAD;
        report(request, &error);
    }
    session_destroy(session);
    if (request->tap) {
        error_format(&error, "%s", script != NULL ? script : "-e");
        printf("%s %zu - %.*s\n", status == COMMAND_DONE ? "ok" : "not ok", number,
               (int)strcspn(error.message, "\n"), error.message);
    }
    return status == COMMAND_DONE ? EXIT_FINE : status == COMMAND_FAILED ? EXIT_FAILED : EXIT_USAGE;
}

static SoundOutput *open_sound(const Request *request, Error *error)
{
    Scope scope = {0};
    char path[PATH_MAX];
    if (request->audio == NULL || request->jail == NULL)
        return sound_output_open(request->audio, LIVE_SOUND_OFF, error);
    const bool resolved = scope_confine(&scope, request->jail, error) &&
                          scope_resolve(&scope, request->audio, path, error);
    return resolved ? sound_output_open(path, LIVE_SOUND_OFF, error) : NULL;
}

static ExitStatus run_all(const Request *request)
{
    if (request->script_count + request->command_count == 0)
        return cli_misuse("run", "give a script, or commands with -e");
    if (request->setting_count > 0 && request->board == NULL)
        return cli_misuse("run", "--set needs --board");
    const size_t count = request->script_count > 0 ? request->script_count : 1;
    Error error;
    SoundOutput *sound = open_sound(request, &error);
    if (sound == NULL)
        return cli_report(&error);
    if (request->tap)
        printf("1..%zu\n", count);
    ExitStatus worst = EXIT_FINE;
    for (size_t i = 0; i < count && signals_ending() == 0; i++) {
        const ExitStatus status = run_one(request, request->scripts[i], i + 1, sound);
        worst = status > worst ? status : worst;
    }
    return sound_output_close(sound, &error) ? worst : cli_report(&error);
}

static ExitStatus parse_and_run(int argc, char **argv, Request *request)
{
    static const struct option options[] = {
        {"board", required_argument, NULL, 'b'}, {"set", required_argument, NULL, 's'},
        {"rom", required_argument, NULL, 'r'},   {"jail", required_argument, NULL, 'j'},
        {"audio", required_argument, NULL, 'a'}, {"tap", no_argument, NULL, 't'},
        {"help", no_argument, NULL, 'h'},        {0},
    };
    for (int answer; (answer = getopt_long(argc, argv, "-:e:h", options, NULL)) != -1;) {
        switch (answer) {
        case SCRIPT_ARGUMENT:
            request->scripts[request->script_count++] = optarg;
            break;
        case 'e':
            request->commands[request->command_count++] = optarg;
            request->commands_before += request->script_count == 0;
            break;
        case 's':
            request->settings[request->setting_count++] = optarg;
            break;
        case 'b':
            request->board = optarg;
            break;
        case 'r':
            request->rom = optarg;
            break;
        case 'j':
            request->jail = optarg;
            break;
        case 'a':
            request->audio = optarg;
            break;
        case 't':
            request->tap = true;
            break;
        case 'h':
            fputs(help, stdout);
            return EXIT_FINE;
        default:
            return cli_bad_option("run", answer, argv);
        }
    }
    while (optind < argc)
        request->scripts[request->script_count++] = argv[optind++];
    return run_all(request);
}

ExitStatus cli_run(int argc, char **argv)
{
    const size_t room = (size_t)argc;
    const char **lists = alloc_zeroed(3 * room, sizeof *lists);
    Request request = {.settings = lists, .scripts = lists + room, .commands = lists + 2 * room};
    const ExitStatus status = parse_and_run(argc, argv, &request);
    free(lists);
    signals_finish();
    return status;
}
