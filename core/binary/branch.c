#include "binary/draft.h"
#include "common/problem.h"

#include <math.h>

enum {
    STEPS_PER_ITEM = 50,
    STEPS_PER_NODE = 300
};

/* An item taken in part if there is one, else any open item, else the number of items. */
static size_t item_to_branch_on(const draft *work) {
    size_t open = work->problem.item_count;
    for (size_t item = 0; item < work->problem.item_count; item++) {
        if (work->linear.x[item] > 0 && work->linear.x[item] < 1)
            return item;
        if (is_open(&work->problem, item))
            open = item;
    }
    return open;
}

/* Each item on the path is first ruled out, then committed. Returns the depth of the next node,
 * which is 0 after the last. */
static size_t backtrack(draft *work, const uint32_t *path, size_t depth) {
    for (; depth > 0 && work->lower[path[depth - 1]] == 1; depth--)
        work->lower[path[depth - 1]] = 0;
    if (depth > 0)
        work->lower[path[depth - 1]] = work->upper[path[depth - 1]] = 1;
    return depth;
}

static bool may_hold_cheaper(const draft *work, double cost_unit) {
    const double least_saving =
        cost_unit > 0 ? 0.75 * cost_unit : resolution_of(work) * (work->cost - work->fixed_cost);
    return work->cost - work->linear_bound > least_saving;
}

mdlk_status branch_and_bound(draft *work, double cost_unit, allowance *allowed) {
    const size_t items = work->problem.item_count;
    uint32_t *path = NULL;
    if (!ALLOT(allowed, path, items))
        return MDLK_OK;
    mdlk_workspace *workspace = mdlk_workspace_new();
    mdlk_status status = workspace ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    size_t depth = 0;
    while (!work->is_optimal && status != MDLK_OUT_OF_MEMORY && spend(allowed, 1, STEPS_PER_NODE) &&
           spend(allowed, items + work->problem.division_count, STEPS_PER_ITEM)) {
        size_t item = items;
        status = solve_linear(work, workspace, NULL);
        if (status == MDLK_OK) {
            item = item_to_branch_on(work);
            round_up_linear(work);
        }
        if (item < items && may_hold_cheaper(work, cost_unit)) {
            path[depth++] = (uint32_t)item;
            work->upper[item] = 0;
        } else {
            depth = backtrack(work, path, depth);
            work->is_optimal = depth == 0;
        }
    }
    mdlk_workspace_free(workspace);
    return status == MDLK_OUT_OF_MEMORY ? status : MDLK_OK;
}
