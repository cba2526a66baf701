/* MDLK.BINARY and MDLK.BINARY.INFO. */
#include "answer/answer.h"
#include "answer/memo.h"
#include "read/range.h"

#include <stdlib.h>

static bool read_setting(model *read, argument which, double *setting) {
    const range *cells = &read->arguments[which];
    if (cells->rows > 1 || cells->columns > 1)
        return false;
    if (cell_count(cells) == 1)
        read_optional(&read->faults, which, 0, setting);
    return is_clean(&read->faults);
}

/* The caller frees plan->x whatever the outcome. */
static outcome search(const sheet_call *request, model *read, mdlk_binary_plan *plan) {
    double gap = MDLK_DEFAULT_GAP;
    double effort = MDLK_DEFAULT_EFFORT;
    if (!read_setting(read, ARGUMENT_GAP, &gap) || !read_setting(read, ARGUMENT_EFFORT, &effort) ||
        gap < 0)
        return OUTCOME_BAD_INPUT;
    plan->x = malloc(read->item_count * sizeof *plan->x);
    if (!plan->x)
        return OUTCOME_NO_MEMORY;
    if (!memo_recall(request->recent, &read->problem, effort, plan)) {
        const mdlk_status status = mdlk_solve_binary(&read->problem, gap, effort, plan, NULL);
        if (status != MDLK_OK)
            return outcome_of(status);
        memo_store(request->recent, &read->problem, effort, plan);
    }
    /* The gap does not change the search, so one result serves every gap. */
    if (plan->proof != MDLK_OPTIMAL)
        plan->proof = plan->gap <= gap ? MDLK_WITHIN_GAP : MDLK_GAVE_UP;
    return OUTCOME_ANSWERED;
}

static outcome solve_whole(const sheet_call *request, model *read, answer *result) {
    mdlk_binary_plan plan = {0};
    outcome verdict = search(request, read, &plan);
    if (verdict == OUTCOME_ANSWERED)
        verdict =
            plan.proof == MDLK_GAVE_UP ? OUTCOME_GAVE_UP : answer_shares(result, read, plan.x);
    free(plan.x);
    return verdict;
}

static outcome report_proof(const sheet_call *request, model *read, answer *result) {
    static const cell statuses[] = {[MDLK_OPTIMAL] = LITERAL(u"optimal"),
                                    [MDLK_WITHIN_GAP] = LITERAL(u"within gap"),
                                    [MDLK_GAVE_UP] = LITERAL(u"gave up")};
    mdlk_binary_plan plan = {0};
    outcome verdict = search(request, read, &plan);
    free(plan.x);
    if (verdict == OUTCOME_ANSWERED)
        verdict = answer_table(result, 4, 1, 0);
    if (verdict == OUTCOME_ANSWERED) {
        result->cells[0] = statuses[plan.proof];
        result->cells[1] = number_cell(plan.cost);
        result->cells[2] = number_cell(plan.lower_bound);
        result->cells[3] = number_cell(plan.gap);
    }
    return verdict;
}

outcome answer_binary(const sheet_call *request, answer *result) {
    return with_model(request, ONE_TARGET, solve_whole, result);
}

outcome answer_binary_info(const sheet_call *request, answer *result) {
    return with_model(request, ONE_TARGET, report_proof, result);
}
