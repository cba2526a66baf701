#include "select/relax/rounding_cut.h"

#include "whole/scale.h"

#include <math.h>

enum {
    LARGEST_AMOUNT = 1 << 20,
    SMALLEST_SHARE = 1 << 12, /* of the largest amount; smaller ones would only slow the pivots */
    STEPS_PER_TERM = 6
};

void mir_start(mir *work, const relaxation *relaxed, arena *memory) {
    *work = (mir){.relaxed = relaxed};
    TAKE(memory, work->terms, variable_count(relaxed->ip));
    TAKE(memory, work->amount, relaxed->ip->items);
    TAKE(memory, work->item, (size_t)relaxed->ip->items + 1);
    TAKE(memory, work->is_listed, relaxed->ip->items);
}

static void clear_cut(mir *work) {
    for (uint32_t k = 0; k < work->length; k++) {
        work->amount[work->item[k]] = 0;
        work->is_listed[work->item[k]] = false;
    }
    work->length = 0;
}

static void add_item(mir *work, uint32_t item, int64_t amount) {
    work->amount[item] += amount;
    work->item[work->length] = item;
    work->length += !work->is_listed[item];
    work->is_listed[item] = true;
}

static void add_row(mir *work, uint32_t row, int64_t multiple) {
    const matrix *terms = &work->relaxed->ip->by_row;
    for (uint32_t k = terms->start[row]; k < terms->start[row + 1]; k++)
        add_item(work, terms->index[k], multiple * terms->amount[k]);
    spend(work->relaxed->allowed, line_length(terms, row), STEPS_PER_TERM / 2);
}

static void add_term(mir *work, uint32_t variable, int64_t amount) {
    const int64_t lower = work->relaxed->bounds.lower[variable];
    const int64_t upper = work->relaxed->bounds.upper[variable];
    const double value = tableau_value(&work->relaxed->method.lp, variable);
    const bool from_upper = (double)upper - value < value - (double)lower;
    work->limit -= amount * (from_upper ? upper : lower);
    if (amount != 0 && lower < upper)
        work->terms[work->count++] =
            (shifted_term){variable, from_upper, from_upper ? -amount : amount,
                           from_upper ? (double)upper - value : value - (double)lower};
}

void mir_aggregate(mir *work, uint32_t count, const uint32_t *row, const int64_t *multiple) {
    clear_cut(work);
    work->count = 0;
    work->limit = 0;
    for (uint32_t k = 0; k < count; k++) {
        add_row(work, row[k], multiple[k]);
        add_term(work, work->relaxed->ip->items + row[k], -multiple[k]);
    }
    for (uint32_t k = 0; k < work->length; k++)
        add_term(work, work->item[k], work->amount[work->item[k]]);
    spend(work->relaxed->allowed, work->count, STEPS_PER_TERM);
}

void mir_complement(mir *work, uint32_t term) {
    shifted_term *turned = &work->terms[term];
    const domain *bounds = &work->relaxed->bounds;
    const int64_t range = bounds->upper[turned->variable] - bounds->lower[turned->variable];
    work->limit -= turned->amount * range;
    *turned = (shifted_term){turned->variable, !turned->from_upper, -turned->amount,
                             (double)range - turned->value};
}

/* The rounding function, times divisor - rest. It is superadditive, and no larger than `amount`. */
static int64_t rounded(int64_t amount, int64_t divisor, int64_t rest) {
    const int64_t quotient = divide_down(amount, divisor);
    return quotient * (divisor - rest) + larger(amount - quotient * divisor - rest, 0);
}

static int64_t rest_of(const mir *work, int64_t divisor) {
    return work->limit - multiple_below(work->limit, divisor);
}

double mir_estimate(const mir *work, int64_t divisor) {
    const int64_t rest = rest_of(work, divisor);
    if (rest == 0)
        return 0;
    double excess = -(double)rounded(work->limit, divisor, rest);
    double length = 0;
    for (const shifted_term *term = work->terms; term < work->terms + work->count; term++) {
        const double amount = (double)rounded(term->amount, divisor, rest);
        excess += amount * term->value;
        length += term->variable < work->relaxed->ip->items ? amount * amount : 0;
    }
    spend(work->relaxed->allowed, work->count + 4, STEPS_PER_TERM);
    return length > 0 ? excess / sqrt(length) : 0;
}

/* Divides the cut by a power of two. What rounding the amounts changes goes into the limit. */
static void moderate(mir *work) {
    const domain *bounds = &work->relaxed->bounds;
    int64_t largest = 0;
    int64_t finest = UNBOUNDED; /* of the large quantities, where rounding would lose much */
    for (uint32_t k = 0; k < work->length; k++) {
        const int64_t size = size_of(work->amount[work->item[k]]);
        const int64_t range = bounds->upper[work->item[k]] - bounds->lower[work->item[k]];
        largest = range > 0 ? larger(largest, size) : largest;
        finest = range > SMALLEST_SHARE && size > 0 ? smaller(finest, size) : finest;
    }
    int64_t divisor = 1;
    while (largest / divisor > LARGEST_AMOUNT && finest / divisor > SMALLEST_SHARE)
        divisor *= 2;
    for (uint32_t k = 0; k < work->length; k++) {
        const uint32_t item = work->item[k];
        const int64_t amount = work->amount[item];
        const int64_t range = bounds->upper[item] - bounds->lower[item];
        const bool is_kept = range > 0 && size_of(amount) >= largest / SMALLEST_SHARE / range;
        work->amount[item] = is_kept ? divide_down(amount + divisor / 2, divisor) : 0;
        const int64_t lost = amount - work->amount[item] * divisor;
        work->cut_limit -= lost * (lost > 0 ? bounds->lower[item] : bounds->upper[item]);
    }
    work->cut_limit = divide_down(work->cut_limit, divisor);
}

double mir_cut(mir *work, int64_t divisor) {
    const domain *bounds = &work->relaxed->bounds;
    const uint32_t items = work->relaxed->ip->items;
    const int64_t rest = rest_of(work, divisor);
    clear_cut(work);
    work->cut_limit = rounded(work->limit, divisor, rest);
    for (const shifted_term *term = work->terms; term < work->terms + work->count; term++) {
        const int64_t amount = rounded(term->amount, divisor, rest) * (term->from_upper ? -1 : 1);
        work->cut_limit +=
            amount * (term->from_upper ? bounds->upper : bounds->lower)[term->variable];
        if (amount != 0 && term->variable < items)
            add_item(work, term->variable, amount);
        else if (amount != 0)
            add_row(work, term->variable - items, amount);
    }
    moderate(work);
    double excess = -(double)work->cut_limit;
    double length = 0;
    double size = 0;
    for (uint32_t k = 0; k < work->length; k++) {
        const double amount = (double)work->amount[work->item[k]];
        excess += amount * relaxed_value(work->relaxed, work->item[k]);
        length += amount * amount;
        size += fabs(amount) * (double)bounds->upper[work->item[k]];
    }
    spend(work->relaxed->allowed, (size_t)work->count + 2 * (size_t)work->length, STEPS_PER_TERM);
    return length > 0 && size <= LARGEST_SUM ? excess / sqrt(length) : 0;
}
