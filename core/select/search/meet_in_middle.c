#include "select/search/meet_in_middle.h"

#include "select/search/totals_list.h"

#include <math.h>

/* In units of cost: a row whose multiplier is worth less than this is not missed. */
#define IDLE_MULTIPLIER 1e-3

enum {
    NARROW_SHARE = 16, /* of the widest amount */
    STEPS_PER_STATE = 8,
    STEPS_PER_ITEM = 20
};

typedef struct meeting {
    const relaxation *relaxed;
    uint32_t row;
    double bound; /* on the cost, before any move */
    item_move *moves;
    uint32_t move_count;
    double all_penalties;
    int32_t *start; /* per item: its quantity before any move */
    int64_t start_total;
    int64_t start_value;
    int32_t *x;
    bool is_full;
} meeting;

static uint32_t widest_row(const domain *bounds) {
    uint32_t widest = 0;
    for (uint32_t row = 0; row < bounds->ip->first_cut; row++)
        widest = bounds->activities[row].widest > bounds->activities[widest].widest ? row : widest;
    return widest;
}

bool has_narrow_row(const relaxation *relaxed) {
    const domain *bounds = &relaxed->bounds;
    const uint32_t row = widest_row(bounds);
    const uint32_t total = bounds->ip->items + row;
    return bounds->ip->first_cut > 0 && bounds->upper[total] - bounds->lower[total] <
                                            bounds->activities[row].widest / NARROW_SHARE;
}

/* The row with the widest amounts. NO_INDEX if another has a price, or its limits are far apart. */
static uint32_t deciding_row(const relaxation *relaxed) {
    const program *ip = relaxed->ip;
    const activity *activities = relaxed->bounds.activities;
    const uint32_t widest = widest_row(&relaxed->bounds);
    for (uint32_t row = 0; row < ip->first_cut; row++)
        if (row != widest &&
            fabs(relaxed->dual.reduced_cost[ip->items + row]) * (double)activities[row].widest >
                IDLE_MULTIPLIER)
            return NO_INDEX;
    return has_narrow_row(relaxed) ? widest : NO_INDEX;
}

static int64_t amount_in(const program *ip, uint32_t item, uint32_t row) {
    for (uint32_t k = ip->by_item.start[item]; k < ip->by_item.start[item + 1]; k++)
        if (ip->by_item.index[k] == row)
            return ip->by_item.amount[k];
    return 0;
}

/* Moves of 1, 2, 4, ... units add up to every quantity. */
static void list_moves(meeting *search, const double *reduced_cost) {
    const program *ip = search->relaxed->ip;
    const domain *bounds = &search->relaxed->bounds;
    for (uint32_t item = 0; item < ip->items; item++) {
        const int64_t amount = amount_in(ip, item, search->row);
        const int64_t sign = reduced_cost[item] < 0 ? -1 : 1;
        search->start[item] = (int32_t)(sign < 0 ? bounds->upper : bounds->lower)[item];
        int64_t left = bounds->upper[item] - bounds->lower[item];
        search->all_penalties += (double)left * fabs(reduced_cost[item]);
        for (int64_t size = 1; left > 0; left -= size, size = smaller(2 * size, left)) {
            if (!ALLOT(bounds->allowed, search->moves, (size_t)search->move_count + 1))
                return;
            search->moves[search->move_count++] =
                (item_move){item, (int32_t)(sign * size), sign * size * amount,
                            sign * size * ip->cost[item], (double)size * fabs(reduced_cost[item])};
        }
    }
    search->start_total = program_row_total(ip, search->row, search->start);
    search->start_value = program_value(ip, search->start);
    spend(bounds->allowed, ip->items, STEPS_PER_ITEM);
}

/* The cheapest pair of states within the limits. As the first half's total falls, the second's
 * window slides up. `window` keeps those of its states that no later one undercuts. */
static bool meet(const totals_list half[2], move_limits limits, uint32_t *window,
                 total_state pair[2]) {
    const total_state *second = half[1].states;
    bool is_found = false;
    uint32_t *front = window;
    uint32_t *back = window;
    uint32_t next = 0;
    for (size_t index = half[0].count; index-- > 0;) {
        const total_state *own = &half[0].states[index];
        for (; next < half[1].count && own->total + second[next].total <= limits.upper;
             *back++ = next++)
            while (back > front && second[back[-1]].cost >= second[next].cost)
                back--;
        while (front < back && own->total + second[*front].total < limits.lower)
            front++;
        if (front < back &&
            (!is_found || own->cost + second[*front].cost < pair[0].cost + pair[1].cost)) {
            pair[0] = *own;
            pair[1] = second[*front];
            is_found = true;
        }
    }
    return is_found;
}

