#include "select/search/enumeration.h"

#include <math.h>

/* Large items come early, where they break rows or leave them slack while that still saves much. */
#define SIZE_WEIGHT 0.2

/* The count of combinations leaves the rows out, which mostly prune all but a few. */
#define FIRST_MOST_COMBINATIONS 1e7

enum {
    MOST_CHOICES = 40,
    MOST_STEPS = 1000000,
    BUCKETS = 16,
    STEPS_PER_TRY = 10,
    STEPS_PER_TERM = 4
};

/* The least total that a row can still have, against its upper limit; or the most, against its
 * lower one. */
typedef struct row_side {
    int64_t room;  /* below 0, the row is broken */
    int64_t width; /* with less room than this, the total cannot reach its other limit */
    double price;  /* per unit that it stays away from that */
} row_side;

typedef struct side_term {
    row_side *side;
    int64_t size;
} side_term;

/* An item, which takes room for each unit above its lower bound, and for each below its upper. */
typedef struct choice {
    uint32_t item;
    double penalty; /* per unit away from the bound that it prefers */
    double priority;
    const side_term *above;
    const side_term *below; /* these follow the others */
    const side_term *end;
} choice;

typedef struct enumeration {
    relaxation *relaxed;
    incumbent *best;
    int32_t *x;
    choice choices[MOST_CHOICES]; /* by falling priority */
    uint32_t count;
    int64_t stop_at;
    double room; /* for penalties, with a margin for their rounding */
} enumeration;

static void measure_room(enumeration *search) {
    const double limit = program_cost_limit(search->relaxed->ip, search->best->cutoff);
    search->room = (limit - search->relaxed->dual.bound) * (1 + 0x1p-30);
}

/* What a unit of the item takes from the rows, at their prices. */
static double priced_size(const relaxation *relaxed, uint32_t item) {
    const matrix *column = &relaxed->ip->by_item;
    const double *multiplier = relaxed->dual.reduced_cost + relaxed->ip->items;
    double size = 0;
    for (uint32_t k = column->start[item]; k < column->start[item + 1]; k++)
        size += fabs(multiplier[column->index[k]] * (double)column->amount[k]);
    spend(relaxed->allowed, line_length(column, item), 1);
    return size;
}

static void list_choices(enumeration *search) {
    const relaxation *relaxed = search->relaxed;
    for (uint32_t item = 0; item < relaxed->ip->items; item++) {
        search->x[item] = (int32_t)relaxed->bounds.lower[item];
        if (!is_free(&relaxed->bounds, item))
            continue;
        const double penalty = fabs(relaxed->dual.reduced_cost[item]);
        const choice added = {item, penalty,
                              .priority = penalty + SIZE_WEIGHT * priced_size(relaxed, item)};
        uint32_t place = search->count++;
        for (; place > 0 && search->choices[place - 1].priority < added.priority; place--)
            search->choices[place] = search->choices[place - 1];
        search->choices[place] = added;
    }
    spend(relaxed->allowed, relaxed->ip->items + (size_t)search->count * BUCKETS, 2);
}

/* Counts, roughly, the combinations whose penalties fit into the room, until they pass `most`. */
static double count_combinations(const enumeration *search, double most) {
    const domain *bounds = &search->relaxed->bounds;
    double ways[BUCKETS] = {1};
    double total = 1;
    for (uint32_t index = 0; index < search->count && total <= most; index++) {
        const choice *next = &search->choices[index];
        const int64_t range = bounds->upper[next->item] - bounds->lower[next->item];
        const double stride = next->penalty / search->room * (BUCKETS - 1);
        if (range >= BUCKETS || !(stride >= 0))
            return INFINITY;
        for (int from = BUCKETS - 1; from >= 0; from--) {
            const double own = ways[from];
            for (int units = 1; units <= range && from + units * stride + 0.5 < BUCKETS; units++) {
                ways[from + (int)(units * stride + 0.5)] += own;
                total += own;
            }
        }
    }
    return total;
}

/* Lists the sides that an item takes room from, but for those that are neither at risk nor priced.
 * Returns the end of the list. */
static side_term *list_terms(const relaxation *relaxed, uint32_t item, bool is_above,
                             row_side *sides, side_term *next) {
    const domain *bounds = &relaxed->bounds;
    const matrix *column = &bounds->ip->by_item;
    for (uint32_t k = column->start[item]; k < column->start[item + 1]; k++) {
        const size_t row = column->index[k];
        const activity *totals = &bounds->activities[row];
        const int64_t lower = bounds->lower[bounds->ip->items + row];
        const int64_t upper = bounds->upper[bounds->ip->items + row];
        const double multiplier = relaxed->dual.reduced_cost[bounds->ip->items + row];
        const bool is_least = (column->amount[k] > 0) == is_above;
        const double price = is_least ? multiplier : -multiplier;
        row_side *side = &sides[2 * row + is_least];
        *side = (row_side){is_least ? upper - totals->least : totals->most - lower, upper - lower,
                           price > 0 ? price : 0};
        *next = (side_term){side, size_of(column->amount[k])};
        next += price > 0 || side->room < totals->most - totals->least;
    }
    return next;
}

