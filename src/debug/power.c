/* Powering a board on, with its options and their files. */
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "boards/registry.h"
#include "debug/kept_file.h"
#include "debug/words.h"
#include "formats/program_file.h"

bool session_use_rom(Session *session, const char *name, Error *error)
{
    char path[PATH_MAX];
    text_free(&session->rom);
    if (!scope_resolve(&session->scope, name, path, error) ||
        !program_file_read_rom(path, &session->rom, error))
        return false;
    return session->rom.length > 0 || error_set(error, "%s: the ROM image is empty", name);
}

/* A board's setup, with the files that it points into. */
typedef struct Order {
    const Board *board;
    BoardSetup setup;
    Text files[BOARD_MAX_OPTIONS];
    Text words[BOARD_MAX_OPTIONS]; /* OPTION=VALUE as given, but valid from any folder */
    char kept_path[PATH_MAX];
} Order;

static bool choose(const BoardOption *option, BoardSetting *setting, Error *error)
{
    const size_t length = strlen(setting->text);
    setting->choice = 0;
    for (const char *value = option->values; *value != '\0'; setting->choice++) {
        const size_t value_length = strcspn(value, "|");
        if (value_length == length && strncasecmp(value, setting->text, length) == 0)
            return true;
        value += value_length + (value[value_length] == '|');
    }
    return error_set(error, "%s must be %s, not '%.40s'", option->name, option->values,
                     setting->text);
}

static bool read_option_file(Session *session, Order *order, size_t index, Error *error)
{
    BoardSetting *setting = &order->setup.option[index];
    Text *file = &order->files[index];
    char path[PATH_MAX];
    if (!scope_resolve(&session->scope, setting->text, path, error))
        return false;
    if (!scope_is_temporary(setting->text)) {
        text_truncate(&order->words[index], strlen(order->board->options[index].name) + 1);
        file_absolute_path(path, &order->words[index]);
    }
    if (order->board->options[index].kind == OPTION_KEPT_FILE) {
        memcpy(order->kept_path, path, strlen(path) + 1);
        if (!file_exists(path))
            return true;
        if (!file_read(path, FILE_SIZE_LIMIT, file, error))
            return false;
    } else if (!program_file_read_rom(path, file, error)) {
        return false;
    }
    setting->bytes = (const uint8_t *)text_string(file);
    setting->size = file->length;
    return true;
}

static bool assign(Order *order, const char *word, Error *error)
{
    const Board *board = order->board;
    const size_t length = strcspn(word, "=");
    if (word[length] == '\0')
        return error_set(error, "'%.40s' should have the form OPTION=VALUE", word);
    for (size_t i = 0; i < board->option_count; i++) {
        const char *name = board->options[i].name;
        if (strlen(name) == length && strncasecmp(name, word, length) == 0) {
            order->setup.option[i].text = word + length + 1;
            text_truncate(&order->words[i], 0);
            text_add(&order->words[i], word);
            return true;
        }
    }
    error_format(error, "%s has no option '%.*s'; it has", board->name,
                 length < 40 ? (int)length : 40, word);
    for (size_t i = 0; i < board->option_count; i++)
        error_format(error, "%s%s %s", error->message, i > 0 ? "," : "", board->options[i].name);
    return false;
}

static bool fill_order(Session *session, Order *order, const char *const *settings, size_t count,
                       Error *error)
{
    const Board *board = order->board;
    for (size_t i = 0; i < count; i++)
        if (!assign(order, settings[i], error))
            return false;
    for (size_t i = 0; i < board->option_count; i++) {
        const BoardOption *option = &board->options[i];
        BoardSetting *setting = &order->setup.option[i];
        if (setting->text == NULL)
            setting->text = option->fallback;
        if (setting->text == NULL || option->kind == OPTION_TEXT)
            continue;
        if (!(option->kind == OPTION_CHOICE ? choose(option, setting, error)
                                            : read_option_file(session, order, i, error)))
            return false;
    }
    if (session->rom.length > 0) {
        order->setup.rom = (const uint8_t *)session->rom.data;
        order->setup.rom_size = session->rom.length;
    } else if (board->firmware[0] != NULL) {
        order->setup.rom = board->firmware[0]->bytes;
        order->setup.rom_size = board->firmware[0]->size;
    }
    return true;
}

static bool install(Session *session, const Order *order, Error *error)
{
    Machine *machine = machine_create(order->board, &order->setup, error);
    if (machine == NULL)
        return false;
    Text line = {0};
    text_add(&line, order->board->name);
    for (size_t i = 0; i < BOARD_MAX_OPTIONS; i++) {
        if (order->words[i].length == 0)
            continue;
        text_add_char(&line, ' ');
        words_quote(order->words[i].data, &line);
    }
    const bool adopted = session_adopt(session, machine, line.data, error);
    text_free(&line);
    if (adopted && order->kept_path[0] != '\0')
        session->kept_file = kept_file_create(order->kept_path, machine);
    return adopted;
}

bool session_power_on(Session *session, const char *board, const char *const *settings,
                      size_t setting_count, Error *error)
{
    Order order = {.board = registry_find(board, error)};
    /* The new board may be given the very file that the old one has changed. */
    const bool done = order.board != NULL &&
                      kept_file_write(session->kept_file, session->machine, error) &&
                      fill_order(session, &order, settings, setting_count, error) &&
                      install(session, &order, error);
    for (size_t i = 0; i < BOARD_MAX_OPTIONS; i++) {
        text_free(&order.files[i]);
        text_free(&order.words[i]);
    }
    return done;
}
