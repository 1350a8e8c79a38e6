/* The parts of the interface that need no terminal. */
#include <locale.h>
#include <string.h>

#include "boards/registry.h"
#include "support/random.h"
#include "support/unit.h"
#include "ui/layout.h"
#include "ui/line_pace.h"
#include "ui/terminal.h"
#include "ui/typist.h"

static bool overlap(Box a, Box b)
{
    return a.top < b.top + b.height && b.top < a.top + a.height && a.left < b.left + b.width &&
           b.left < a.left + a.width;
}

static void check_layout(const Board *board, const Canvas *canvas, PaneId guest)
{
    const Layout layout = layout_plan(board, canvas, guest);
    for (PaneId id = PANE_BOARD; id < PANE_COUNT; id++) {
        const Box box = layout.box[id];
        if (!layout_shows(&layout, id))
            continue;
        assert_non_null(pane_for(board, id));
        assert_true(box.top >= 1 && box.top + box.height <= canvas->height - LAYOUT_FOOT_ROWS);
        assert_true(box.left >= 0 && box.left + box.width <= canvas->width);
        for (PaneId other = PANE_BOARD; other < id; other++)
            assert_false(layout_shows(&layout, other) && overlap(box, layout.box[other]));
    }
    assert_true(layout.box[PANE_BOARD].height >= larger(1, board->video_rows));
    assert_true(layout.box[PANE_BOARD].width >= board->video_columns);
    if (canvas->width >= 80 && canvas->height >= 24) {
        assert_true(layout_shows(&layout, PANE_REGISTERS));
        assert_true(pane_for(board, guest) == NULL || layout_shows(&layout, guest));
    }
}

static void panes_fit_and_never_overlap_at_any_size(void **state)
{
    (void)state;
    for (size_t b = 0; registry_board(b) != NULL; b++)
        for (int height = TERMINAL_MIN_ROWS; height <= 60; height++)
            for (int width = TERMINAL_MIN_COLUMNS; width <= 170; width++)
                check_layout(registry_board(b), &(Canvas){.height = height, .width = width},
                             (PaneId)((height + width) % PANE_COUNT));
}

static void every_key_has_host_keys_of_its_own_that_the_debugger_leaves_alone(void **state)
{
    (void)state;
    for (size_t b = 0; registry_board(b) != NULL; b++) {
        const Board *board = registry_board(b);
        for (size_t i = 0; i < board->key_count; i++) {
            const BoardKey *key = &board->keys[i];
            assert_true(key->host[0] != HOST_NONE || key->types != NULL || key == board->shift_key);
            for (size_t n = 0; n < sizeof key->host && key->host[n] != HOST_NONE; n++) {
                const int host = key_from_host(key->host[n]);
                KeyStroke stroke;
                assert_true(typist_stroke_for(board, host, &stroke));
                assert_int_equal(stroke.key, i);
                assert_true(key_is_printable(host) ? strchr("?:q", host) == NULL
                                                   : binding_find(common_bindings, host) == NULL);
            }
        }
    }
}

/* How many of 40 equal keys are dropped while the board is busy, after a first gap and others. */
static int dropped(Microseconds first_gap, Microseconds gap)
{
    Typist typist = {.queue.phase = KEYS_DOWN};
    int count = typist_is_surplus(&typist, '+', SECOND);
    for (int i = 0; i < 39; i++)
        count += typist_is_surplus(&typist, '+', SECOND + first_gap + i * gap);
    return count;
}

static void auto_repeat_builds_no_backlog_but_typing_and_pasting_lose_nothing(void **state)
{
    (void)state;
    assert_in_range(dropped(500 * MILLISECOND, 33 * MILLISECOND), 35, 39);
    assert_int_equal(dropped(0, 0), 0);
    assert_int_equal(dropped(500 * MILLISECOND, 0), 0);
    assert_int_equal(dropped(500 * MILLISECOND, 100 * MILLISECOND), 0);
    assert_int_equal(dropped(30 * MILLISECOND, 30 * MILLISECOND), 0);
}

/* The most bytes that wait on a 9600 baud line, once settled, if 200 more are always ready. */
static long longest_queue(LinePace pace, bool answering)
{
    long sent = 0;
    long arrived = 0;
    long question = -1;
    long longest = 0;
    for (Microseconds now = SECOND; now < 60 * SECOND; now += SECOND / 960) {
        arrived += arrived < sent;
        if (answering && arrived == question) {
            line_pace_answered(&pace, now);
            question = -1;
        }
        if (line_pace_allows_frame(&pace, now)) {
            sent += 200;
            question = line_pace_sent(&pace, 200, now) ? sent : question;
        }
        if (now > 10 * SECOND && sent - arrived > longest)
            longest = sent - arrived;
    }
    assert_true(arrived > 50 * 960); /* and the line is not left idle */
    return longest;
}

static void frames_are_dropped_on_a_slow_line(void **state)
{
    (void)state;
    assert_in_range(longest_queue((LinePace){.bytes_a_second = 960}, false), 1, 250);
    assert_in_range(longest_queue((LinePace){.can_ask = true}, true), 1, 500);
}

static void a_terminal_that_never_answers_still_gets_its_frames(void **state)
{
    (void)state;
    LinePace pace = {.can_ask = true};
    assert_true(line_pace_sent(&pace, 2000, SECOND));
    assert_false(line_pace_sent(&pace, 2000, 2 * SECOND));
    assert_true(line_pace_allows_frame(&pace, 2 * SECOND));
}

static void a_pen_stays_in_its_box_and_draws_no_control_code(void **state)
{
    (void)state;
    Random random = {2};
    Canvas canvas = {.repertoire = GLYPHS_SEXTANTS};
    const Box box = {1, 2, 2, 20};
    canvas_resize(&canvas, 4, 30);
    for (int round = 0; round < 2000; round++) {
        char text[32] = "";
        for (size_t i = 0; i + 1 < sizeof text; i++)
            text[i] = (char)random_next(&random);
        Pen pen = canvas_pen(&canvas, box);
        pen_move(&pen, (int)random_below(&random, 4) - 1, (int)random_below(&random, 30) - 8);
        pen_text(&pen, STYLE_STRONG, text);
        for (int i = 0; i < canvas.height * canvas.width; i++) {
            const Cell cell = canvas.cells[i];
            assert_true(cell.glyph >= ' ' && (cell.glyph < 0x7F || cell.glyph >= 0xA0));
            assert_true(cell.style == STYLE_PLAIN ||
                        overlap(box, (Box){i / canvas.width, i % canvas.width, 1, 1}));
        }
    }
    canvas_free(&canvas);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(panes_fit_and_never_overlap_at_any_size),
        cmocka_unit_test(every_key_has_host_keys_of_its_own_that_the_debugger_leaves_alone),
        cmocka_unit_test(auto_repeat_builds_no_backlog_but_typing_and_pasting_lose_nothing),
        cmocka_unit_test(frames_are_dropped_on_a_slow_line),
        cmocka_unit_test(a_terminal_that_never_answers_still_gets_its_frames),
        cmocka_unit_test(a_pen_stays_in_its_box_and_draws_no_control_code),
    };
    setlocale(LC_CTYPE, "C.UTF-8");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
