/* A problem with its best plan, which all views and further questions share. */
#ifndef TABLE_SOLUTION_H
#define TABLE_SOLUTION_H

#include "table/answer/search.h"
#include "table/translate/paper.h"
#include "table/translate/translate.h"

/* Starts zeroed. */
typedef struct solution {
    const table_problem *problem;
    memo *recent;
    paper_question paper;
    program stated; /* unless it is the paper's question */
    standing
        ranks[MOST_STATED_GOALS]; /* per goal; the first has a value of NaN if no plan was found */
    decision *plan;               /* per item */
} solution;

/* MDLK_BAD_ARGUMENT if the program would be too large. Release the solution whatever the status. */
mdlk_status find_solution(solution *best, const table_problem *problem, memo *recent);
void solution_release(solution *best);

/* Whether find_solution, which returned `status`, has a plan to show. */
static inline bool is_planned(const solution *best, mdlk_status status) {
    return status == MDLK_OK && best->ranks[0].proof != MDLK_GAVE_UP;
}

/* In every goal. */
bool is_fully_proved(const solution *best);

/* The paper's plan under a trial or NULL. */
mdlk_status plan_by_paper(solution *best, const trial *what_if, decision *plan);

#endif
