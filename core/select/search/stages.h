/* A program as a sequence of stages, each of which takes one of a few options: one item of a group
 * that allows only one, or one quantity of an item. All in floating point, for the beam search. */
#ifndef MDLK_STAGES_H
#define MDLK_STAGES_H

#include "select/relax/relaxation.h"

enum {
    MOST_OPTIONS = 12,
    MOST_BUDGETS = 32
};

typedef struct option {
    uint32_t item; /* NO_INDEX for none of the group */
    int32_t added; /* to its lower bound */
    double cost;
    double *amount; /* per row */
} option;

typedef struct stage {
    option *options;
    uint32_t count;
    uint32_t links; /* the most that one option is in */
} stage;

typedef struct staged_row {
    double lower; /* for what the options add */
    double upper;
    double multiplier;
} staged_row;

typedef struct staged_program {
    stage *stages;
    uint32_t stage_count;
    uint32_t option_count;
    staged_row *rows; /* all but the groups that are stages, and the cuts */
    uint32_t row_count;
    uint32_t budgets; /* the first rows, which many stages share; the others are links */
    double base_cost;
} staged_program;

/* Of a solved relaxation. False if it has no budget or too many, or the allowance runs out. */
bool stages_of(const relaxation *relaxed, staged_program *staged, arena *memory);

#endif
