/* The code pane's view of a source file, with its blanks closed up so that comments fit. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/file.h"
#include "debug/symbols.h"
#include "ui/panes/code.h"
#include "ui/ui.h"

enum { LABEL_WIDTH = 8, CODE_WIDTH = 24, NARROW = 56 };

static const char *text_of(const SourcePlace *place)
{
    return place->map->files[place->span->file].text;
}

static const char *line_after(const char *text)
{
    const char *end = strchr(text, '\n');
    return end != NULL ? end + 1 : text + strlen(text);
}

static int count_lines(const char *text)
{
    int count = 0;
    for (; *text != '\0'; text = line_after(text))
        count++;
    return count;
}

/* The first bytes made by that line or, failing that, by the nearest line below it; or NULL. */
static const SourceSpan *span_from(const SourcePlace *place, int line)
{
    const SourceSpan *best = (int)place->span->line == line ? place->span : NULL;
    for (size_t i = 0; i < place->map->span_count; i++) {
        const SourceSpan *span = &place->map->spans[i];
        if (span->file == place->span->file && (int)span->line >= line &&
            (best == NULL || span->line < best->line))
            best = span;
    }
    return best;
}

static bool is_blank(char character)
{
    return character == ' ' || character == '\t';
}

/* The length of the next word, in which quotes protect blanks and semicolons. */
static int word_length(const char *text)
{
    int length = 0;
    char quote = '\0';
    for (char next; (next = text[length]) != '\0' && next != '\n'; length++) {
        const bool primes = next == '\'' && length > 0 && isalnum((uint8_t)text[length - 1]);
        if (quote == '\0' && (is_blank(next) || next == ';'))
            break;
        if (next == quote)
            quote = '\0';
        else if (quote == '\0' && !primes && (next == '"' || next == '\''))
            quote = next;
    }
    return length;
}

static void draw_line(Pen *pen, const char *text, Style style)
{
    const int left = pen->column;
    const bool narrow = pen->box.width < NARROW;
    int column = left;
    if (is_blank(*text))
        column += narrow ? 2 : LABEL_WIDTH;
    for (;;) {
        text += strspn(text, " \t");
        const int length = word_length(text);
        if (length == 0)
            break;
        const bool is_label = column == left;
        pen_pad(pen, STYLE_PLAIN, column);
        pen_span(pen, is_label ? STYLE_LABEL : style, text, length);
        column = larger(pen->column + 1, narrow ? 0 : left + LABEL_WIDTH);
        text += length;
        if (pen->column >= pen->box.width)
            return;
    }
    pen_pad(pen, STYLE_PLAIN,
            pen->column > left && !narrow ? larger(column, left + CODE_WIDTH) : column);
    pen_text(pen, STYLE_FAINT, text);
}

bool source_draw(Ui *ui, PaneView *view)
{
    CodePlace *code = &ui->code;
    SourcePlace place;
    if (!symbols_source_at(ui->session->symbols, code->cursor, &place))
        return false;
    const int rows = view->pen.box.height;
    const int cursor = (int)place.span->line + code->lines_away;
    const int context = smaller(2, (rows - 1) / 3);
    if (cursor < code->top_line - 1 || cursor > code->top_line + rows)
        code->top_line = cursor - rows / 3;
    code->top_line = clamped(code->top_line, cursor - rows + 1 + context, cursor - context);
    code->top_line = clamped(code->top_line, 1, count_lines(text_of(&place)) - rows + 1);

    const char *text = text_of(&place);
    for (int line = 1; line < code->top_line + rows && *text != '\0';
         line++, text = line_after(text)) {
        if (line < code->top_line)
            continue;
        const SourceSpan *span = span_from(&place, line);
        const uint16_t address = span != NULL ? span->address : 0;
        const unsigned size = span != NULL && (int)span->line == line ? span->size : 0;
        pen_move(&view->pen, line - code->top_line, -code->pan);
        if (*text == ';') /* a comment of its own may use the margin too */
            view->pen.column += 2;
        else
            code_draw_margin(ui, &view->pen, address, size);
        const bool current = (uint16_t)(code_present_address(ui) - address) < size;
        draw_line(&view->pen, text, current ? STYLE_CURRENT : STYLE_PLAIN);
        if (line == cursor)
            code_mark_cursor(view);
    }
    snprintf(view->note, sizeof view->note, "%s:%d",
             file_base_name(place.map->files[place.span->file].name), cursor);
    return true;
}

bool source_move(Ui *ui, int lines)
{
    CodePlace *code = &ui->code;
    SourcePlace place;
    SourcePlace there;
    if (!symbols_source_at(ui->session->symbols, code->cursor, &place))
        return false;
    const int line =
        clamped((int)place.span->line + code->lines_away + lines, 1, count_lines(text_of(&place)));
    const SourceSpan *span = span_from(&place, line);
    code->lines_away = line - (int)place.span->line;
    if (span != NULL) {
        code->cursor = span->address;
        const bool known = symbols_source_at(ui->session->symbols, span->address, &there);
        code->lines_away = known && there.span == span ? line - (int)span->line : 0;
    }
    return true;
}
