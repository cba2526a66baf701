/* MDLK.BINARY and MDLK.BINARY.INFO. */
#include "answer/answer.h"
#include "answer/memo.h"
#include "answer/proof.h"
#include "read/settings.h"

#include <stdlib.h>

static mdlk_status search(memo *recent, const mdlk_problem *problem, double effort, double *x,
                          standing *found) {
    const size_t count = problem->item_count;
    const double settings[] = {problem->target, effort};
    const memo_search this_search = {
        SEARCH_BINARY,
        {{settings, sizeof settings},
         MEMO_PART(problem->minimum, problem->division_count),
         MEMO_PART(problem->cost, count),
         MEMO_PART(problem->weight, count),
         MEMO_PART(problem->division, count),
         MEMO_PART(problem->lower, count),
         MEMO_PART(problem->upper, count)},
        {MEMO_PART(found, 1), MEMO_PART(x, count)},
    };
    if (memo_recall(recent, &this_search))
        return MDLK_OK;
    mdlk_binary_plan plan = {.x = x};
    const mdlk_status status = mdlk_solve_binary(problem, 0, effort, &plan, NULL);
    if (status == MDLK_OK) {
        *found = (standing){plan.proof, plan.cost, plan.lower_bound, plan.gap};
        memo_store(recent, &this_search);
    }
    return status;
}

/* The caller frees *x whatever the outcome. */
static outcome find_plan(const sheet_call *request, model *read, double **x, standing *found) {
    const search_settings settings = read_settings(&read->faults, ARGUMENT_GAP, MDLK_DEFAULT_GAP);
    if (!is_clean(&read->faults))
        return OUTCOME_BAD_INPUT;
    *x = malloc(read->items.count * sizeof **x);
    if (!*x)
        return OUTCOME_NO_MEMORY;
    const mdlk_problem problem = problem_of(read);
    const mdlk_status status = search(request->recent, &problem, settings.effort, *x, found);
    *found = graded(*found, settings.gap);
    return outcome_of(status);
}

static outcome solve_whole(const sheet_call *request, model *read, answer *result) {
    double *x = NULL;
    standing found = {0};
    outcome verdict = find_plan(request, read, &x, &found);
    if (verdict == OUTCOME_ANSWERED)
        verdict = found.proof == MDLK_GAVE_UP ? OUTCOME_GAVE_UP : answer_shares(result, read, x);
    free(x);
    return verdict;
}

static outcome report_proof(const sheet_call *request, model *read, answer *result) {
    double *x = NULL;
    standing found = {0};
    const outcome verdict = find_plan(request, read, &x, &found);
    free(x);
    return verdict == OUTCOME_ANSWERED ? answer_standing(result, found) : verdict;
}

outcome answer_binary(const sheet_call *request, answer *result) {
    return with_model(request, ONE_TARGET, solve_whole, result);
}

outcome answer_binary_info(const sheet_call *request, answer *result) {
    return with_model(request, ONE_TARGET, report_proof, result);
}
