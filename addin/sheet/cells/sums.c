#include "cells/sums.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Room for the 15 digits that Calc shows, and for a total made by a chain of plus signs. */
#define ROUNDING 1e-13

typedef struct column_sums {
    partial_sum level[SUM_LEVELS];
    double of_totals;
} column_sums;

/* Knuth's two-sum. */
static void add_exactly(partial_sum *sum, double term) {
    const double rounded = sum->rounded + term;
    const double taken = rounded - sum->rounded;
    sum->error += (sum->rounded - (rounded - taken)) + (term - taken);
    sum->rounded = rounded;
}

static void absorb(partial_sum *sum, partial_sum part) {
    add_exactly(sum, part.rounded);
    sum->error += part.error;
    sum->size += part.size;
    sum->of_texts += part.of_texts;
}

bool is_same_sum(double total, double sum, double size) {
    return fabs(total - sum) <= ROUNDING * size;
}

void partial_add(partial_sum *sum, addend term) {
    if (isnan(term.number))
        return;
    add_exactly(sum, term.number);
    sum->size += fabs(term.number);
    if (term.is_text)
        sum->of_texts += term.number;
}

bool partial_matches(partial_sum sum, double total) {
    const double value = sum.rounded + sum.error;
    return is_same_sum(total, value, sum.size) ||
           is_same_sum(total, value - sum.of_texts, sum.size);
}

bool sums_start(running_sums *above, size_t columns) {
    *above = (running_sums){.columns = columns,
                            .sums = calloc(columns ? columns : 1, sizeof *above->sums)};
    return above->sums != NULL;
}

void sums_clear(running_sums *above) {
    memset(above->items, 0, sizeof above->items);
    memset(above->sums, 0, above->columns * sizeof *above->sums);
}

void sums_release(running_sums *above) {
    free(above->sums);
}

void sums_add_item(running_sums *above, const addend *row) {
    above->items[0]++;
    for (size_t column = 0; column < above->columns; column++)
        partial_add(&above->sums[column].level[0], row[column]);
}

/* A SUM over everything counts the subtotals too. That total is wrong, but still no item. */
static bool column_matches(const column_sums *sums, size_t top, bool is_all, double total) {
    partial_sum sum = sums->level[0];
    for (size_t level = 1; level <= top; level++)
        absorb(&sum, sums->level[level]);
    return partial_matches(sum, total) || (is_all && partial_matches(sum, total - sums->of_totals));
}

static bool row_matches(const running_sums *above, const addend *row, size_t top, bool is_all) {
    bool has_number = false;
    for (size_t column = 0; column < above->columns; column++) {
        if (isnan(row[column].number))
            continue;
        if (!column_matches(&above->sums[column], top, is_all, row[column].number))
            return false;
        has_number = true;
    }
    return has_number;
}

/* The lowest level up to which the row adds up the items, or SUM_LEVELS. */
static size_t level_matched(const running_sums *above, const addend *row) {
    size_t highest = SUM_LEVELS - 1;
    while (highest > 0 && above->items[highest] == 0)
        highest--;
    for (size_t top = 0; top <= highest; top++)
        if (above->items[top] > 0 && row_matches(above, row, top, top == highest))
            return top;
    return SUM_LEVELS;
}

size_t sums_match(const running_sums *above, const addend *row) {
    const size_t top = level_matched(above, row);
    size_t items = 0;
    for (size_t level = 0; top < SUM_LEVELS && level <= top; level++)
        items += above->items[level];
    return items;
}

void sums_add_summary(running_sums *above, const addend *row) {
    for (size_t column = 0; column < above->columns; column++)
        if (!isnan(row[column].number))
            above->sums[column].of_totals += row[column].number;
}

void sums_add_total(running_sums *above, const addend *row) {
    const size_t top = level_matched(above, row) % SUM_LEVELS;
    const size_t next = top + 1 < SUM_LEVELS ? top + 1 : top;
    for (size_t level = 0; level < next; level++) {
        above->items[next] += above->items[level];
        above->items[level] = 0;
    }
    for (size_t column = 0; column < above->columns; column++) {
        column_sums *sums = &above->sums[column];
        for (size_t level = 0; level < next; level++) {
            absorb(&sums->level[next], sums->level[level]);
            sums->level[level] = (partial_sum){0};
        }
    }
    sums_add_summary(above, row);
}
