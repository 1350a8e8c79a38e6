#include "ui/refresh.h"

#include "ui/frame.h"

enum {
    LIVE_TIME = 2 * SECOND,
    UNATTENDED_TIME = 5 * SECOND,
    PANE_INTERVAL = 250 * MILLISECOND,
    FRAME_INTERVAL = 15 * MILLISECOND,
    ANSWER_TIME = 400 * MILLISECOND, /* in which a firmware has shown its answer to a key */
    KEEN_SLEEP = 8 * MILLISECOND,
    LIVELY_SLEEP = 50 * MILLISECOND,
    IDLE_SLEEP = 80 * MILLISECOND,
    PAUSED_SLEEP = 500 * MILLISECOND,
};

static void make_stale(Ui *ui, Staleness how_much)
{
    if (ui->stale < how_much)
        ui->stale = how_much;
}

/* A printer or a tape that starts brings its pane into sight. */
static void invite(Ui *ui, PaneId pane)
{
    if (ui->focus != PANE_BOARD || pane_for(ui_board(ui), pane) == NULL ||
        layout_shows(&ui->layout, pane))
        return;
    ui->guest = pane;
    ui->stale = STALE_ALL;
}

static void take_look(Ui *ui, Microseconds now)
{
    Look look = look_take(ui->session, &ui->look);
    look.moving = look.moving || ui->in_command;
    const bool pins_changed = look.pins != ui->look.pins && layout_shows(&ui->layout, PANE_PINS);
    if (!look_same_display(&look, &ui->look))
        ui->last_change = now;
    if (!look_same(&look, &ui->look) || pins_changed)
        make_stale(ui, look.moving == ui->look.moving ? STALE_BOARD : STALE_ALL);
    if (ui->demonstrating && (look.keys & ~ui->look.keys) != 0) {
        ui->highlighted = __builtin_ctzll(look.keys & ~ui->look.keys);
        ui_say(ui, "%s", "");
    }
    if (look.printed > ui->look.printed)
        invite(ui, PANE_PRINTER);
    if (look.tape_state != ui->look.tape_state &&
        (look.tape_state == TAPE_DECK_PLAYING || look.tape_state == TAPE_DECK_RECORDING))
        invite(ui, PANE_TAPE);
    ui->look = look;
    if (ui->flashing != 0 && now >= ui->flash_end) {
        ui->flashing = 0;
        make_stale(ui, STALE_BOARD);
    }
}

static void pace_panes(Ui *ui, Microseconds now)
{
    const bool still = now - ui->last_key >= LIVE_TIME && now - ui->last_change >= LIVE_TIME;
    const bool resting = ui->look.moving && still && !ui->keep_live;
    const bool due = ui->look.moving && now - ui->last_panes >= PANE_INTERVAL &&
                     terminal_at_leisure(ui->terminal);
    if (resting ? !ui->resting : due)
        ui->stale = STALE_ALL;
    /* They wake with their next picture, which on a slow line must not delay the display's. */
    ui->resting = resting || (ui->resting && ui->stale != STALE_ALL);
}

static Microseconds sleep_time(const Ui *ui, Microseconds now)
{
    const bool typing =
        now - ui->last_key < ANSWER_TIME ||
        (ui->driver->typist.queue.phase == KEYS_DOWN && now - ui->last_key < LIVE_TIME);
    if (typing || ui->stale != STALE_NOTHING)
        return KEEN_SLEEP;
    if (!ui->look.moving)
        return PAUSED_SLEEP;
    /* The frames of a video screen are dear, so it gets fewer while nobody plays on it. */
    const bool unattended =
        ui_board(ui)->look_video != NULL && now - ui->last_key >= UNATTENDED_TIME;
    return (ui->resting || unattended) && ui->look.tone == 0 ? IDLE_SLEEP : LIVELY_SLEEP;
}

Microseconds refresh_screen(Ui *ui)
{
    const Microseconds now = clock_now();
    ui_follow_machine(ui);
    take_look(ui, now);
    pace_panes(ui, now);
    if (ui->stale != STALE_NOTHING && now - ui->last_frame >= FRAME_INTERVAL &&
        terminal_ready(ui->terminal)) {
        frame_draw(ui, ui->stale);
        terminal_show(ui->terminal);
        if (ui->stale == STALE_ALL)
            ui->last_panes = now;
        ui->last_frame = now;
        ui->stale = STALE_NOTHING;
    }
    return sleep_time(ui, now);
}
