/* An integer program: the least offset + cost * x, with every item and every row between bounds.
 *
 * Its variables are the items and then the rows' totals. No item is negative, and in the costs and
 * in each row the sizes of all terms add up to about 2^61 at most, so no sum can overflow. */
#ifndef MDLK_PROGRAM_H
#define MDLK_PROGRAM_H

#include "select/model/arena.h"

#define NO_INDEX UINT32_MAX

/* Beyond every value and every total. */
#define UNBOUNDED (INT64_C(1) << 62)

/* The cutoff while every plan is of interest. */
#define NO_CUTOFF (UNBOUNDED - 1)

/* Line k holds the entries from start[k] up to start[k + 1]. */
typedef struct matrix {
    uint32_t *start;
    uint32_t *index;
    int64_t *amount;
} matrix;

typedef struct program {
    uint32_t items;
    uint32_t rows;
    uint32_t first_cut; /* the rows from here on follow from the others */
    matrix by_row;
    matrix by_item; /* only in a reduced program */
    int64_t *cost;
    int64_t offset;
    int64_t cost_divisor;
    int64_t *lower; /* per variable */
    int64_t *upper;

    /* How a reduced program lies in the model, and in the program that it was reduced from. */
    uint32_t model_items;
    int32_t *place;   /* per item of the model: its index here, or -1 - the x it is fixed at */
    uint32_t *origin; /* per item: its index in the model */
    uint32_t *parent; /* per variable: its index in that program, or NO_INDEX */

    arena memory;
} program;

static inline uint32_t variable_count(const program *ip) {
    return ip->items + ip->rows;
}

static inline uint32_t term_count(const program *ip) {
    return ip->by_row.start[ip->rows];
}

static inline uint32_t line_length(const matrix *lines, uint32_t line) {
    return lines->start[line + 1] - lines->start[line];
}

static inline int64_t smaller(int64_t first, int64_t second) {
    return first < second ? first : second;
}

static inline int64_t larger(int64_t first, int64_t second) {
    return first > second ? first : second;
}

static inline int64_t size_of(int64_t number) {
    return number < 0 ? -number : number;
}

/* These three are for a divisor above 0. */
static inline int64_t divide_down(int64_t number, int64_t divisor) {
    return number / divisor - (number % divisor < 0);
}

static inline int64_t divide_up(int64_t number, int64_t divisor) {
    return -divide_down(-number, divisor);
}

static inline int64_t multiple_below(int64_t number, int64_t divisor) {
    return divisor == 1 ? number : divide_down(number, divisor) * divisor;
}

/* An empty program with room for so much. NULL if the allowance runs out. */
program *program_new(allowance *allowed, size_t items, size_t rows, size_t terms);
void program_free(program *ip);

/* A number that cost * x does not exceed in any plan whose value is at most `cutoff`. */
double program_cost_limit(const program *ip, int64_t cutoff);

/* The least value that a plan can have if cost * x is at least `cost`. */
int64_t program_least_value(const program *ip, double cost);

int64_t program_row_total(const program *ip, uint32_t row, const int32_t *x);
int64_t program_value(const program *ip, const int32_t *x);

#endif
