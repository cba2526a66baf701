#include "select/search/enumeration.h"

#include <math.h>

enum {
    MOST_CHOICES = 32,
    MOST_TRIES = 25000,
    BUCKETS = 16,
    STEPS_PER_TRY = 8,
    STEPS_PER_ENTRY = 4
};

typedef struct choice {
    uint32_t item;
    double penalty; /* per unit away from the bound that it prefers */
} choice;

typedef struct enumeration {
    relaxation *relaxed;
    incumbent *best;
    int32_t *x;
    choice choices[MOST_CHOICES]; /* the dearest first */
    uint32_t count;
    double room; /* for penalties, with a margin for their rounding */
} enumeration;

static void measure_room(enumeration *search) {
    const double limit = program_cost_limit(search->relaxed->ip, search->best->cutoff);
    search->room = (limit - search->relaxed->dual.bound) * (1 + 0x1p-30);
}

static void list_choices(enumeration *search) {
    const relaxation *relaxed = search->relaxed;
    for (uint32_t item = 0; item < relaxed->ip->items; item++) {
        search->x[item] = (int32_t)relaxed->bounds.lower[item];
        if (!is_free(&relaxed->bounds, item))
            continue;
        const choice added = {item, fabs(relaxed->dual.reduced_cost[item])};
        uint32_t place = search->count++;
        for (; place > 0 && search->choices[place - 1].penalty < added.penalty; place--)
            search->choices[place] = search->choices[place - 1];
        search->choices[place] = added;
    }
    spend(relaxed->allowed, relaxed->ip->items + (size_t)search->count * BUCKETS, 2);
}

/* Counts, roughly, the combinations whose penalties fit into the room. */
static bool has_few_tries(const enumeration *search) {
    const domain *bounds = &search->relaxed->bounds;
    double ways[BUCKETS] = {1};
    double total = 1;
    for (uint32_t index = 0; index < search->count && total <= MOST_TRIES; index++) {
        const choice *next = &search->choices[index];
        const int64_t range = bounds->upper[next->item] - bounds->lower[next->item];
        const double stride = next->penalty / search->room * (BUCKETS - 1);
        if (range >= BUCKETS || !(stride >= 0))
            return false;
        for (int from = BUCKETS - 1; from >= 0; from--) {
            const double own = ways[from];
            for (int units = 1; units <= range && from + units * stride + 0.5 < BUCKETS; units++) {
                ways[from + (int)(units * stride + 0.5)] += own;
                total += own;
            }
        }
    }
    return total <= MOST_TRIES;
}

/* Moves the rows' activities as if the item's bounds closed in on x, or with a `sign` of -1 back.
 * Returns what that adds to the penalty, by keeping totals from their priced limits. */
static inline double close_in(enumeration *search, uint32_t item, int64_t sign) {
    const domain *bounds = &search->relaxed->bounds;
    const matrix *column = &bounds->ip->by_item;
    const int64_t *lower = bounds->lower + bounds->ip->items;
    const int64_t *upper = bounds->upper + bounds->ip->items;
    const double *multiplier = search->relaxed->dual.reduced_cost + bounds->ip->items;
    const int64_t raised = sign * (search->x[item] - bounds->lower[item]);
    const int64_t lowered = sign * (search->x[item] - bounds->upper[item]);
    double penalty = 0;
    bool is_broken = false;
    for (uint32_t k = column->start[item]; k < column->start[item + 1]; k++) {
        const uint32_t row = column->index[k];
        const int64_t amount = column->amount[k];
        activity *totals = &bounds->activities[row];
        const int64_t in_least = amount * (amount > 0 ? raised : lowered);
        const int64_t in_most = amount * (amount > 0 ? lowered : raised);
        totals->least += in_least;
        totals->most += in_most;
        is_broken |= (totals->least > upper[row]) | (totals->most < lower[row]);
        const int64_t away = multiplier[row] > 0 ? smaller(totals->least - lower[row], in_least)
                                                 : smaller(upper[row] - totals->most, -in_most);
        penalty += fabs(multiplier[row]) * (double)larger(away, 0);
    }
    return is_broken ? INFINITY : penalty;
}

/* NOLINTNEXTLINE(misc-no-recursion): at most MOST_CHOICES deep */
static void try_choices(enumeration *search, uint32_t depth, double paid) {
    const relaxation *relaxed = search->relaxed;
    if (depth == search->count) {
        if (incumbent_offer(search->best, relaxed->ip, search->x))
            measure_room(search);
        return;
    }
    const choice next = search->choices[depth];
    const int64_t lower = relaxed->bounds.lower[next.item];
    const int64_t upper = relaxed->bounds.upper[next.item];
    const bool prefers_upper = relaxed->dual.reduced_cost[next.item] < 0;
    for (int64_t units = 0; units <= upper - lower; units++) {
        const double own = paid + (double)units * next.penalty;
        if (own > search->room || has_run_out(relaxed->allowed))
            return;
        search->x[next.item] = (int32_t)(prefers_upper ? upper - units : lower + units);
        const double with_rows = own + close_in(search, next.item, 1);
        if (with_rows <= search->room)
            try_choices(search, depth + 1, with_rows);
        (void)close_in(search, next.item, -1);
        spend(relaxed->allowed,
              STEPS_PER_TRY + STEPS_PER_ENTRY * line_length(&relaxed->ip->by_item, next.item), 1);
    }
}

outcome enumerate_plans(relaxation *relaxed, incumbent *best, int32_t *x) {
    if (relaxed->bounds.free_items > MOST_CHOICES || !isfinite(relaxed->dual.bound))
        return STILL_OPEN;
    enumeration search = {.relaxed = relaxed, .best = best, .x = x};
    measure_room(&search);
    list_choices(&search);
    if (!has_few_tries(&search))
        return STILL_OPEN;
    try_choices(&search, 0, 0);
    return unless_run_out(relaxed->allowed, INFEASIBLE);
}
