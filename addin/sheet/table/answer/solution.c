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

mdlk_status plan_by_search(const table_problem *problem, const program *stated, double effort,
                           standing ranks[MDLK_MAX_GOALS], decision *plan) {
    mdlk_goal_result further[MDLK_MAX_GOALS];
    mdlk_selected_plan found = {.x = calloc(stated->pieces.count + 1, sizeof *found.x)};
    const mdlk_status status =
        found.x ? mdlk_select_goals(&stated->selection, stated->goal_count - 1, stated->goals + 1,
                                    0, effort, &found, further, NULL)
                : MDLK_OUT_OF_MEMORY;
    if (status == MDLK_OK) {
        ranks[0] = standing_of(&found);
        for (size_t goal = 1; goal < stated->goal_count; goal++) {
            const mdlk_goal_result result = further[goal - 1];
            ranks[goal] = (standing){result.proof, result.value, result.bound, result.gap};
        }
        if (!isnan(found.value))
            decisions_of(&stated->pieces, problem->items.count, found.x, plan);
    }
    free(found.x);
    return status;
}

static mdlk_status run_search(void *context) {
    solution *best = context;
    return plan_by_search(best->problem, &best->stated, best->problem->settings.effort, best->ranks,
                          best->plan);
}

static mdlk_status search(solution *best) {
    const table_problem *problem = best->problem;
    const mdlk_status status = translate(&best->stated, problem, (statement){0});
    if (status != MDLK_OK)
        return status;
    return recall_or_run(best->recent, &best->stated,
                         (search_task){SEARCH_SELECT, run_search, best, problem->settings.effort,
                                       .outputs = {{best->ranks, sizeof best->ranks},
                                                   MEMO_PART(best->plan, problem->items.count)}});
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
    best->ranks[0] = graded(best->ranks[0], problem->settings.gap);
    return status;
}

void solution_release(solution *best) {
    paper_release(&best->paper);
    program_release(&best->stated);
    free(best->plan);
}
