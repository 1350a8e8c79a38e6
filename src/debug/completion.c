/* What the word being typed at the prompt could become. */
#include <ctype.h>
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"
#include "debug/checks.h"
#include "debug/command_table.h"
#include "debug/symbols.h"

enum { MOST_CANDIDATES = 1000 };

typedef struct Search {
    const char *typed;
    char *found[MOST_CANDIDATES];
    size_t count;
} Search;

static void offer_part(Search *search, const char *word, size_t length)
{
    const size_t typed = strlen(search->typed);
    if (length >= typed && strncasecmp(word, search->typed, typed) == 0 &&
        search->count < MOST_CANDIDATES && memchr(word, '\n', length) == NULL)
        search->found[search->count++] = alloc_substring(word, length);
}

static void offer(Search *search, const char *word)
{
    offer_part(search, word, strlen(word));
}

/* Local labels would drown the others, so they wait until their dot is typed. */
static void offer_symbol(void *context, const SourceSymbol *symbol)
{
    Search *search = context;
    if (strchr(symbol->name, '.') == NULL || strchr(search->typed, '.') != NULL)
        offer(search, symbol->name);
}

static void offer_commands(Search *search)
{
    for (const CommandGroup *group = command_groups; group->title != NULL; group++)
        for (const Command *command = group->commands; command->name != NULL; command++)
            offer(search, command->name);
}

static void offer_keywords(Search *search, const char *usage)
{
    while (*usage != '\0') {
        const size_t length = strspn(usage, "abcdefghijklmnopqrstuvwxyz");
        if (length > 1)
            offer_part(search, usage, length);
        usage += length > 0 ? length : 1;
    }
}

static void offer_files(Search *search, Scope *scope)
{
    const int folder_length = (int)(file_base_name(search->typed) - search->typed);
    char name[PATH_MAX];
    char path[PATH_MAX];
    Error ignored;
    snprintf(name, sizeof name, "%.*s.", folder_length, search->typed);
    DIR *folder = scope_resolve(scope, name, path, &ignored) ? opendir(path) : NULL;
    if (folder == NULL)
        return;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        struct stat status;
        if (entry->d_name[0] == '.' || fstatat(dirfd(folder), entry->d_name, &status, 0) != 0)
            continue;
        snprintf(name, sizeof name, "%.*s%s%s", folder_length, search->typed, entry->d_name,
                 S_ISDIR(status.st_mode) ? "/" : "");
        offer(search, name);
    }
    closedir(folder);
}

static void offer_boards(Search *search, const Words *before)
{
    Error ignored;
    if (before->count == 1) {
        for (size_t i = 0; registry_board(i) != NULL; i++)
            offer(search, registry_board(i)->name);
        return;
    }
    const Board *board = registry_find(before->items[1].text, &ignored);
    for (size_t i = 0; board != NULL && i < board->option_count; i++) {
        char setting[64];
        snprintf(setting, sizeof setting, "%s=", board->options[i].name);
        offer(search, setting);
    }
}

static void offer_from_machine(Search *search, const Session *session, Offer kind)
{
    const Board *board = session->machine->board;
    for (size_t i = 0; i < board->key_count && kind == OFFER_KEYS; i++)
        offer(search, board->keys[i].name);
    for (size_t i = 0; i < board->pin_count && kind == OFFER_PINS; i++)
        offer(search, board->pins[i].name);
    if (kind != OFFER_NAMES)
        return;
    for (const Register *reg = registers_of(session->machine); reg->name != NULL; reg++)
        offer(search, reg->name);
    symbols_each(session->symbols, *search->typed != '\0' ? SYMBOLS_ALL : SYMBOLS_OF_USER,
                 offer_symbol, search);
}

static void offer_arguments(Search *search, Session *session, const Command *command,
                            const Words *before)
{
    Offer kind = command->offer;
    const bool check_is_due =
        before->count == 1 || strcasecmp(before->items[before->count - 1].text, "not") == 0;
    if (kind == OFFER_CHECKS && !check_is_due)
        kind = OFFER_NAMES;
    offer_keywords(search, command->usage);
    for (const Check *check = checks; check->name != NULL && kind == OFFER_CHECKS; check++)
        offer(search, check->name);
    if (kind == OFFER_COMMANDS)
        offer_commands(search);
    else if (kind == OFFER_FILES)
        offer_files(search, &session->scope);
    else if (kind == OFFER_BOARDS)
        offer_boards(search, before);
    else if (session->machine != NULL)
        offer_from_machine(search, session, kind);
}

static int compare_names(const void *left, const void *right)
{
    return strcasecmp(*(char *const *)left, *(char *const *)right);
}

static void hand_over(Search *search, Text *candidates)
{
    qsort(search->found, search->count, sizeof search->found[0], compare_names);
    for (size_t i = 0; i < search->count; i++) {
        text_make_safe(search->found[i]);
        if (i == 0 || strcmp(search->found[i], search->found[i - 1]) != 0)
            text_format(candidates, "%s\n", search->found[i]);
    }
    for (size_t i = 0; i < search->count; i++)
        free(search->found[i]);
}

size_t command_complete(Session *session, const char *line, Text *candidates)
{
    size_t start = strlen(line);
    while (start > 0 && !isspace((unsigned char)line[start - 1]))
        start--;
    char *head = alloc_substring(line, start);
    Words before;
    Error ignored;
    Search search = {.typed = line + start};
    if (words_split(&before, head, &ignored)) {
        const Command *command = before.count > 0 ? command_find(before.items[0].text) : NULL;
        if (command != NULL && command->offer == OFFER_NAMES) /* the name may end an expression */
            for (const char *at = search.typed; *at != '\0'; at++)
                if (strchr("+-*/([=<>&|!", *at) != NULL)
                    search.typed = at + 1;
        if (before.count == 0)
            offer_commands(&search);
        else if (command != NULL)
            offer_arguments(&search, session, command, &before);
        words_free(&before);
    }
    free(head);
    hand_over(&search, candidates);
    return (size_t)(search.typed - line);
}
