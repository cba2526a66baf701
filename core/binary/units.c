#include "binary/units.h"

#include "common/sum.h"

#include <math.h>
#include <stdlib.h>

/* The fewest units that meet a target on top of what is committed. */
static int64_t need_in_units(const units *scale, double target, sum committed) {
    if (scale->exact_targets ? shortfall(committed, target) <= 0 : meets(committed, target))
        return 0;
    const sum lack =
        sum_minus((sum){target, scale->exact_targets ? -0.5 : -target * TOLERANCE}, committed);
    sum tidy = {lack.rounded, 0};
    sum_add(&tidy, lack.error);
    const double high = fmin(tidy.rounded * scale->weight.factor, 2 * LARGEST_TOTAL);
    const double low = fmax(fmin(tidy.error * scale->weight.factor, 0x1p20), -0x1p20);
    const int64_t too_little = (int64_t)floor(high) + (int64_t)floor(high - floor(high) + low);
    return units_down(scale->weight, too_little > 0 ? too_little : 0) + 1;
}

static void choose_measures(const mdlk_problem *problem, units *scale) {
    survey costs = survey_start(ANY_DECIMAL);
    survey weights = survey_start(ANY_DECIMAL);
    size_t open_count = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        if (!is_open(problem, item))
            continue;
        open_count++;
        survey_add(&costs, problem->cost[item]);
        if (covers_alone(scale, problem->division[item], problem->weight[item]))
            weights.total += scale->useful[problem->division[item]];
        else
            survey_add(&weights, problem->weight[item]);
    }
    scale->cost = scaling_for(costs);
    scale->weight = scaling_for(weights);
    scale->open_count = open_count;
    for (size_t item = 0;
         item < problem->item_count && (scale->cost.divisor != 1 || scale->weight.divisor != 1);
         item++) {
        if (!is_open(problem, item))
            continue;
        scale->cost.divisor =
            common_divisor(scale->cost.divisor, scaled_down(scale->cost, problem->cost[item]));
        if (!covers_alone(scale, problem->division[item], problem->weight[item]))
            scale->weight.divisor = common_divisor(scale->weight.divisor,
                                                   scaled_up(scale->weight, problem->weight[item]));
    }
}

bool units_choose(const mdlk_problem *problem, bool exact_targets, units *scale) {
    const size_t divisions = problem->division_count;
    *scale = (units){.exact_targets = exact_targets,
                     .useful = new_array(divisions, sizeof *scale->useful),
                     .minimum = new_array(divisions, sizeof *scale->minimum)};
    sum *committed = new_array(divisions, sizeof *committed);
    if (!scale->useful || !scale->minimum || !committed) {
        free(committed);
        return false;
    }
    sum all_committed = {0};
    for (size_t item = 0; problem->lower && item < problem->item_count; item++)
        if (problem->lower[item] > 0) {
            sum_add(&committed[problem->division[item]], problem->weight[item]);
            sum_add(&all_committed, problem->weight[item]);
        }
    const double total_lack = fmax(shortfall(all_committed, problem->target), 0);
    for (size_t division = 0; division < divisions; division++)
        scale->useful[division] =
            fmax(shortfall(committed[division], problem->minimum[division]), total_lack);
    choose_measures(problem, scale);
    scale->target = need_in_units(scale, problem->target, all_committed);
    for (size_t division = 0; division < divisions; division++)
        scale->minimum[division] =
            need_in_units(scale, problem->minimum[division], committed[division]);
    free(committed);
    return true;
}

void units_release(units *scale) {
    free(scale->useful);
    free(scale->minimum);
}

double cost_from_units(const units *scale, int64_t cost) {
    const int64_t scaled = cost * (scale->cost.divisor ? scale->cost.divisor : 1);
    const bool is_exact = scale->cost.factor == 1 && (double)scaled < 0x1p53;
    return (double)scaled / scale->cost.factor * (is_exact ? 1 : 1 - 0x1p-49);
}
