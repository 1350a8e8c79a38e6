#include "ui/choices.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"

enum { SAVED_WORK_OFFERED = 8 };

static Choice *add(Choices *choices, ChoiceKind kind, const Board *board, const char *path)
{
    choices->items =
        alloc_grow(choices->items, &choices->capacity, choices->count + 1, sizeof(Choice));
    Choice *choice = &choices->items[choices->count++];
    *choice =
        (Choice){.kind = kind, .board = board, .path = path != NULL ? alloc_string(path) : NULL};
    return choice;
}

/* Its first line is "; Title", or "10 REM Title". */
static void read_title(Choice *example)
{
    char line[sizeof example->summary] = "";
    FILE *file = fopen(example->path, "r");
    if (file == NULL)
        return;
    const char *title = fgets(line, sizeof line, file) != NULL ? line : "";
    fclose(file);
    title += strspn(title, "0123456789;' \t");
    if (strncasecmp(title, "REM ", 4) == 0)
        title += 4;
    snprintf(example->summary, sizeof example->summary, "%.*s", (int)strcspn(title, "\r\n"), title);
    text_make_safe(example->summary);
}

static int is_example(const struct dirent *entry)
{
    return file_has_extension(entry->d_name, ".asm") || file_has_extension(entry->d_name, ".bas");
}

static void add_examples(Choices *choices, const char *folder, const Board *board)
{
    Text path = {0};
    struct dirent **entries = NULL;
    text_format(&path, "%s/%s/", folder, board->name);
    const size_t folder_length = path.length;
    const int count = scandir(path.data, &entries, is_example, alphasort);
    for (int i = 0; i < count; i++) {
        text_truncate(&path, folder_length);
        text_add(&path, entries[i]->d_name);
        Choice *example = add(choices, CHOICE_EXAMPLE, board, path.data);
        snprintf(example->name, sizeof example->name, "%.16s %.40s", board->name,
                 entries[i]->d_name);
        text_make_safe(example->name);
        read_title(example);
        free(entries[i]);
    }
    free(entries);
    text_free(&path);
}

static void add_saved_work(Choices *choices, Session *session)
{
    SavedWorkEntry entries[SAVED_WORK_OFFERED];
    const size_t count = saved_work_list(session, entries, COUNT_OF(entries));
    for (size_t i = 0; i < count; i++) {
        Choice *choice = add(choices, CHOICE_SAVED_WORK, entries[i].board, NULL);
        struct tm time = {0};
        choice->work = entries[i];
        snprintf(choice->name, sizeof choice->name, "resume %s", entries[i].board->name);
        localtime_r(&entries[i].saved.tv_sec, &time);
        strftime(choice->summary, sizeof choice->summary, "as you left it on %a %d %b at %H:%M",
                 &time);
    }
}

Choices choices_gather(const Driver *driver)
{
    Choices choices = {0};
    const Board *board;
    for (size_t i = 0; (board = registry_board(i)) != NULL; i++) {
        Choice *choice = add(&choices, CHOICE_BOARD, board, NULL);
        snprintf(choice->name, sizeof choice->name, "%s", board->name);
        snprintf(choice->summary, sizeof choice->summary, "%s", board->title);
    }
    if (driver->options->file_count > 0) /* only the board for them is in question */
        return choices;
    if (driver->options->record == NULL) /* a script could not start from there */
        add_saved_work(&choices, driver->session);
    for (size_t i = 0; (board = registry_board(i)) != NULL; i++)
        add_examples(&choices, driver->session->examples.data, board);
    return choices;
}

const char *choices_heading(ChoiceKind kind)
{
    static const char *const headings[] = {[CHOICE_BOARD] = "Boards",
                                           [CHOICE_SAVED_WORK] = "Saved work",
                                           [CHOICE_EXAMPLE] = "Examples"};
    return headings[kind];
}

CommandStatus choice_start(const Choice *choice, Driver *driver, Error *error)
{
    const Options *options = driver->options;
    if (choice->kind == CHOICE_SAVED_WORK)
        return driver_resume(driver, &choice->work, error);
    const char *example = choice->path;
    if (choice->kind == CHOICE_EXAMPLE)
        return driver_start(driver, choice->board->name, &example, 1, error);
    return driver_start(driver, choice->board->name, options->files, options->file_count, error);
}

void choices_free(Choices *choices)
{
    for (size_t i = 0; i < choices->count; i++)
        free(choices->items[i].path);
    free(choices->items);
}
