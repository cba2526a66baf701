#include "select/search/beam.h"

#include "common/critical.h"
#include "common/key.h"
#include "select/search/forecast.h"
#include "select/search/shares.h"

#include <math.h>

#define CROWDING 0.5

enum {
    LEAST_WIDTH = 8,
    MOST_WIDTH = 4000,
    COST_BITS = 12, /* of a hash */
    /* The temperature is the gap divided by a number between these. */
    WARMEST = 12,
    COLDEST = 100,
    STEPS_PER_CHILD = 12
};

/* A partial plan is a line of numbers: these, and then a total per row. */
enum {
    PAID,
    COST,
    TOTALS
};

/* A row that the present stage bears on. */
typedef struct window {
    uint32_t row;
    double lower; /* for its total, so that the later stages can keep the row */
    double upper;
    double multiplier; /* of a link, else 0 */
    double tight[2];   /* the total beyond which a link must stay slack, before and after */
} window;

typedef struct beam {
    staged_program staged;
    forecast ahead;
    allowance *allowed;
    double room; /* for what a plan of interest pays */
    uint32_t width;
    size_t line; /* numbers per partial plan */
    double *plans;
    double *next_plans;
    uint32_t count;
    candidate *children;   /* `item` is the parent times MOST_OPTIONS, plus the option */
    double *paid;          /* per such number */
    uint32_t *kept;        /* those numbers, per turn and partial plan */
    uint16_t *twins;       /* per hash of a cost: the children so far that have it */
    double *least_to_come; /* per row */
    double *most_to_come;
    window *windows;
    uint32_t window_count;
} beam;

static double tight_total(const beam *search, uint32_t row) {
    const staged_row *limits = &search->staged.rows[row];
    return limits->multiplier > 0 ? limits->lower - search->least_to_come[row]
                                  : limits->upper - search->most_to_come[row];
}

/* Counts a stage among those to come, or with a `sign` of -1 no longer. Lists its windows. */
static void expect_stage(beam *search, const stage *own, double sign) {
    search->window_count = 0;
    for (uint32_t row = 0; row < search->staged.row_count; row++) {
        double least = INFINITY;
        double most = -INFINITY;
        for (const option *next = own->options; next < own->options + own->count; next++) {
            least = next->amount[row] < least ? next->amount[row] : least;
            most = next->amount[row] > most ? next->amount[row] : most;
        }
        if (least == 0 && most == 0)
            continue;
        const staged_row *limits = &search->staged.rows[row];
        const double tight_before = tight_total(search, row);
        search->least_to_come[row] += sign * least;
        search->most_to_come[row] += sign * most;
        search->windows[search->window_count++] =
            (window){row,
                     limits->lower - search->most_to_come[row],
                     limits->upper - search->least_to_come[row],
                     row < search->staged.budgets ? 0 : limits->multiplier,
                     {tight_before, tight_total(search, row)}};
    }
    spend(search->allowed, search->staged.row_count, own->count + 2);
}

/* What an option pays for leaving links slack. Infinite if it breaks a row. */
static double row_penalty(const beam *search, const double *totals, const double *added) {
    double penalty = 0;
    bool is_broken = false;
    for (const window *own = search->windows; own < search->windows + search->window_count; own++) {
        const double total = totals[own->row] + added[own->row];
        is_broken |= (total < own->lower) | (total > own->upper);
        if (own->multiplier == 0)
            continue;
        const double before = own->multiplier * (totals[own->row] - own->tight[0]);
        const double after = own->multiplier * (total - own->tight[1]);
        penalty += (after > 0 ? after : 0) - (before > 0 ? before : 0);
    }
    return is_broken ? INFINITY : penalty;
}

/* Children of one cost mostly have the same projects in other places, and would fill the beam. */
static double crowding(beam *search, double cost) {
    const uint64_t hash = key_of(cost) * UINT64_C(0x9E3779B97F4A7C15) >> (64 - COST_BITS);
    return CROWDING * sqrt(++search->twins[hash]);
}

static size_t list_children(beam *search, const stage *own, const normal *wanted) {
    const uint32_t size = search->staged.budgets;
    const double *reduced_cost =
        search->ahead.reduced_cost + (own->options - search->staged.stages->options);
    double moves[MOST_OPTIONS][MOST_BUDGETS];
    for (uint32_t k = 0; k < own->count; k++) {
        memcpy(moves[k], own->options[k].amount, size * sizeof **moves);
        whiten(wanted->factor, size, moves[k]);
    }
    memset(search->twins, 0, sizeof *search->twins << COST_BITS);
    size_t count = 0;
    size_t tried = 0;
    for (uint32_t parent = 0; parent < search->count; parent++) {
        const double *plan = search->plans + parent * search->line;
        double miss[MOST_BUDGETS];
        for (uint32_t row = 0; row < size; row++)
            miss[row] = plan[TOTALS + row] - wanted->mean[row];
        whiten(wanted->factor, size, miss);
        for (uint32_t k = 0; k < own->count; k++) {
            double paid = plan[PAID] + reduced_cost[k];
            if (paid > search->room)
                continue;
            tried++;
            paid += row_penalty(search, plan + TOTALS, own->options[k].amount);
            if (!(paid <= search->room))
                continue;
            double distance = 0;
            for (uint32_t row = 0; row < size; row++)
                distance += (miss[row] + moves[k][row]) * (miss[row] + moves[k][row]);
            const double to_pay =
                distance / 2 + crowding(search, plan[COST] + own->options[k].cost);
            const uint32_t child = parent * MOST_OPTIONS + k;
            search->children[count++] =
                (candidate){key_of(paid + search->ahead.temperature * to_pay), 1, child, 0};
            search->paid[child] = paid;
        }
    }
    spend(search->allowed, search->count + own->count, size * (size + 3) / 2);
    spend(search->allowed, tried, STEPS_PER_CHILD + size + search->window_count);
    return count;
}

