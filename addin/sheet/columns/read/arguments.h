/* The argument lists that take their items as parallel ranges. They agree in their positions. */
#ifndef SHEET_ARGUMENTS_H
#define SHEET_ARGUMENTS_H

#include "cells/readers.h"
#include "text/wording.h"

typedef enum argument {
    ARGUMENT_COSTS,
    ARGUMENT_WEIGHTS,
    ARGUMENT_DIVISION,
    ARGUMENT_TARGET, /* b0, or a budget */
    ARGUMENT_LIMITS, /* bi, or caps */
    ARGUMENT_LOWER,
    ARGUMENT_UPPER,
    ARGUMENT_GAP,
    ARGUMENT_EFFORT,
    ARGUMENT_COUNT
} argument;

/* What a division's limit is: the least that it delivers, or the most that it costs. */
typedef struct limit_kind {

    cell_reader read;
    double if_blank;
    bool is_on_costs;
} limit_kind;

typedef struct argument_list {
    wording names[ARGUMENT_COUNT];
    const limit_kind *limits;
    bool target_is_budget;
    bool takes_many_targets;
    bool takes_negative_weights;
} argument_list;

extern const argument_list for_one_target;
extern const argument_list for_many_targets;
extern const argument_list for_many_budgets;
extern const argument_list for_funding;

#endif
