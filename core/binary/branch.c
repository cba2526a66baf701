#include "binary/branch.h"

#include "common/problem.h"

#include <math.h>

enum {
    STEPS_PER_ITEM = 50,
    STEPS_PER_NODE = 300
};

/* An item taken in part if there is one, else any open item, else the number of items. */
static size_t item_to_branch_on(const mdlk_problem *problem, const double *x) {
    size_t open = problem->item_count;
    for (size_t item = 0; item < problem->item_count; item++) {
        if (x[item] > 0 && x[item] < 1)
            return item;
        if (is_open(problem, item))
            open = item;
    }
    return open;
}

/* Each item on the path is first ruled out, then committed. Returns the depth of the next node,
 * which is 0 after the last. */
static size_t backtrack(binary_model *model, const uint32_t *path, size_t depth) {
    for (; depth > 0 && model->lower[path[depth - 1]] == 1; depth--)
        model->lower[path[depth - 1]] = 0;
    if (depth > 0)
        model->lower[path[depth - 1]] = model->upper[path[depth - 1]] = 1;
    return depth;
}

static bool may_hold_cheaper(const solution *best, const binary_model *model, double bound,
                             double cost_unit) {
    const double least_saving = cost_unit > 0
                                    ? 0.75 * cost_unit
                                    : resolution_of(best, model) * (best->cost - model->fixed_cost);
    return best->cost - bound > least_saving;
}

mdlk_status branch_and_bound(binary_model *model, linear_bound *linear, double cost_unit,
                             allowance *allowed, solution *best) {
    const size_t items = model->problem.item_count;
    uint32_t *path = NULL;
    if (!ALLOT(allowed, path, items))
        return MDLK_OK;
    mdlk_workspace *workspace = mdlk_workspace_new();
    mdlk_status status = workspace ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    use_bounds(model);
    size_t depth = 0;
    while (!best->is_optimal && status != MDLK_OUT_OF_MEMORY && spend(allowed, 1, STEPS_PER_NODE) &&
           spend(allowed, items + model->problem.division_count, STEPS_PER_ITEM)) {
        size_t item = items;
        status = solve_linear(linear, &model->problem, workspace, NULL);
        if (status == MDLK_OK) {
            item = item_to_branch_on(&model->problem, linear->plan.x);
            round_up(best, model, linear->plan.x, linear->plan.x);
        }
        if (item < items && may_hold_cheaper(best, model, linear->bound, cost_unit)) {
            path[depth++] = (uint32_t)item;
            model->upper[item] = 0;
        } else {
            depth = backtrack(model, path, depth);
            best->is_optimal = depth == 0;
        }
    }
    mdlk_workspace_free(workspace);
    return status == MDLK_OUT_OF_MEMORY ? status : MDLK_OK;
}
