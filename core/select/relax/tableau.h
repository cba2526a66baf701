/* A simplex basis with its primal and dual solution, in floating point. Nothing here is trusted:
 * it only proposes multipliers, which lagrangian.h turns into proofs.
 *
 * Every variable has two bounds, so every basis is dual feasible once each nonbasic variable stands
 * at the bound that its reduced cost asks for. */
#ifndef MDLK_TABLEAU_H
#define MDLK_TABLEAU_H

#include "select/relax/domain.h"
#include "select/relax/factor.h"

/* The state of one variable, as it is scaled. */
typedef struct column_state {
    double value;
    double reduced_cost;
    double lower;
    double upper;
    double direction; /* +1 if it is nonbasic and can rise, -1 if it can fall, else 0 */
    double weight;    /* for steepest edge: the squared length of its row of the inverse */
} column_state;

typedef struct tableau {
    const program *ip;
    allowance *allowed;
    double *scale; /* per variable: a power of two, 1 for an item */
    column_state *variables;
    uint32_t *position; /* per variable: its row in the basis, or NO_INDEX */
    uint32_t *basic;    /* per row */
    double objective;   /* without the program's offset */
    factorisation inverse;
    sparse multipliers; /* a row of the inverse */
    sparse row;         /* that row times the items' columns */
    sparse shift;       /* scratch: a change in the basic variables */
} tableau;

/* The cost that the simplex method works with. */
double perturbed_cost(const program *ip, uint32_t item);

/* `is_basic` is a hint, per variable of the program that `ip` was reduced from; or NULL. */
void tableau_start(tableau *lp, const program *ip, const bool *is_basic, arena *memory);
void tableau_release(tableau *lp);

/* Factorises anew, and rids the solution of the rounding that it has gathered. */
void tableau_refresh(tableau *lp);

/* Takes over the bounds, and moves the solution to match. */
void tableau_follow(tableau *lp, const domain *bounds);

/* Sets `multipliers` and `row` for the basic variable in `position`. */
void tableau_compute_multipliers(tableau *lp, uint32_t position);
void tableau_compute_row(tableau *lp);

/* Sets a nonbasic variable to one of its bounds. `tableau_settle` then moves the basic ones, and
 * leaves in `shift` which those were. */
void tableau_move(tableau *lp, uint32_t variable, bool to_upper);
void tableau_settle(tableau *lp);

/* In the program's own units. */
static inline double tableau_value(const tableau *lp, uint32_t variable) {
    return lp->variables[variable].value / lp->scale[variable];
}

#endif
