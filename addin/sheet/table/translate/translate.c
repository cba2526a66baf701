#include "table/translate/translate.h"

#include "table/translate/inequalities.h"
#include "table/translate/misses.h"
#include "table/translate/turns.h"

#include <assert.h>
#include <stdlib.h>

static void add_goal(program *stated, const table_problem *problem, table_goal goal,
                     bool breaks_ties) {
    assert(stated->goal_count < MOST_STATED_GOALS);
    const piece_list *pieces = &stated->pieces;
    double *values = stated->values + stated->goal_count * pieces->count;
    if (goal.sum.what == OF_MISSES)
        weigh_misses(stated, values);
    for (size_t i = 0; goal.sum.what != OF_FUNDED && i < goal.sum.picked.count; i++) {
        const uint32_t item = member_of(goal.sum.picked, i);
        for (uint32_t index = pieces->first[item]; index < pieces->first[item + 1]; index++)
            values[index] = term_of(problem, &goal.sum, item, portion_of(pieces->all[index]));
    }
    stated->goals[stated->goal_count++] = (mdlk_goal){values, goal.maximise, breaks_ties};
}

/* A goal of the most spares the first other column that has an overall At most, and a goal of the
 * least gains in the first with an At least. */
static const table_rule *spared_rule(const table_problem *problem) {
    for (size_t i = 0; i < problem->rule_count; i++) {
        const table_rule *rule = &problem->rules[i];
        if (is_overall(rule) && rule->sum.slot != NONE &&
            rule->sum.slot != main_goal(problem)->sum.slot &&
            isfinite(rule->limit[binding_side(problem)]))
            return rule;
    }
    return NULL;
}

static void add_tie_breaks(program *stated, const table_problem *problem) {
    if (problem->anchor)
        add_goal(stated, problem, (table_goal){sum_of_all(problem, OF_DISTANCE, NONE), false},
                 true);
    if (problem->is_current)
        add_goal(stated, problem, (table_goal){sum_of_all(problem, OF_CHANGES, NONE), false}, true);
    if (problem->delays.most)
        add_goal(stated, problem, (table_goal){sum_of_all(problem, OF_DELAYS, NONE), false}, true);
    const table_rule *spared = spared_rule(problem);
    if (spared)
        add_goal(stated, problem, (table_goal){spared->sum, binding_side(problem) == AT_LEAST},
                 true);
}

static mdlk_status state_goals(program *stated, const table_problem *problem, statement how) {
    stated->values = calloc((problem->goal_count + TIE_BREAKS) * stated->pieces.count + 1,
                            sizeof *stated->values);
    if (!stated->values)
        return MDLK_OUT_OF_MEMORY;
    if (how.drops_goals) {
        add_goal(stated, problem,
                 how.toward ? (table_goal){how.toward->sum, how.what_if->place.side == AT_LEAST}
                            : (table_goal){0},
                 false);
        return MDLK_OK;
    }
    for (size_t i = 0; i < problem->goal_count; i++)
        add_goal(stated, problem, problem->goals[i], false);
    add_tie_breaks(stated, problem);
    return MDLK_OK;
}

/* Aims and a ranking never stand in the way of a plan, so they are dropped with the goals. */
static mdlk_status state_rules(program *stated, const table_problem *problem, statement how) {
    rule_writer writer = {.stated = stated, .problem = problem, .what_if = how.what_if};
    state_inequalities(&writer);
    if (!how.drops_goals && problem->ranking)
        state_turns(&writer);
    if (!how.drops_goals && problem->aims)
        state_misses(&writer);
    return finish_rules(&writer);
}

mdlk_status translate(program *stated, const table_problem *problem, statement how) {
    *stated = (program){0};
    const size_t spare =
        PIECES_PER_AIM * problem->aim_count + (problem->ranking ? problem->items.count : 0);
    mdlk_status status = cut_pieces(&stated->pieces, problem, how.to_reverse, spare);
    if (status == MDLK_OK)
        status = state_rules(stated, problem, how);
    if (status == MDLK_OK)
        status = state_goals(stated, problem, how);
    stated->selection =
        (mdlk_selection){stated->pieces.count, stated->goals[0].value, stated->goals[0].maximise,
                         stated->pieces.lower, stated->pieces.upper,   stated->rule_count,
                         stated->rules};
    return status;
}

void program_release(program *stated) {
    piece_list_release(&stated->pieces);
    free(stated->rules);
    free(stated->origin);
    free(stated->item);
    free(stated->amount);
    free(stated->values);
    free(stated->turns);
}