static void take_turn(beam *search, uint32_t turn) {
    const stage *own = &search->staged.stages[search->ahead.order[turn]];
    expect_stage(search, own, -1);
    size_t count = list_children(search, own, &search->ahead.wanted[turn]);
    if (count > search->width)
        count = 1 + select_critical(search->children, count, NULL, search->width, &(sum){0});
    double *next = search->next_plans;
    for (size_t index = 0; index < count; index++, next += search->line) {
        const uint32_t child = search->children[index].item;
        const double *plan = search->plans + child / MOST_OPTIONS * search->line;
        const option *taken = &own->options[child % MOST_OPTIONS];
        search->kept[(size_t)turn * search->width + index] = child;
        next[PAID] = search->paid[child];
        next[COST] = plan[COST] + taken->cost;
        for (uint32_t row = 0; row < search->staged.row_count; row++)
            next[TOTALS + row] = plan[TOTALS + row] + taken->amount[row];
    }
    spend(search->allowed, count, 4 + (int64_t)search->line / 2);
    next = search->plans;
    search->plans = search->next_plans;
    search->next_plans = next;
    search->count = (uint32_t)count;
}

static void read_cheapest(const beam *search, const domain *bounds, int32_t *x) {
    size_t index = 0;
    for (size_t other = 1; other < search->count; other++)
        if (search->plans[other * search->line + COST] < search->plans[index * search->line + COST])
            index = other;
    for (uint32_t item = 0; item < bounds->ip->items; item++)
        x[item] = (int32_t)bounds->lower[item];
    for (size_t turn = search->staged.stage_count; turn-- > 0;) {
        const uint32_t child = search->kept[turn * search->width + index];
        const option *taken =
            &search->staged.stages[search->ahead.order[turn]].options[child % MOST_OPTIONS];
        if (taken->item != NO_INDEX)
            x[taken->item] += taken->added;
        index = child / MOST_OPTIONS;
    }
}

static void run_beam(beam *search, const relaxation *relaxed, incumbent *best, arena *memory) {
    const staged_program *staged = &search->staged;
    int32_t *x;
    TAKE(memory, x, relaxed->ip->items);
    TAKE(memory, search->plans, search->width * search->line);
    TAKE(memory, search->next_plans, search->width * search->line);
    TAKE(memory, search->children, (size_t)search->width * MOST_OPTIONS);
    TAKE(memory, search->paid, (size_t)search->width * MOST_OPTIONS);
    TAKE(memory, search->kept, (size_t)search->width * staged->stage_count);
    TAKE(memory, search->twins, (size_t)1 << COST_BITS);
    TAKE(memory, search->least_to_come, staged->row_count);
    TAKE(memory, search->most_to_come, staged->row_count);
    if (!TAKE(memory, search->windows, staged->row_count))
        return;
    search->room = program_cost_limit(relaxed->ip, best->cutoff) - search->ahead.bound;
    search->count = 1;
    for (uint32_t index = 0; index < staged->stage_count; index++)
        expect_stage(search, &staged->stages[index], 1);
    uint32_t turn = 0;
    for (; turn < staged->stage_count && search->count > 0 && !has_run_out(search->allowed); turn++)
        take_turn(search, turn);
    if (turn == staged->stage_count && search->count > 0) {
        read_cheapest(search, &relaxed->bounds, x);
        (void)incumbent_offer(best, relaxed->ip, x);
    }
}

/* Without a plan it may be very warm: the cost then hardly counts, and the budgets keep room. */
static double temperature_for(const relaxation *relaxed, int64_t cutoff, double share) {
    const double gap = cutoff != NO_CUTOFF
                           ? program_cost_limit(relaxed->ip, cutoff) - relaxed->dual.bound
                           : (0.01 + (1 - share) * (1 - share)) * fabs((double)relaxed->bound);
    return fmax(gap, 1) / (WARMEST + (COLDEST - WARMEST) * share * share);
}

static uint32_t width_for(const staged_program *staged, int64_t steps) {
    const int64_t size = staged->budgets;
    const int64_t per_plan = staged->stage_count * (size * (size + 3) + staged->row_count) / 2 +
                             staged->option_count * (STEPS_PER_CHILD + size);
    return (uint32_t)larger(smaller(steps / per_plan, MOST_WIDTH), LEAST_WIDTH);
}

bool beam_search(const relaxation *relaxed, incumbent *best, uint64_t *seed, int64_t steps) {
    arena memory = {.allowed = relaxed->allowed};
    beam search = {.allowed = relaxed->allowed};
    const double temperature = temperature_for(relaxed, best->cutoff, next_share(seed));
    const int haste = (int)(HASTES * next_share(seed));
    const bool suits = stages_of(relaxed, &search.staged, &memory);
    if (suits && forecast_make(&search.ahead, &search.staged, temperature, haste, &memory)) {
        search.width = width_for(&search.staged, steps);
        search.line = TOTALS + search.staged.row_count;
        run_beam(&search, relaxed, best, &memory);
    }
    arena_release(memory);
    return suits;
}
