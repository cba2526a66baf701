#include "select/goals.h"

#include "common/problem.h"
#include "whole/proof.h"

#include <stdlib.h>
#include <string.h>

typedef struct goal_stage {
    mdlk_selection selection;
    solver work;
} goal_stage;

typedef struct pursuit {
    const mdlk_selection *first;
    goal_list *further;
    allowance *allowed;
    goal_steps steps;
    const ties *tied;
    const domain *narrowed; /* has every plan that is as good in the first goal; or NULL */
    int32_t *x;
    mdlk_rule *rules;     /* the selection's, and then one per goal above */
    uint32_t *every_item; /* their terms */
    goal_stage stages[2]; /* this one and the one before */
} pursuit;

/* Real goals get like shares of what is left, and all that break ties count as one of them. */
static int64_t steps_for(const pursuit *run, size_t index) {
    const mdlk_goal *goals = run->further->goals;
    int64_t tie_goals = 0; /* after this one */
    int64_t real_goals = 0;
    for (size_t later = index + 1; later < run->further->count; later++)
        *(goals[later].breaks_ties ? &tie_goals : &real_goals) += 1;
    const int64_t left = larger(run->allowed->steps - run->steps.stop_at, 0);
    if (!goals[index].breaks_ties)
        return left / (1 + real_goals + (tie_goals > 0));
    const int64_t for_ties = larger(run->steps.for_ties, run->steps.spent[0]) - run->steps.spent[1];
    return larger(smaller(left / (1 + real_goals), for_ties), 0) / (1 + tie_goals);
}

/* The model of the goal above, with all goals above as rules that the plan just keeps. */
static mdlk_status start_stage(pursuit *run, goal_stage *next, const model *above, size_t index) {
    const mdlk_goal *goals = run->further->goals;
    const mdlk_selection *earlier = above->selection;
    const uint32_t row = (uint32_t)earlier->rule_count;
    run->rules[row] =
        (mdlk_rule){earlier->item_count, run->every_item, earlier->value, -INFINITY, INFINITY};
    *next = (goal_stage){{earlier->item_count, goals[index].value, goals[index].maximise,
                          earlier->lower, earlier->upper, row + 1, run->rules},
                         {.bound = -UNBOUNDED}};
    model *problem = &next->work.problem;
    const mdlk_status status = model_extend(problem, above, &next->selection);
    if (status != MDLK_OK)
        return status;
    for (uint32_t held = (uint32_t)run->first->rule_count, goal = 0; held <= row; held++, goal++)
        model_limit_to_plan(problem, held, &run->rules[held],
                            goal ? goals[goal - 1].maximise : run->first->maximise, run->x);
    next->work.given = (kept_plan){model_objective(problem, run->x), run->x};
    return MDLK_OK;
}

/* What the search for the first goal has learnt about the plans that tie in it. */
static void use_first_search(const pursuit *run, solver *work) {
    program *whole = work->problem.whole;
    const domain *narrowed = run->narrowed;
    for (uint32_t item = 0; narrowed && item < narrowed->ip->items; item++) {
        whole->lower[narrowed->ip->origin[item]] = narrowed->lower[item];
        whole->upper[narrowed->ip->origin[item]] = narrowed->upper[item];
    }
    if (!run->tied)
        return;
    for (uint32_t rank = 0; rank < run->tied->found.count && !has_run_out(work->allowed); rank++)
        (void)incumbent_offer(&work->best, whole, run->tied->found.plans[rank].x);
    if (run->tied->is_complete && !has_run_out(work->allowed))
        work->bound = UNBOUNDED;
}

static mdlk_status run_stage(pursuit *run, solver *work, size_t index) {
    const int64_t before = run->allowed->steps;
    allowance part = allowance_part(run->allowed, steps_for(run, index));
    spend(&part, 2, model_steps(&work->problem));
    solver_prepare(work, &part);
    use_first_search(run, work);
    solver_improve(work, 0, NULL);
    const kept_plan *best = solver_plan(work);
    const mdlk_selected_plan graded =
        solver_grade(work, best->score, work->bound, run->further->gap);
    run->further->results[index] =
        (mdlk_goal_result){graded.proof, graded.value, graded.bound, graded.gap};
    memmove(run->x, best->x, work->problem.whole->items * sizeof *run->x);
    solver_stop(work);
    allowance_rejoin(run->allowed, &part);
    run->steps.spent[run->further->goals[index].breaks_ties != 0] += before - run->allowed->steps;
    return run->allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_OK;
}

/* A later stage may improve a goal that is not proved, or change its rounding. */
static void regrade(mdlk_goal_result *result, bool maximise, double value, double gap) {
    if (value == result->value)
        return;
    if (result->proof == MDLK_OPTIMAL || (maximise ? value > result->bound : value < result->bound))
        result->bound = value;
    result->value = value;
    result->gap = relative_gap(value, result->bound);
    result->proof = grade_proof(result->gap, gap);
}

