/* The cassette deck: its state, counter, progress bar and level meter. */
#include <stdio.h>

#include "ui/ui.h"

enum { BAR_COLUMN = 7 };

static void draw_bar(Pen *pen, int row, const char *label, Style style, double share)
{
    const int width = pen->box.width - BAR_COLUMN - 1;
    pen_move(pen, row, 1);
    pen_text(pen, STYLE_FAINT, label);
    pen->column = BAR_COLUMN;
    for (int i = 0; i < width; i++) {
        const bool filled = i + 0.5 < share * width;
        pen_symbol(pen, filled ? style : STYLE_RULE, filled ? GLYPH_FULL : GLYPH_SHADE,
                   filled ? '#' : '.');
    }
}

static void draw(Ui *ui, PaneView *view)
{
    static const char *const states[] = {[TAPE_DECK_STOPPED] = "stopped",
                                         [TAPE_DECK_PLAYING] = "playing",
                                         [TAPE_DECK_AT_END] = "at its end",
                                         [TAPE_DECK_RECORDING] = "recording"};
    const TapeDeckView tape = tape_deck_view(ui->session);
    const bool engaged = tape.state == TAPE_DECK_PLAYING || tape.state == TAPE_DECK_RECORDING;
    Pen *pen = &view->pen;
    if (tape.state == TAPE_DECK_ABSENT || tape.state == TAPE_DECK_EMPTY) {
        pane_draw_empty(view, "No tape. In this pane, i inserts\none and c records a new one.");
        return;
    }
    snprintf(view->note, sizeof view->note, "%.24s", tape.name);
    pen_move(pen, 0, 1);
    pen_text(pen, tape.state == TAPE_DECK_RECORDING ? STYLE_ERROR : STYLE_STRONG,
             states[tape.state]);
    pen_format(pen, STYLE_PLAIN, "  %d:%02d / %d:%02d", (int)tape.position / 60,
               (int)tape.position % 60, (int)tape.length / 60, (int)tape.length % 60);
    draw_bar(pen, 1, "tape", STYLE_HEADING, tape.length > 0 ? tape.position / tape.length : 0);
    draw_bar(pen, 2, "level", STYLE_GREEN_LED, tape.level);
    pen_move(pen, 3, 1);
    pen_format(pen, STYLE_FAINT, "%s%s", tape.real_time ? "in real time" : "at full speed",
               engaged && !tape.moving ? ", motor off" : "");
}

static bool handle(Ui *ui, Request request)
{
    const TapeDeckView tape = tape_deck_view(ui->session);
    if (request == REQUEST_LEFT || request == REQUEST_RIGHT)
        ui_execute(ui, "tape seek %c0:05", request == REQUEST_LEFT ? '-' : '+');
    else if (request == REQUEST_TOGGLE)
        ui_execute(ui, "tape realtime %s", tape.real_time ? "off" : "on");
    else if (request == REQUEST_CHOOSE && tape.state == TAPE_DECK_EMPTY)
        prompt_ask_command(ui, "tape record ");
    else if (request == REQUEST_CHOOSE)
        ui_execute(ui, "tape record");
    return true;
}

static bool exists(const Board *board)
{
    return board->tape != NULL;
}

static const Binding bindings[] = {
    {REQUEST_ASK, {'i'}, "insert", "insert a tape", "tape insert "},
    {REQUEST_COMMAND, {'p'}, "play", "play", "tape play"},
    {REQUEST_CHOOSE, {'c'}, "record", "record, behind what is on the tape", NULL},
    {REQUEST_COMMAND, {' '}, "stop", "stop", "tape stop"},
    {REQUEST_COMMAND, {'b'}, "rewind", "rewind to the beginning", "tape rewind"},
    {REQUEST_ASK, {'g'}, "seek", "go to M:SS; Left and Right wind five seconds", "tape seek "},
    {REQUEST_COMMAND, {'e'}, "eject", "eject", "tape eject"},
    {REQUEST_TOGGLE, {'t'}, NULL, "load and save in real time, or at full speed", NULL},
    {0},
};

const Pane tape_pane = {.title = "Tape",
                        .width = 28,
                        .draw = draw,
                        .exists = exists,
                        .bindings = bindings,
                        .handle = handle};
