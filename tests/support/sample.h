/* A problem that owns its arrays, with room for a plan. */
#ifndef TESTS_SAMPLE_H
#define TESTS_SAMPLE_H

#include "mdlk.h"
#include "random.h"

typedef struct sample {
    mdlk_problem problem; /* without bounds until sample_use_bounds */
    double *cost;
    double *weight;
    uint32_t *division;
    double *lower;
    double *upper;
    double *minimum;
    double *x;
    double *price;
} sample;

/* All zeros, but for the upper bounds. Aborts if out of memory. */
sample sample_new(size_t item_count, size_t division_count);
void sample_free(sample *made);
void sample_use_bounds(sample *made);

/* The example of Won and Chung. */
sample sample_paper(void);

/* Sets each minimum to 20% to 70% of its division's weight, and the target to `share` of what the
 * minimums leave on top of them. All are whole numbers. */
void sample_set_targets(sample *made, dice *die, double share);

/* A small problem of whole numbers up to `largest`, full of ties, zeros, savings and bounds, whose
 * targets are often met exactly and sometimes out of reach. */
sample sample_degenerate(dice *die, size_t most_items, size_t most_divisions, int64_t largest);

/* Divides the costs, and the weights with the targets. */
void sample_divide(sample *made, double cost_divisor, double weight_divisor);

#endif
