#include "select/relax/separation.h"

#include "select/relax/rounding_cut.h"

#include <math.h>

#define LEAST_DISTANCE 1e-3
#define LEAST_FRACTION 0.01
#define LARGEST_DIVISOR 0x1p50

enum {
    MOST_DIVISORS = 6,
    HALVINGS = 3,
    TABLEAU_ROWS = 50,
    LONGEST_TABLEAU_CUT = 8, /* longer ones slow the pivots by more than they save */
    SPARE_TERMS = 1000,
    STEPS_PER_TERM = 4
};

typedef struct separator {
    relaxation *relaxed;
    mir work;
    cut_list found;
    uint32_t most_cuts;
    uint32_t most_terms;
    uint32_t *row; /* the sum that is being tried */
    int64_t *multiple;
    uint32_t *link; /* per item, as binding_link gives it */
} separator;

static void try_cut(separator *search, int64_t divisor, uint32_t longest) {
    mir *work = &search->work;
    cut_list *found = &search->found;
    uint32_t end = found->terms.start[found->count];
    if (!(mir_cut(work, divisor) >= LEAST_DISTANCE) || found->count == search->most_cuts ||
        work->length > search->most_terms - end)
        return;
    for (uint32_t k = 0; k < work->length; k++) {
        found->terms.index[end] = work->item[k];
        found->terms.amount[end] = work->amount[work->item[k]];
        end += found->terms.amount[end] != 0;
    }
    if (end - found->terms.start[found->count] > longest)
        return;
    found->limit[found->count++] = work->cut_limit;
    found->terms.start[found->count] = end;
}

typedef struct divisor_choice {
    int64_t divisor;
    double distance;
} divisor_choice;

static bool improves(const mir *work, int64_t divisor, divisor_choice *best) {
    const double distance = divisor > 1 ? mir_estimate(work, divisor) : 0;
    if (distance > best->distance) {
        *best = (divisor_choice){divisor, distance};
        return true;
    }
    return false;
}

/* Marchand and Wolsey's search among divisors and complements. */
static divisor_choice best_rounding(mir *work) {
    const uint32_t items = work->relaxed->ip->items;
    uint32_t inner[MOST_DIVISORS];
    uint32_t inner_count = 0;
    int64_t largest = 0;
    divisor_choice best = {0};
    for (uint32_t k = 0; k < work->count; k++) {
        const shifted_term *term = &work->terms[k];
        if (term->variable >= items)
            continue;
        largest = larger(largest, size_of(term->amount));
        if (term->value > WHOLE_TOLERANCE && inner_count < MOST_DIVISORS) {
            inner[inner_count++] = k;
            (void)improves(work, size_of(term->amount), &best);
        }
    }
    if (inner_count == 0)
        return best;
    (void)improves(work, largest + 1, &best);
    const int64_t whole = best.divisor;
    for (int halving = 1; halving <= HALVINGS; halving++)
        (void)improves(work, whole >> halving, &best);
    for (uint32_t k = 0; k < inner_count; k++) {
        mir_complement(work, inner[k]);
        const bool is_better = improves(work, best.divisor, &best);
        if (!improves(work, largest + 1, &best) && !is_better)
            mir_complement(work, inner[k]);
    }
    return best;
}

/* The entry in the item's column of a row of two items that holds its quantity to a multiple of the
 * other, as a prerequisite does; or NO_INDEX. */
static uint32_t binding_link(const relaxation *relaxed, uint32_t item) {
    const program *ip = relaxed->ip;
    if (ip->upper[item] <= 1 || !(relaxed_value(relaxed, item) > WHOLE_TOLERANCE))
        return NO_INDEX;
    spend(relaxed->allowed, line_length(&ip->by_item, item), STEPS_PER_TERM);
    for (uint32_t k = ip->by_item.start[item]; k < ip->by_item.start[item + 1]; k++) {
        const uint32_t row = ip->by_item.index[k];
        const double total = tableau_value(&relaxed->method.lp, ip->items + row);
        if (row < ip->first_cut && line_length(&ip->by_row, row) == 2 &&
            size_of(ip->by_item.amount[k]) == 1 && relaxed->bounds.activities[row].widest > 1 &&
            (double)relaxed->bounds.upper[ip->items + row] - total < WHOLE_TOLERANCE)
            return k;
    }
    return NO_INDEX;
}

/* Adds links to the sum so that they stand in for the quantities that they hold. Returns the count
 * of rows in the sum. */
static uint32_t substitute_links(separator *search) {
    const relaxation *relaxed = search->relaxed;
    const matrix *terms = &relaxed->ip->by_row;
    const matrix *columns = &relaxed->ip->by_item;
    const uint32_t row = search->row[0];
    double size = relaxed->dual.row_size[row];
    uint32_t count = 1;
    for (uint32_t k = terms->start[row]; k < terms->start[row + 1]; k++) {
        const uint32_t entry = search->link[terms->index[k]];
        const uint32_t link = entry != NO_INDEX ? columns->index[entry] : NO_INDEX;
        if (link == NO_INDEX || link == row || count == relaxed->ip->rows)
            continue;
        size += fabs((double)terms->amount[k]) * relaxed->dual.row_size[link];
        search->row[count] = link;
        search->multiple[count++] =
            -search->multiple[0] * terms->amount[k] * columns->amount[entry];
    }
    spend(relaxed->allowed, line_length(terms, row), STEPS_PER_TERM);
    return size <= LARGEST_SUM / 2 ? count : 1;
}

