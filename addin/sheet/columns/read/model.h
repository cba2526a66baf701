/* The reader for functions that take their items as parallel ranges. It runs the stages in order,
 * and keeps what each has made. No stage knows of it. */
#ifndef SHEET_MODEL_H
#define SHEET_MODEL_H

#include "columns/read/arguments.h"
#include "columns/read/bounds.h"
#include "columns/read/roles.h"
#include "columns/read/targets.h"
#include "mdlk.h"

typedef struct model {
    const argument_list *list;
    complaint faults;
    item_list items;
    division_list divisions;
    item_bounds bounds;
    double *targets;
    remarks noted;
    bool has_shares; /* caps that count as shares of the budget */
} model;

/* On bad input, `faults.line` says what is wrong. Release the model whatever the outcome. */
outcome model_read(model *read, const range *arguments, const argument_list *list);
void model_release(model *read);

/* Views of a sound model, with its first target. */
mdlk_problem problem_of(const model *read);
mdlk_funding funding_of(const model *read);

#endif
