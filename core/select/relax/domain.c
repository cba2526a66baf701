#include "select/relax/domain.h"

#include <assert.h>

enum {
    STEPS_PER_CHANGE = 16,
    STEPS_PER_ENTRY = 3,
    STEPS_PER_SCANNED = 2,
    /* Two rows can push large quantities down by one at a time. Branching is quicker then. */
    SCANS_PER_ROW = 8,
    SPARE_SCANS = 64
};

static bool upper_bites(const activity *row, int64_t upper) {
    return row->most > upper && upper - row->least < row->reach;
}

static bool lower_bites(const activity *row, int64_t lower) {
    return row->least < lower && row->most - lower < row->reach;
}

static void enqueue_if(domain *bounds, uint32_t row, bool bites) {
    if (bites && !bounds->activities[row].is_waiting) {
        bounds->activities[row].is_waiting = true;
        bounds->waiting[bounds->waiting_count++] = row;
    }
}

static void check_row(domain *bounds, uint32_t row) {
    const activity *totals = &bounds->activities[row];
    const uint32_t total = bounds->ip->items + row;
    enqueue_if(bounds, row,
               upper_bites(totals, bounds->upper[total]) ||
                   lower_bites(totals, bounds->lower[total]));
}

static void clear_queue(domain *bounds) {
    while (bounds->waiting_count > 0)
        bounds->activities[bounds->waiting[--bounds->waiting_count]].is_waiting = false;
}

void domain_start(domain *bounds, const program *ip, arena *memory) {
    *bounds = (domain){.ip = ip, .allowed = memory->allowed, .free_items = ip->items};
    TAKE(memory, bounds->lower, variable_count(ip));
    TAKE(memory, bounds->upper, variable_count(ip));
    TAKE(memory, bounds->activities, ip->rows);
    TAKE(memory, bounds->waiting, ip->rows);
    if (!spend(bounds->allowed, term_count(ip), STEPS_PER_ENTRY))
        return;
    for (uint32_t variable = 0; variable < variable_count(ip); variable++) {
        bounds->lower[variable] = ip->lower[variable];
        bounds->upper[variable] = ip->upper[variable];
    }
    for (uint32_t item = 0; item < ip->items; item++)
        bounds->cost_at_lower += ip->cost[item] * ip->lower[item];
    for (uint32_t row = 0; row < ip->rows; row++) {
        activity *totals = &bounds->activities[row];
        for (uint32_t k = ip->by_row.start[row]; k < ip->by_row.start[row + 1]; k++) {
            const int64_t at_lower = ip->by_row.amount[k] * ip->lower[ip->by_row.index[k]];
            const int64_t at_upper = ip->by_row.amount[k] * ip->upper[ip->by_row.index[k]];
            totals->least += smaller(at_lower, at_upper);
            totals->most += larger(at_lower, at_upper);
            totals->at_lower += at_lower;
            totals->widest = larger(totals->widest, size_of(at_upper - at_lower));
        }
        totals->reach = totals->widest;
        check_row(bounds, row);
    }
}

void domain_release(domain *bounds) {
    give_back(bounds->allowed, bounds->trail);
}

/* Sets a variable's bounds, and with `tells_rows` has the rows that this presses on looked at. */
static inline void move_bounds(domain *bounds, uint32_t variable, int64_t lower, int64_t upper,
                               bool tells_rows) {
    const program *ip = bounds->ip;
    const int64_t raised = lower - bounds->lower[variable];
    const int64_t lowered = upper - bounds->upper[variable];
    const bool was_free = is_free(bounds, variable);
    bounds->lower[variable] = lower;
    bounds->upper[variable] = upper;
    if (variable >= ip->items) {
        if (tells_rows)
            check_row(bounds, variable - ip->items);
        return;
    }
    bounds->free_items += (uint32_t)(lower < upper) - (uint32_t)was_free;
    bounds->cost_at_lower += ip->cost[variable] * raised;
    const matrix *column = &ip->by_item;
    for (uint32_t k = column->start[variable]; k < column->start[variable + 1]; k++) {
        const uint32_t row = column->index[k];
        const int64_t amount = column->amount[k];
        const int64_t in_least = amount * (amount > 0 ? raised : lowered);
        const int64_t in_most = amount * (amount > 0 ? lowered : raised);
        activity *totals = &bounds->activities[row];
        totals->least += in_least;
        totals->most += in_most;
        totals->at_lower += amount * raised;
        if (!tells_rows)
            totals->reach = larger(totals->reach, size_of(amount) * (upper - lower));
        else
            enqueue_if(bounds, row,
                       (in_least != 0 && upper_bites(totals, bounds->upper[ip->items + row])) ||
                           (in_most != 0 && lower_bites(totals, bounds->lower[ip->items + row])));
    }
    spend(bounds->allowed, line_length(column, variable), STEPS_PER_ENTRY);
}