/* Sets x to a plan for this one row, which is the best if any has a value of at most `trial`. */
static bool find_plan(meeting *search, int64_t trial, double penalty, allowance *allowed) {
    const program *ip = search->relaxed->ip;
    const domain *bounds = &search->relaxed->bounds;
    const move_limits limits = {bounds->lower[ip->items + search->row] - search->start_total,
                                bounds->upper[ip->items + search->row] - search->start_total,
                                smaller(trial - search->start_value, UNBOUNDED), penalty};
    totals_list half[2];
    for (uint32_t side = 0; side < 2; side++)
        half[side] = list_totals(search->moves, search->move_count, side, limits, allowed);
    uint32_t *window = NULL;
    total_state pair[2];
    if (!spend(allowed, half[0].count + half[1].count, STEPS_PER_STATE) ||
        !ALLOT(allowed, window, half[1].count) || !meet(half, limits, window, pair))
        return false;
    for (uint32_t item = 0; item < ip->items; item++)
        search->x[item] = search->start[item];
    for (int side = 0; side < 2; side++)
        for (uint32_t at = pair[side].last_step; at != NO_INDEX;
             at = half[side].steps[at].previous) {
            const item_move *move = &search->moves[half[side].steps[at].move];
            search->x[move->item] += move->units;
        }
    return true;
}

/* Each round settles all plans up to a higher value. It strides while the lists grow slowly. */
static int64_t deepen(meeting *search, incumbent *best, int64_t stop_at) {
    const program *ip = search->relaxed->ip;
    allowance *allowed = search->relaxed->allowed;
    int64_t proved = larger(search->relaxed->bound, program_least_value(ip, search->bound));
    int64_t last_work = 0;
    for (int64_t trial = proved; proved <= best->cutoff && allowed->steps > stop_at;) {
        trial = smaller(trial, best->cutoff);
        const double penalty = (program_cost_limit(ip, trial) - search->bound) * (1 + 0x1p-20);
        const bool is_last = penalty > search->all_penalties * (1 + 0x1p-20);
        trial = is_last ? best->cutoff : trial;
        allowance part = allowance_part(allowed, allowed->steps - stop_at);
        const bool is_found = find_plan(search, trial, penalty, &part);
        const int64_t work = part.granted - part.steps;
        const bool is_complete = !has_run_out(&part);
        search->is_full = part.is_full;
        allowance_rejoin(allowed, &part);
        if (!is_complete)
            break;
        proved = trial + 1;
        if (is_found) {
            (void)incumbent_offer(best, ip, search->x);
            proved = smaller(proved, program_value(ip, search->x));
        }
        if (proved <= trial)
            break;
        const double stride = (work < 2 * last_work ? 1 : 0.125) * penalty;
        trial += larger((int64_t)fmin(stride, 0x1p60), ip->cost_divisor);
        last_work = work;
    }
    return proved;
}

int64_t meet_in_middle(const relaxation *relaxed, incumbent *best, int64_t stop_at, bool *is_full) {
    const program *ip = relaxed->ip;
    meeting search = {.relaxed = relaxed, .row = deciding_row(relaxed)};
    if (search.row == NO_INDEX)
        return -UNBOUNDED;
    arena memory = {.allowed = relaxed->allowed};
    lagrangian dual;
    TAKE(&memory, search.start, ip->items);
    TAKE(&memory, search.x, ip->items);
    lagrangian_start(&dual, ip, &memory);
    int64_t proved = -UNBOUNDED;
    if (!has_run_out(relaxed->allowed)) {
        const uint32_t total = ip->items + search.row;
        dual.reduced_cost[total] = relaxed->dual.reduced_cost[total];
        lagrangian_evaluate(&dual, &relaxed->bounds, relaxed->every_variable);
        search.bound = dual.bound;
        list_moves(&search, dual.reduced_cost);
        if (search.moves && isfinite(search.bound))
            proved = deepen(&search, best, stop_at);
    }
    *is_full = search.is_full;
    give_back(relaxed->allowed, search.moves);
    arena_release(memory);
    return proved;
}
