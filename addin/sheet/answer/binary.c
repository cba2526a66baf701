/* MDLK.BINARY and MDLK.BINARY.INFO. */
#include "answer/answer.h"
#include "answer/memo.h"
#include "answer/proof.h"
#include "read/range.h"

#include <stdlib.h>

static bool read_setting(model *read, argument which, double *setting) {
    const range *cells = &read->arguments[which];
    if (cells->rows > 1 || cells->columns > 1)
        return false;
    if (cell_count(cells) == 1)
        read_optional(&read->faults, which, 0, read_number, setting);
    return is_clean(&read->faults);
}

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
    double gap = MDLK_DEFAULT_GAP;
    double effort = MDLK_DEFAULT_EFFORT;
    if (!read_setting(read, ARGUMENT_GAP, &gap) || !read_setting(read, ARGUMENT_EFFORT, &effort) ||
        gap < 0)
        return OUTCOME_BAD_INPUT;
    *x = malloc(read->item_count * sizeof **x);
    if (!*x)
        return OUTCOME_NO_MEMORY;
    const mdlk_status status = search(request->recent, &read->problem, effort, *x, found);
    *found = graded(*found, gap);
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
