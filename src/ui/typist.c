#include "ui/typist.h"

#include "ui/keys.h"

/* Auto-repeat is one key, a pause, and then a run that is faster than any finger. */
enum {
    SHORTEST_DELAY = 150 * MILLISECOND,
    LONGEST_DELAY = 800 * MILLISECOND,
    FASTEST_REPEAT = 12 * MILLISECOND,
    SLOWEST_REPEAT = 70 * MILLISECOND,
    REPEATS_TO_BE_SURE = 3,
};

bool typist_stroke_for(const Board *board, int key, KeyStroke *stroke)
{
    *stroke = (KeyStroke){.shifted = (key & KEY_SHIFTED) != 0 && board->shift_key != NULL};
    key &= ~KEY_SHIFTED;
    const int capital = key >= 'a' && key <= 'z' ? key - 'a' + 'A' : key;
    const int small = key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
    int found = -1;
    if (board->shift_key != NULL && key >= ' ' && key <= '~')
        found = board_key_for_character(board, (char)capital, &stroke->shifted);
    /* A capital that is no key of its own stands for the small letter, as with Caps Lock. */
    const int spellings[] = {key, small};
    for (size_t s = 0; s < 2 && found < 0; s++)
        for (size_t i = 0; i < board->key_count && found < 0; i++)
            for (size_t n = 0; n < sizeof board->keys[i].host; n++)
                if (key_from_host(board->keys[i].host[n]) == spellings[s])
                    found = (int)i;
    stroke->key = (uint8_t)found;
    return found >= 0 && key != KEY_NOTHING;
}

bool typist_is_surplus(Typist *typist, int key, Microseconds now)
{
    const Microseconds gap = now - typist->last_time;
    const bool sure = typist->repeats >= REPEATS_TO_BE_SURE;
    const bool regular = gap >= FASTEST_REPEAT && gap <= SLOWEST_REPEAT;
    if (key != typist->last_key || gap > LONGEST_DELAY)
        typist->repeats = -1;
    else if (gap >= SHORTEST_DELAY)
        typist->repeats = 0;
    else if (!sure) /* once it is sure, a network may bunch the repeats up */
        typist->repeats = regular && typist->repeats >= 0 ? typist->repeats + 1 : -1;
    typist->last_key = key;
    typist->last_time = now;
    return typist->repeats >= REPEATS_TO_BE_SURE && key_queue_busy(&typist->queue);
}

void typist_forget(Typist *typist)
{
    key_queue_clear(&typist->queue);
    typist->down = 0;
}
