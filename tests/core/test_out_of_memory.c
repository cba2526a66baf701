/* Each allocation of each entry point fails in turn. */
#include "check.h"
#include "heap.h"
#include "sample.h"

enum {
    ITEMS = 600,
    DIVISIONS = 6
};

static mdlk_status solve_shares(sample *made) {
    mdlk_workspace *workspace = mdlk_workspace_new();
    if (!workspace)
        return MDLK_OUT_OF_MEMORY;
    const mdlk_status status =
        mdlk_solve(&made->problem, workspace, &(mdlk_plan){.x = made->x}, NULL);
    /* A workspace outlives a failure. */
    assert_int_equal(status == MDLK_OK
                         ? status
                         : mdlk_solve(&made->problem, workspace, &(mdlk_plan){.x = made->x}, NULL),
                     MDLK_OK);
    mdlk_workspace_free(workspace);
    return status;
}

static mdlk_status solve_whole(sample *made) {
    return mdlk_solve_binary(&made->problem, 0, 0.01, &(mdlk_binary_plan){.x = made->x}, NULL);
}

static mdlk_status find_reach(sample *made) {
    return mdlk_reach(&made->problem, 1, &(double){1e6}, made->x, NULL);
}

static mdlk_status find_margins(sample *made) {
    mdlk_margin margins[DIVISIONS + 1];
    return mdlk_margins(&made->problem, margins, margins + 1, NULL);
}

static mdlk_status find_break_evens(sample *made) {
    static mdlk_break_even items[ITEMS];
    return mdlk_break_evens(&made->problem, items, NULL);
}

static void fail_each_allocation(mdlk_status (*attempt)(sample *), sample *made) {
    const size_t bytes = heap_bytes();
    for (size_t successes = 0;; successes++) {
        heap_fail_after(successes);
        const mdlk_status status = attempt(made);
        const bool failed = heap_did_fail();
        CHECK(successes, status == (failed ? MDLK_OUT_OF_MEMORY : MDLK_OK));
        CHECK(successes, heap_bytes() == bytes);
        if (!failed) {
            assert_true(successes > 0);
            return;
        }
    }
}

TEST(every_failure_is_reported_and_leaks_nothing) {
    dice die = {1};
    sample made = sample_new(ITEMS, DIVISIONS);
    for (uint32_t item = 0; item < ITEMS; item++) {
        made.weight[item] = roll(&die, 1, 1000);
        made.cost[item] = made.weight[item] + roll(&die, 90, 110);
        made.division[item] = item % DIVISIONS;
    }
    sample_set_targets(&made, &die, 0.1);
    fail_each_allocation(solve_shares, &made);
    fail_each_allocation(solve_whole, &made);
    fail_each_allocation(find_reach, &made);
    fail_each_allocation(find_margins, &made);
    fail_each_allocation(find_break_evens, &made);
    sample_free(&made);
}

TEST(so_is_one_in_branch_and_bound) {
    sample paper = sample_paper();
    for (size_t item = 15; item < 30; item++)
        paper.weight[item] *= 1e-60;
    paper.minimum[1] *= 1e-60;
    fail_each_allocation(solve_whole, &paper);
    sample_free(&paper);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_failure_is_reported_and_leaks_nothing),
        cmocka_unit_test(so_is_one_in_branch_and_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
