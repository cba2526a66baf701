/* The one reader of the arguments that every function shares. */
#ifndef SHEET_MODEL_H
#define SHEET_MODEL_H

#include "mdlk.h"
#include "read/arguments.h"
#include "read/complaint.h"
#include "read/labels.h"

typedef struct model {
    const range *arguments;
    complaint faults;
    mdlk_problem problem; /* a view of the arrays below */

    size_t item_count;
    uint32_t *position; /* per item: where it stands in `costs` */
    double *cost;
    double *weight;
    uint32_t *division;
    double *lower; /* these two are NULL if omitted */
    double *upper;

    /* Divisions are numbered as their labels first appear; those without items come last. */
    label_set divisions;
    uint32_t staffed_count;
    double *minimum;
    uint32_t *listed; /* the divisions in the order of `bi` */

    double *targets; /* per cell of b0, NaN for a blank */
} model;

typedef enum target_form {
    ONE_TARGET,
    MANY_TARGETS
} target_form;

/* On bad input, `faults.line` says what is wrong. Release the model whatever the outcome. */
outcome model_read(model *read, const range *arguments, target_form form);
void model_release(model *read);

/* The stages of model_read, which leave their outcome in `faults`. */
void read_items(model *read);
void read_bounds(model *read);
void read_table(model *read);
void read_list(model *read);

/* The position in `division` of the label of the item at `position` in `costs`. */
size_t label_position(const range *arguments, size_t position);

/* Of a range that does not line up with `costs`. */
void complain_of_shape(model *read, argument which);

/* The division with that label, if is_label says there is one. Notes a lack of memory. */
uint32_t find_division(model *read, cell written);

/* Makes room for the minimums of the divisions so far and `extra` more. */
bool reserve_minimums(model *read, size_t extra);

#endif
