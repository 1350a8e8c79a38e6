/* Commands that wait and check. */
#include <strings.h>

#include "debug/checks.h"
#include "debug/command_table.h"

enum { LOOK_EVERY_US = 10000, PATIENCE_US = 60000000 };

CommandStatus command_wait(Session *session, Words *words, Error *error)
{
    uint64_t amount = 0;
    if (words_left(words) == 2 && strcasecmp(words->items[words->count - 1].text, "cycles") == 0) {
        if (!take_decimal(words, "the number of cycles", 0, INT64_MAX / 4, &amount, error))
            return COMMAND_BAD;
        return command_after_passing(
            session, runner_pass_until(session, machine_now(session->machine) + amount, error));
    }
    if (!take_microseconds(words, &amount, error) || !words_end(words, error))
        return COMMAND_BAD;
    return command_after_passing(session, runner_pass(session, amount, error));
}

/* Judges the words that are left, and leaves them there. `when` goes into a failure's message. */
static CommandStatus judge(Session *session, const Words *words, const char *when, Error *error)
{
    Words check = *words;
    Verdict verdict;
    const bool judged = check_judge(session, &check, &verdict, error);
    if (judged && !verdict.holds && when != NULL)
        error_format(error, "expected %s, but %sfound %s", words_peek(words)->source, when,
                     text_string(&verdict.actual));
    text_free(&verdict.actual);
    if (!judged)
        return COMMAND_BAD;
    session->checks_passed += verdict.holds;
    return verdict.holds ? COMMAND_DONE : COMMAND_FAILED;
}

CommandStatus command_expect(Session *session, Words *words, Error *error)
{
    return judge(session, words, "", error);
}

static bool take_patience(Words *words, uint64_t *microseconds, Error *error)
{
    Words tail = *words;
    *microseconds = PATIENCE_US;
    if (words_left(words) < 2)
        return true;
    tail.next = words->count - 2;
    if (!words_accept(&tail, "within"))
        return true;
    words->count -= 2;
    return take_microseconds(&tail, microseconds, error);
}

CommandStatus command_until(Session *session, Words *words, Error *error)
{
    const Machine *machine = session->machine;
    const uint64_t start = machine_now(machine);
    uint64_t patience = 0;
    if (!take_patience(words, &patience, error))
        return COMMAND_BAD;
    if (words_left(words) == 1 && check_find(words_peek(words)->text) == NULL &&
        evaluate_place(session, words_peek(words)->text, &(uint16_t){0}, error))
        return done_or_bad(error_set(error, "until takes a check; 'advance' runs to a place"));
    for (uint64_t waited = 0; waited < patience;) {
        const CommandStatus status = judge(session, words, NULL, error);
        if (status != COMMAND_FAILED)
            return status;
        waited = patience - waited > LOOK_EVERY_US ? waited + LOOK_EVERY_US : patience;
        const Passing passing =
            runner_pass_until(session, start + machine_cycles_in_us(machine, waited), error);
        if (command_after_passing(session, passing) != COMMAND_DONE)
            return COMMAND_FAILED;
        if (passing == PASSING_STOPPED)
            return judge(session, words, "the machine stopped first and ", error);
    }
    return judge(session, words, "in the end ", error);
}