outcome domain_restrict(domain *bounds, uint32_t variable, int64_t lower, int64_t upper) {
    const bound_change before = {variable, bounds->lower[variable], bounds->upper[variable]};
    lower = larger(lower, before.lower);
    upper = smaller(upper, before.upper);
    if (lower > upper || (lower == before.lower && upper == before.upper))
        return lower <= upper ? STILL_OPEN : INFEASIBLE;
    if (bounds->trail_length == bounds->trail_room) {
        if (!ALLOT(bounds->allowed, bounds->trail, 2 * bounds->trail_room + 64))
            return OUT_OF_STEPS;
        bounds->trail_room = 2 * bounds->trail_room + 64;
    }
    bounds->trail[bounds->trail_length++] = before;
    move_bounds(bounds, variable, lower, upper, true);
    return spend(bounds->allowed, 1, STEPS_PER_CHANGE) ? STILL_OPEN : OUT_OF_STEPS;
}

static outcome propagate_row(domain *bounds, uint32_t row) {
    const matrix *terms = &bounds->ip->by_row;
    activity *totals = &bounds->activities[row];
    const int64_t room_above = bounds->upper[bounds->ip->items + row] - totals->least;
    const int64_t room_below = totals->most - bounds->lower[bounds->ip->items + row];
    if (room_above < 0 || room_below < 0)
        return INFEASIBLE;
    if (!spend(bounds->allowed, line_length(terms, row) + 4, STEPS_PER_SCANNED))
        return OUT_OF_STEPS;
    const int64_t room = smaller(room_above, room_below);
    int64_t reach = 0;
    for (uint32_t k = terms->start[row]; k < terms->start[row + 1]; k++) {
        const uint32_t item = terms->index[k];
        const int64_t size = size_of(terms->amount[k]);
        const int64_t lower = bounds->lower[item];
        const int64_t upper = bounds->upper[item];
        if (size * (upper - lower) <= room) {
            reach = larger(reach, size * (upper - lower));
            continue;
        }
        const int64_t rise = (terms->amount[k] > 0 ? room_above : room_below) / size;
        const int64_t fall = (terms->amount[k] > 0 ? room_below : room_above) / size;
        const outcome state = domain_restrict(bounds, item, upper - fall, lower + rise);
        if (state != STILL_OPEN)
            return state;
        reach = larger(reach, size * (bounds->upper[item] - bounds->lower[item]));
    }
    totals->reach = reach;
    return STILL_OPEN;
}

outcome domain_propagate(domain *bounds) {
    size_t scans = (size_t)SCANS_PER_ROW * bounds->ip->rows + SPARE_SCANS;
    outcome state = STILL_OPEN;
    for (; state == STILL_OPEN && bounds->waiting_count > 0 && scans > 0; scans--) {
        const uint32_t row = bounds->waiting[--bounds->waiting_count];
        bounds->activities[row].is_waiting = false;
        state = propagate_row(bounds, row);
    }
    clear_queue(bounds);
    return state;
}

void domain_undo(domain *bounds, size_t trail_length) {
    assert(trail_length <= bounds->trail_length);
    clear_queue(bounds);
    while (bounds->trail_length > trail_length) {
        const bound_change before = bounds->trail[--bounds->trail_length];
        move_bounds(bounds, before.variable, before.lower, before.upper, false);
    }
}
