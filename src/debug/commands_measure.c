/* Commands that measure and observe a run. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "debug/command_table.h"
#include "debug/profile.h"
#include "debug/trace.h"
#include "debug/warnings.h"

CommandStatus command_stopwatch(Session *session, Words *words, Error *error)
{
    const Machine *machine = session->machine;
    const bool reset = words_accept(words, "reset");
    if (!words_end(words, error))
        return COMMAND_BAD;
    const int64_t cycles = (int64_t)(machine_now(machine) - session->stopwatch_start);
    if (reset)
        session->stopwatch_start = machine_now(machine);
    else
        session_print(session, "%" PRId64 " T-states, %.3f ms\n", cycles,
                      (double)cycles * 1000 / machine->state.clock_hz);
    return COMMAND_DONE;
}

CommandStatus command_trace(Session *session, Words *words, Error *error)
{
    Runner *runner = session->runner;
    char path[PATH_MAX];
    const bool off = words_accept(words, "off");
    if ((!off && !take_path(session, words, path, error)) || !words_end(words, error))
        return COMMAND_BAD;
    const bool closed = trace_close(runner->trace, error);
    runner->trace = closed && !off ? trace_open(path, error) : NULL;
    return done_or_bad(closed && (off || runner->trace != NULL));
}

CommandStatus command_profile(Session *session, Words *words, Error *error)
{
    Runner *runner = session->runner;
    const bool on = words_accept(words, "on");
    if (on || words_accept(words, "off")) {
        if (!words_end(words, error))
            return COMMAND_BAD;
        free(runner->profile);
        runner->profile = on ? alloc_zeroed(1, sizeof(Profile)) : NULL;
        return COMMAND_DONE;
    }
    uint16_t first = 0;
    uint16_t last = UINT16_MAX;
    if (words_left(words) > 0 &&
        !(take_place(session, words, &first, error) && take_place(session, words, &last, error) &&
          words_end(words, error) && check_range(first, last, error)))
        return COMMAND_BAD;
    if (runner->profile == NULL)
        return done_or_bad(error_set(error, "nothing has been counted; begin with 'profile on'"));
    Text text = {0};
    profile_report(runner->profile, session, first, last, &text);
    return command_show(session, &text);
}

CommandStatus command_warn(Session *session, Words *words, Error *error)
{
    static const char *const levels[] = {
        [WARNINGS_OFF] = "off", [WARNINGS_SAY] = "on", [WARNINGS_STOP] = "stop"};
    for (WarningLevel level = WARNINGS_OFF; level <= WARNINGS_STOP; level++) {
        if (!words_accept(words, levels[level]))
            continue;
        if (!words_end(words, error))
            return COMMAND_BAD;
        warnings_set_level(session->runner->warnings, session, level);
        return COMMAND_DONE;
    }
    return done_or_bad(error_set(error, "say 'on', 'stop' or 'off'"));
}
