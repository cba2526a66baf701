/* A list and the question about it, as the reader hands them on. Nothing changes them then. */
#ifndef PROBLEM_PROBLEM_H
#define PROBLEM_PROBLEM_H

#include "cells/settings.h"
#include "table/list/rows.h"
#include "table/list/values.h"
#include "table/problem/question.h"

enum {
    STEPS = 100, /* in a whole item, when it is funded in part */
    MOST_PERIODS = 100,
    MOST_GOALS = 13,
    TIE_BREAKS =
        4, /* the least distance, the fewest changes, the least delay and the least spent */
    MOST_STATED_GOALS = MOST_GOALS + TIE_BREAKS, /* the core takes one, and MDLK_MAX_GOALS more */
    MOST_LEVELS = 3                              /* of groups in the table of funded items */
};

/* What a plan does with one item. A plan is an array of these. */
typedef struct decision {
    double share; /* or how many of it */
    double delay;
} decision;

/* What a sum adds up for each item that a plan funds. */
typedef enum measure {
    OF_FIGURES,       /* its share of its figure, or 1 for the slot NONE */
    OF_WHOLE_FIGURES, /* all of its figure, whatever its share */
    OF_CHANGES,       /* 1, or -1 if the current plan has it */
    OF_DISTANCE,      /* how much further it takes the plan from the anchor */
    OF_DELAYS,
    OF_FUNDED, /* 1, whatever its share or quantity */
    OF_MISSES  /* nothing: this sum is over the aims, of each miss as a fraction of its limit */
} measure;

/* A linear sum over some items. Goals, rules and the totals that are shown are all made of these.
 */
typedef struct item_sum {
    const question_line *line; /* that asks for it, or NULL */
    measure what;
    uint32_t slot;
    pick picked;
    double constant; /* what it comes to for a plan of nothing */
} item_sum;

typedef struct table_goal {
    item_sum sum;
    bool maximise;
} table_goal;

/* Limits on a sum, or on its ratio to another. A line for each value makes one rule per group. */
typedef struct table_rule {
    item_sum sum;
    item_sum per; /* the other sum of an average, or of a share of the plan's own total */

    double limit[SIDES]; /* an amount or a ratio; see limits.h */
} table_rule;

/* Per item. */
typedef struct quantities {
    double *lower;
    double *upper;
    bool *is_unreadable; /* it is ruled out, and a cell of it could not be read */
    bool is_from_lines;  /* the question gives quantities, so the plan shows them */
} quantities;

/* All NULL if nothing may be delayed. */
typedef struct schedule {
    unsigned char *most; /* per item */
    uint32_t *earlier;   /* per slot: the slot of the period before */
    /* These two are laid out as the amounts are. */
    unsigned char *period; /* counted from 1, or 0 for a figure that does not move */
    double *rate;          /* of discount; NULL for none */
} schedule;

typedef struct item_link {
    uint32_t item;
    uint32_t named; /* NONE for a prerequisite that is not in the list, and so is never funded */
    uint32_t named_row;
    bool is_need; /* or else the two exclude each other */
} item_link;

/* Several columns that a goal or a rule adds up. */
typedef struct combination {
    cell title; /* as the first line that has it names them */
    size_t count;
    uint32_t slots[MOST_PERIODS];
} combination;

/* Starts zeroed. A slot is a column's place in its column_set. The slots of the combinations follow
 * those of the figure columns. */
typedef struct table_problem {
    const range *table;
    table_header header;
    uint32_t name_column;
    item_rows items;
    column_set figure_columns;
    double *amounts; /* per figure column, one run with an amount per item */
    size_t combination_count;
    combination *combinations;
    column_set group_columns;
    grouping *groupings; /* per group column */

    question asked;
    size_t goal_count; /* at least 1 */
    table_goal goals[MOST_GOALS];
    size_t rule_count;
    table_rule *rules;        /* in the order of their lines */
    const table_rule *varied; /* the budget or the target, which the curve varies; or NULL */
    size_t aim_count;
    table_rule *aims;  /* rules that may be missed, or NULL; the first goal is their misses */
    uint32_t *ranking; /* the items in the order in which they are funded; or NULL */
    size_t link_count;
    item_link *links;
    quantities bounds;
    unsigned char *least_steps; /* per item: its least share, or 0 if it is only whole; or NULL */
    bool has_least_share;
    schedule delays;
    bool *is_current; /* per item: in the planner's own plan; or NULL */
    decision *anchor; /* a plan to stay near to, where that costs nothing; or NULL */
    size_t level_count;
    uint32_t levels[MOST_LEVELS]; /* the slots of the groups that order the funded items */
    search_settings settings;
    bool has_search_line;

    message notes;
} table_problem;

void problem_release(table_problem *problem);

/* A zeroed array with an element per item, or NULL. There may be no item at all. */
void *new_per_item(const table_problem *problem, size_t size);

static inline size_t count_slots(const table_problem *problem) {
    return problem->figure_columns.count + problem->combination_count;
}

/* NULL for the slot of a single column, and for NONE. */
static inline const combination *combination_in(const table_problem *problem, uint32_t slot) {
    return slot == NONE || slot < problem->figure_columns.count
               ? NULL
               : &problem->combinations[slot - problem->figure_columns.count];
}

/* The table's column of a slot, or the first of its combination. */
static inline uint32_t column_of_slot(const table_problem *problem, uint32_t slot) {
    const combination *several = combination_in(problem, slot);
    return problem->figure_columns.column[several ? several->slots[0] : slot];
}

static inline bool is_in_part(const table_problem *problem, size_t item) {
    return problem->least_steps && problem->least_steps[item] > 0;
}

static inline item_sum sum_of_all(const table_problem *problem, measure what, uint32_t slot) {
    return (item_sum){.what = what, .slot = slot, .picked = {.count = problem->items.count}};
}

/* A rule on a plain sum over all items. */
static inline bool is_overall(const table_rule *rule) {
    return rule->sum.what == OF_FIGURES && rule->sum.line->where == NONE;
}

static inline bool is_ratio(const table_rule *rule, limit_side side) {
    return rule->sum.line->is_average || rule->sum.line->basis[side] == LIMIT_OF_PLAN;
}

/* The first goal but for the misses, if there is one. */
static inline const table_goal *main_goal(const table_problem *problem) {
    return &problem->goals[problem->goals->sum.what == OF_MISSES && problem->goal_count > 1];
}

/* The side of a target under a goal of the least, and else that of a budget. */
static inline limit_side binding_side(const table_problem *problem) {
    const table_goal *goal = main_goal(problem);
    return goal->maximise || goal->sum.what == OF_MISSES ? AT_MOST : AT_LEAST;
}

/* The item's figure in a slot if it starts so many periods late, and 1 for the slot NONE. */
double figure_of(const table_problem *problem, size_t item, uint32_t slot, uint32_t delay);

/* Some of an item: all that a plan takes of it, or one unit of one of the solver's variables. */
typedef struct portion {
    double share; /* it brings `share` / `whole` of the item's figures */
    double whole;
    double count; /* how many items it counts as */
    bool starts;  /* with it the item is funded */
    uint32_t delay;
} portion;

/* What a portion of an item adds to a sum. */
double term_of(const table_problem *problem, const item_sum *sum, size_t item, portion taken);

#endif
