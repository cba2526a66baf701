#include "select/model/presolve.h"

#include "whole/scale.h"

enum {
    STEPS_PER_TERM = 12,
    STEPS_PER_VARIABLE = 12
};

/* The row that is being written, behind the finished ones. */
typedef struct draft_row {
    uint32_t length;
    uint32_t *item;
    int64_t *amount;
    int64_t lower;
    int64_t upper;
    int64_t least; /* of the totals that the items' bounds allow */
    int64_t most;
} draft_row;

static void measure(draft_row *row, const program *made) {
    row->least = row->most = 0;
    for (uint32_t k = 0; k < row->length; k++) {
        const int64_t at_lower = row->amount[k] * made->lower[row->item[k]];
        const int64_t at_upper = row->amount[k] * made->upper[row->item[k]];
        row->least += smaller(at_lower, at_upper);
        row->most += larger(at_lower, at_upper);
    }
    row->lower = larger(row->lower, row->least);
    row->upper = smaller(row->upper, row->most);
}

static void negate(draft_row *row) {
    for (uint32_t k = 0; k < row->length; k++)
        row->amount[k] = -row->amount[k];
    *row = (draft_row){row->length, row->item,  row->amount, -row->upper,
                       -row->lower, -row->most, -row->least};
}

/* For a row that is only an upper limit. An item that keeps it with one step, whatever the others
 * do, needs no larger amount than just that takes. */
static void tighten_amounts(draft_row *row, const program *made) {
    const int64_t excess = row->most - row->upper;
    for (uint32_t k = 0; k < row->length; k++) {
        const int64_t amount = row->amount[k];
        if (size_of(amount) <= excess)
            continue;
        row->amount[k] = amount > 0 ? excess : -excess;
        row->upper -=
            (amount - row->amount[k]) * (amount > 0 ? made->upper : made->lower)[row->item[k]];
    }
    row->lower = -UNBOUNDED;
    measure(row, made);
}

static void take_out_divisor(draft_row *row) {
    int64_t divisor = 0;
    for (uint32_t k = 0; k < row->length && divisor != 1; k++)
        divisor = common_divisor(divisor, row->amount[k]);
    if (divisor <= 1)
        return;
    for (uint32_t k = 0; k < row->length; k++)
        row->amount[k] /= divisor;
    row->lower = divide_up(row->lower, divisor);
    row->upper = divide_down(row->upper, divisor);
}

/* One row of the source, or one cut. */
typedef struct source_row {
    const matrix *terms;
    uint32_t line;
    int64_t lower;
    int64_t upper;
    uint32_t variable;
} source_row;

/* False if no plan keeps the row. */
static bool add_row(program *made, const program *source, source_row from) {
    const uint32_t first = term_count(made);
    draft_row row = {.item = made->by_row.index + first,
                     .amount = made->by_row.amount + first,
                     .lower = from.lower,
                     .upper = from.upper};
    int64_t fixed = 0;
    for (uint32_t k = from.terms->start[from.line]; k < from.terms->start[from.line + 1]; k++) {
        const int32_t place = made->place[source->origin[from.terms->index[k]]];
        if (place < 0) {
            fixed += from.terms->amount[k] * (-1 - place);
        } else if (from.terms->amount[k] != 0) {
            row.item[row.length] = (uint32_t)place;
            row.amount[row.length++] = from.terms->amount[k];
        }
    }
    row.lower -= fixed;
    row.upper -= fixed;
    measure(&row, made);
    if (row.lower > row.upper || (row.lower == row.least && row.upper == row.most))
        return row.lower <= row.upper;
    if (row.upper == row.most)
        negate(&row);
    if (row.lower == row.least)
        tighten_amounts(&row, made);
    take_out_divisor(&row);

    const uint32_t total = made->items + made->rows++;
    made->by_row.start[made->rows] = first + row.length;
    made->lower[total] = row.lower;
    made->upper[total] = row.upper;
    made->parent[total] = from.variable;
    return row.lower <= row.upper;
}