/* False if the allowance runs out. */
static bool list_sides(enumeration *search, enumerator *kept) {
    const relaxation *relaxed = search->relaxed;
    size_t terms = 0;
    for (uint32_t index = 0; index < search->count; index++)
        terms += 2 * (size_t)line_length(&relaxed->ip->by_item, search->choices[index].item);
    if (!spend(relaxed->allowed, terms, STEPS_PER_TERM) ||
        !ALLOT(relaxed->allowed, kept->sides, 2 * (size_t)relaxed->ip->rows) ||
        !ALLOT(relaxed->allowed, kept->terms, terms))
        return false;
    side_term *next = kept->terms;
    for (choice *own = search->choices; own < search->choices + search->count; own++) {
        own->above = next;
        own->below = next = list_terms(relaxed, own->item, true, kept->sides, next);
        own->end = next = list_terms(relaxed, own->item, false, kept->sides, next);
    }
    return true;
}

/* What taking so many units of room would add to the penalty, by keeping totals from their priced
 * limits. Infinite if it breaks a row. */
static inline double penalty_of(const side_term *first, const side_term *end, int64_t units) {
    double penalty = 0;
    bool is_broken = false;
    for (const side_term *term = first; units > 0 && term < end; term++) {
        const int64_t taken = units * term->size;
        const int64_t room = term->side->room - taken;
        is_broken |= room < 0;
        penalty += term->side->price * (double)larger(smaller(term->side->width - room, taken), 0);
    }
    return is_broken ? INFINITY : penalty;
}

static inline void take_room(const side_term *first, const side_term *end, int64_t units) {
    for (const side_term *term = first; units != 0 && term < end; term++)
        term->side->room -= units * term->size;
}

/* NOLINTNEXTLINE(misc-no-recursion): at most MOST_CHOICES deep */
static void try_choices(enumeration *search, uint32_t depth, double paid) {
    const relaxation *relaxed = search->relaxed;
    if (depth == search->count) {
        if (incumbent_offer(search->best, relaxed->ip, search->x))
            measure_room(search);
        return;
    }
    const choice *next = &search->choices[depth];
    const int64_t lower = relaxed->bounds.lower[next->item];
    const int64_t range = relaxed->bounds.upper[next->item] - lower;
    const bool prefers_upper = relaxed->dual.reduced_cost[next->item] < 0;
    for (int64_t units = 0; units <= range; units++) {
        const double own = paid + (double)units * next->penalty;
        if (own > search->room || relaxed->allowed->steps < search->stop_at ||
            !spend(relaxed->allowed, STEPS_PER_TRY + (size_t)(next->end - next->above), 1))
            return;
        const int64_t above = prefers_upper ? range - units : units;
        const double with_rows = own + penalty_of(next->above, next->below, above) +
                                 penalty_of(next->below, next->end, range - above);
        if (!(with_rows <= search->room))
            continue;
        search->x[next->item] = (int32_t)(lower + above);
        take_room(next->above, next->below, above);
        take_room(next->below, next->end, range - above);
        try_choices(search, depth + 1, with_rows);
        take_room(next->above, next->below, -above);
        take_room(next->below, next->end, above - range);
    }
}

enumerator enumerator_start(void) {
    return (enumerator){.most_combinations = FIRST_MOST_COMBINATIONS};
}

void enumerator_release(enumerator *kept, allowance *allowed) {
    give_back(allowed, kept->sides);
    give_back(allowed, kept->terms);
}

outcome enumerate_plans(enumerator *kept, relaxation *relaxed, incumbent *best, int32_t *x) {
    if (relaxed->bounds.free_items > MOST_CHOICES || !isfinite(relaxed->dual.bound))
        return STILL_OPEN;
    allowance *allowed = relaxed->allowed;
    enumeration search = {
        .relaxed = relaxed, .best = best, .x = x, .stop_at = allowed->steps - MOST_STEPS};
    measure_room(&search);
    list_choices(&search);
    const double combinations = count_combinations(&search, kept->most_combinations);
    if (combinations > kept->most_combinations)
        return STILL_OPEN;
    if (list_sides(&search, kept))
        try_choices(&search, 0, 0);
    const int64_t steps_left = allowed->steps - search.stop_at;
    if (steps_left < 0)
        kept->most_combinations = combinations / 4;
    else if (steps_left > MOST_STEPS - MOST_STEPS / 4 && combinations > kept->most_combinations / 8)
        kept->most_combinations *= 1.2;
    return unless_run_out(allowed, steps_left < 0 ? STILL_OPEN : INFEASIBLE);
}
