#include "table/plan/parts/inquiry.h"

static bool has_amendment(const question *asked) {
    for (size_t i = 0; i < asked->count; i++)
        if (asked->lines[i].argument == TABLE_INSTEAD)
            return true;
    return false;
}

/* The two lists may differ, by Only or Keep, so items are paired by their rows. */
static bool take_anchor(table_problem *problem, const solution *original) {
    const item_rows *others = &original->problem->items;
    problem->anchor = new_per_item(problem, sizeof *problem->anchor);
    for (size_t item = 0, other = 0; problem->anchor && item < problem->items.count; item++) {
        while (other < others->count && others->row[other] < problem->items.row[item])
            other++;
        if (other == others->count || others->row[other] != problem->items.row[item])
            continue;
        problem->anchor[item] = original->plan[other];
        problem->anchor[item].delay = fmin(original->plan[other].delay,
                                           problem->delays.most ? problem->delays.most[item] : 0);
    }
    return problem->anchor != NULL;
}

void read_inquiry(plan_inquiry *asked, plan_source source, const plan_inquiry *original) {
    table_problem *problem = &asked->input.problem;
    asked->source = source;
    asked->original = original;
    asked->verdict = read_references(&asked->input, source);
    asked->status = MDLK_OK;
    asked->best = (solution){.problem = problem};
    /* Without an anchor the program is the original's, and so is the plan, proved or not. */
    if (asked->verdict == OUTCOME_ANSWERED && original && is_answered(original) &&
        has_amendment(&problem->asked) && !take_anchor(problem, &original->best))
        asked->verdict = OUTCOME_NO_MEMORY;
}

void search_inquiry(plan_inquiry *asked, memo *recent) {
    if (asked->verdict == OUTCOME_ANSWERED)
        asked->status = find_solution(&asked->best, &asked->input.problem, recent);
    if (asked->status == MDLK_OUT_OF_MEMORY)
        asked->verdict = OUTCOME_NO_MEMORY;
}

void inquiry_release(plan_inquiry *asked) {
    solution_release(&asked->best);
    plan_input_release(&asked->input);
}
