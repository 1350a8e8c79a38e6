/* Scripts: every line is tried, also after one has failed, and is offered for completion. */
#include <string.h>

#include "debug/command.h"
#include "fuzz/fuzz.h"

enum { SLICES = 12, LINES = 40 };

static bool ration_time(void *context)
{
    unsigned *slices_left = context;
    return *slices_left > 0 && --*slices_left > 0;
}

static void demand_safe_text(void *context, const char *text)
{
    (void)context;
    fuzz_require(strchr(text, '\033') == NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    unsigned slices_left = SLICES;
    Session *session = session_create(&(SessionHost){.context = &slices_left,
                                                     .pace = ration_time,
                                                     .print = demand_safe_text,
                                                     .remark = demand_safe_text});
    Error error;
    fuzz_require(scope_confine(&session->scope, ".", &error));
    Text script = fuzz_text(data, size);
    char *rest = NULL;
    char *line = strtok_r(script.data, "\n", &rest);
    for (int count = 0; line != NULL && count < LINES; count++) {
        Text candidates = {0};
        fuzz_require(command_complete(session, line, &candidates) <= strlen(line));
        text_free(&candidates);
        if (command_execute(session, line, &error) != COMMAND_DONE)
            demand_safe_text(NULL, error.message);
        line = strtok_r(NULL, "\n", &rest);
    }
    text_free(&script);
    session_destroy(session);
    return 0;
}
