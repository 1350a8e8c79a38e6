/* Taking a command's arguments. Each function fails with a message that names what it wanted. */
#ifndef DEBUG_ARGUMENTS_H
#define DEBUG_ARGUMENTS_H

#include "core/registers.h"
#include "debug/session.h"
#include "debug/words.h"

/* `what` completes "... is missing". */
const Word *take_word(Words *words, const char *what, Error *error);
const Word *take_string(Words *words, Error *error);
/* A file name, resolved within the session's scope. */
bool take_path(Session *session, Words *words, char path[PATH_MAX], Error *error);

bool take_decimal(Words *words, const char *what, uint64_t lowest, uint64_t highest,
                  uint64_t *value, Error *error);
/* 500us, 20ms or 3s. */
bool take_microseconds(Words *words, uint64_t *microseconds, Error *error);
bool take_on_off(Words *words, bool *on, Error *error);

/* An expression of one word, in which plain hex digits are always a number. */
bool take_value(const Session *session, Words *words, const char *what, unsigned bits,
                uint16_t *value, Error *error);
/* The same, except that the user's own symbols come first. */
bool take_address(const Session *session, Words *words, uint16_t *address, Error *error);

const Register *take_register(const Session *session, Words *words, Error *error);
bool take_register_value(const Session *session, Words *words, const Register *reg, uint16_t *value,
                         Error *error);

/* An expression in which names come first, or a source line as FILE:LINE or :LINE. */
bool evaluate_place(const Session *session, const char *text, uint16_t *address, Error *error);
bool take_place(const Session *session, Words *words, uint16_t *address, Error *error);

/* A group of the user's pins, or one pin of it as GROUP.BIT. */
typedef struct PinChoice {
    size_t group;
    unsigned shift, width;
} PinChoice;

bool take_pins(const Session *session, Words *words, PinChoice *choice, Error *error);

bool check_range(uint16_t first, uint16_t last, Error *error);
bool is_hex_word(const char *text);

#endif
