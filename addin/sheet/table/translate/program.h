/* A problem as the core takes it: pieces, inequalities on them, and goals in order. */
#ifndef TABLE_PROGRAM_H
#define TABLE_PROGRAM_H

#include "table/translate/pieces.h"

typedef enum rule_source {
    FROM_RULE,
    FROM_LINK,
    FROM_PIECES, /* it only holds an item together */
    FROM_AIM
} rule_source;

typedef struct rule_origin {
    uint32_t source;
    uint32_t index; /* of the rule, the link, the item or the aim */
} rule_origin;

/* How a problem is to be stated. All zero for the problem as it is. */
typedef struct statement {
    bool to_reverse; /* as for cut_pieces */
    const trial *what_if;
    bool drops_goals; /* any plan will do */
    const table_rule
        *toward; /* but this total should come close to the limit under trial; or NULL */
} statement;

/* Starts zeroed. */
typedef struct program {
    piece_list pieces;
    size_t rule_count;
    mdlk_rule *rules;
    rule_origin *origin; /* per rule: the rules' come first, then the links' */
    size_t term_count;
    uint32_t *item; /* these two hold the terms of all rules, end to end */
    double *amount;
    size_t goal_count;
    mdlk_goal goals[MOST_STATED_GOALS];
    double *values; /* per goal, one run with a value per piece */
    size_t turn_count;
    uint32_t *turns;   /* the pieces that a ranking raises, in their order */
    double miss_error; /* the most that rounding adds to the sum of the misses */

    mdlk_selection selection; /* a view of the above, with the first goal */
} program;

#endif
