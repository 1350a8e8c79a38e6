#include "cli/grade_script.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"
#include "debug/command_table.h"
#include "formats/text_file.h"

static const char placeholder[] = "$submission";

/* A line of the script, as far as files are concerned. */
typedef struct Line {
    char *text;
    Words words;
    const Command *command; /* NULL for a blank line */
} Line;

/* Moves `rest` past the line. Free the line either way. */
static bool line_take(Line *line, const char **rest, Error *error)
{
    const size_t length = strcspn(*rest, "\n");
    *line = (Line){.text = alloc_substring(*rest, length)};
    *rest += length + ((*rest)[length] == '\n');
    if (!words_split(&line->words, line->text, error))
        return false;
    if (line->words.count == 0)
        return true;
    line->command = command_find(line->words.items[0].text);
    return line->command != NULL ||
           error_set(error, "unknown command '%.40s'", line->words.items[0].text);
}

static void line_free(Line *line)
{
    words_free(&line->words);
    free(line->text);
}

static bool is_command(const Line *line, const char *name)
{
    return line->command != NULL && strcmp(line->command->name, name) == 0;
}

static bool is_tape(const Line *line, const char *action)
{
    return is_command(line, "tape") && line->words.count > 1 &&
           strcasecmp(line->words.items[1].text, action) == 0;
}

/* The option that a word of a `board` line sets, or NULL. */
static const BoardOption *option_of(const Line *line, const char *word)
{
    Error ignored;
    const Board *board = registry_find(line->words.items[1].text, &ignored);
    const size_t length = strcspn(word, "=");
    for (size_t i = 0; board != NULL && word[length] == '=' && i < board->option_count; i++)
        if (strlen(board->options[i].name) == length &&
            strncasecmp(board->options[i].name, word, length) == 0)
            return &board->options[i];
    return NULL;
}

/* The file name that ends this word, or NULL. */
static const char *file_in(const Line *line, size_t index)
{
    const char *word = line->words.items[index].text;
    if (is_command(line, "board")) {
        const BoardOption *option = index > 1 ? option_of(line, word) : NULL;
        return option != NULL && option->fallback == NULL ? strchr(word, '=') + 1 : NULL;
    }
    if (line->command->offer != OFFER_FILES || index == 0 || is_tape(line, "seek") ||
        is_tape(line, "realtime") || (is_command(line, "trace") && strcasecmp(word, "off") == 0))
        return NULL;
    const size_t place = is_command(line, "tape") ? 2 : 1;
    return index == place || is_command(line, "start") ? word : NULL;
}

static bool writes(const Line *line, size_t index)
{
    if (is_command(line, "board"))
        return option_of(line, line->words.items[index].text)->kind == OPTION_KEPT_FILE;
    /* A tape that was inserted can be recorded on later. */
    return is_command(line, "save") || is_command(line, "snapshot") || is_command(line, "trace") ||
           is_command(line, "printer") || is_tape(line, "record") || is_tape(line, "save") ||
           is_tape(line, "insert");
}

/* Gives `written_count` for a name that is not private. */
static size_t find_written(const GradeScript *script, const char *name)
{
    size_t index = 0;
    while (index < script->written_count && strcmp(script->written[index], name) != 0)
        index++;
    return index;
}

static bool note_file(GradeScript *script, const Line *line, size_t index, Error *error)
{
    const char *name = file_in(line, index);
    if (name == NULL)
        return true;
    const bool is_submission = strcmp(name, placeholder) == 0;
    const bool mentions_submission = strstr(name, placeholder) != NULL;
    script->names_submission |= mentions_submission;
    script->restores_submission |= is_submission && is_command(line, "restore");
    if (!writes(line, index))
        return true;
    if (is_submission && !is_command(line, "board") && !is_tape(line, "insert"))
        return error_set(error, "this would overwrite the submissions");
    if ((mentions_submission && !is_submission) || scope_is_temporary(name) ||
        find_written(script, name) < script->written_count)
        return true;
    script->written = alloc_grow(script->written, &script->written_capacity,
                                 script->written_count + 1, sizeof *script->written);
    script->written[script->written_count++] = alloc_string(name);
    return true;
}