static void round_sum(separator *search, uint32_t count) {
    mir_aggregate(&search->work, count, search->row, search->multiple);
    const divisor_choice best = best_rounding(&search->work);
    if (best.distance >= LEAST_DISTANCE)
        try_cut(search, best.divisor, UINT32_MAX);
}

static void round_single_rows(separator *search) {
    const relaxation *relaxed = search->relaxed;
    for (uint32_t row = 0; row < relaxed->ip->first_cut && !has_run_out(relaxed->allowed); row++) {
        const uint32_t total = relaxed->ip->items + row;
        const double value = tableau_value(&relaxed->method.lp, total);
        const double above = (double)relaxed->bounds.upper[total] - value;
        const double below = value - (double)relaxed->bounds.lower[total];
        if (relaxed->dual.row_size[row] > LARGEST_SUM / 2 ||
            relaxed->bounds.activities[row].widest <= 1 ||
            fmin(above, below) >= (double)relaxed->bounds.activities[row].widest)
            continue;
        search->row[0] = row;
        search->multiple[0] = above <= below ? 1 : -1;
        round_sum(search, 1);
        const uint32_t count = substitute_links(search);
        if (count > 1)
            round_sum(search, count);
    }
}

/* Gomory's cut: the rows that the tableau adds up for a fractional item, with their multipliers
 * rounded to as many digits as the sum has room for. */
static void round_tableau_row(separator *search, uint32_t position) {
    tableau *lp = &search->relaxed->method.lp;
    const double *scale = lp->scale + lp->ip->items;
    tableau_compute_multipliers(lp, position);
    const sparse *multipliers = &lp->multipliers;
    double size = 1;
    for (uint32_t k = 0; k < multipliers->count; k++) {
        const uint32_t row = multipliers->index[k];
        size +=
            4 * fabs(multipliers->value[row]) * scale[row] * search->relaxed->dual.row_size[row];
    }
    const double divisor = floor(fmin(LARGEST_SUM / size, LARGEST_DIVISOR));
    if (!isfinite(size) || divisor < 2)
        return;
    uint32_t count = 0;
    for (uint32_t k = 0; k < multipliers->count; k++) {
        const uint32_t row = multipliers->index[k];
        if (fabs(multipliers->value[row]) < 1e-9)
            continue;
        search->row[count] = row;
        search->multiple[count] = (int64_t)(-divisor * multipliers->value[row] * scale[row]);
        count += search->multiple[count] != 0;
    }
    mir_aggregate(&search->work, count, search->row, search->multiple);
    try_cut(search, (int64_t)divisor, LONGEST_TABLEAU_CUT);
}

static void round_tableau_rows(separator *search) {
    const relaxation *relaxed = search->relaxed;
    uint32_t tried = 0;
    for (uint32_t position = 0; position < relaxed->ip->rows && tried < TABLEAU_ROWS; position++) {
        const uint32_t item = relaxed->method.lp.basic[position];
        if (item >= relaxed->ip->items || has_run_out(relaxed->allowed))
            continue;
        const double value = relaxed_value(relaxed, item);
        if (fabs(value - floor(value + 0.5)) < LEAST_FRACTION)
            continue;
        round_tableau_row(search, position);
        tried++;
    }
}

outcome relaxation_with_cuts(relaxation *old, relaxation **made) {
    const program *ip = old->ip;
    arena memory = {.allowed = old->allowed};
    separator search = {.relaxed = old,
                        .most_cuts = 3 * ip->rows,
                        .most_terms = 2 * ip->by_row.start[ip->first_cut] + SPARE_TERMS};
    mir_start(&search.work, old, &memory);
    TAKE(&memory, search.found.terms.start, (size_t)search.most_cuts + 1);
    TAKE(&memory, search.found.terms.index, search.most_terms);
    TAKE(&memory, search.found.terms.amount, search.most_terms);
    TAKE(&memory, search.found.limit, search.most_cuts);
    TAKE(&memory, search.row, ip->rows);
    TAKE(&memory, search.multiple, ip->rows);
    TAKE(&memory, search.link, ip->items);
    if (spend(old->allowed, ip->items, STEPS_PER_TERM)) {
        for (uint32_t item = 0; item < ip->items; item++)
            search.link[item] = binding_link(old, item);
        round_single_rows(&search);
        round_tableau_rows(&search);
    }
    *made = NULL;
    const outcome state = search.found.count > 0 ? relaxation_shrink(old, &search.found, made)
                                                 : unless_run_out(old->allowed, STILL_OPEN);
    arena_release(memory);
    return state;
}
