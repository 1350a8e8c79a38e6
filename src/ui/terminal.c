#include "ui/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "base/alloc.h"
#include "base/text.h"
#include "ui/key_reader.h"
#include "ui/line_pace.h"
#include "ui/palette.h"
#include "ui/signals.h"

#include <term.h> /* last, since it defines macros with everyday names */

enum {
    MOVE_BYTES = 7, /* about what it takes to move the cursor, and to change the style */
    STYLE_BYTES = 6,
    COLOUR_BYTES = 20,
    URGENT_ROWS = 2,
    LARGEST_SIZE = 500,
    FIRST_SEXTANT = 0x1FB00,
};

struct Terminal {
    SCREEN *screen;
    struct termios found_modes;
    Palette palette;
    Canvas canvas, shown;
    LinePace pace;
    KeyReader keys;
    bool must_refresh;
    bool gone;
};

static const char status_question[] = "\033[5n";

/* ---- Opening and closing ---- */

static const char *capability(const char *name)
{
    const char *value = tigetstr(name);
    return value != NULL && (intptr_t)value != -1 ? value : "";
}

static Repertoire repertoire(bool ascii)
{
    const char *name = termname();
    if (ascii || strcmp(nl_langinfo(CODESET), "UTF-8") != 0 || strncmp(name, "vt", 2) == 0)
        return GLYPHS_ASCII;
    const bool small_font = strncmp(name, "linux", 5) == 0 || strncmp(name, "putty", 5) == 0;
    return small_font || wcwidth(FIRST_SEXTANT) != 1 ? GLYPHS_BLOCKS : GLYPHS_SEXTANTS;
}

static bool slow_line(void)
{
    return baudrate() > 0 && baudrate() < 38400;
}

/* Ctrl-C is a key, Ctrl-Z still suspends, and only a slow line keeps its flow control. */
static void set_modes(void)
{
    cbreak();
    noecho();
    nonl();
    struct termios modes;
    tcgetattr(STDIN_FILENO, &modes);
    modes.c_cc[VINTR] = _POSIX_VDISABLE;
    modes.c_lflag = (modes.c_lflag | NOFLSH) & ~(tcflag_t)IEXTEN;
    if (!slow_line())
        modes.c_iflag &= ~(tcflag_t)IXON;
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    def_prog_mode();
}

/* A delay such as $<5> means something to ncurses only. */
static void add_without_delay(Text *text, const char *sequence)
{
    text_add_bytes(text, sequence, strcspn(sequence, "$"));
}

static void guard(const Terminal *terminal)
{
    static const char *const undoing[] = {"sgr0", "op", "cnorm", "rmkx", "rmcup"};
    Text reset = {0};
    for (size_t i = 0; i < COUNT_OF(undoing); i++)
        add_without_delay(&reset, capability(undoing[i]));
    text_add(&reset, "\r\n");
    signals_release_terminal();
    signals_guard_terminal(&terminal->found_modes, text_string(&reset));
    text_free(&reset);
}

static void fit_canvas(Terminal *terminal)
{
    const int rows = clamped(LINES, 1, LARGEST_SIZE);
    const int width = clamped(COLS, 1, LARGEST_SIZE);
    canvas_resize(&terminal->canvas, rows, width);
    canvas_resize(&terminal->shown, rows, width);
    erase();
    curs_set(0);
    terminal_repaint(terminal);
}

static bool has_cursor(const char *name)
{
    int problem;
    if (name == NULL || setupterm(name, STDOUT_FILENO, &problem) != OK)
        return false;
    const bool found = capability("cup")[0] != '\0';
    del_curterm(cur_term);
    return found;
}

static bool check_terminal(Error *error)
{
    const char *name = getenv("TERM");
    struct winsize size = {0};
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
        return error_set(error, "trainerkit: the screen needs a terminal; without one, use --plain "
                                "or 'trainerkit run'");
    if (!has_cursor(name))
        return error_set(error,
                         "trainerkit: the terminal type '%s' is unknown or cannot move its cursor; "
                         "set TERM, or use --plain",
                         name != NULL ? name : "");
    ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    if (size.ws_row != 0 && (size.ws_row < TERMINAL_MIN_ROWS || size.ws_col < TERMINAL_MIN_COLUMNS))
        return error_set(error,
                         "trainerkit: the terminal is too small: %ux%u, and %dx%d is the least "
                         "(80x24 is better); enlarge it, or use --plain",
                         size.ws_col, size.ws_row, TERMINAL_MIN_COLUMNS, TERMINAL_MIN_ROWS);
    return true;
}

