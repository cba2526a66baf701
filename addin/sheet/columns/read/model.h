/* The reader for functions that take their items as parallel ranges. It runs the stages in order,
 * and keeps what each has made. No stage knows of it. */
#ifndef SHEET_MODEL_H
#define SHEET_MODEL_H

#include "columns/read/arguments.h"
#include "columns/read/bounds.h"
#include "columns/read/targets.h"
#include "mdlk.h"

/* What the reader made of the rows, for CHECK to mention. A position means nothing without its
 * count. */
typedef struct remarks {
    size_t totals; /* rows of totals that were skipped */
    size_t first_total;
    size_t sums_kept; /* 1 if an item adds up others */
    size_t kept_sum;
    size_t labels_filled;
    bool skipped_years;
} remarks;

typedef struct model {
    const argument_list *list;
    complaint faults;
    item_list items;
    division_list divisions;
    item_bounds bounds;
    double *targets;
    remarks noted;
} model;

/* On bad input, `faults.line` says what is wrong. Release the model whatever the outcome. */
outcome model_read(model *read, const range *arguments, const argument_list *list);
void model_release(model *read);

/* Views of a sound model, with its first target. */
mdlk_problem problem_of(const model *read);
mdlk_funding funding_of(const model *read);

#endif
