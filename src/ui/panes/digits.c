#include "ui/panes/digits.h"

#include "ui/ui.h"

enum {
    SEG_A = 1,
    SEG_B = 2,
    SEG_C = 4,
    SEG_D = 8,
    SEG_E = 16,
    SEG_F = 32,
    SEG_G = 64,
    POINT = 128
};
enum { SMALL_ROWS = 4, LARGE_ROWS = 7, MARGIN = 1, GAP = 2 };

/* In columns. A digit is `width` wide, and its point stands in the column after it. */
typedef struct Size {
    int width, pitch;
    bool large;
} Size;

static int total_width(const Board *board, Size size)
{
    return board->digit_count * size.pitch + GAP * __builtin_popcount(board->gap_after) +
           2 * MARGIN;
}

static Size least_size(const Board *board, bool large)
{
    return large ? (Size){6, 7 + board->has_points, true} : (Size){3, 4, false};
}

int digits_width(const Board *board, bool large)
{
    return total_width(board, least_size(board, large));
}

int digits_height(bool large)
{
    return large ? LARGE_ROWS : SMALL_ROWS;
}

static Size size_for(const Board *board, Box box, bool blocks)
{
    const Size roomy[] = {{7, 9, true}, least_size(board, true)};
    for (size_t i = 0; i < 2 && box.height >= LARGE_ROWS; i++)
        if (total_width(board, roomy[i]) <= box.width)
            return roomy[i];
    if (blocks && total_width(board, (Size){4, 6, false}) <= box.width)
        return (Size){4, 6, false};
    if (blocks && total_width(board, (Size){3, 5, false}) <= box.width)
        return (Size){3, 5, false};
    return least_size(board, false);
}

/* Whether the dot at (x, y) glows. A cell is two dots high. Small digits fill their corners in. */
static bool glows(uint8_t pattern, Size size, int x, int y)
{
    const int height = size.large ? 11 : 7;
    const int middle = height / 2;
    const bool at_side = x == 0 || x == size.width - 1;
    if (y < 0 || y > height)
        return false;
    if (x == size.width) /* it sinks out of the way where the next digit is close */
        return (pattern & POINT) != 0 && y == (size.large ? height - 1 : height);
    if (y == height)
        return false;
    const unsigned bar = y == 0 ? SEG_A : y == middle ? SEG_G : y == height - 1 ? SEG_D : 0;
    const unsigned upper = x == 0 ? SEG_F : SEG_B;
    const unsigned lower = x == 0 ? SEG_E : SEG_C;
    const unsigned posts = (y <= middle ? upper : 0) | (y >= middle ? lower : 0);
    if (at_side && bar != 0)
        return !size.large && (pattern & (bar | posts)) != 0;
    return (pattern & (at_side ? posts : bar)) != 0;
}

static uint32_t block_glyph(uint8_t pattern, Size size, int column, int row)
{
    static const uint32_t halves[] = {' ', GLYPH_UPPER_HALF, GLYPH_LOWER_HALF, GLYPH_FULL};
    const int y = 2 * row - (size.large ? 2 : 0);
    return halves[glows(pattern, size, column, y) + 2 * glows(pattern, size, column, y + 1)];
}

static uint32_t ascii_glyph(uint8_t pattern, Size size, int column, int row)
{
    const int post = size.large ? 2 : 1; /* the rows of an upright segment */
    const bool at_side = column == 0 || column == size.width - 1;
    row -= size.large;
    if (row < 0 || row > 2 * post)
        return ' ';
    if (column == size.width)
        return row == 2 * post && (pattern & POINT) != 0 ? '.' : ' ';
    if (at_side) {
        const unsigned upper = column == 0 ? SEG_F : SEG_B;
        const unsigned lower = column == 0 ? SEG_E : SEG_C;
        return row > 0 && (pattern & (row <= post ? upper : lower)) != 0 ? '|' : ' ';
    }
    const unsigned bar = row == 0 ? SEG_A : row == post ? SEG_G : row == 2 * post ? SEG_D : 0;
    return (pattern & bar) != 0 ? '_' : ' ';
}

static void draw(Ui *ui, PaneView *view)
{
    const Board *board = ui_board(ui);
    Pen *pen = &view->pen;
    const bool blocks = pen->canvas->repertoire != GLYPHS_ASCII && pen->canvas->coloured;
    const Size size = size_for(board, pen->box, blocks);
    const int width = total_width(board, size);
    const int left = (pen->box.width - width) / 2;
    for (int row = 0; row < digits_height(size.large); row++) {
        pen_move(pen, row, left);
        int column = left + MARGIN + (size.pitch - size.width) / 2;
        for (unsigned digit = 0; digit < board->digit_count; digit++) {
            const uint8_t pattern = ui->look.picture.digit[digit];
            pen_pad(pen, STYLE_DIGITS, column);
            for (int x = 0; x <= size.width; x++)
                pen_glyph(pen, STYLE_DIGITS,
                          (blocks ? block_glyph : ascii_glyph)(pattern, size, x, row));
            column += size.pitch + ((board->gap_after >> digit & 1) != 0 ? GAP : 0);
        }
        pen_pad(pen, STYLE_DIGITS, left + width);
    }
}

const Pane digits_pane = {.title = "Display", .draw = draw};