Terminal *terminal_open(bool ascii, Error *error)
{
    setlocale(LC_CTYPE, "");
    if (!check_terminal(error))
        return NULL;
    Terminal *terminal = alloc_zeroed(1, sizeof *terminal);
    tcgetattr(STDIN_FILENO, &terminal->found_modes);
    /* ncurses keeps its hands off signals that already have a handler. */
    signals_catch_endings();
    signals_guard_terminal(&terminal->found_modes, "");
    use_tioctl(TRUE); /* the true size, rather than a stale LINES or COLUMNS */
    terminal->screen = newterm(NULL, stdout, stdin);
    if (terminal->screen == NULL) {
        signals_release_terminal();
        free(terminal);
        error_format(error, "trainerkit: cannot set up the terminal; use --plain");
        return NULL;
    }
    guard(terminal);
    set_modes();
    key_reader_set_up();
    terminal->palette = palette_choose();
    terminal->canvas.repertoire = repertoire(ascii);
    terminal->canvas.coloured = terminal->palette.coloured;
    terminal->pace.bytes_a_second = slow_line() ? baudrate() / 10 : 0;
    terminal->pace.can_ask = strncmp(capability("cup"), "\033[", 2) == 0;
    fit_canvas(terminal);
    return terminal;
}

/* An answer that came after the program had left would land on the shell's command line. */
static void await_answer(Terminal *terminal)
{
    const LinePace *pace = &terminal->pace;
    const Microseconds end = pace->asked + (pace->answers ? 3 * SECOND : SECOND / 2);
    while (pace->asked_after > 0 && !terminal->gone && clock_now() < end) {
        struct pollfd input = {STDIN_FILENO, POLLIN, 0};
        if (poll(&input, 1, clock_poll_timeout(end - clock_now())) <= 0 || input.revents != POLLIN)
            return;
        terminal_key(terminal);
    }
}

static void leave_screen(Terminal *terminal)
{
    await_answer(terminal);
    endwin();
    tcsetattr(STDIN_FILENO, TCSANOW, &terminal->found_modes);
}

void terminal_close(Terminal *terminal)
{
    leave_screen(terminal);
    signals_release_terminal();
    delscreen(terminal->screen);
    canvas_free(&terminal->canvas);
    canvas_free(&terminal->shown);
    free(terminal);
}

/* ---- Output ---- */

Canvas *terminal_canvas(Terminal *terminal)
{
    return &terminal->canvas;
}

bool terminal_too_small(Terminal *terminal)
{
    Canvas *canvas = &terminal->canvas;
    if (canvas->height >= TERMINAL_MIN_ROWS && canvas->width >= TERMINAL_MIN_COLUMNS)
        return false;
    Pen pen = canvas_pen(canvas, (Box){0, 0, canvas->height, canvas->width});
    pen_text(&pen, STYLE_STRONG, "Terminal too small:");
    pen_move(&pen, 1, 0);
    pen_format(&pen, STYLE_PLAIN, "%dx%d is the least.", TERMINAL_MIN_COLUMNS, TERMINAL_MIN_ROWS);
    canvas->cursor_row = -1;
    return true;
}

bool terminal_ready(const Terminal *terminal)
{
    struct pollfd output = {STDOUT_FILENO, POLLOUT, 0};
    return line_pace_allows_frame(&terminal->pace, clock_now()) && poll(&output, 1, 0) > 0;
}

bool terminal_at_leisure(const Terminal *terminal)
{
    return line_pace_allows_extras(&terminal->pace, clock_now());
}

void terminal_repaint(Terminal *terminal)
{
    clearok(curscr, TRUE);
    terminal->must_refresh = true;
}

