#include "table/plan/parts/inquiry.h"

static bool has_amendment(const question *asked) {
    for (size_t i = 0; i < asked->count; i++)
        if (asked->lines[i].argument == TABLE_INSTEAD)
            return true;
    return false;
}

/* The two lists may differ, by Only or Keep, so items are paired by their rows. */
decision *carried_over(const solution *from, const table_problem *problem) {
    const item_rows *others = &from->problem->items;
    decision *plan = new_per_item(problem, sizeof *plan);
    for (size_t item = 0, other = 0; plan && item < problem->items.count; item++) {
        while (other < others->count && others->row[other] < problem->items.row[item])
            other++;
        if (other < others->count && others->row[other] == problem->items.row[item])
            plan[item] = (decision){from->plan[other].share,
                                    fmin(from->plan[other].delay,
                                         problem->delays.most ? problem->delays.most[item] : 0)};
    }
    return plan;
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
        has_amendment(&problem->asked)) {
        problem->anchor = carried_over(&original->best, problem);
        asked->verdict = problem->anchor ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
    }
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
