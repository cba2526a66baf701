/* MDLK. */
#include "columns/answer/answer.h"

#include <stdlib.h>

static outcome solve_shares(const sheet_call *request, model *read, answer *result) {
    (void)request;
    mdlk_plan plan = {.x = malloc(read->items.count * sizeof *plan.x)};
    if (!plan.x)
        return OUTCOME_NO_MEMORY;
    const mdlk_problem problem = problem_of(read);
    outcome verdict = outcome_of(mdlk_solve(&problem, NULL, &plan, NULL));
    if (verdict == OUTCOME_ANSWERED)
        verdict = answer_shares(result, read, plan.x);
    free(plan.x);
    return verdict;
}

outcome answer_plan(const sheet_call *request, answer *result) {
    return with_model(request, &for_one_target, solve_shares, result);
}
