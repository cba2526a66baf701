#include "table/answer/alternatives.h"

#include "table/answer/inquiry.h"
#include "table/answer/recall.h"
#include "table/problem/totals.h"

#include <stdlib.h>

/* Items that the paper's method may pass over at an effort of 1: about a second. */
#define PAPER_ALLOWANCE 1e7

#define NO_PLAN_LEFT ((mdlk_loss){INFINITY, INFINITY, MDLK_OPTIMAL})

typedef struct further_search {
    const solution *best;
    const program *stated;
    inquiry from;
    mdlk_loss *losses; /* per item */
    best_plans *found;
} further_search;

static mdlk_status inquire(further_search *search, double gap, search_task task) {
    if (!start_inquiry(&search->from, search->best, search->stated, gap))
        return MDLK_OUT_OF_MEMORY;
    const mdlk_inquiry *asked = &search->from.asked;
    task.context = search;
    task.effort = asked->effort;
    task.gap = gap;
    task.inputs[0].data = asked->x;
    task.inputs[0].size = search->stated->pieces.count * sizeof *asked->x;
    task.inputs[1].data = &asked->proof;
    task.inputs[1].size = sizeof asked->proof;
    const mdlk_status status = recall_or_run(search->best->recent, search->stated, task);
    free(search->from.x);
    return status;
}

static mdlk_status run_reversals(void *context) {
    const further_search *search = context;
    const size_t count = search->best->problem->items.count;
    const piece_list *pieces = &search->stated->pieces;
    unsigned char *is_deciding = calloc(pieces->count + 1, sizeof *is_deciding);
    mdlk_loss *of_pieces = calloc(pieces->count + 1, sizeof *of_pieces);
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (is_deciding && of_pieces) {
        for (size_t item = 0; item < count; item++)
            is_deciding[deciding_piece(pieces, item)] = 1;
        status = mdlk_inquire_losses(&search->from.asked, is_deciding, of_pieces, NULL);
    }
    for (size_t item = 0; status == MDLK_OK && item < count; item++)
        search->losses[item] = of_pieces[deciding_piece(pieces, item)];
    free(is_deciding);
    free(of_pieces);
    return status;
}

static mdlk_status reverse_by_search(const solution *best, double gap, mdlk_loss *losses) {
    program stated;
    further_search search = {.best = best, .stated = &stated, .losses = losses};
    mdlk_status status = translate(&stated, best->problem, (statement){.to_reverse = true});
    if (status == MDLK_OK)
        status = inquire(&search, gap,
                         (search_task){SEARCH_REVERSALS, run_reversals,
                                       .outputs = {MEMO_PART(losses, best->problem->items.count)}});
    program_release(&stated);
    return status;
}

static mdlk_status reverse_one(solution *best, size_t item, decision *plan, mdlk_loss *loss) {
    paper_question *paper = &best->paper;
    const double lower = paper->lower[item];
    const double upper = paper->upper[item];
    const bool is_funded = best->plan[item].share > 0;
    paper->lower[item] = is_funded ? 0 : 1.0 / STEPS;
    paper->upper[item] = !is_funded;
    const mdlk_status status = plan_by_paper(best, NULL, plan);
    paper->lower[item] = lower;
    paper->upper[item] = upper;
    *loss = NO_PLAN_LEFT;
    if (status == MDLK_OK) {
        const double value = best->ranks[0].value;
        const double change = value_of(best->problem, plan) - value;
        loss->least = loss->most = fabs(change) <= 16 * MDLK_TOLERANCE * fabs(value) ? 0
                                   : paper->has_budget                               ? -change
                                                                                     : change;
    }
    return status == MDLK_IMPOSSIBLE ? MDLK_OK : status;
}

static mdlk_status reverse_by_paper(solution *best, mdlk_loss *losses) {
    const size_t count = best->problem->items.count;
    const double affordable = best->problem->settings.effort * PAPER_ALLOWANCE / (double)count;
    decision *plan = new_per_item(best->problem, sizeof *plan);
    mdlk_status status = plan ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; item < count && status == MDLK_OK; item++)
        if ((double)item < affordable)
            status = reverse_one(best, item, plan, &losses[item]);
        else
            losses[item] = (mdlk_loss){-INFINITY, NAN, MDLK_GAVE_UP};
    free(plan);
    return status;
}

mdlk_status find_reversals(solution *best, double gap, mdlk_loss *losses) {
    const table_problem *problem = best->problem;
    const mdlk_status status = best->paper.is_asked ? reverse_by_paper(best, losses)
                                                    : reverse_by_search(best, gap, losses);
    for (size_t item = 0; item < problem->items.count; item++)
        if (problem->bounds.is_unreadable[item])
            losses[item] = NO_PLAN_LEFT;
    return status;
}

cell loss_cell(mdlk_loss loss) {
    if (loss.proof == MDLK_GAVE_UP)
        return (cell){.kind = CELL_UNPROVED};
    return isinf(loss.most) ? (cell){.kind = CELL_UNREACHABLE} : number_cell(loss.most);
}

static mdlk_status run_best(void *context) {
    const further_search *search = context;
    const table_problem *problem = search->best->problem;
    const piece_list *pieces = &search->stated->pieces;
    best_plans *found = search->found;
    mdlk_selected_plan plans[MDLK_MAX_PLANS];
    double *x = calloc(found->count * pieces->count + 1, sizeof *x);
    if (!x)
        return MDLK_OUT_OF_MEMORY;
    for (size_t i = 0; i < found->count; i++)
        plans[i] = (mdlk_selected_plan){.x = x + i * pieces->count};
    const mdlk_status status = mdlk_inquire_best(&search->from.asked, found->count, plans, NULL);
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
    further_search search = {.best = best, .stated = &best->stated, .found = found};
    const mdlk_status status =
        inquire(&search, gap,
                (search_task){SEARCH_BEST, run_best,
                              .outputs = {{found->ranks, found->count * sizeof *found->ranks},
                                          MEMO_PART(found->plans, count)}});
    if (best->ranks[0].proof < found->ranks[0].proof)
        found->ranks[0] = best->ranks[0];
    return status;
}
