#include "binary/model.h"

#include "common/problem.h"

#include <math.h>
#include <stdlib.h>

static mdlk_status round_bounds(binary_model *model, const mdlk_problem *problem,
                                mdlk_fault *fault) {
    size_t first_stuck = 0;
    size_t stuck = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        const mdlk_status status = check_item(problem, item);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
        const bool must = lower_of(problem, item) > 0;
        const bool may = upper_of(problem, item) == 1;
        if (must && !may && stuck++ == 0)
            first_stuck = item;
        const bool taken = must || (may && problem->cost[item] < 0);
        model->lower[item] = taken;
        model->upper[item] = taken || (may && problem->weight[item] > 0);
    }
    if (stuck == 0)
        return MDLK_OK;
    return fail(MDLK_NO_WHOLE_SHARE, fault,
                (mdlk_fault){.index = first_stuck, .others = stuck - 1});
}

/* Weight beyond a target adds nothing to it, and would only swamp the sum. */
static void book(sum *delivered, double weight, double target, double sign) {
    sum_add(delivered, sign * (weight < target ? weight : fmax(target, 0)));
}

static void book_item(binary_model *model, size_t item, double sign) {
    const mdlk_problem *problem = &model->problem;
    const size_t division = problem->division[item];
    book(&model->delivered[division], problem->weight[item], problem->minimum[division], sign);
    book(&model->delivered[problem->division_count], problem->weight[item], problem->target, sign);
}

static void add_up(binary_model *model, const double *x) {
    memset(model->delivered, 0, (model->problem.division_count + 1) * sizeof *model->delivered);
    for (size_t item = 0; item < model->problem.item_count; item++)
        book_item(model, item, x[item]);
}

static bool suffices(const binary_model *model, sum delivered, double target) {
    return model->exact_targets ? shortfall(delivered, target) <= 0 : meets(delivered, target);
}

static bool is_spare(const binary_model *model, size_t item) {
    const mdlk_problem *problem = &model->problem;
    const double minimum = problem->minimum[problem->division[item]];
    sum own = model->delivered[problem->division[item]];
    sum total = model->delivered[problem->division_count];
    book(&own, problem->weight[item], minimum, -1);
    book(&total, problem->weight[item], problem->target, -1);
    return suffices(model, own, minimum) && suffices(model, total, problem->target);
}

bool meets_targets(binary_model *model, const double *x) {
    const mdlk_problem *problem = &model->problem;
    add_up(model, x);
    for (size_t division = 0; division < problem->division_count; division++)
        if (!suffices(model, model->delivered[division], problem->minimum[division]))
            return false;
    return suffices(model, model->delivered[problem->division_count], problem->target);
}

void drop_spare_items(binary_model *model, double *x) {
    add_up(model, x);
    for (size_t item = model->problem.item_count; item-- > 0;)
        if (x[item] > model->lower[item] && is_spare(model, item)) {
            x[item] = 0;
            book_item(model, item, -1);
        }
}

static bool is_whole(double value) {
    return fabs(value) <= 0x1p53 && value == (double)(int64_t)value;
}

static bool all_whole(const mdlk_problem *problem) {
    bool whole = is_whole(problem->target);
    for (size_t division = 0; whole && division < problem->division_count; division++)
        whole = is_whole(problem->minimum[division]);
    for (size_t item = 0; whole && item < problem->item_count; item++)
        whole = is_whole(problem->weight[item]);
    return whole;
}

static void commit_needed_items(binary_model *model) {
    model->exact_targets = all_whole(&model->problem);
    if (!meets_targets(model, model->upper))
        model->exact_targets = false;
    for (size_t item = 0; item < model->problem.item_count; item++)
        if (model->upper[item] == 1 && !is_spare(model, item))
            model->lower[item] = 1;
}

void rule_out_dear_items(binary_model *model, const double *x) {
    const mdlk_problem *problem = &model->problem;
    double chosen_cost = 0;
    for (size_t item = 0; item < problem->item_count; item++)
        chosen_cost += problem->cost[item] * (x[item] - model->lower[item]);
    for (size_t item = 0; item < problem->item_count; item++)
        if (x[item] == 0 && problem->cost[item] > 2 * chosen_cost)
            model->upper[item] = 0;
}

mdlk_status binary_model_build(binary_model *model, const mdlk_problem *problem,
                               mdlk_fault *fault) {
    *model = (binary_model){
        .problem = *problem,
        .lower = new_array(problem->item_count, sizeof(double)),
        .upper = new_array(problem->item_count, sizeof(double)),
        .delivered = new_array(problem->division_count + 1, sizeof(sum)),
    };
    if (!model->lower || !model->upper || !model->delivered)
        return MDLK_OUT_OF_MEMORY;
    model->problem.lower = model->lower;
    model->problem.upper = model->upper;
    const mdlk_status status = round_bounds(model, problem, fault);
    if (status != MDLK_OK)
        return status;
    commit_needed_items(model);
    model->fixed_cost = cost_of(problem, model->lower);
    return MDLK_OK;
}

void binary_model_release(binary_model *model) {
    free(model->lower);
    free(model->upper);
    free(model->delivered);
}
