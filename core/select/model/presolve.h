/* Presolve: a smaller and tighter program with exactly the same plans. */
#ifndef MDLK_PRESOLVE_H
#define MDLK_PRESOLVE_H

#include "select/model/outcome.h"
#include "select/model/program.h"

/* Inequalities terms * x <= limit that every plan of a program keeps. */
typedef struct cut_list {
    uint32_t count;
    matrix terms;
    int64_t *limit;
} cut_list;

typedef struct reduction {
    const int64_t *lower; /* per variable, in place of the program's own */
    const int64_t *upper;
    const bool *is_slack;  /* per row, or NULL; slack cuts are dropped */
    const cut_list *added; /* or NULL */
} reduction;

/* Takes out the fixed items and the rows that cannot be broken, shrinks amounts that are larger
 * than they need be, and rounds limits to their rows' divisors. Rows get finite bounds.
 * `reduced` is NULL unless this returns STILL_OPEN. */
outcome presolve(const program *source, reduction wanted, allowance *allowed, program **reduced);

#endif
