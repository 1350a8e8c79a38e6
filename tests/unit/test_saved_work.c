#include <stdlib.h>

#include "base/alloc.h"
#include "debug/saved_work.h"
#include "support/unit.h"
#include "support/workout.h"
#include "ui/driver.h"

/* A scope's tmp: folder serves as the state folder's parent, which is removed with it. */
static int make_home(void **state)
{
    Scope *scope = alloc_zeroed(1, sizeof *scope);
    char path[PATH_MAX];
    Error error;
    *state = scope;
    return !scope_resolve(scope, "tmp:x", path, &error) ||
           setenv("XDG_STATE_HOME", scope->temporary, 1) != 0;
}

static int remove_home(void **state)
{
    Scope *scope = *state;
    Scope folder = {0};
    Error error;
    scope_resolve(scope, "tmp:trainerkit", folder.temporary, &error);
    scope_remove_temporary(&folder);
    scope_remove_temporary(scope);
    free(scope);
    return 0;
}

static Session *work_on(const char *board, unsigned mark)
{
    Session *session = session_create(NULL);
    Error error;
    saved_work_begin(session);
    workout_do(session, "board %s", board);
    workout_do(session, "poke 1C00 %X", mark);
    assert_true(saved_work_save(session, &error));
    return session;
}

static size_t count_resumable(void)
{
    SavedWorkEntry entries[2 * SAVED_WORK_KEPT];
    Session *session = session_create(NULL);
    const size_t count = saved_work_list(session, entries, 2 * (size_t)SAVED_WORK_KEPT);
    session_destroy(session);
    return count;
}

static Session *resume(const char *board)
{
    Session *session = session_create(NULL);
    Error error;
    if (!saved_work_resume_newest(session, board, &error))
        fail_msg("%s", error.message);
    return session;
}

static void two_instances_keep_their_own_work(void **unused)
{
    (void)unused;
    Session *first = work_on("mpf1", 0x11);
    Session *second = work_on("mpf1", 0x22);
    assert_int_equal(count_resumable(), 0);
    session_destroy(first);
    session_destroy(second);
    assert_int_equal(count_resumable(), 2);

    first = resume(NULL);
    second = resume("mpf1");
    assert_int_equal(machine_peek(first->machine, 0x1C00) ^ machine_peek(second->machine, 0x1C00),
                     0x33);
    session_destroy(first);
    session_destroy(second);
}

static void resumed_work_stays_in_its_file_with_the_keys_up(void **unused)
{
    (void)unused;
    Error error;
    Session *session = work_on("mpf1", 0x11);
    workout_do(session, "hold RS");
    assert_true(session_finish(session, &error));
    session_destroy(session);

    session = resume(NULL);
    assert_false(session->machine->state.in_reset);
    workout_do(session, "poke 1C01 77");
    assert_true(session_finish(session, &error));
    session_destroy(session);
    assert_int_equal(count_resumable(), 1);

    session = resume(NULL);
    workout_do(session, "expect mem 1C00 11 77");
    session_destroy(session);
}

static void another_board_does_not_overwrite_the_work(void **unused)
{
    (void)unused;
    Error error;
    Session *session = work_on("mpf1", 0x11);
    workout_do(session, "poke 1C01 77");
    workout_do(session, "board pmi80");
    workout_do(session, "wait 1s");
    assert_true(session_finish(session, &error));
    assert_false(saved_work_resume_newest(session, "pmi80", &error)); /* it was never touched */
    session_destroy(session);

    session = resume("mpf1");
    workout_do(session, "expect mem 1C00 11 77");
    session_destroy(session);
}

static void only_so_many_are_kept(void **unused)
{
    (void)unused;
    for (unsigned i = 0; i < SAVED_WORK_KEPT + 5; i++)
        session_destroy(work_on("bare", i));
    assert_int_equal(count_resumable(), SAVED_WORK_KEPT);
}

/* The driver is told that its last save was longer ago, and its file is read before it closes. */
static void the_screen_saves_every_minute(void **unused)
{
    (void)unused;
    Error error;
    Driver driver;
    assert_int_equal(setenv("SSH_CONNECTION", "so that no sound is played", 1), 0);
    assert_true(driver_open(&driver, &(Options){.speed = 1}, &error));
    assert_int_equal(driver_start(&driver, "bare", NULL, 0, &error), COMMAND_DONE);
    for (unsigned mark = 1; mark <= 3; mark++) {
        workout_do(driver.session, "poke 1C00 %X", mark);
        if (mark < 3)
            driver.last_save -= (Microseconds)60 * SECOND;
        driver_run(&driver);
    }
    saved_work_let_go(driver.session->saved_work);
    assert_int_equal(count_resumable(), 1);
    Session *session = resume("bare");
    workout_do(session, "expect mem 1C00 02");
    session_destroy(session);
    assert_true(driver_close(&driver, &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(two_instances_keep_their_own_work, make_home, remove_home),
        cmocka_unit_test_setup_teardown(resumed_work_stays_in_its_file_with_the_keys_up, make_home,
                                        remove_home),
        cmocka_unit_test_setup_teardown(another_board_does_not_overwrite_the_work, make_home,
                                        remove_home),
        cmocka_unit_test_setup_teardown(the_screen_saves_every_minute, make_home, remove_home),
        cmocka_unit_test_setup_teardown(only_so_many_are_kept, make_home, remove_home),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
