#include "table/answer/solution.h"

#include "table/answer/recall.h"
#include "table/problem/totals.h"

#include <stdlib.h>

mdlk_status plan_by_paper(solution *best, const trial *what_if, decision *plan) {
    const size_t count = best->problem->items.count;
    double *x = new_per_item(best->problem, sizeof *x);
    const mdlk_status status =
        x ? solve_paper(&best->paper, best->problem, what_if, x) : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; status == MDLK_OK && item < count; item++)
        plan[item] = (decision){x[item], 0};
    free(x);
    return status;
}

static mdlk_status run_search(void *context) {
    solution *best = context;
    return plan_by_search(best->problem, &best->stated, best->problem->settings.effort, best->ranks,
                          best->plan);
}

static mdlk_status search(solution *best) {
    const table_problem *problem = best->problem;
    const program *stated = &best->stated;
    const mdlk_status status = translate(&best->stated, problem, (statement){0});
    if (status != MDLK_OK)
        return status;
    return recall_or_run(best->recent, stated,
                         (search_task){SEARCH_SELECT, run_search, best, problem->settings.effort,
                                       .inputs = {MEMO_PART(stated->turns, stated->turn_count),
                                                  {&stated->miss_error, sizeof stated->miss_error}},
                                       .outputs = {{best->ranks, sizeof best->ranks},
                                                   MEMO_PART(best->plan, problem->items.count)}});
}

/* The program may have rounded the misses up, and it does not count what a ranking funds. */
static void restate_value(standing *rank, double value) {
    if (rank->proof == MDLK_OPTIMAL || rank->bound > value)
        rank->bound = value;
    rank->value = value;
}

mdlk_status find_solution(solution *best, const table_problem *problem, memo *recent) {
    *best = (solution){.problem = problem, .recent = recent};
    best->plan = new_per_item(problem, sizeof *best->plan);
    mdlk_status status = best->plan ? recognise_paper(&best->paper, problem) : MDLK_OUT_OF_MEMORY;
    if (status == MDLK_OK)
        status = best->paper.is_asked ? plan_by_paper(best, NULL, best->plan) : search(best);
    if (status == MDLK_OK && best->paper.is_asked) {
        const double value = value_of(problem, best->plan);
        best->ranks[0] = (standing){MDLK_OPTIMAL, value, value, 0};
    }
    if (status == MDLK_OK && problem->goals->sum.what != OF_FIGURES && !isnan(best->ranks[0].value))
        restate_value(best->ranks, value_of(problem, best->plan));
    best->ranks[0] = graded(best->ranks[0], problem->settings.gap);
    return status;
}

bool is_fully_proved(const solution *best) {
    for (size_t goal = 0; goal < best->problem->goal_count; goal++)
        if (best->ranks[goal].proof != MDLK_OPTIMAL)
            return false;
    return true;
}

void solution_release(solution *best) {
    paper_release(&best->paper);
    program_release(&best->stated);
    free(best->plan);
}