bool grade_script_read(GradeScript *script, const char *path, Error *error)
{
    *script = (GradeScript){0};
    if (!text_file_read(path, &script->source, error))
        return false;
    const char *rest = text_string(&script->source);
    for (size_t number = 1; *rest != '\0'; number++) {
        Line line;
        bool fine = line_take(&line, &rest, error);
        for (size_t i = 0; fine && i < line.words.count; i++)
            fine = note_file(script, &line, i, error);
        line_free(&line);
        if (!fine) {
            error_format_prefix(error, "%s:%zu: ", path, number);
            return false;
        }
    }
    return script->names_submission ||
           error_set(error, "%s: the script never names $submission, so it grades nothing", path);
}

void grade_script_free(GradeScript *script)
{
    for (size_t i = 0; i < script->written_count; i++)
        free(script->written[i]);
    free(script->written);
    text_free(&script->source);
}

static void fill_in(const char *name, const char *submission, Text *filled)
{
    for (const char *at; (at = strstr(name, placeholder)) != NULL;
         name = at + strlen(placeholder)) {
        text_add_bytes(filled, name, (size_t)(at - name));
        text_add(filled, submission);
    }
    text_add(filled, name);
}

/* The extension stays, since it chooses the format. */
static void name_private(const GradeScript *script, size_t index, const char *submission,
                         Text *name)
{
    Text filled = {0};
    fill_in(script->written[index], submission, &filled);
    text_format(name, "tmp:%zu-%s", index + 1, file_base_name(text_string(&filled)));
    text_free(&filled);
}

/* A private file starts as the real one, if there is one. */
static bool copy_private(const GradeScript *script, size_t index, const char *submission,
                         Scope *scope, Error *error)
{
    char from[PATH_MAX];
    char to[PATH_MAX];
    Text real = {0};
    Text copy = {0};
    Text bytes = {0};
    fill_in(script->written[index], submission, &real);
    name_private(script, index, submission, &copy);
    const bool fine = scope_resolve(scope, text_string(&real), from, error) &&
                      (!file_exists(from) || (scope_resolve(scope, copy.data, to, error) &&
                                              file_read(from, FILE_SIZE_LIMIT, &bytes, error) &&
                                              file_write(to, bytes.data, bytes.length, error)));
    text_free(&real);
    text_free(&copy);
    text_free(&bytes);
    return fine;
}

static void fit_word(const GradeScript *script, const Line *line, size_t index,
                     const char *submission, Text *lines)
{
    const char *word = line->words.items[index].text;
    const char *name = file_in(line, index);
    Text fitted = {0};
    text_add(&fitted, word);
    if (name != NULL) {
        const size_t written = find_written(script, name);
        text_truncate(&fitted, (size_t)(name - word));
        if (written < script->written_count)
            name_private(script, written, submission, &fitted);
        else
            fill_in(name, submission, &fitted);
    }
    words_quote(text_string(&fitted), lines);
    text_add_char(lines, ' ');
    text_free(&fitted);
}

bool grade_script_fit(const GradeScript *script, const char *submission, Scope *scope, Text *lines,
                      Error *error)
{
    bool fine = true;
    for (size_t i = 0; fine && i < script->written_count; i++)
        fine = copy_private(script, i, submission, scope, error);
    for (const char *rest = text_string(&script->source); fine && *rest != '\0';) {
        Line line;
        fine = line_take(&line, &rest, error);
        if (line.command != NULL &&
            (line.command->offer == OFFER_FILES || is_command(&line, "board"))) {
            for (size_t i = 0; i < line.words.count; i++)
                fit_word(script, &line, i, submission, lines);
        } else {
            text_add(lines, line.text);
        }
        text_add_char(lines, '\n');
        line_free(&line);
    }
    return fine;
}
