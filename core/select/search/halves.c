#include "select/search/halves.h"

#include <math.h>

enum {
    STEPS_PER_STATE = 12,
    STEPS_PER_MOVE = 40
};

/* So many units of an item, away from the bound that its reduced cost asks for. */
typedef struct move {
    uint32_t item;
    int32_t units;
    int64_t total;
    int64_t cost;
    double penalty; /* what it adds to the Lagrangian bound */
} move;

typedef struct state {
    int64_t total;
    int64_t cost;
    double penalty;
    uint32_t last_step; /* NO_INDEX for no move at all */
} state;

typedef struct step {
    uint32_t previous;
    uint32_t move;
} step;

typedef struct state_list {
    state *states; /* by rising total, each once */
    size_t count;
} state_list;

typedef struct meeting {
    const relaxation *relaxed;
    allowance *allowed;
    double bound;  /* on the cost, before any move */
    int64_t lower; /* what the moves must add to the total */
    int64_t upper;
    move *moves;
    uint32_t move_count;
    int32_t *start; /* per item */
    int32_t *x;
    state_list half[2];
    state_list merged;
    step *steps;
    uint32_t step_count;
    uint32_t *window;
} meeting;

bool halves_can_search(const relaxation *relaxed, const incumbent *best) {
    return relaxed->rows->first_cut == 1 && best->wanted == 1 && best->problem->is_exact;
}

/* Moves of 1, 2, 4, ... units add up to every quantity. */
static void list_moves(meeting *search, const double *reduced_cost) {
    const program *rows = search->relaxed->rows;
    const domain *bounds = &search->relaxed->bounds;
    int64_t total = 0;
    for (uint32_t item = 0; item < rows->items && !has_run_out(search->allowed); item++) {
        const uint32_t first = rows->by_item.start[item];
        const bool is_in_row = line_length(&rows->by_item, item) && rows->by_item.index[first] == 0;
        const int64_t amount = is_in_row ? rows->by_item.amount[first] : 0;
        const int64_t sign = reduced_cost[item] < 0 ? -1 : 1;
        search->start[item] = (int32_t)(sign < 0 ? bounds->upper : bounds->lower)[item];
        total += amount * search->start[item];
        int64_t left = bounds->upper[item] - bounds->lower[item];
        for (int64_t size = 1; left > 0 && spend(search->allowed, 1, STEPS_PER_MOVE) &&
                               ALLOT(search->allowed, search->moves, search->move_count + 1);
             left -= size, size = smaller(2 * size, left))
            search->moves[search->move_count++] =
                (move){item, (int32_t)(sign * size), sign * size * amount,
                       sign * size * rows->cost[item], (double)size * fabs(reduced_cost[item])};
    }
    search->lower = bounds->lower[rows->items] - total;
    search->upper = bounds->upper[rows->items] - total;
}

/* The totals from which the limits can still be reached, and the most that a state may pay. */
typedef struct reach {
    int64_t lowest;
    int64_t highest;
    double penalty;
} reach;

static void add_move(meeting *search, state_list *list, uint32_t index, reach wanted) {
    const move *made = &search->moves[index];
    if (!spend(search->allowed, list->count, STEPS_PER_STATE) ||
        !ALLOT(search->allowed, search->merged.states, 2 * list->count) ||
        !ALLOT(search->allowed, search->steps, search->step_count + list->count))
        return;
    const state *without = list->states;
    const state *end = without + list->count;
    state *next = search->merged.states;
    for (const state *from = list->states; from <= end; from++) {
        if (from < end && from->penalty + made->penalty > wanted.penalty)
            continue;
        const int64_t total = from < end ? from->total + made->total : INT64_MAX;
        for (; without < end && without->total < total; without++)
            if (wanted.lowest <= without->total && without->total <= wanted.highest)
                *next++ = *without;
        const bool is_known = without < end && without->total == total;
        if (total < wanted.lowest || total > wanted.highest ||
            (is_known && without->cost <= from->cost + made->cost))
            continue;
        without += is_known;
        search->steps[search->step_count] = (step){from->last_step, index};
        *next++ = (state){total, from->cost + made->cost, from->penalty + made->penalty,
                          search->step_count++};
    }
    const state_list grown = {search->merged.states, (size_t)(next - search->merged.states)};
    search->merged = *list;
    *list = grown;
}

