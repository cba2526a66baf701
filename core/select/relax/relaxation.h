/* The linear relaxation of a program within a domain, and what can be proved from it. */
#ifndef MDLK_RELAXATION_H
#define MDLK_RELAXATION_H

#include "select/model/presolve.h"
#include "select/relax/dense.h"
#include "select/relax/lagrangian.h"

/* A linear value this close to a whole number counts as one. No proof rests on that. */
#define WHOLE_TOLERANCE 1e-6

typedef struct relaxation {
    program *ip; /* its own; the rest lies in that program's memory too */
    allowance *allowed;
    domain bounds;
    simplex method;
    dense *table; /* if set, it is solved in place of `method` */
    lagrangian dual;
    live_list every_variable;
    double *value;  /* per variable, in the last solution; a total's is scaled */
    bool is_solved; /* to the optimum, and not only as far as the simplex method got */
    int64_t bound;  /* no plan within the domain has a lower value */
} relaxation;

/* Of `source` between these bounds, one per variable, as is the hint `is_basic` or NULL. Both leave
 * `made` NULL unless they return STILL_OPEN. */
outcome relaxation_new(const program *source, const int64_t *lower, const int64_t *upper,
                       const bool *is_basic, allowance *allowed, relaxation **made);

/* Of what is still free in `old`, with its basis, the cuts that bind there, and `added`. */
outcome relaxation_shrink(const relaxation *old, const cut_list *added, relaxation **made);

void relaxation_free(relaxation *relaxed);

/* Propagates, and sets the bound by the multipliers of the last solution. */
outcome relaxation_estimate(relaxation *relaxed);

/* Propagates and solves, for plans of a value up to `cutoff`. `stop_at` is as for simplex_solve. */
outcome relaxation_solve(relaxation *relaxed, int64_t cutoff, int64_t stop_at);

/* The same, and then narrows the domain to what such plans can use. */
outcome relaxation_narrow(relaxation *relaxed, int64_t cutoff, int64_t stop_at);

/* An item's value in the solution, cut to its present bounds. */
static inline double relaxed_value(const relaxation *relaxed, uint32_t item) {
    const double lower = (double)relaxed->bounds.lower[item];
    const double upper = (double)relaxed->bounds.upper[item];
    const double capped = relaxed->value[item] < upper ? relaxed->value[item] : upper;
    return capped > lower ? capped : lower;
}

/* As the simplex method has it, without the program's offset. */
static inline double relaxed_objective(const relaxation *relaxed) {
    return relaxed->table ? relaxed->table->objective : relaxed->method.lp.objective;
}

#endif
