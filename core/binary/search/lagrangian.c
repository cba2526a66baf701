#include "binary/search/lagrangian.h"

#include "binary/tangent.h"

#include <string.h>

enum {
    MAX_TRIALS = 40,
    STEPS_PER_LOT = 5,
    STEPS_PER_DIVISION = 30
};

static bool is_bracketed(const dual_search *dual) {
    return dual->low.multiplier >= 0 && dual->high.multiplier >= 0;
}

/* A division that makes the same plan at two multipliers makes it between them. Its value is
 * concave in the multiplier, so the chord bounds it in any case. */
static subsolution interpolate(dual_search *dual, const lots *all, size_t division) {
    const subsolution low = dual->low.divisions[division];
    const subsolution high = dual->high.divisions[division];
    const double share = (dual->trial.multiplier - dual->low.multiplier) /
                         (dual->high.multiplier - dual->low.multiplier);
    const size_t start = all->start[division];
    memcpy(dual->trial.plan + start, dual->low.plan + start, all->start[division + 1] - start);
    const double margin = 0x1p-50 * (fabs(low.value) + fabs(high.value));
    return (subsolution){low.weight, low.value + share * (high.value - low.value) - margin,
                         low.binds, true};
}

static bool solve_trial(dual_search *dual, const lots *all, knapsack_solver *solver, strategy way,
                        const cheapest_plan *best) {
    dual_point *trial = &dual->trial;
    if (!spend(best->allowed, all->count, STEPS_PER_LOT) ||
        !spend(best->allowed, all->division_count, STEPS_PER_DIVISION) ||
        !ALLOT(best->allowed, trial->plan, all->count) ||
        !ALLOT(best->allowed, trial->divisions, all->division_count))
        return false;
    const bool is_between = is_bracketed(dual);
    trial->weight = 0;
    trial->is_exact = !is_between || (dual->low.is_exact && dual->high.is_exact);
    /* What all divisions together overlook must stay well below the least saving. */
    const double tolerance = (double)best->least_saving / 16 / (double)all->division_count;
    sum bound = {trial->multiplier * (double)all->target, 0};
    double size = bound.rounded;
    for (size_t index = 0; index < all->division_count; index++) {
        const subproblem own = {division_sack(all, index), trial->multiplier, tolerance};
        if (!ALLOT(best->allowed, dual->scratch, own.sack.group_count))
            return false;
        const bool is_known =
            is_between && dual->low.divisions[index].weight == dual->high.divisions[index].weight;
        const subsolution solved = is_known ? interpolate(dual, all, index)
                                            : solve_subproblem(&own, solver, way, dual->scratch,
                                                               trial->plan + all->start[index]);
        trial->divisions[index] = solved;
        trial->weight += solved.weight;
        trial->is_exact &= solved.is_exact;
        sum_add(&bound, solved.value);
        size += fabs(solved.value);
    }
    trial->bound = sum_value(bound) - 0x1p-51 * size;
    return !has_run_out(best->allowed);
}

/* Makes the relaxation at this multiplier the new `low` or `high`. */
static bool try_multiplier(dual_search *dual, double multiplier, const lots *all,
                           knapsack_solver *solver, strategy way, cheapest_plan *best) {
    dual_point *trial = &dual->trial;
    trial->multiplier = multiplier;
    if (!solve_trial(dual, all, solver, way, best))
        return false;
    if (trial->weight >= all->target)
        offer_plan(best, all, trial->plan);
    raise_bound(best, whole_bound(trial->bound));

    dual_point *replaced = trial->weight >= all->target ? &dual->high : &dual->low;
    const dual_point outdated = *replaced;
    *replaced = *trial;
    *trial = outdated;
    return true;
}

/* Moves away from the guess, in ever longer strides, until the target lies between two points. */
static bool bracket_target(dual_search *dual, const lots *all, knapsack_solver *solver,
                           strategy way, cheapest_plan *best) {
    dual->low.multiplier = dual->high.multiplier = -1;
    double multiplier = dual->multiplier;
    double stride = 1 + 0x1p-6;
    while (try_multiplier(dual, multiplier, all, solver, way, best)) {
        if (dual->high.multiplier == 0 || is_bracketed(dual))
            return true;
        if (dual->high.multiplier < 0)
            multiplier = multiplier > 0 ? multiplier * stride : 0x1p-62;
        else
            multiplier = stride < 4 ? multiplier / stride : 0;
        stride = fmin(stride * stride * stride, 0x1p20);
    }
    return false;
}

static tangent tangent_of(const dual_point *point, int64_t target) {
    return (tangent){point->multiplier, point->bound, (double)(target - point->weight)};
}

bool maximise_dual(dual_search *dual, const lots *all, knapsack_solver *solver, strategy way,
                   cheapest_plan *best) {
    if (!bracket_target(dual, all, solver, way, best))
        return false;
    for (int count = 0; count < MAX_TRIALS && dual->high.multiplier > 0 && !is_over(best);
         count++) {
        const tangent peak = tangents_meet(tangent_of(&dual->low, all->target),
                                           tangent_of(&dual->high, all->target));
        const double bound = fmax(dual->low.bound, dual->high.bound);
        const double worthwhile =
            fmax((double)best->least_saving / 8, 0x1p-10 * ((double)best->cost - bound));
        if (peak.value - bound < worthwhile || peak.at <= dual->low.multiplier ||
            peak.at >= dual->high.multiplier)
            break;
        if (!try_multiplier(dual, peak.at, all, solver, way, best))
            return false;
    }
    dual->multiplier = best_point(dual)->multiplier;
    return true;
}
