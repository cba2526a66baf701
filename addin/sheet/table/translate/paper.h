/* The paper's own question, with every item in part: the least cost for a target and the divisions'
 * minimums, or the most that a budget delivers. It needs no search, and its shares are exact. */
#ifndef TABLE_PAPER_H
#define TABLE_PAPER_H

#include "table/problem/limits.h"

/* Starts zeroed. */
typedef struct paper_question {
    bool is_asked;
    bool has_budget;
    uint32_t cost_slot;
    uint32_t weight_slot;
    uint32_t *division_of_rule; /* per rule: NONE for one of all items, or without limits */
    uint32_t *division;         /* per item */
    double *numbers;            /* the arrays of the problem, end to end */
    double *lower;
    double *upper;
    double *minimum;
    mdlk_problem problem; /* as it was last solved */
} paper_question;

/* Sets `is_asked` if the problem is such a question. Release it whatever the status. */
mdlk_status recognise_paper(paper_question *paper, const table_problem *problem);
void paper_release(paper_question *paper);

/* One share per item, or MDLK_IMPOSSIBLE. */
mdlk_status solve_paper(paper_question *paper, const table_problem *problem, const trial *what_if,
                        double *x);

#endif
