#include "table/answer/solution.h"

#include "table/answer/recall.h"
#include "table/answer/totals.h"

#include <stdlib.h>

mdlk_status plan_by_paper(solution *best, const trial *what_if, decision *plan) {
    const size_t count = best->read->items.count;
    double *x = new_per_item(best->read, sizeof *x);
    const mdlk_status status =
        x ? solve_paper(&best->paper, best->read, what_if, x) : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; status == MDLK_OK && item < count; item++)
        plan[item] = (decision){x[item], 0};
    free(x);
    return status;
}

mdlk_status plan_by_search(const choice *read, const program *stated, double effort,
                           standing ranks[MDLK_MAX_GOALS], decision *plan) {
    mdlk_goal_result further[MDLK_MAX_GOALS];
    mdlk_selected_plan found = {.x = calloc(stated->parts.count + 1, sizeof *found.x)};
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
            decisions_of(&stated->parts, read->items.count, found.x, plan);
    }
    free(found.x);
    return status;
}

static mdlk_status run_search(void *context) {
    solution *best = context;
    return plan_by_search(best->read, &best->stated, best->read->settings.effort, best->ranks,
                          best->plan);
}

static mdlk_status search(solution *best) {
    const choice *read = best->read;
    const mdlk_status status = translate(&best->stated, read, (statement){0});
    if (status != MDLK_OK)
        return status;
    return recall_or_run(best->recent, &best->stated,
                         (search_task){SEARCH_SELECT, run_search, best, read->settings.effort,
                                       .outputs = {{best->ranks, sizeof best->ranks},
                                                   MEMO_PART(best->plan, read->items.count)}});
}

mdlk_status find_solution(solution *best, const choice *read, memo *recent) {
    *best = (solution){.read = read, .recent = recent};
    best->plan = new_per_item(read, sizeof *best->plan);
    mdlk_status status = best->plan ? recognise_paper(&best->paper, read) : MDLK_OUT_OF_MEMORY;
    if (status == MDLK_OK)
        status = best->paper.is_asked ? plan_by_paper(best, NULL, best->plan) : search(best);
    if (status == MDLK_OK && best->paper.is_asked) {
        const double value = measure_scope(read, best->plan, read->scopes.goals);
        best->ranks[0] = (standing){MDLK_OPTIMAL, value, value, 0};
    }
    best->ranks[0] = graded(best->ranks[0], read->settings.gap);
    return status;
}

void solution_release(solution *best) {
    paper_release(&best->paper);
    program_release(&best->stated);
    free(best->plan);
}

void say_failure(message *line, mdlk_status status) {
    if (status == MDLK_BAD_ARGUMENT)
        say(line,
            "The question is past the limit of {} choices, {} rules or {} amounts, where each "
            "start of an item counts, and a share of the plan's total adds up all items. Ask about "
            "fewer.",
            VALUES(count_cell(MDLK_MAX_SELECT_ITEMS), count_cell(MDLK_MAX_RULES),
                   count_cell(MDLK_MAX_TERMS)));
    else
        say(line,
            "A share or a discount takes a figure beyond the sizes from 1e-100 to 1e100. Change "
            "the unit.",
            NULL);
}
