/* Running sums down some columns, to tell whether a row adds up the items above it. */
#ifndef SHEET_SUMS_H
#define SHEET_SUMS_H

#include "sheet.h"

#include <math.h>

/* One cell of a row. */
typedef struct addend {
    double number; /* NaN if it has none */
    bool is_text;  /* a number stored as text, which Calc's SUM leaves out */
} addend;

/* The sum of some cells. Starts zeroed. */
typedef struct partial_sum {
    double rounded;
    double error; /* a plain sum of a million terms is off by more than a total may be */
    double size;
    double of_texts;
} partial_sum;

/* Knuth's two-sum. */
static inline void add_exactly(partial_sum *sum, double term) {
    const double rounded = sum->rounded + term;
    const double taken = rounded - sum->rounded;
    sum->error += (sum->rounded - (rounded - taken)) + (term - taken);
    sum->rounded = rounded;
}

static inline void partial_add(partial_sum *sum, addend term) {
    if (isnan(term.number))
        return;
    add_exactly(sum, term.number);
    sum->size += fabs(term.number);
    if (term.is_text)
        sum->of_texts += term.number;
}

/* Whether a total equals the sum but for rounding, with the numbers stored as text or without. */
bool partial_matches(partial_sum sum, double total);

/* The decimal that a sum of decimals stands for: 0.1 + 0.2 is 0.3. */
double tidy_sum(partial_sum sum);

/* Totals may add up totals: a division's, a region's, and so on. */
enum {
    SUM_LEVELS = 4
};

typedef struct running_sums {
    size_t columns;
    size_t items[SUM_LEVELS]; /* at level n: under n totals so far */
    size_t levels;            /* in use */
    struct column_sums *sums;
} running_sums;

/* False if out of memory. Release the sums either way. */
bool sums_start(running_sums *above, size_t columns);
void sums_clear(running_sums *above);
void sums_release(running_sums *above);

/* Each `row` has the number of an addend per column. */
void sums_add_item(running_sums *above, const double *row, const bool *is_text);

/* How many items the row adds up: all so far, those since the last row of totals, or those under
 * the latest subtotals. 0 if one of its numbers differs, or if it has none. */
size_t sums_match(const running_sums *above, const double *row);

/* Passes a row such as an average, which only a careless sum counts. */
void sums_add_summary(running_sums *above, const double *row);

/* Passes a row of totals, so that the next subtotal starts afresh. */
void sums_add_total(running_sums *above, const double *row);

/* Whether a total equals a sum but for rounding. `size` is the sum of the terms' sizes. */
bool is_same_sum(double total, double sum, double size);

#endif
