#include "ui/input.h"

#include <string.h>

#include "base/alloc.h"
#include "ui/frame.h"

enum {
    PASTE_KEYS = 32, /* nobody types so many at once */
    KEYS_AT_ONCE = 4096,
    TURN = 50 * MILLISECOND,
};

void input_read(Ui *ui)
{
    TypeAhead *typed = &ui->typed;
    if (typed->first == typed->count)
        typed->first = typed->count = 0;
    for (int i = 0, key; i < KEYS_AT_ONCE && (key = terminal_key(ui->terminal)) != KEY_NOTHING;
         i++) {
        typed->keys = alloc_grow(typed->keys, &typed->capacity, typed->count + 1, sizeof key);
        typed->keys[typed->count++] = key;
    }
}

bool input_read_during_command(Ui *ui)
{
    TypeAhead *typed = &ui->typed;
    const size_t known = typed->count - typed->first;
    input_read(ui);
    for (size_t i = typed->first + known; i < typed->count; i++) {
        const int key = typed->keys[i];
        const bool quitting = key == CONTROL('D') || (key == 'q' && ui->demonstrating);
        if (key == KEY_ESCAPE || key == CONTROL('C') || quitting) {
            typed->first = quitting ? i : i + 1;
            return false;
        }
    }
    if (ui->demonstrating)
        typed->first = typed->count;
    return true;
}

bool input_reaches_debugger(const Ui *ui, int key)
{
    const Board *board = ui_board(ui);
    if (ui->focus != PANE_BOARD || board->key_count == 0 || !key_is_printable(key))
        return true;
    return board->shift_key == NULL && strchr("?:q", key) != NULL;
}

static void move_focus(Ui *ui, int step)
{
    PaneId pane = ui->focus;
    do
        pane = (PaneId)(((int)pane + PANE_COUNT + step) % PANE_COUNT);
    while (pane_for(ui_board(ui), pane) == NULL);
    ui_focus(ui, pane);
}

static void return_to_board(Ui *ui)
{
    KeyQueue *queue = &ui->driver->typist.queue;
    const size_t unseen =
        key_queue_waiting(queue) + key_queue_awaits_program(queue, ui_machine(ui));
    if (ui->focus == PANE_BOARD && unseen > 0) {
        ui_say(ui, "Dropped %zu %s still waiting.", unseen,
               unseen == 1 ? "key that was" : "keys that were");
        key_queue_drop_waiting(queue);
    }
    ui_focus(ui, PANE_BOARD);
}

static void offer_to_pane(Ui *ui, Request request)
{
    const Pane *pane = pane_for(ui_board(ui), ui->focus);
    if (pane->handle == NULL || !pane->handle(ui, request))
        scroll_move(&ui->scroll[ui->focus], request);
}

static void perform(Ui *ui, const Binding *binding)
{
    switch (binding->request) {
    case REQUEST_COMMAND:
        ui_execute(ui, "%s", binding->command);
        break;
    case REQUEST_ASK:
        prompt_ask_command(ui, binding->command);
        break;
    case REQUEST_HELP:
        pager_show_help(ui);
        break;
    case REQUEST_NEXT_PANE:
    case REQUEST_PREVIOUS_PANE:
        move_focus(ui, binding->request == REQUEST_NEXT_PANE ? 1 : -1);
        break;
    case REQUEST_BOARD:
        return_to_board(ui);
        break;
    case REQUEST_RUN_OR_PAUSE:
        ui_execute(ui, "%s", ui->session->running ? "pause" : "continue");
        break;
    case REQUEST_HOLD:
        ui_focus(ui, PANE_BOARD);
        ui->hold_next = true;
        ui_say(ui, "Type the key to hold down; typing it again lets it go.%s",
               ui_board(ui)->shift_key != NULL ? " ^O is SHIFT." : "");
        break;
    case REQUEST_KEEP_LIVE:
        ui->keep_live = !ui->keep_live;
        ui_say(ui, "%s",
               ui->keep_live ? "The panes stay live." : "The panes rest when all is still.");
        break;
    case REQUEST_ZOOM:
        ui->zoomed = !ui->zoomed;
        break;
    case REQUEST_REPAINT:
        terminal_repaint(ui->terminal);
        break;
    default:
        offer_to_pane(ui, binding->request);
    }
}

static bool type_on_board(Ui *ui, int key, bool hold)
{
    const Board *board = ui_board(ui);
    KeyStroke stroke = {0};
    if (hold && key == CONTROL('O') && board->shift_key != NULL)
        stroke.key = (uint8_t)(board->shift_key - board->keys);
    else if (ui->focus != PANE_BOARD || !typist_stroke_for(board, key, &stroke))
        return false;
    stroke.latching = hold;
    if (!typist_is_surplus(&ui->driver->typist, key, ui->last_key))
        ui_press(ui, stroke);
    return true;
}

static void act_on_unbound(Ui *ui, int key)
{
    const Binding *movement = binding_find(movement_bindings, key);
    const Pane *keys = pane_for(ui_board(ui), PANE_KEYS);
    if (key == CONTROL('C'))
        ui_execute(ui, "quit");
    else if (ui->focus == PANE_BOARD && keys == &keypad_pane && movement != NULL && key > UINT8_MAX)
        keys->handle(ui, movement->request);
    else if (movement != NULL && input_reaches_debugger(ui, key))
        offer_to_pane(ui, movement->request);
    else if (ui->focus != PANE_BOARD)
        ui_say(ui, "That key does nothing in this pane. Esc goes back to the board.");
    else if (key <= '~' && key != ' ') /* blanks only set pasted keys apart */
        ui_say(ui, "%s is no key of this board. ^G shows them all.", key_label(key).text);
}

static void act_on(Ui *ui, int key)
{
    const bool hold = ui->hold_next;
    ui->hold_next = false;
    ui_say(ui, "%s", "");
    if (ui->prompt.answer != NULL) {
        prompt_key(ui, key);
        return;
    }
    if ((ui->pager.title != NULL && pager_key(ui, key)) || type_on_board(ui, key, hold))
        return;

    const Pane *pane = pane_for(ui_board(ui), ui->focus);
    ui->stale = STALE_ALL;
    if (pane->type != NULL && pane->type(ui, key))
        return;
    const Binding *binding = binding_find(pane->bindings, key);
    if (binding == NULL && input_reaches_debugger(ui, key))
        binding = binding_find(common_bindings, key);
    if (binding != NULL)
        perform(ui, binding);
    else
        act_on_unbound(ui, key);
}

void input_act(Ui *ui)
{
    TypeAhead *typed = &ui->typed;
    const bool pasted = typed->count >= PASTE_KEYS;
    ui->last_key = clock_now();
    while (typed->first < typed->count && !ui->session->quit && clock_now() - ui->last_key < TURN) {
        int key = typed->keys[typed->first++];
        const bool on_typewriter =
            ui->focus == PANE_BOARD && ui->prompt.answer == NULL && ui_board(ui)->shift_key != NULL;
        if (key == KEY_TAB && pasted && on_typewriter) /* or the rest would work the debugger */
            key = ' ';
        act_on(ui, key);
        /* The next key acts on the panes as they will look, even if the line has not shown them. */
        if (ui->stale == STALE_ALL && typed->first < typed->count)
            frame_draw(ui, STALE_ALL);
    }
}
