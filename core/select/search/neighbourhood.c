#include "select/search/neighbourhood.h"

#include "common/key.h"
#include "common/sort.h"

#include <math.h>

#define LEAST_COST_SHARE 0.003 /* of the gap */
#define BASIC_COST_SHARE 0.03  /* the same, where the basic items are among those */
#define EULER 2.718            /* with it, a product of many chances stays near 1 */

enum {
    STEPS_PER_VARIABLE = 40
};

/* From 0 to below 1, by Knuth's linear congruence, and so the same in every run. */
static double next_share(uint64_t *seed) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (double)(*seed >> 32) * 0x1p-32;
}

typedef struct chooser {
    relaxation *relaxed;
    neighbourhood *wanted;
    int32_t *x;        /* the best plan, or NULL */
    double *chance;    /* per row */
    double least_cost; /* so that chance tells among the variables that cost nothing */
} chooser;

/* A row counts only if it is a count or a link. A budget that is spent to the cent leaves no plan.
 */
static bool can_be_fixed(const chooser *work, uint32_t variable) {
    const relaxation *relaxed = work->relaxed;
    const program *ip = relaxed->ip;
    const bool is_basic = relaxed->method.lp.position[variable] != NO_INDEX;
    if (!is_free(&relaxed->bounds, variable))
        return false;
    if (variable < ip->items)
        return !is_basic || (work->x && work->wanted->kind == WITHIN_PLAN);
    return !is_basic && (relaxed->bounds.activities[variable - ip->items].widest <= 1 ||
                         line_length(&ip->by_row, variable - ip->items) == 2);
}

static int64_t linear_value(const relaxation *relaxed, uint32_t variable) {
    const bool is_at_upper = relaxed->method.lp.variables[variable].direction < 0;
    return (is_at_upper ? relaxed->bounds.upper : relaxed->bounds.lower)[variable];
}

static int64_t centre_value(const chooser *work, uint32_t variable) {
    const program *ip = work->relaxed->ip;
    const domain *bounds = &work->relaxed->bounds;
    if (!work->x)
        return linear_value(work->relaxed, variable);
    const int64_t value = variable < ip->items
                              ? work->x[variable]
                              : program_row_total(ip, variable - ip->items, work->x);
    return larger(smaller(value, bounds->upper[variable]), bounds->lower[variable]);
}

static bool is_moved(const chooser *work, uint32_t variable) {
    return centre_value(work, variable) != linear_value(work->relaxed, variable);
}

/* The variables of the least keys stay free: the cost of moving them, times chance. Around a plan,
 * an item shares the chance of its rows, and a total that of its first item. */
static double key_for(const chooser *work, uint32_t variable) {
    const relaxation *relaxed = work->relaxed;
    const program *ip = relaxed->ip;
    const domain *bounds = &relaxed->bounds;
    const bool is_item = variable < ip->items;
    const int64_t range = is_item ? bounds->upper[variable] - bounds->lower[variable]
                                  : bounds->activities[variable - ip->items].widest;
    const double cost = fabs(relaxed->dual.reduced_cost[variable]) * (double)range;
    const double chance = next_share(&work->wanted->seed);
    if (work->wanted->kind == AROUND_RELAXATION)
        return cost * chance;
    double key = (work->least_cost + (is_moved(work, variable) ? 0 : cost)) * sqrt(chance);
    const uint32_t item =
        is_item ? variable : ip->by_row.index[ip->by_row.start[variable - ip->items]];
    for (uint32_t k = ip->by_item.start[item]; k < ip->by_item.start[item + 1]; k++)
        key *= work->chance[ip->by_item.index[k]];
    return key;
}

static outcome fix_outside(const chooser *work, ranked *order) {
    relaxation *relaxed = work->relaxed;
    const program *ip = relaxed->ip;
    for (uint32_t row = 0; row < ip->rows; row++) {
        const double root = row < ip->first_cut ? EULER * next_share(&work->wanted->seed) : 1;
        work->chance[row] = root * root;
    }
    uint32_t count = 0;
    for (uint32_t variable = 0; variable < variable_count(ip); variable++)
        if (can_be_fixed(work, variable) &&
            (work->wanted->kind != AROUND_RELAXATION || !is_moved(work, variable)))
            order[count++] = (ranked){key_of(key_for(work, variable)), variable};
    sort_ranked(order, order + count, count);
    outcome state = STILL_OPEN;
    for (uint32_t rank = work->wanted->size; state == STILL_OPEN && rank < count; rank++) {
        const int64_t value = centre_value(work, order[rank].index);
        state = domain_restrict(&relaxed->bounds, order[rank].index, value, value);
    }
    return state == STILL_OPEN ? domain_propagate(&relaxed->bounds) : state;
}

outcome neighbourhood_of(relaxation *relaxed, const incumbent *best, neighbourhood *wanted,
                         relaxation **part) {
    const program *ip = relaxed->ip;
    const size_t at_root = relaxed->bounds.trail_length;
    arena memory = {.allowed = relaxed->allowed};
    chooser work = {.relaxed = relaxed, .wanted = wanted};
    ranked *order;
    TAKE(&memory, order, 2 * (size_t)variable_count(ip));
    TAKE(&memory, work.chance, ip->rows);
    if (best->count && TAKE(&memory, work.x, ip->items)) {
        for (uint32_t item = 0; item < ip->items; item++)
            work.x[item] = best->plans->x[ip->origin[item]];
        work.least_cost = (wanted->kind == WITHIN_PLAN ? BASIC_COST_SHARE : LEAST_COST_SHARE) *
                          ((double)best->plans->score.units - (double)relaxed->bound);
    }
    *part = NULL;
    outcome state = spend(relaxed->allowed, variable_count(ip), STEPS_PER_VARIABLE)
                        ? fix_outside(&work, order)
                        : OUT_OF_STEPS;
    if (state == STILL_OPEN)
        state = relaxation_shrink(relaxed, NULL, part);
    domain_undo(&relaxed->bounds, at_root);
    arena_release(memory);
    return state;
}
