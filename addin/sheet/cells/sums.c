#include "cells/sums.h"

#include "text/digits.h"

#include <stdlib.h>
#include <string.h>

/* Room for the 15 digits that Calc shows, and for a total made by a chain of plus signs. */
#define ROUNDING 1e-13

/* More than that and the error of any plain sum. */
#define FAR 1e-6

typedef struct column_sums {
    partial_sum level[SUM_LEVELS];
    double of_totals;
} column_sums;

static void absorb(partial_sum *sum, partial_sum part) {
    add_exactly(sum, part.rounded);
    sum->error += part.error;
    sum->size += part.size;
    sum->of_texts += part.of_texts;
}

bool is_same_sum(double total, double sum, double size) {
    return fabs(total - sum) <= ROUNDING * size;
}

bool partial_matches(partial_sum sum, double total) {
    const double value = sum.rounded + sum.error;
    return is_same_sum(total, value, sum.size) ||
           is_same_sum(total, value - sum.of_texts, sum.size);
}

double tidy_sum(partial_sum sum) {
    const double value = sum.rounded + sum.error;
    const double noise = 0x1p-52 * sum.size;
    if (fabs(value) <= noise)
        return 0;
    int digits = ALL_DIGITS;
    for (double size = 10 * fabs(value); size <= sum.size && digits > 1; digits--)
        size *= 10;
    const double decimal = value == floor(value) ? value : round_to_digits(value, digits);
    return fabs(decimal - value) <= noise ? decimal : value;
}

bool sums_start(running_sums *above, size_t columns) {
    *above = (running_sums){.columns = columns,
                            .levels = 1,
                            .sums = calloc(columns ? columns : 1, sizeof *above->sums)};
    return above->sums != NULL;
}

void sums_clear(running_sums *above) {
    for (size_t column = 0; column < above->columns; column++) {
        above->sums[column].level[0] = (partial_sum){0};
        above->sums[column].of_totals = 0;
    }
    if (above->levels > 1)
        memset(above->sums, 0, above->columns * sizeof *above->sums);
    memset(above->items, 0, sizeof above->items);
    above->levels = 1;
}

void sums_release(running_sums *above) {
    free(above->sums);
}

void sums_add_item(running_sums *above, const double *row, const bool *is_text) {
    above->items[0]++;
    for (size_t column = 0; column < above->columns; column++)
        partial_add(&above->sums[column].level[0], (addend){row[column], is_text[column]});
}

/* A SUM over everything counts the subtotals too. That total is wrong, but still no item. */
static bool column_matches(const column_sums *sums, size_t top, bool is_all, double total) {
    partial_sum sum = sums->level[0];
    for (size_t level = 1; level <= top; level++)
        absorb(&sum, sums->level[level]);
    return partial_matches(sum, total) || (is_all && partial_matches(sum, total - sums->of_totals));
}

static bool row_matches(const running_sums *above, const double *row, size_t top, bool is_all) {
    bool has_number = false;
    for (size_t column = 0; column < above->columns; column++) {
        if (isnan(row[column]))
            continue;
        if (!column_matches(&above->sums[column], top, is_all, row[column]))
            return false;
        has_number = true;
    }
    return has_number;
}

/* The lowest level up to which the row adds up the items, or SUM_LEVELS. */
static size_t level_matched(const running_sums *above, const double *row) {
    for (size_t top = 0; top < above->levels; top++)
        if (above->items[top] > 0 && row_matches(above, row, top, top + 1 == above->levels))
            return top;
    return SUM_LEVELS;
}

/* A quick look at the first number, which is all that most items need. */
static bool is_far_from(partial_sum sum, double total) {
    return fabs(total - sum.rounded) > fabs(sum.of_texts) + FAR * sum.size;
}

size_t sums_match(const running_sums *above, const double *row) {
    if (above->columns > 0 && above->levels == 1 && above->sums->of_totals == 0 &&
        is_far_from(above->sums->level[0], row[0]))
        return 0;
    const size_t top = level_matched(above, row);
    size_t items = 0;
    for (size_t level = 0; top < SUM_LEVELS && level <= top; level++)
        items += above->items[level];
    return items;
}

void sums_add_summary(running_sums *above, const double *row) {
    for (size_t column = 0; column < above->columns; column++)
        if (!isnan(row[column]))
            above->sums[column].of_totals += row[column];
}

void sums_add_total(running_sums *above, const double *row) {
    const size_t top = level_matched(above, row) % SUM_LEVELS;
    const size_t next = top + 1 < SUM_LEVELS ? top + 1 : top;
    for (size_t level = 0; level < next; level++) {
        above->items[next] += above->items[level];
        above->items[level] = 0;
    }
    if (above->items[next] > 0 && next >= above->levels)
        above->levels = next + 1;
    for (size_t column = 0; column < above->columns; column++) {
        column_sums *sums = &above->sums[column];
        for (size_t level = 0; level < next; level++) {
            absorb(&sums->level[next], sums->level[level]);
            sums->level[level] = (partial_sum){0};
        }
    }
    sums_add_summary(above, row);
}
