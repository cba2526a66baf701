#include "select/search/repair.h"

#include <math.h>

/* Against the loss of a move, per share of the excess that it removes. */
#define BREAKING_WEIGHT 4.0
#define UNDOING_WEIGHT 1e6

enum {
    CANDIDATES = 2000, /* of a longer row, each move looks at the next so many */
    SPARE_MOVES = 200,
    STEPS_PER_TERM = 3
};

typedef struct repair {
    const relaxation *relaxed;
    int32_t *x;
    int64_t *total;   /* per row */
    signed char *way; /* per item: the sign of its last move */
    sparse suspects;  /* the rows that may be broken */
    uint32_t next_term;
} repair;

typedef struct move {
    uint32_t item;
    int64_t units;
    double loss;
} move;

/* How far the total lies above the row's limits or, as a negative number, below. */
static int64_t excess_of(const program *ip, uint32_t row, int64_t total) {
    return total - larger(smaller(total, ip->upper[ip->items + row]), ip->lower[ip->items + row]);
}

/* What a move costs if nothing takes up the room that it leaves, and if each row that it breaks
 * costs as much again to mend. */
static double loss_of(const repair *work, uint32_t item, int64_t units) {
    const relaxation *relaxed = work->relaxed;
    const program *ip = relaxed->ip;
    const matrix *column = &ip->by_item;
    double loss = fmax((double)units * relaxed->dual.reduced_cost[item], 0) + 1;
    double size = 1;
    double broken = work->way[item] * units < 0 ? UNDOING_WEIGHT : 0;
    for (uint32_t k = column->start[item]; k < column->start[item + 1]; k++) {
        const uint32_t row = column->index[k];
        const int64_t change = units * column->amount[k];
        const int64_t before = size_of(excess_of(ip, row, work->total[row]));
        const int64_t after = size_of(excess_of(ip, row, work->total[row] + change));
        const double price = fabs(relaxed->dual.reduced_cost[ip->items + row]);
        loss += price * (double)(size_of(change) - larger(before - after, 0));
        size += price * (double)size_of(change);
        broken += after > before ? BREAKING_WEIGHT : 0;
    }
    spend(relaxed->allowed, 2 * (size_t)line_length(column, item), STEPS_PER_TERM);
    return loss + broken * (size + fabs((double)ip->cost[item]));
}

static move best_move(repair *work, uint32_t row, int64_t excess) {
    const domain *bounds = &work->relaxed->bounds;
    const matrix *terms = &bounds->ip->by_row;
    const uint32_t length = line_length(terms, row);
    move best = {NO_INDEX, 0, INFINITY};
    uint32_t seen = 0;
    for (; seen < length && (seen < CANDIDATES || best.item == NO_INDEX); seen++) {
        const uint32_t k = terms->start[row] + work->next_term++ % length;
        const uint32_t item = terms->index[k];
        const int64_t way = (terms->amount[k] > 0) == (excess > 0) ? -1 : 1;
        const int64_t room =
            size_of((way < 0 ? bounds->lower : bounds->upper)[item] - work->x[item]);
        if (room == 0 || (double)way * work->relaxed->dual.reduced_cost[item] > best.loss)
            continue;
        const int64_t size = size_of(terms->amount[k]);
        const int64_t units = room == 1 ? 1 : smaller(divide_up(size_of(excess), size), room);
        const double loss = loss_of(work, item, way * units) *
                            fmax((double)size_of(excess) / (double)(units * size), 1);
        if (loss < best.loss)
            best = (move){item, way * units, loss};
    }
    spend(bounds->allowed, seen, STEPS_PER_TERM);
    return best;
}

static void make_move(repair *work, move made) {
    const matrix *column = &work->relaxed->ip->by_item;
    work->x[made.item] += (int32_t)made.units;
    work->way[made.item] = made.units > 0 ? 1 : -1;
    for (uint32_t k = column->start[made.item]; k < column->start[made.item + 1]; k++) {
        work->total[column->index[k]] += made.units * column->amount[k];
        sparse_add(&work->suspects, column->index[k], 0);
    }
}

static bool mend_rows(repair *work) {
    const program *ip = work->relaxed->ip;
    sparse *suspects = &work->suspects;
    for (uint32_t moves = ip->items / 2 + SPARE_MOVES; suspects->count > 0;) {
        const uint32_t row = suspects->index[suspects->count - 1];
        const int64_t excess = excess_of(ip, row, work->total[row]);
        if (excess == 0 || row >= ip->first_cut) {
            suspects->is_listed[row] = false;
            suspects->count--;
            continue;
        }
        const move chosen = best_move(work, row, excess);
        if (chosen.item == NO_INDEX || moves-- == 0 || has_run_out(work->relaxed->allowed))
            return false;
        make_move(work, chosen);
    }
    return true;
}

void repair_to_plan(const relaxation *relaxed, const int32_t *near, incumbent *best) {
    const program *ip = relaxed->ip;
    const domain *bounds = &relaxed->bounds;
    arena memory = {.allowed = relaxed->allowed};
    repair work = {.relaxed = relaxed};
    TAKE(&memory, work.x, ip->items);
    TAKE(&memory, work.way, ip->items);
    TAKE(&memory, work.total, ip->rows);
    sparse_start(&work.suspects, ip->rows, &memory);
    if (spend(relaxed->allowed, term_count(ip) + 2 * (size_t)variable_count(ip), 1)) {
        for (uint32_t item = 0; item < ip->items; item++) {
            const int64_t wanted =
                near ? near[ip->origin[item]] : (int64_t)(relaxed_value(relaxed, item) + 0.5);
            work.x[item] =
                (int32_t)larger(smaller(wanted, bounds->upper[item]), bounds->lower[item]);
        }
        for (uint32_t row = 0; row < ip->rows; row++) {
            work.total[row] = program_row_total(ip, row, work.x);
            sparse_add(&work.suspects, row, 0);
        }
        if (mend_rows(&work))
            (void)incumbent_offer(best, ip, work.x);
    }
    arena_release(memory);
}
