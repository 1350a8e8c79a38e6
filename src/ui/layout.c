#include "ui/layout.h"

#include "base/alloc.h"
#include "ui/panes/digits.h"
#include "ui/panes/keypad.h"

enum {
    SIDE_WIDTH = 39,
    LEAST_BOARD_WIDTH = 41,
    LEAST_CODE_WIDTH = 59,
    AMPLE_CODE_WIDTH = 76,
    AMPLE_CODE_ROWS = 9,
    REGISTER_ROWS = 7,
    NARROW_WIDTH = 28, /* below it the registers stand one under the other */
    SIDE_PANE_ROWS = 7,
    LEAST_PANE_ROWS = 3,
    PAPER_ROWS = 13,
};

/* Which panes get a place first. */
static const PaneId side_panes[] = {PANE_MEMORY, PANE_STACK, PANE_BREAKPOINTS,
                                    PANE_CHIPS,  PANE_TAPE,  PANE_PINS,
                                    PANE_RECENT, PANE_KEYS,  PANE_PRINTER};

typedef struct Plan {
    const Board *board;
    Layout layout;
    PaneId last; /* the side pane that was placed last, or the code */
} Plan;

static Box cut_top(Box *box, int rows)
{
    const Box part = {box->top, box->left, clamped(rows, 0, box->height), box->width};
    box->top += part.height;
    box->height -= part.height;
    return part;
}

/* Leaves a column between the two parts for the line. */
static Box cut_right(Box *box, int width)
{
    box->width -= width + 1;
    return (Box){box->top, box->left + box->width + 1, box->height, width};
}

static int panes_left(const Plan *plan, PaneId *first)
{
    int count = 0;
    for (size_t i = COUNT_OF(side_panes); i-- > 0;) {
        if (pane_for(plan->board, side_panes[i]) != NULL &&
            !layout_shows(&plan->layout, side_panes[i])) {
            *first = side_panes[i];
            count++;
        }
    }
    return count;
}

static void fill_column(Plan *plan, Box column)
{
    PaneId next = PANE_MEMORY;
    int count = smaller(larger(1, column.height / SIDE_PANE_ROWS), panes_left(plan, &next));
    for (; count > 0 && column.height >= LEAST_PANE_ROWS; count--) {
        panes_left(plan, &next);
        plan->layout.box[next] = cut_top(&column, (column.height + count - 1) / count);
        plan->last = next;
    }
}

static void fill_beside_board(Plan *plan, Box column)
{
    plan->layout.box[PANE_REGISTERS] =
        cut_top(&column, column.width < NARROW_WIDTH ? column.height : REGISTER_ROWS);
    fill_column(plan, column);
}

static bool has_keypad(const Board *board)
{
    return pane_for(board, PANE_KEYS) == &keypad_pane;
}

static int board_width(const Board *board)
{
    const int face = board->digit_count > 0 ? digits_width(board, false) : board->video_columns;
    return larger(LEAST_BOARD_WIDTH, larger(face, has_keypad(board) ? keypad_width(board) : 0));
}

static void place_board(Plan *plan, Box *column)
{
    const Board *board = plan->board;
    const int keypad_rows = has_keypad(board) ? keypad_height(board) : 0;
    int rows = board->look_video != NULL ? board->video_rows : PAPER_ROWS - 1;
    if (board->digit_count > 0)
        rows = digits_height(column->width >= digits_width(board, true) &&
                             column->height > digits_height(true) + keypad_rows + AMPLE_CODE_ROWS);
    /* A video screen does without its heading rather than lose a row to it. */
    const bool headed = board->look_video == NULL || column->height > rows + AMPLE_CODE_ROWS;
    plan->layout.box[PANE_BOARD] = cut_top(column, rows + headed);
    if (keypad_rows > 0)
        plan->layout.box[PANE_KEYS] = cut_top(column, keypad_rows);
}

static void plan_in_columns(Plan *plan, Box area, int least_width)
{
    const bool two = area.width >= larger(least_width, AMPLE_CODE_WIDTH) + 2 * (SIDE_WIDTH + 1);
    const Box outer = two ? cut_right(&area, SIDE_WIDTH) : (Box){0};
    const Box inner = cut_right(&area, SIDE_WIDTH);
    place_board(plan, &area);
    plan->layout.box[PANE_CODE] = area;
    fill_beside_board(plan, inner);
    fill_column(plan, outer);
}

static void plan_in_rows(Plan *plan, Box area, int width)
{
    Box left = area;
    left.width = width;
    place_board(plan, &left);
    Box upper = cut_top(&area, left.top - area.top);
    if (upper.width > width + 1)
        fill_beside_board(plan, cut_right(&upper, upper.width - width - 1));

    const bool side_by_side = area.width >= 2 * SIDE_WIDTH;
    if (side_by_side && area.height >= AMPLE_CODE_ROWS + SIDE_PANE_ROWS) {
        plan->layout.box[PANE_CODE] =
            cut_top(&area, area.height - larger(SIDE_PANE_ROWS, area.height / 3));
        const Box right = cut_right(&area, SIDE_WIDTH);
        fill_column(plan, area);
        fill_column(plan, right);
        return;
    }
    if (side_by_side && plan->last == PANE_CODE && area.height >= LEAST_PANE_ROWS)
        fill_column(plan, cut_right(&area, SIDE_WIDTH - 1));
    if (area.height > 1)
        plan->layout.box[PANE_CODE] = area;
}

static void seat_guest(Plan *plan, PaneId guest)
{
    Layout *layout = &plan->layout;
    const Pane *pane = pane_for(plan->board, guest);
    if (pane == NULL || layout_shows(layout, guest))
        return;
    const PaneId host = layout->box[plan->last].width >= pane->width ? plan->last : PANE_CODE;
    layout->box[guest] = layout->box[host];
    layout->box[host] = (Box){0};
}

static Box area_of(const Canvas *canvas)
{
    return (Box){1, 0, canvas->height - 1 - LAYOUT_FOOT_ROWS, canvas->width};
}

Layout layout_plan(const Board *board, const Canvas *canvas, PaneId guest)
{
    const Box area = area_of(canvas);
    const int width = board_width(board);
    Plan plan = {board, {.area = area}, PANE_CODE};
    if (area.width > larger(width, LEAST_CODE_WIDTH) + SIDE_WIDTH)
        plan_in_columns(&plan, area, width);
    else
        plan_in_rows(&plan, area, width);
    seat_guest(&plan, guest);
    return plan.layout;
}

Layout layout_zoom(const Canvas *canvas, PaneId pane)
{
    Layout layout = {.area = area_of(canvas)};
    layout.box[pane] = layout.area;
    return layout;
}
