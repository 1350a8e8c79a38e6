/* Finding a command by what was typed, which may be the habit of another debugger. */
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "debug/command_table.h"

typedef struct Habit {
    const char *word, *ours;
} Habit;

/* clang-format off */
/* gdb's words that mean the same here. */
static const Habit synonyms[] = {
    {"stepi", "step"}, {"si", "step"}, {"nexti", "next"}, {"ni", "next"}, {"fin", "finish"},
    {"cont", "continue"}, {"reverse-step", "back"}, {"reverse-stepi", "back"}, {"rs", "back"},
    {"rsi", "back"}, {"reverse-next", "rnext"}, {"reverse-nexti", "rnext"},
    {"reverse-continue", "rcontinue"}, {"br", "break"}, {"tb", "tbreak"}, {"d", "delete"},
    {"where", "backtrace"}, {"disas", "dis"}, {"disassemble", "dis"}, {"h", "help"},
    {"exit", "quit"},
};

/* Words for which something else is to be typed. */
static const Habit near_misses[] = {
    {"info", "'print regs', 'breakpoints' or 'symbols'"}, {"i", "'print regs' or 'breakpoints'"},
    {"regs", "'print regs'"}, {"reg", "'print regs'"}, {"registers", "'print regs'"},
    {"display", "'print display'"}, {"screen", "'print screen'"},
    {"run", "'start FILE', 'restart' or 'continue'"}, {"r", "'restart' or 'print regs'"},
    {"go", "'continue'"}, {"stop", "'pause'"}, {"file", "'load' or 'start'"},
    {"clear", "'delete NUMBER'"}, {"peek", "'mem PLACE'"}, {"dump", "'mem PLACE'"},
    {"undo", "'back'"}, {"reset", "'restart', or 'press' with the board's reset key"},
};
/* clang-format on */

static const char *look_up(const Habit *habits, size_t count, const char *word)
{
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(habits[i].word, word) == 0)
            return habits[i].ours;
    return NULL;
}

/* gdb's x/16x and p/x are taken for x and p. */
void command_advise(const char *name, Text *advice)
{
    const char *other = look_up(near_misses, COUNT_OF(near_misses), name);
    const size_t length = strcspn(name, "/");
    text_add(advice, other != NULL ? other : "");
    for (const CommandGroup *group = command_groups; group->title != NULL; group++) {
        for (const Command *command = group->commands; command->name != NULL; command++) {
            const char *known = name[length] == '/' && command->short_name != NULL
                                    ? command->short_name
                                    : command->name;
            if (other == NULL && length > 0 && strncasecmp(known, name, length) == 0 &&
                (name[length] != '/' || known[length] == '\0'))
                text_format(advice, "%s'%s'", advice->length > 0 ? " or " : "", command->name);
        }
    }
}

const Command *command_find(const char *name)
{
    const char *ours = look_up(synonyms, COUNT_OF(synonyms), name);
    if (ours != NULL)
        name = ours;
    for (const CommandGroup *group = command_groups; group->title != NULL; group++)
        for (const Command *command = group->commands; command->name != NULL; command++)
            if (strcasecmp(command->name, name) == 0 ||
                (command->short_name != NULL && strcasecmp(command->short_name, name) == 0))
                return command;
    return NULL;
}
