#include "binary/solution.h"

#include "common/problem.h"
#include "whole/proof.h"

#include <stdlib.h>

double resolution_of(const solution *best, const binary_model *model) {
    const double left_out = fmax(best->whole_cost - best->cost, 0);
    const double chosen = best->cost - model->fixed_cost;
    return left_out < chosen ? PROOF_RESOLUTION * left_out / chosen : PROOF_RESOLUTION;
}

bool keep_plan(solution *best, binary_model *model, double *x) {
    if (!drop_spare_items(model, x))
        return false;
    if (x != best->x)
        memcpy(best->x, x, model->problem.item_count * sizeof *x);
    best->cost = cost_of(&model->problem, x);
    return true;
}

void round_up(solution *best, binary_model *model, const double *shares, double *x) {
    for (size_t item = 0; item < model->problem.item_count; item++)
        x[item] = shares[item] > 0 ? 1 : 0;
    if (best->cost == INFINITY || cost_of(&model->problem, x) < best->cost)
        keep_plan(best, model, x);
}

mdlk_status top_up(solution *best, binary_model *model, const double *x) {
    mdlk_plan shares = {.x = new_array(model->problem.item_count, sizeof *x)};
    if (!shares.x)
        return MDLK_OUT_OF_MEMORY;
    mdlk_problem rest = model->problem;
    rest.lower = x;
    const mdlk_status status = mdlk_solve(&rest, NULL, &shares, NULL);
    if (status == MDLK_OK)
        round_up(best, model, shares.x, shares.x);
    free(shares.x);
    return status == MDLK_OUT_OF_MEMORY ? status : MDLK_OK;
}
