/* What raising one minimum costs.
 *
 * A division that must deliver t pays its own ratio at t for the next unit, and spares the other
 * divisions their ratio at target - t. The marginal cost is the difference, if positive. Both
 * ratios are steps that move the same way with t, so it holds until either of them changes. */
#include "common/problem.h"
#include "whatif/ladder.h"
#include "whatif/totals.h"

#include <math.h>
#include <stdlib.h>

/* A division's part in one rung of the ladder, summed with the rungs below. */
typedef struct step {
    size_t rung;
    sum own;    /* what it delivers with all of them bought, as if it had no minimum */
    sum shared; /* what it adds to the ladder's reach, where its minimum is met first */
} step;

typedef struct staircase {
    step *steps; /* the first is of rung 0 */
    size_t count;
} staircase;

static void start_staircases(const mdlk_problem *problem, const ladder *curve, step *steps,
                             staircase *stairs) {
    for (size_t i = 0; i < curve->offer_count; i++)
        stairs[problem->division[curve->offers[i].index]].count++;
    for (size_t index = 0; index < problem->division_count; index++) {
        const size_t room = stairs[index].count + 1;
        stairs[index] = (staircase){steps, 1};
        steps += room;
    }
    for (size_t item = 0; item < problem->item_count; item++) {
        step *ground = stairs[problem->division[item]].steps;
        sum_add(&ground->own, problem->weight[item] * committed_share(problem, item));
        sum_add(&ground->shared, problem->weight[item] * curve->base[item]);
    }
}

static void climb_staircases(const mdlk_problem *problem, const ladder *curve, staircase *stairs) {
    for (size_t i = 0; i < curve->offer_count; i++) {
        const size_t item = curve->offers[i].index;
        staircase *stair = &stairs[problem->division[item]];
        step *top = &stair->steps[stair->count - 1];
        if (top->rung != curve->offers[i].key) {
            top[1] = (step){(size_t)curve->offers[i].key, top->own, top->shared};
            top++;
            stair->count++;
        }
        const double weight = problem->weight[item];
        sum_add(&top->own, -weight * lower_of(problem, item));
        sum_add(&top->own, weight * upper_of(problem, item));
        sum_add(&top->shared, -weight * curve->base[item]);
        sum_add(&top->shared, weight * upper_of(problem, item));
    }
}

/* What the other divisions deliver up to a rung. */
static sum others_reach(const ladder *curve, staircase stair, size_t rung) {
    size_t last = 0;
    for (size_t end = stair.count; last + 1 < end;) {
        const size_t middle = last + (end - last) / 2;
        if (stair.steps[middle].rung <= rung)
            last = middle;
        else
            end = middle;
    }
    return sum_minus(curve->reach[rung], stair.steps[last].shared);
}

/* The first rung with which the others make up the total, if the division delivers `minimum`. */
static size_t others_rung(const ladder *curve, staircase stair, double minimum, double target) {
    size_t rung = 0;
    for (size_t end = curve->rung_count - 1; rung < end;) {
        const size_t middle = rung + (end - rung) / 2;
        sum delivered = others_reach(curve, stair, middle);
        sum_add(&delivered, minimum);
        if (meets(delivered, target))
            end = middle;
        else
            rung = middle + 1;
    }
    return rung;
}

/* The most that any optimal plan of a division without a minimum has it deliver. */
static double free_delivery(const ladder *curve, staircase stair, double target) {
    sum delivered = stair.steps[0].own;
    for (size_t i = 1; i < stair.count; i++) {
        const sum cheaper = others_reach(curve, stair, stair.steps[i].rung - 1);
        if (meets(sum_plus(cheaper, delivered), target))
            break;
        delivered = stair.steps[i].own;
        if (exceeds(sum_plus(cheaper, delivered), target))
            return shortfall(cheaper, target);
    }
    return sum_value(delivered);
}

static void set_slope(mdlk_margin *margin, double slope, double from, double to) {
    margin->marginal_cost = slope;
    margin->holds_from = from;
    margin->holds_to = to;
}

static void division_slope(const ladder *curve, staircase stair, double minimum, double target,
                           mdlk_margin *margin) {
    size_t next = 0;
    while (next < stair.count && !exceeds(stair.steps[next].own, minimum))
        next++;
    if (next == stair.count) {
        set_slope(margin, NAN, NAN, NAN);
        return;
    }
    const size_t own = stair.steps[next].rung;
    const size_t others = others_rung(curve, stair, minimum, target);
    if (own <= others) {
        set_slope(margin, 0, 0, fmax(minimum, free_delivery(curve, stair, target)));
        return;
    }
    const double from = fmax(sum_value(stair.steps[next - 1].own),
                             shortfall(others_reach(curve, stair, others), target));
    double to = sum_value(stair.steps[next].own);
    if (others > 0)
        to = fmin(to, shortfall(others_reach(curve, stair, others - 1), target));
    set_slope(margin, curve->ratio[own] - curve->ratio[others], fmin(from, minimum), to);
}

static void total_slope(const ladder *curve, double target, mdlk_margin *margin) {
    size_t rung = 0;
    while (rung < curve->rung_count && !exceeds(curve->reach[rung], target))
        rung++;
    if (rung == curve->rung_count)
        set_slope(margin, NAN, NAN, NAN);
    else
        set_slope(margin, curve->ratio[rung],
                  rung ? fmin(sum_value(curve->reach[rung - 1]), target) : 0,
                  sum_value(curve->reach[rung]));
}

/* A minimum that binds shows as itself, not as the rounding of its shares. */
static mdlk_margin margin_of(subtotal account, double minimum) {
    const bool binds = minimum > 0 && !exceeds(account.delivered, minimum);
    return (mdlk_margin){.delivered = binds ? minimum : sum_value(account.delivered),
                         .cost = sum_value(account.cost)};
}

static mdlk_status fill_margins(const mdlk_problem *problem, const totals *plan,
                                const ladder *curve, mdlk_margin *total, mdlk_margin *divisions) {
    staircase *stairs = new_array(problem->division_count, sizeof *stairs);
    step *steps = new_array(curve->offer_count + problem->division_count, sizeof *steps);
    const mdlk_status status = stairs && steps ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    if (status == MDLK_OK) {
        start_staircases(problem, curve, steps, stairs);
        climb_staircases(problem, curve, stairs);
        *total = margin_of(plan->whole, problem->target);
        total_slope(curve, problem->target, total);
        for (size_t index = 0; index < problem->division_count; index++) {
            const double minimum = problem->minimum[index];
            divisions[index] = margin_of(plan->divisions[index], minimum);
            division_slope(curve, stairs[index], minimum, problem->target, &divisions[index]);
        }
    }
    free(stairs);
    free(steps);
    return status;
}

mdlk_status mdlk_margins(const mdlk_problem *problem, mdlk_margin *total, mdlk_margin *divisions,
                         mdlk_fault *fault) {
    if (!problem || !total || (problem->division_count && !divisions))
        return fail(MDLK_BAD_ARGUMENT, fault, (mdlk_fault){0});
    totals plan;
    ladder curve = {0};
    mdlk_status status = totals_build(problem, &plan, fault);
    if (status == MDLK_OK)
        status = ladder_build(problem, &curve, fault);
    if (status == MDLK_OK)
        status = fill_margins(problem, &plan, &curve, total, divisions);
    totals_release(&plan);
    ladder_release(&curve);
    return status;
}
