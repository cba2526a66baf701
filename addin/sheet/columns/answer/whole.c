#include "columns/answer/whole.h"

#include "cells/settings.h"
#include "columns/answer/answer.h"
#include "results/memo.h"

#include <stdlib.h>

static void search_cheapest(const model *read, double effort, whole_plan *plan) {
    const mdlk_problem problem = problem_of(read);
    mdlk_binary_plan best = {.x = plan->x};
    plan->status = mdlk_solve_binary(&problem, 0, effort, &best, &plan->fault);
    plan->cost = best.cost;
    plan->found = (standing){best.proof, best.cost, best.lower_bound, best.gap};
}

static void search_funded(const model *read, double effort, whole_plan *plan) {
    const mdlk_funding funding = funding_of(read);
    mdlk_funded_plan best = {.x = plan->x};
    plan->status = mdlk_solve_funding(&funding, 0, effort, &best, &plan->fault);
    plan->cost = best.cost;
    plan->found = (standing){best.proof, best.weight, best.upper_bound, best.gap};
}

static void recall_or_search(memo *recent, const model *read, double effort, whole_plan *plan) {
    const bool is_funding = read->list->target_is_budget;
    const size_t count = read->items.count;
    const double settings[] = {read->targets[0], effort};
    const memo_search search = {
        is_funding ? SEARCH_FUND : SEARCH_BINARY,
        {{settings, sizeof settings},
         MEMO_PART(read->divisions.limit, read->divisions.names.count),
         MEMO_PART(read->items.cost, count),
         MEMO_PART(read->items.weight, count),
         MEMO_PART(read->items.division, count),
         MEMO_PART(read->bounds.lower, count),
         MEMO_PART(read->bounds.upper, count)},
        {{&plan->found, sizeof plan->found},
         {&plan->cost, sizeof plan->cost},
         MEMO_PART(plan->x, count)},
    };
    if (memo_recall(recent, &search))
        return;
    (is_funding ? search_funded : search_cheapest)(read, effort, plan);
    if (plan->status == MDLK_OK)
        memo_store(recent, &search);
}

outcome find_whole_plan(memo *recent, model *read, whole_plan *plan) {
    const search_settings settings = read_settings(&read->faults, ARGUMENT_GAP, MDLK_DEFAULT_GAP);
    if (!is_clean(&read->faults))
        return read->faults.verdict;
    plan->x = malloc(read->items.count * sizeof *plan->x);
    if (!plan->x)
        return OUTCOME_NO_MEMORY;
    recall_or_search(recent, read, settings.effort, plan);
    plan->allowed_gap = settings.gap;
    plan->found = graded(plan->found, settings.gap);
    return outcome_of(plan->status);
}

static outcome report_plan(const sheet_call *request, model *read, answer *result) {
    whole_plan plan = {0};
    outcome verdict = find_whole_plan(request->recent, read, &plan);
    if (verdict == OUTCOME_ANSWERED)
        verdict = plan.found.proof == MDLK_GAVE_UP ? OUTCOME_GAVE_UP
                                                   : answer_shares(result, read, plan.x);
    free(plan.x);
    return verdict;
}

static outcome report_proof(const sheet_call *request, model *read, answer *result) {
    whole_plan plan = {0};
    const outcome verdict = find_whole_plan(request->recent, read, &plan);
    free(plan.x);
    return verdict == OUTCOME_ANSWERED ? answer_standing(result, plan.found) : verdict;
}

outcome answer_binary(const sheet_call *request, answer *result) {
    return with_model(request, &for_one_target, report_plan, result);
}

outcome answer_binary_info(const sheet_call *request, answer *result) {
    return with_model(request, &for_one_target, report_proof, result);
}

outcome answer_fund(const sheet_call *request, answer *result) {
    return with_model(request, &for_funding, report_plan, result);
}

outcome answer_fund_info(const sheet_call *request, answer *result) {
    return with_model(request, &for_funding, report_proof, result);
}
