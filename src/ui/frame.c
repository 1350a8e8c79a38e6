#include "ui/frame.h"

#include <stdio.h>
#include <string.h>

#include "ui/bars.h"

static void draw_heading(Canvas *canvas, Box box, const char *title, const PaneView *view)
{
    Pen pen = canvas_pen(canvas, (Box){box.top, box.left, 1, box.width});
    pen_symbol(&pen, STYLE_RULE, GLYPH_ACROSS, '-');
    pen_format(&pen, view->focused ? STYLE_FOCUS : STYLE_HEADING, view->focused ? "[%s]" : " %s ",
               title);
    if (view->note[0] != '\0')
        pen_format(&pen, STYLE_FAINT, view->focused ? " %s " : "%s ", view->note);
    pen_rule(&pen);
}

static Pen heading_end(Canvas *canvas, Box box, int width)
{
    return canvas_pen(canvas, (Box){box.top, box.left + box.width - width - 1, 1, width});
}

static void draw_leds(const Ui *ui, Canvas *canvas, Box box)
{
    const Board *board = ui_board(ui);
    int width = 1;
    for (size_t i = 0; i < board->led_count; i++)
        width += (int)strlen(board->leds[i].name) + 3;
    Pen pen = heading_end(canvas, box, width);
    for (size_t i = 0; i < board->led_count; i++) {
        pen.column++;
        pane_draw_led(&pen, (ui->look.picture.leds >> i & 1) != 0, board->leds[i].green);
        pen_format(&pen, STYLE_PLAIN, " %s", board->leds[i].name);
    }
}

static bool is_headed(const Ui *ui, PaneId id, Box box)
{
    const Pane *pane = pane_for(ui_board(ui), id);
    if (pane == &video_pane)
        return box.height > ui_board(ui)->video_rows;
    return pane != &keypad_pane || ui->zoomed;
}

static void draw_pane(Ui *ui, Canvas *canvas, PaneId id)
{
    const Pane *pane = pane_for(ui_board(ui), id);
    const Box box = ui->layout.box[id];
    const bool headed = is_headed(ui, id, box);
    PaneView view = {
        .pen =
            canvas_pen(canvas, (Box){box.top + headed, box.left, box.height - headed, box.width}),
        .scroll = &ui->scroll[id],
        .focused = ui->focus == id,
    };
    pane->draw(ui, &view);
    if (!headed)
        return;
    if (id == PANE_BOARD && !ui->look.moving && pane != &printer_pane)
        snprintf(view.note, sizeof view.note, "frozen");
    draw_heading(canvas, box, pane->title, &view);
    if (id == PANE_BOARD && ui_board(ui)->led_count > 0)
        draw_leds(ui, canvas, box);
}

static void mark_resting(Canvas *canvas, Box box)
{
    static const char mark[] = " resting ";
    const bool heading_is_full = box.width < 3 * (int)sizeof mark;
    if (heading_is_full)
        box.top += box.height - 1;
    Pen pen = heading_end(canvas, box, sizeof mark - 1);
    pen_text(&pen, STYLE_FAINT, mark);
}

/* The lines between the panes lie to their left. */
static void draw_divider(Canvas *canvas, Box box)
{
    Pen pen = canvas_pen(canvas, (Box){box.top, box.left - 1, box.height, 1});
    for (int row = 0; row < box.height; row++) {
        pen_move(&pen, row, 0);
        pen_symbol(&pen, STYLE_RULE, GLYPH_DOWN, '|');
    }
}

static void draw_pager(Ui *ui, Canvas *canvas)
{
    const Box box = pager_place(ui);
    PaneView view = {
        .pen = canvas_pen(canvas, (Box){box.top + 1, box.left, box.height - 1, box.width}),
        .scroll = &ui->pager.scroll,
        .focused = true,
    };
    pane_draw_text(&view, text_string(&ui->pager.text));
    draw_heading(canvas, box, ui->pager.title, &view);
    canvas->cursor_row = -1;
}

static void arrange(Ui *ui, Canvas *canvas)
{
    ui->layout = layout_plan(ui_board(ui), canvas, ui->guest);
    if (ui->zoomed || !layout_shows(&ui->layout, ui->focus))
        ui->layout = layout_zoom(canvas, ui->focus);
    canvas_pen(canvas, ui->layout.area);
    canvas->cursor_row = -1;
}

void frame_draw(Ui *ui, Staleness how_much)
{
    Canvas *canvas = terminal_canvas(ui->terminal);
    if (terminal_too_small(ui->terminal))
        return;
    if (how_much == STALE_ALL)
        arrange(ui, canvas);
    else if (canvas->cursor_row >= canvas->height - LAYOUT_FOOT_ROWS)
        canvas->cursor_row = -1;
    for (PaneId id = PANE_BOARD; id < PANE_COUNT; id++) {
        if (!layout_shows(&ui->layout, id))
            continue;
        const bool rests = pane_for(ui_board(ui), id)->rests;
        if (how_much == STALE_ALL || !rests)
            draw_pane(ui, canvas, id);
        if (rests && ui->resting)
            mark_resting(canvas, ui->layout.box[id]);
        draw_divider(canvas, ui->layout.box[id]);
    }
    canvas_join_lines(canvas);
    if (ui->pager.title != NULL)
        draw_pager(ui, canvas);
    bars_draw(ui, canvas);
}