static bool add_rows(program *made, const program *source, reduction wanted) {
    for (uint32_t row = 0; row < source->rows; row++) {
        const uint32_t total = source->items + row;
        const source_row from = {&source->by_row, row, wanted.lower[total], wanted.upper[total],
                                 total};
        const bool is_dropped = row >= source->first_cut && wanted.is_slack && wanted.is_slack[row];
        if (!is_dropped && !add_row(made, source, from))
            return false;
        if (row < source->first_cut)
            made->first_cut = made->rows;
    }
    for (uint32_t cut = 0; wanted.added && cut < wanted.added->count; cut++) {
        const source_row from = {&wanted.added->terms, cut, -UNBOUNDED, wanted.added->limit[cut],
                                 NO_INDEX};
        if (!add_row(made, source, from))
            return false;
    }
    return true;
}

static void add_items(program *made, const program *source, reduction wanted) {
    for (uint32_t item = 0; source->place && item < source->model_items; item++)
        made->place[item] = source->place[item];
    made->offset = source->offset;
    int64_t divisor = 0;
    uint32_t next = 0;
    for (uint32_t item = 0; item < source->items; item++) {
        if (wanted.lower[item] == wanted.upper[item]) {
            made->place[source->origin[item]] = (int32_t)(-1 - wanted.lower[item]);
            made->offset += source->cost[item] * wanted.lower[item];
            continue;
        }
        made->place[source->origin[item]] = (int32_t)next;
        made->origin[next] = source->origin[item];
        made->parent[next] = item;
        made->cost[next] = source->cost[item];
        made->lower[next] = wanted.lower[item];
        made->upper[next++] = wanted.upper[item];
        divisor = common_divisor(divisor, source->cost[item]);
    }
    made->cost_divisor = larger(divisor, 1);
}

static bool index_by_item(program *made) {
    matrix *columns = &made->by_item;
    const matrix *rows = &made->by_row;
    TAKE(&made->memory, columns->start, (size_t)made->items + 2);
    TAKE(&made->memory, columns->index, term_count(made));
    TAKE(&made->memory, columns->amount, term_count(made));
    if (has_run_out(made->memory.allowed))
        return false;
    for (uint32_t k = 0; k < term_count(made); k++)
        columns->start[rows->index[k] + 2]++;
    for (uint32_t item = 0; item < made->items; item++)
        columns->start[item + 2] += columns->start[item + 1];
    for (uint32_t row = 0; row < made->rows; row++)
        for (uint32_t k = rows->start[row]; k < rows->start[row + 1]; k++) {
            const uint32_t slot = columns->start[rows->index[k] + 1]++;
            columns->index[slot] = row;
            columns->amount[slot] = rows->amount[k];
        }
    return true;
}

outcome presolve(const program *source, reduction wanted, allowance *allowed, program **reduced) {
    *reduced = NULL;
    const uint32_t cuts = wanted.added ? wanted.added->count : 0;
    size_t items = 0;
    size_t terms = cuts ? wanted.added->terms.start[cuts] : 0;
    for (uint32_t item = 0; item < source->items; item++)
        items += wanted.lower[item] < wanted.upper[item];
    for (uint32_t k = 0; k < term_count(source); k++)
        terms += wanted.lower[source->by_row.index[k]] < wanted.upper[source->by_row.index[k]];
    spend(allowed, terms, STEPS_PER_TERM);
    spend(allowed, variable_count(source), STEPS_PER_VARIABLE);
    spend(allowed, (size_t)source->model_items + 3 * (size_t)term_count(source), 1);

    program *made = program_new(allowed, items, (size_t)source->rows + cuts, terms);
    if (!made)
        return OUT_OF_STEPS;
    made->model_items = source->model_items;
    TAKE(&made->memory, made->place, made->model_items);
    TAKE(&made->memory, made->parent, items + source->rows + cuts);
    outcome state = unless_run_out(allowed, STILL_OPEN);
    if (state == STILL_OPEN) {
        add_items(made, source, wanted);
        state = !add_rows(made, source, wanted) ? INFEASIBLE
                : index_by_item(made)           ? STILL_OPEN
                                                : OUT_OF_STEPS;
    }
    if (state == STILL_OPEN)
        *reduced = made;
    else
        program_free(made);
    return state;
}
