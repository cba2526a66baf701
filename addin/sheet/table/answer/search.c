#include "table/answer/search.h"

#include "table/translate/misses.h"

#include <stdlib.h>
#include <string.h>

#define TIES_EFFORT 0.1 /* of the whole, for a search that only breaks ties */

typedef struct goal_search {
    const table_problem *problem;
    const program *stated;
    mdlk_selection selection;
    double effort;
    standing *ranks;
    double *x;     /* per piece: the plan so far */
    double *found; /* per piece */
} goal_search;

/* The goals from `first` up to `end`. If it finds no plan, the one so far stays. */
static mdlk_status pursue(goal_search *search, size_t first, size_t end) {
    const mdlk_goal *goal = &search->stated->goals[first];
    mdlk_goal_result further[MOST_STATED_GOALS];
    mdlk_selected_plan plan = {.x = search->found};
    search->selection.value = goal->value;
    search->selection.maximise = goal->maximise;
    const mdlk_status status = mdlk_select_goals(
        &search->selection, end - first - 1, goal + 1, 0,
        search->effort * (goal->breaks_ties ? TIES_EFFORT : 1), &plan, further, NULL);
    if (status != MDLK_OK)
        return status;
    search->ranks[first] = standing_of(&plan);
    for (size_t later = first + 1; later < end; later++) {
        const mdlk_goal_result result = further[later - first - 1];
        search->ranks[later] = (standing){result.proof, result.value, result.bound, result.gap};
    }
    if (!isnan(plan.value))
        memcpy(search->x, plan.x, search->selection.item_count * sizeof *plan.x);
    return MDLK_OK;
}

/* Once the shares are settled, only the delays are left to choose. */
static mdlk_status break_ties_of_ranking(goal_search *search) {
    const program *stated = search->stated;
    double *lower = calloc(stated->pieces.count + 1, sizeof *lower);
    if (!lower)
        return MDLK_OUT_OF_MEMORY;
    for (size_t turn = 0; turn < stated->turn_count; turn++)
        lower[stated->turns[turn]] = search->x[stated->turns[turn]];
    search->selection.lower = lower;
    const mdlk_status status = pursue(search, search->problem->goal_count, stated->goal_count);
    free(lower);
    return status;
}

/* A ranking is the last goal, and starts from the plan of any goal before it. */
static mdlk_status go_down_ranking(goal_search *search) {
    const program *stated = search->stated;
    const size_t goal = search->problem->goal_count - 1;
    mdlk_selected_plan plan = {.x = search->x};
    const mdlk_status status =
        mdlk_select_in_order(&search->selection, stated->turn_count, stated->turns,
                             goal > 0 ? search->x : NULL, search->effort, &plan, NULL);
    search->ranks[goal] = standing_of(&plan);
    const bool has_ties = status == MDLK_OK && !isnan(plan.value) && search->problem->delays.most;
    return has_ties ? break_ties_of_ranking(search) : status;
}

/* The core takes further goals among the plans that tie in the program. A ranking needs a search of
 * its own, and so do they if rounding may have parted plans that miss as much. */
static mdlk_status pursue_aims(goal_search *search) {
    const program *stated = search->stated;
    search->effort /= stated->turns ? 2 : 1;
    mdlk_status status = pursue(search, 0, stated->turns ? 1 : stated->goal_count);
    const standing misses = search->ranks[0];
    if (status != MDLK_OK || isnan(misses.value))
        return status;
    const double error = misses.value > 0 ? stated->miss_error : 0;
    sum_of_misses(stated)->at_most = misses.value + error;
    if (stated->turns)
        status = go_down_ranking(search);
    else if (error > 0 && misses.proof == MDLK_OPTIMAL && stated->goal_count > 1)
        status = pursue(search, 1, stated->goal_count);
    sum_of_misses(stated)->at_most = INFINITY;
    return status;
}

mdlk_status plan_by_search(const table_problem *problem, const program *stated, double effort,
                           standing ranks[MOST_STATED_GOALS], decision *plan) {
    double *x = calloc(2 * stated->pieces.count + 1, sizeof *x);
    if (!x)
        return MDLK_OUT_OF_MEMORY;
    goal_search search = {problem, stated, stated->selection,       effort,
                          ranks,   x,      x + stated->pieces.count};
    const mdlk_status status = has_misses(stated) ? pursue_aims(&search)
                               : stated->turns    ? go_down_ranking(&search)
                                                  : pursue(&search, 0, stated->goal_count);
    if (status == MDLK_OK && !isnan(ranks->value))
        decisions_of(&stated->pieces, problem->items.count, x, plan);
    free(x);
    return status;
}
