#include "table/answer/alternatives.h"

#include "table/answer/recall.h"
#include "table/problem/totals.h"
#include "table/translate/misses.h"

#include <stdlib.h>

/* Items that the paper's method may pass over at an effort of 1: about a second. */
#define PAPER_ALLOWANCE 1e7

#define NO_PLAN_LEFT ((mdlk_reversal){.loss = INFINITY, .proof = MDLK_OPTIMAL})

typedef struct further_search {
    const solution *best;
    const program *stated;
    double gap;
    double *x;                /* per piece: the solution's plan */
    mdlk_reversal *reversals; /* per item */
    best_plans *found;
} further_search;

static mdlk_status inquire(further_search *asked, search_task task) {
    const table_problem *problem = asked->best->problem;
    const piece_list *pieces = &asked->stated->pieces;
    asked->x = calloc(pieces->count + 1, sizeof *asked->x);
    if (!asked->x)
        return MDLK_OUT_OF_MEMORY;
    pieces_of(pieces, problem->items.count, asked->best->plan, asked->x);
    add_misses(asked->stated, asked->x);
    task.context = asked;
    task.effort = problem->settings.effort;
    task.gap = asked->gap;
    task.inputs->data = asked->x;
    task.inputs->size = pieces->count * sizeof *asked->x;
    const mdlk_status status = recall_or_run(asked->best->recent, asked->stated, task);
    free(asked->x);
    return status;
}

static mdlk_status run_reversals(void *context) {
    const further_search *asked = context;
    const table_problem *problem = asked->best->problem;
    const piece_list *pieces = &asked->stated->pieces;
    unsigned char *is_deciding = calloc(pieces->count + 1, sizeof *is_deciding);
    mdlk_reversal *of_pieces = calloc(pieces->count + 1, sizeof *of_pieces);
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (is_deciding && of_pieces) {
        for (size_t item = 0; item < problem->items.count; item++)
            is_deciding[deciding_piece(pieces, item)] = 1;
        status = mdlk_select_reversals_of(&asked->stated->selection, asked->x, is_deciding,
                                          asked->gap, problem->settings.effort, of_pieces, NULL);
    }
    for (size_t item = 0; status == MDLK_OK && item < problem->items.count; item++)
        asked->reversals[item] = of_pieces[deciding_piece(pieces, item)];
    free(is_deciding);
    free(of_pieces);
    return status;
}

static mdlk_status reverse_by_search(const solution *best, double gap, mdlk_reversal *reversals) {
    program stated;
    further_search asked = {.best = best, .stated = &stated, .gap = gap, .reversals = reversals};
    mdlk_status status = translate(&stated, best->problem, (statement){.to_reverse = true});
    if (status == MDLK_OK)
        status = inquire(
            &asked, (search_task){SEARCH_REVERSALS, run_reversals,
                                  .outputs = {MEMO_PART(reversals, best->problem->items.count)}});
    program_release(&stated);
    return status;
}

static mdlk_status reverse_one(solution *best, size_t item, decision *plan,
                               mdlk_reversal *reversal) {
    paper_question *paper = &best->paper;
    const double lower = paper->lower[item];
    const double upper = paper->upper[item];
    const bool is_funded = best->plan[item].share > 0;
    paper->lower[item] = is_funded ? 0 : 1.0 / STEPS;
    paper->upper[item] = !is_funded;
    const mdlk_status status = plan_by_paper(best, NULL, plan);
    paper->lower[item] = lower;
    paper->upper[item] = upper;
    *reversal = NO_PLAN_LEFT;
    if (status == MDLK_OK) {
        const double value = best->ranks[0].value;
        const double change = value_of(best->problem, plan) - value;
        reversal->loss = fabs(change) <= 16 * MDLK_TOLERANCE * fabs(value) ? 0
                         : paper->has_budget                               ? -change
                                                                           : change;
    }
    return status == MDLK_IMPOSSIBLE ? MDLK_OK : status;
}

static mdlk_status reverse_by_paper(solution *best, mdlk_reversal *reversals) {
    const size_t count = best->problem->items.count;
    const double affordable = best->problem->settings.effort * PAPER_ALLOWANCE / (double)count;
    decision *plan = new_per_item(best->problem, sizeof *plan);
    mdlk_status status = plan ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; item < count && status == MDLK_OK; item++)
        if ((double)item < affordable)
            status = reverse_one(best, item, plan, &reversals[item]);
        else
            reversals[item] = (mdlk_reversal){.loss = NAN, .proof = MDLK_GAVE_UP};
    free(plan);
    return status;
}

mdlk_status find_reversals(solution *best, double gap, mdlk_reversal *reversals) {
    const table_problem *problem = best->problem;
    const mdlk_status status = best->paper.is_asked ? reverse_by_paper(best, reversals)
                                                    : reverse_by_search(best, gap, reversals);
    for (size_t item = 0; item < problem->items.count; item++)
        if (problem->bounds.is_unreadable[item])
            reversals[item] = NO_PLAN_LEFT;
    return status;
}

cell loss_cell(mdlk_reversal reversal) {
    if (reversal.proof == MDLK_GAVE_UP)
        return (cell){.kind = CELL_UNPROVED};
    return isinf(reversal.loss) ? (cell){.kind = CELL_UNREACHABLE} : number_cell(reversal.loss);
}

static mdlk_status run_best(void *context) {
    const further_search *asked = context;
    const table_problem *problem = asked->best->problem;
    const piece_list *pieces = &asked->stated->pieces;
    best_plans *found = asked->found;
    mdlk_selected_plan plans[MDLK_MAX_PLANS];
    double *x = calloc(found->count * pieces->count + 1, sizeof *x);
    if (!x)
        return MDLK_OUT_OF_MEMORY;
    for (size_t i = 0; i < found->count; i++)
        plans[i] = (mdlk_selected_plan){.x = x + i * pieces->count};
    const mdlk_status status =
        mdlk_select_best_from(&asked->stated->selection, asked->x, asked->gap,
                              problem->settings.effort, found->count, plans, NULL);
    for (size_t i = 0; status == MDLK_OK && i < found->count; i++) {
        found->ranks[i] = standing_of(&plans[i]);
        if (!isnan(plans[i].value))
            decisions_of(pieces, problem->items.count, plans[i].x,
                         found->plans + i * problem->items.count);
    }
    free(x);
    return status;
}

mdlk_status find_best_plans(const solution *best, double gap, best_plans *found) {
    const size_t count = found->count * best->problem->items.count;
    found->plans = calloc(count + 1, sizeof *found->plans);
    if (!found->plans)
        return MDLK_OUT_OF_MEMORY;
    for (size_t i = 0; i < found->count; i++)
        found->ranks[i] = best->ranks[0];
    if (isnan(best->ranks[0].value))
        return MDLK_OK;
    further_search asked = {.best = best, .stated = &best->stated, .gap = gap, .found = found};
    const mdlk_status status = inquire(
        &asked, (search_task){SEARCH_BEST, run_best,
                              .outputs = {{found->ranks, found->count * sizeof *found->ranks},
                                          MEMO_PART(found->plans, count)}});
    if (best->ranks[0].proof < found->ranks[0].proof)
        found->ranks[0] = best->ranks[0];
    return status;
}