static mdlk_status run_stages(pursuit *run, const model *first) {
    goal_list *further = run->further;
    const model *above = first;
    for (size_t index = 0; index < further->count; index++) {
        goal_stage *next = &run->stages[index % 2];
        solver_release(&next->work);
        mdlk_status status = start_stage(run, next, above, index);
        if (status == MDLK_OK)
            status = run_stage(run, &next->work, index);
        if (status != MDLK_OK)
            return status;
        above = &next->work.problem;
    }
    for (uint32_t index = 0; index + 1 < further->count; index++)
        regrade(&further->results[index], further->goals[index].maximise,
                model_rule_total(above, first->whole->rows + 1 + index, run->x) + 0.0,
                further->gap);
    return MDLK_OK;
}

/* Reduced-cost fixing against the first goal mostly leaves the others few items. */
static const domain *narrow_to_ties(solver *first, objective_value score, int64_t stop_at) {
    const int64_t cutoff = model_tie_cutoff(&first->problem, score);
    return relaxation_narrow(first->root, cutoff, stop_at) == STILL_OPEN ? &first->root->bounds
                                                                         : NULL;
}

/* False without memory. Finish it either way. */
static bool start_pursuit(pursuit *run) {
    const mdlk_selection *selection = run->first;
    run->rules = new_array(selection->rule_count + run->further->count, sizeof *run->rules);
    run->every_item = new_array(selection->item_count, sizeof *run->every_item);
    for (size_t rule = 0; run->rules && rule < selection->rule_count; rule++)
        run->rules[rule] = selection->rules[rule];
    for (uint32_t item = 0; run->every_item && item < selection->item_count; item++)
        run->every_item[item] = item;
    return run->rules && run->every_item;
}

static void finish_pursuit(pursuit *run) {
    solver_release(&run->stages[0].work);
    solver_release(&run->stages[1].work);
    free(run->rules);
    free(run->every_item);
}

mdlk_status pursue_goals(solver *first, goal_list *further, goal_steps steps, const ties *tied,
                         kept_plan *plan) {
    pursuit run = {first->problem.selection, further, first->allowed, steps, tied, .x = plan->x};
    const size_t at_root = first->root ? first->root->bounds.trail_length : 0;
    if (first->root && !(tied && tied->is_complete) && !has_run_out(run.allowed))
        run.narrowed =
            narrow_to_ties(first, plan->score, run.allowed->steps - steps_for(&run, 0) / 4);
    const mdlk_status status =
        start_pursuit(&run) ? run_stages(&run, &first->problem) : MDLK_OUT_OF_MEMORY;
    plan->score = model_objective(&first->problem, plan->x);
    if (first->root)
        domain_undo(&first->root->bounds, at_root);
    finish_pursuit(&run);
    return status;
}

/* The plans that are as good as the last in all goals above are its equals, and those before it.
 * So as many of the best of them include all equals that deserve a place. */
static void find_equals(solver *work, incumbent *kept, int64_t steps) {
    allowance *allowed = kept->allowed;
    const program *whole = work->problem.whole;
    incumbent found;
    solver_prepare(work, allowed);
    incumbent_start(&found, &work->problem, kept->count, allowed);
    for (uint32_t rank = 0; rank < kept->count && !has_run_out(allowed); rank++)
        (void)incumbent_offer(&found, whole, kept->plans[rank].x);
    if (!has_run_out(allowed))
        (void)solver_search_root(work, (search_task){&found, &work->history, -UNBOUNDED,
                                                     .stop_at = allowed->steps - steps});
    const int64_t cutoff = kept->cutoff;
    for (uint32_t rank = 0; rank < found.count && !has_run_out(allowed); rank++) {
        kept->cutoff = NO_CUTOFF;
        (void)incumbent_offer(kept, kept->problem->whole, found.plans[rank].x);
    }
    kept->cutoff = cutoff;
    incumbent_release(&found);
}

mdlk_status pursue_goals_for_last(solver *first, goal_list *further, incumbent *kept) {
    pursuit run = {first->problem.selection, further, .allowed = first->allowed};
    mdlk_status status = start_pursuit(&run) ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    const model *above = &first->problem;
    for (size_t index = 0;
         status == MDLK_OK && index < further->count && !further->goals[index].breaks_ties;
         index++) {
        goal_stage *next = &run.stages[index % 2];
        solver_release(&next->work);
        run.x = kept->plans[kept->count - 1].x;
        status = start_stage(&run, next, above, index);
        if (status == MDLK_OK)
            find_equals(&next->work, kept, steps_for(&run, index));
        above = &next->work.problem;
    }
    finish_pursuit(&run);
    return status;
}
