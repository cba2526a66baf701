#include "select/search/neighbourhood.h"

#include "common/key.h"
#include "common/sort.h"
#include "select/search/shares.h"

#include <math.h>

enum {
    STEPS_PER_VARIABLE = 30
};

/* A row counts only if one item at most moves it by one, as a count or a link does. A budget that
 * is spent to the cent leaves no plan. */
static bool can_be_fixed(const relaxation *relaxed, uint32_t variable) {
    const uint32_t items = relaxed->ip->items;
    return relaxed->method.lp.position[variable] == NO_INDEX &&
           is_free(&relaxed->bounds, variable) &&
           (variable < items || relaxed->bounds.activities[variable - items].widest <= 1);
}

static int64_t nonbasic_value(const relaxation *relaxed, uint32_t variable) {
    const bool is_at_upper = relaxed->method.lp.variables[variable].direction < 0;
    return (is_at_upper ? relaxed->bounds.upper : relaxed->bounds.lower)[variable];
}

static bool best_plan_moves(const relaxation *relaxed, const int32_t *x, uint32_t variable) {
    const program *ip = relaxed->ip;
    const int64_t value =
        variable < ip->items ? x[variable] : program_row_total(ip, variable - ip->items, x);
    return value != nonbasic_value(relaxed, variable);
}

/* `x` is the best plan, or NULL. */
static outcome fix_outside_core(relaxation *relaxed, const int32_t *x, uint32_t size,
                                ranked *order) {
    const tableau *lp = &relaxed->method.lp;
    uint32_t count = 0;
    for (uint32_t variable = 0; variable < variable_count(relaxed->ip); variable++)
        if (can_be_fixed(relaxed, variable) && !(x && best_plan_moves(relaxed, x, variable)))
            order[count++] = (ranked){
                key_of(lp->variables[variable].reduced_cost * lp->scale[variable]), variable};
    sort_ranked(order, order + count, count);
    outcome state = STILL_OPEN;
    for (uint32_t rank = size; state == STILL_OPEN && rank < count; rank++) {
        const int64_t value = nonbasic_value(relaxed, order[rank].index);
        state = domain_restrict(&relaxed->bounds, order[rank].index, value, value);
    }
    return state;
}

static outcome hold_items(domain *bounds, const int32_t *x, neighbourhood wanted) {
    outcome state = STILL_OPEN;
    for (uint32_t item = 0; state == STILL_OPEN && item < bounds->ip->items; item++)
        if (bounds->lower[item] < x[item] && x[item] <= bounds->upper[item] &&
            next_share(wanted.seed) < wanted.held_share)
            state = domain_restrict(bounds, item, x[item], x[item]);
    return state;
}

outcome neighbourhood_of(relaxation *relaxed, const incumbent *best, neighbourhood wanted,
                         relaxation **part) {
    const program *ip = relaxed->ip;
    const size_t at_root = relaxed->bounds.trail_length;
    arena memory = {.allowed = relaxed->allowed};
    ranked *order;
    int32_t *x = NULL;
    TAKE(&memory, order, 2 * (size_t)variable_count(ip));
    if (best->count && TAKE(&memory, x, ip->items))
        for (uint32_t item = 0; item < ip->items; item++)
            x[item] = best->plans->x[ip->origin[item]];
    *part = NULL;
    outcome state = spend(relaxed->allowed, variable_count(ip), STEPS_PER_VARIABLE)
                        ? fix_outside_core(relaxed, x, wanted.core_size, order)
                        : OUT_OF_STEPS;
    if (state == STILL_OPEN && x && wanted.held_share > 0)
        state = hold_items(&relaxed->bounds, x, wanted);
    if (state == STILL_OPEN)
        state = domain_propagate(&relaxed->bounds);
    if (state == STILL_OPEN)
        state = relaxation_shrink(relaxed, NULL, part);
    domain_undo(&relaxed->bounds, at_root);
    arena_release(memory);
    return state;
}
