/* The `help` command. `help reference` writes doc/commands.md, from the same tables. */
#include <string.h>

#include "debug/checks.h"
#include "debug/command_table.h"

enum { WIDTH = 76, INDENT = 4 };

static const char expressions_help[] =
    "Numbers are hexadecimal (`1F`, `1Fh`, `0x1F`, `$1F`); `31.` is decimal and\n"
    "`'A'` a character. Names are registers (`A`, `HL`, `AF'`), flags (`SF` `ZF`\n"
    "`HF` `PF` `NF` `CF`), symbols, `$` for PC and `cycles`. `[ADDR]` is a byte\n"
    "of memory and `word[ADDR]` a word. The operators, strongest first:\n"
    "`- ~ !`, `* / %`, `+ -`, `<< >>`, `&`, `^`, `|`, `== != < <= > >=`, `&&`, `||`.\n"
    "An argument is one word (`table+2`); blanks may stand only in an EXPR.\n"
    "\n"
    "A word such as `BC` or `add` is both a name and a hex number. The rule:\n"
    "\n"
    "- In an EXPR or a PLACE it is the name, if there is one. A leading 0 makes\n"
    "  it a number: `0BC`.\n"
    "- Alone as an ADDR, BYTE or VALUE it is the number, so that `poke 1800 DE`\n"
    "  stores DE. Brackets make it the name: `poke (DE) 0`. Only a symbol that\n"
    "  you defined yourself comes first, where 16 bits are wanted.\n";

static void add_wrapped(Text *text, const char *words)
{
    for (size_t column = 0; *words != '\0'; words += strspn(words, " ")) {
        const size_t length = strcspn(words, " ");
        if (column > 0 && column + 1 + length > WIDTH) {
            text_add_char(text, '\n');
            column = 0;
        }
        const int blanks = column == 0 ? INDENT : 1;
        text_format(text, "%*s%.*s", blanks, "", (int)length, words);
        column += (size_t)blanks + length;
        words += length;
    }
    text_add_char(text, '\n');
}

static void add_entry(Text *text, const char *name, const char *usage, const char *help)
{
    text_format(text, "%s%s%s\n", name, *usage != '\0' ? " " : "", usage);
    add_wrapped(text, help);
}

static void add_overview(Text *text)
{
    for (const CommandGroup *group = command_groups; group->title != NULL; group++) {
        Text names = {0};
        for (const Command *command = group->commands; command->name != NULL; command++)
            text_format(&names, "%s ", command->name);
        add_entry(text, group->title, "", text_string(&names));
        text_free(&names);
    }
    text_add(text, "More: help COMMAND, help checks, help expressions, help keys\n");
}

static void add_keys(const Board *board, Text *text)
{
    for (size_t i = 0; i < board->key_count; i++) {
        const BoardKey *key = &board->keys[i];
        text_format(text, "%-8s %-4s %s\n", key->name, key->alias != NULL ? key->alias : "",
                    key->hint != NULL ? key->hint : "");
    }
    if (board->key_count == 0)
        text_add(text, "this board has no keys\n");
}

static void add_table_cell(Text *text, const char *cell)
{
    for (; *cell != '\0'; cell++) {
        if (*cell == '|')
            text_add_char(text, '\\');
        text_add_char(text, *cell);
    }
}

static void add_table_row(Text *text, const char *name, const char *usage, const char *short_name,
                          const char *help)
{
    text_format(text, "| `%s%s", name, *usage != '\0' ? " " : "");
    add_table_cell(text, usage);
    text_format(text, short_name != NULL ? "` (`%s`) | " : "` | ", short_name);
    add_table_cell(text, help);
    text_add(text, " |\n");
}

static void add_reference(Text *text)
{
    text_add(text, "# Command reference\n\n"
                   "The commands of [scripts](scripts.md) and of the [debugger](debugger.md)'s "
                   "prompt. This page is the\noutput of `trainerkit run -e 'help reference'`.\n");
    for (const CommandGroup *group = command_groups; group->title != NULL; group++) {
        text_format(text, "\n## %s\n\n| command | meaning |\n| --- | --- |\n", group->title);
        for (const Command *command = group->commands; command->name != NULL; command++)
            add_table_row(text, command->name, command->usage, command->short_name, command->help);
    }
    text_add(text, "\n## Checks\n\n| check | holds when |\n| --- | --- |\n");
    for (const Check *check = checks; check->name != NULL; check++)
        add_table_row(text, check->name, check->usage, NULL, check->help);
    text_format(text, "\n## Expressions\n\n%s", expressions_help);
}

static bool add_topic(const Session *session, Words *words, Text *text, Error *error)
{
    const char *topic = words_peek(words)->text;
    const Command *command = command_find(topic);
    const Check *named_check = check_find(topic);
    if (command != NULL && words_take(words) != NULL) {
        add_entry(text, command->name, command->usage, command->help);
        if (command->short_name != NULL)
            text_format(text, "%*sShort: %s\n", INDENT, "", command->short_name);
    } else if (named_check != NULL && words_take(words) != NULL) {
        text_add(text, "expect ");
        add_entry(text, named_check->name, named_check->usage, named_check->help);
    } else if (words_accept(words, "checks")) {
        for (const Check *check = checks; check->name != NULL; check++)
            add_entry(text, check->name, check->usage, check->help);
    } else if (words_accept(words, "expressions")) {
        text_add(text, expressions_help);
    } else if (words_accept(words, "reference")) {
        add_reference(text);
    } else if (words_accept(words, "keys")) {
        if (session->machine == NULL)
            return error_set(error, "no board is on, so there are no keys");
        add_keys(session->machine->board, text);
    } else {
        return error_set(error, "there is no help on '%.40s'; 'help' lists the commands", topic);
    }
    return words_end(words, error);
}

CommandStatus command_help(Session *session, Words *words, Error *error)
{
    Text text = {0};
    if (words_left(words) == 0) {
        add_overview(&text);
    } else if (!add_topic(session, words, &text, error)) {
        text_free(&text);
        return COMMAND_BAD;
    }
    return command_show(session, &text);
}