static void list_half(meeting *search, uint32_t half, double penalty) {
    state_list *list = &search->half[half];
    reach wanted = {search->lower, search->upper, penalty};
    for (const move *made = search->moves; made < search->moves + search->move_count; made++)
        if (made->penalty <= penalty)
            *(made->total > 0 ? &wanted.lowest : &wanted.highest) -= made->total;
    list->count = 0;
    if (ALLOT(search->allowed, list->states, 1))
        list->states[list->count++] = (state){.last_step = NO_INDEX};
    for (uint32_t index = half; index < search->move_count; index += 2) {
        const move *made = &search->moves[index];
        if (made->penalty > penalty)
            continue;
        *(made->total > 0 ? &wanted.lowest : &wanted.highest) += made->total;
        add_move(search, list, index, wanted);
    }
    spend(search->allowed, search->move_count, 4);
}

static void offer_pair(meeting *search, const state *pair[2], incumbent *best) {
    const program *rows = search->relaxed->rows;
    for (uint32_t item = 0; item < rows->items; item++)
        search->x[item] = search->start[item];
    for (int half = 0; half < 2; half++)
        for (uint32_t at = pair[half]->last_step; at != NO_INDEX; at = search->steps[at].previous) {
            const move *made = &search->moves[search->steps[at].move];
            search->x[made->item] += made->units;
        }
    (void)incumbent_offer(best, rows, search->x);
}

/* As the first half's total falls, the second's window slides up. `window` keeps those of its
 * states that no later one undercuts, so its front is the cheapest. */
static void meet(meeting *search, incumbent *best) {
    const state_list *first = &search->half[0];
    const state *second = search->half[1].states;
    if (!spend(search->allowed, first->count + search->half[1].count, STEPS_PER_STATE) ||
        !ALLOT(search->allowed, search->window, search->half[1].count))
        return;
    const state *pair[2] = {NULL, NULL};
    uint32_t *front = search->window;
    uint32_t *back = front;
    uint32_t next = 0;
    for (size_t index = first->count; index-- > 0;) {
        const state *own = &first->states[index];
        for (; next < search->half[1].count && own->total + second[next].total <= search->upper;
             *back++ = next++)
            while (back > front && second[back[-1]].cost >= second[next].cost)
                back--;
        while (front < back && own->total + second[*front].total < search->lower)
            front++;
        if (front < back &&
            (!pair[0] || own->cost + second[*front].cost < pair[0]->cost + pair[1]->cost)) {
            pair[0] = own;
            pair[1] = &second[*front];
        }
    }
    if (pair[0])
        offer_pair(search, pair, best);
}

/* Each round lets the moves pay more, and so settles all plans up to a higher value. */
static int64_t deepen(meeting *search, incumbent *best) {
    const program *rows = search->relaxed->rows;
    double dearest = 0;
    for (uint32_t index = 0; index < search->move_count; index++)
        dearest += search->moves[index].penalty;
    int64_t proved = program_least_value(rows, search->bound);
    int64_t trial = proved;
    int64_t last_work = 0;
    while (proved <= best->cutoff) {
        const int64_t steps_before = search->allowed->steps;
        trial = smaller(trial, best->cutoff);
        const double penalty = (program_cost_limit(rows, trial) - search->bound) * (1 + 0x1p-20);
        search->step_count = 0;
        list_half(search, 0, penalty);
        list_half(search, 1, penalty);
        meet(search, best);
        if (has_run_out(search->allowed) || has_run_out(best->allowed))
            break;
        proved = penalty > dearest * (1 + 0x1p-20) ? UNBOUNDED : trial + 1;
        const int64_t work = steps_before - search->allowed->steps;
        const double growth = work < 2 * last_work ? 1 : 0.125;
        trial += larger((int64_t)fmin(growth * penalty, 0x1p60), rows->cost_divisor);
        last_work = work;
    }
    return proved;
}

int64_t halves_search(const relaxation *relaxed, incumbent *best, int64_t steps) {
    const program *rows = relaxed->rows;
    arena memory = {.allowed = relaxed->allowed};
    meeting search = {.relaxed = relaxed};
    lagrangian dual;
    lagrangian_start(&dual, rows, &memory);
    TAKE(&memory, search.start, rows->items);
    TAKE(&memory, search.x, rows->items);
    int64_t proved = -UNBOUNDED;
    if (!has_run_out(relaxed->allowed)) {
        dual.reduced_cost[rows->items] = relaxed->dual.reduced_cost[rows->items];
        lagrangian_evaluate(&dual, &relaxed->bounds);
        search.bound = dual.bound;
        allowance part = allowance_part(relaxed->allowed, steps);
        search.allowed = &part;
        list_moves(&search, dual.reduced_cost);
        if (isfinite(search.bound))
            proved = deepen(&search, best);
        allowance_rejoin(relaxed->allowed, &part);
    }
    arena_release(memory);
    return proved;
}
