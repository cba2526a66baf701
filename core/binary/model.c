#include "binary/model.h"

#include "common/problem.h"

#include <math.h>
#include <stdlib.h>

static bool is_whole(double value) {
    return fabs(value) <= 0x1p53 && value == (double)(int64_t)value;
}

static double larger(double first, double second) {
    return first > second ? first : second;
}

/* The one pass that reads the caller's bounds. It also finds the heaviest weight. */
static mdlk_status read_items(binary_model *model, const mdlk_problem problem, double *heaviest,
                              mdlk_fault *fault) {
    double *lower = model->lower;
    double *upper = model->upper;
    size_t first_stuck = 0;
    size_t stuck = 0;
    bool all_open = true;
    bool all_whole = true;
    double most_cost = 0;
    double most_weight = 0;
    for (size_t item = 0; item < problem.item_count; item++) {
        const double cost = problem.cost[item];
        const double weight = problem.weight[item];
        most_cost = larger(most_cost, cost);
        most_weight = larger(most_weight, weight);
        all_whole = all_whole && is_whole(weight);
        upper[item] = 1;
        if (is_plain(&problem, item))
            continue;
        const mdlk_status status = check_item(&problem, item);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
        const bool must = lower_of(&problem, item) > 0;
        const bool may = upper_of(&problem, item) == 1;
        if (must && !may && stuck++ == 0)
            first_stuck = item;
        const bool taken = must || (may && cost < 0);
        lower[item] = taken;
        upper[item] = taken || (may && weight > 0);
        all_open &= lower[item] < upper[item];
    }
    if (!all_open)
        use_bounds(model);
    model->exact_targets = all_whole;
    model->dearest = most_cost;
    *heaviest = most_weight;
    if (stuck == 0)
        return MDLK_OK;
    return fail(MDLK_NO_WHOLE_SHARE, fault,
                (mdlk_fault){.index = first_stuck, .others = stuck - 1});
}

static double target_of(const mdlk_problem *problem, size_t account) {
    return account < problem->division_count ? problem->minimum[account] : problem->target;
}

/* Weight beyond a target adds nothing to it, and would only swamp the sum. */
static double counted(double weight, double target) {
    return weight < target ? weight : larger(target, 0);
}

static void add_up(binary_model *model, const double *x) {
    const mdlk_problem problem = model->problem;
    sum *delivered = model->delivered;
    bool has_minimums = false;
    for (size_t division = 0; division < problem.division_count; division++) {
        delivered[division] = (sum){0};
        has_minimums |= problem.minimum[division] > 0;
    }
    sum total = {0};
    for (size_t item = 0; item < problem.item_count; item++) {
        const double weight = x[item] * problem.weight[item];
        sum_add(&total, counted(weight, problem.target));
        if (has_minimums) {
            const size_t division = problem.division[item];
            sum_add(&delivered[division], counted(weight, problem.minimum[division]));
        }
    }
    delivered[problem.division_count] = total;
}

static bool suffices(const binary_model *model, sum delivered, double target) {
    return model->exact_targets ? shortfall(delivered, target) <= 0 : meets(delivered, target);
}

/* An account is a division or, after the last of them, the total. */
static sum without(const binary_model *model, size_t account, double weight) {
    sum rest = model->delivered[account];
    sum_add(&rest, -counted(weight, target_of(&model->problem, account)));
    return rest;
}

static bool can_spare(const binary_model *model, size_t account, double weight) {
    return suffices(model, without(model, account, weight), target_of(&model->problem, account));
}

static bool all_can_spare(const binary_model *model, double weight) {
    for (size_t account = 0; account <= model->problem.division_count; account++)
        if (!can_spare(model, account, weight))
            return false;
    return true;
}

static bool is_spare(const binary_model *model, size_t item) {
    const double weight = model->problem.weight[item];
    return can_spare(model, model->problem.division_count, weight) &&
           can_spare(model, model->problem.division[item], weight);
}

/* No heavier item is spare. */
static double most_to_spare(const binary_model *model) {
    const double target = model->problem.target;
    const double surplus =
        2 * TOLERANCE * target - shortfall(model->delivered[model->problem.division_count], target);
    return surplus < target / 2 ? surplus : INFINITY;
}

bool drop_spare_items(binary_model *model, double *x) {
    const mdlk_problem *problem = &model->problem;
    add_up(model, x);
    if (!all_can_spare(model, 0))
        return false;
    double most = most_to_spare(model);
    for (size_t item = problem->item_count; item-- > 0;) {
        const double weight = problem->weight[item];
        if (weight > most || x[item] == model->lower[item] || !is_spare(model, item))
            continue;
        x[item] = 0;
        model->delivered[problem->division[item]] = without(model, problem->division[item], weight);
        model->delivered[problem->division_count] = without(model, problem->division_count, weight);
        most = most_to_spare(model);
    }
    return true;
}

static void commit_needed_items(binary_model *model, double heaviest) {
    for (size_t account = 0; account <= model->problem.division_count; account++)
        model->exact_targets &= is_whole(target_of(&model->problem, account));
    add_up(model, model->upper);
    model->exact_targets &= all_can_spare(model, 0);
    if (all_can_spare(model, heaviest))
        return;
    for (size_t item = 0; item < model->problem.item_count; item++)
        if (model->upper[item] == 1 && !is_spare(model, item)) {
            model->lower[item] = 1;
            use_bounds(model);
        }
}

void rule_out_dear_items(binary_model *model, const double *x) {
    const mdlk_problem *problem = &model->problem;
    double chosen_cost = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        chosen_cost += problem->cost[item] * (x[item] - model->lower[item]);
        if (model->dearest <= 2 * chosen_cost)
            return;
    }
    use_bounds(model);
    for (size_t item = 0; item < problem->item_count; item++)
        if (problem->cost[item] > 2 * chosen_cost && x[item] == 0)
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
    model->problem.lower = model->problem.upper = NULL;
    double heaviest = 0;
    const mdlk_status status = read_items(model, *problem, &heaviest, fault);
    if (status != MDLK_OK)
        return status;
    commit_needed_items(model, heaviest);
    model->fixed_cost = model->problem.lower ? cost_of(problem, model->lower) : 0;
    return MDLK_OK;
}

void binary_model_release(binary_model *model) {
    free(model->lower);
    free(model->upper);
    free(model->delivered);
}
