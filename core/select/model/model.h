/* The caller's selection as an integer program, and the judge of its plans.
 *
 * Fractions are scaled exactly. Other numbers are rounded, costs down and limits outward, so that
 * the program has every plan of the selection and overstates none's cost. A bound on the program
 * is then a bound in truth, and a plan of the program is checked against the caller's numbers. */
#ifndef MDLK_MODEL_H
#define MDLK_MODEL_H

#include "mdlk.h"
#include "select/model/program.h"
#include "whole/scale.h"

typedef struct model {
    const mdlk_selection *selection;
    program *whole; /* a row per rule; its numbers have room for every item to be chosen */
    scaling goal;   /* for these two, is_decimal says that nothing was rounded */
    scaling *rule;
    bool is_exact; /* in the goal and in every rule */
    allowance own; /* a model is built however small the effort */
} model;

/* A plan's objective value, turned so that less is better. */
typedef struct objective_value {
    int64_t units; /* in the program */
    double value;
    int64_t cutoff; /* the most units that a better plan can have */
} objective_value;

#define NO_OBJECTIVE ((objective_value){UNBOUNDED, INFINITY, NO_CUTOFF})

/* Checks the selection too. Release the model whatever the status. */
mdlk_status model_of_selection(model *problem, const mdlk_selection *selection, mdlk_fault *fault);
void model_free(model *problem);

/* For a sound selection that has the items and rules of `earlier`, and one more rule with a term
 * per item. */
mdlk_status model_extend(model *problem, const model *earlier, const mdlk_selection *selection);

/* After the limits of one of the selection's rules have changed. */
void model_read_limits(model *problem, uint32_t row);

/* Makes the total of `x` the least or the most of `rule`, the selection's for that row. Totals that
 * differ only by rounding keep it too. */
void model_limit_to_plan(model *problem, uint32_t row, mdlk_rule *rule, bool is_least,
                         const int32_t *x);

/* What a pass over the model costs. */
int64_t model_steps(const model *problem);
double model_bytes(const model *problem);

bool model_keeps_rules(const model *problem, const int32_t *x);
double model_rule_total(const model *problem, uint32_t rule, const int32_t *x);

/* Tries the least of every item, with one more of the first in each rule that falls short, from the
 * last rule back. That starts committed projects at once. Then it tries the most of every item.
 * False if neither is a plan. */
bool model_easy_plan(const model *problem, int32_t *x);

objective_value model_objective(const model *problem, const int32_t *x);
bool model_is_better(const model *problem, objective_value first, objective_value second);

/* The most units that a plan can have which is as good. */
int64_t model_tie_cutoff(const model *problem, objective_value score);

/* How much worse `second` is than `first`. */
double model_loss(const model *problem, objective_value first, objective_value second);

/* How much worse than `first` a plan of at least so many units is, at the least. */
double model_least_loss(const model *problem, objective_value first, int64_t units);

/* A value, turned as in `objective_value`, that no plan of at least so many units is below. */
double model_bound(const model *problem, int64_t units);

#endif