static void put_cell(const Palette *palette, int row, int column, Cell cell)
{
    const wchar_t glyph[] = {(wchar_t)cell.glyph, L'\0'};
    cchar_t character;
    setcchar(&character, glyph, palette->attributes[cell.style], palette->pair[cell.style], NULL);
    mvadd_wchnstr(row, column, &character, 1);
}

/* From that row down. Returns about how many bytes the changes will take. */
static long put_changes(Terminal *terminal, int first_row)
{
    const int width = terminal->canvas.width;
    const long style_bytes = terminal->palette.coloured ? COLOUR_BYTES : STYLE_BYTES;
    long bytes = 0;
    int next = -1;
    Style style = STYLE_PLAIN;
    for (int i = first_row * width; i < terminal->canvas.height * width; i++) {
        const Cell cell = terminal->canvas.cells[i];
        Cell *shown = &terminal->shown.cells[i];
        if (cell.glyph == shown->glyph && cell.style == shown->style)
            continue;
        put_cell(&terminal->palette, i / width, i % width, cell);
        *shown = cell;
        bytes += (cell.glyph < 0x80 ? 1 : 3) + (i != next ? MOVE_BYTES : 0) +
                 (cell.style != style ? style_bytes : 0);
        next = i + 1;
        style = cell.style;
    }
    return bytes;
}

void terminal_show(Terminal *terminal)
{
    const Canvas *canvas = &terminal->canvas;
    Canvas *shown = &terminal->shown;
    /* The answer to a key is at the foot, which a slow line would reach a second after the top. */
    long bytes = put_changes(terminal, larger(0, canvas->height - URGENT_ROWS));
    if (bytes > 0 && !terminal->must_refresh && line_pace_is_slow(&terminal->pace))
        refresh();
    bytes += put_changes(terminal, 0);
    if (bytes == 0 && !terminal->must_refresh && canvas->cursor_row == shown->cursor_row &&
        canvas->cursor_column == shown->cursor_column)
        return;
    shown->cursor_row = canvas->cursor_row;
    shown->cursor_column = canvas->cursor_column;
    terminal->must_refresh = false;
    if (canvas->cursor_row >= 0)
        move(canvas->cursor_row, canvas->cursor_column);
    else
        move(canvas->height - 1, canvas->width - 1); /* out of the way, if it cannot be hidden */
    curs_set(canvas->cursor_row >= 0);
    refresh();
    if (line_pace_sent(&terminal->pace, bytes, clock_now()) &&
        write(STDOUT_FILENO, status_question, strlen(status_question)) < 0)
        terminal->pace.can_ask = false;
}

/* ---- Input ---- */

static void follow_size(Terminal *terminal)
{
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(smaller(size.ws_row, LARGEST_SIZE), smaller(size.ws_col, LARGEST_SIZE));
    fit_canvas(terminal);
}

static TerminalEvent heed_signals(Terminal *terminal)
{
    if (terminal->gone || signals_ending() != 0)
        return TERMINAL_GONE;
    const bool suspending = signals_take(SIGTSTP);
    if (suspending) {
        leave_screen(terminal);
        signals_suspend();
    }
    if (signals_take(SIGCONT) || suspending)
        reset_prog_mode();
    else if (!signals_take(SIGWINCH))
        return TERMINAL_QUIET;
    follow_size(terminal);
    return TERMINAL_BLANKED;
}

TerminalEvent terminal_wait(Terminal *terminal, Microseconds span)
{
    const TerminalEvent signalled = heed_signals(terminal);
    if (signalled != TERMINAL_QUIET)
        return signalled;
    struct pollfd input = {STDIN_FILENO, POLLIN, 0};
    int waiting = 0;
    if (poll(&input, 1, clock_poll_timeout(span)) <= 0)
        return heed_signals(terminal);
    terminal->gone =
        input.revents != POLLIN || ioctl(STDIN_FILENO, FIONREAD, &waiting) != 0 || waiting == 0;
    return terminal->gone ? TERMINAL_GONE : TERMINAL_KEYS;
}

int terminal_key(Terminal *terminal)
{
    int key;
    while ((key = key_reader_next(&terminal->keys)) == KEY_READER_STATUS_REPORT)
        line_pace_answered(&terminal->pace, clock_now());
    return key;
}
