#include "select/search/incumbent.h"

#include "common/sum.h"

#include <string.h>

void incumbent_start(incumbent *best, const model *problem, uint32_t wanted, allowance *allowed) {
    *best = (incumbent){problem, allowed, NO_CUTOFF, wanted, .memory = {.allowed = allowed}};
    TAKE(&best->memory, best->plans, (size_t)wanted + 1);
}

void incumbent_release(incumbent *best) {
    arena_release(best->memory);
}

void incumbent_reset(incumbent *best, int64_t cutoff) {
    best->count = 0;
    best->cutoff = cutoff;
}

static void expand(const program *ip, const int32_t *x, int32_t *whole) {
    for (uint32_t item = 0; item < ip->model_items; item++) {
        const int32_t place = ip->place ? ip->place[item] : (int32_t)item;
        whole[item] = place < 0 ? -1 - place : x[place];
    }
}

static bool is_known(const incumbent *best, const kept_plan *plan) {
    const size_t bytes = best->problem->whole->items * sizeof *plan->x;
    for (const kept_plan *kept = best->plans; kept < best->plans + best->count; kept++)
        if (kept->score.units == plan->score.units) {
            spend(best->allowed, bytes / 32, 1);
            if (memcmp(kept->x, plan->x, bytes) == 0)
                return true;
        }
    return false;
}

static bool comes_before(const incumbent *best, const kept_plan *first, const kept_plan *second) {
    const model *problem = best->problem;
    if (best->goal_count == 0 || first->score.units > model_tie_cutoff(problem, second->score) ||
        second->score.units > model_tie_cutoff(problem, first->score))
        return model_is_better(problem, first->score, second->score);
    for (const mdlk_goal *goal = best->goals; goal < best->goals + best->goal_count; goal++) {
        sum change = {0};
        double size = 0;
        for (uint32_t item = 0; item < problem->whole->items; item++) {
            const double part =
                (goal->value ? goal->value[item] : 1) * (first->x[item] - second->x[item]);
            sum_add(&change, part);
            size += fabs(part);
        }
        spend(best->allowed, problem->whole->items, 2);
        if (fabs(sum_value(change)) > MDLK_TOLERANCE * size)
            return (sum_value(change) > 0) == (goal->maximise != 0);
    }
    return false;
}

bool incumbent_offer(incumbent *best, const program *ip, const int32_t *x) {
    kept_plan *spare = &best->plans[best->count];
    spend(best->allowed, ip->items, 1);
    if (program_value(ip, x) > best->cutoff ||
        (!spare->x && !TAKE(&best->memory, spare->x, ip->model_items)))
        return false;
    spend(best->allowed, 1, model_steps(best->problem));
    expand(ip, x, spare->x);
    spare->score = model_objective(best->problem, spare->x);
    if (is_known(best, spare) || !model_keeps_rules(best->problem, spare->x))
        return false;

    const kept_plan offered = *spare;
    uint32_t rank = best->count;
    for (; rank > 0 && comes_before(best, &offered, &best->plans[rank - 1]); rank--)
        best->plans[rank] = best->plans[rank - 1];
    best->plans[rank] = offered;
    if (rank == best->wanted)
        return false;
    best->count += best->count < best->wanted;
    if (best->count == best->wanted)
        best->cutoff = smaller(best->cutoff, best->plans[best->count - 1].score.cutoff);
    if (best->observe)
        best->observe(best->observer, &offered);
    return true;
}
