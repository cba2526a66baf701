#include "table/answer/curve.h"

#include "table/answer/inquiry.h"
#include "table/answer/recall.h"
#include "table/problem/totals.h"
#include "table/translate/inequalities.h"

#include <stdlib.h>

enum {
    OWN_POINT = CURVE_OWN_ROW - 1,
    PERCENT_STEP = 5,
    FIRST_PERCENT = 100 - OWN_POINT * PERCENT_STEP
};

typedef struct curve_search {
    solution *best;
    const table_rule *varied;
    limit_place place;
    bool has_plan;
    plan_curve *found;
    decision *plan;
    mdlk_curve asked;
    uint32_t *rules;
    mdlk_limits *limits;
} curve_search;

static trial trial_at(const curve_search *search, size_t point) {
    const double limit = search->varied->limit[search->place.side];
    const double percent = (double)(FIRST_PERCENT + PERCENT_STEP * point);
    return (trial){search->place, point == OWN_POINT ? limit : as_shown(limit * percent / 100)};
}

static bool is_as_good(const table_problem *problem, double value, double other) {
    return isnan(other) || (problem->goals->maximise ? value >= other : value <= other);
}

/* `plan` is NULL for none. The solution's own is shown where it fits and is better, or as good at
 * its own limit, so that the curve passes through it. */
static void record(const curve_search *search, size_t point, const decision *plan, bool is_proved) {
    const table_problem *problem = search->best->problem;
    const trial what_if = trial_at(search, point);

    const double value = plan ? value_of(problem, plan) : NAN;
    if (search->has_plan && (point == OWN_POINT || !is_proved)) {
        const double own = value_of(problem, search->best->plan);
        if (is_as_good(problem, own, value) && !first_broken(problem, search->best->plan, &what_if))
            plan = search->best->plan;
        is_proved |= point == OWN_POINT && search->best->ranks[0].proof == MDLK_OPTIMAL;
    }
    search->found->points[point] =
        (curve_point){what_if.limit, plan ? value_of(problem, plan) : NAN,
                      plan ? rule_total(problem, plan, search->varied) : NAN, is_proved};
    for (size_t item = 0; plan && item < problem->items.count; item++)
        if (plan[item].share > 0)
            search->found->times_funded[item]++;
}

static mdlk_status trace_by_paper(const curve_search *search) {
    mdlk_status status = MDLK_OK;
    for (size_t point = 0; point < CURVE_POINTS && (status == MDLK_OK || status == MDLK_IMPOSSIBLE);
         point++) {
        const trial what_if = trial_at(search, point);
        status = plan_by_paper(search->best, &what_if, search->plan);
        record(search, point, status == MDLK_OK ? search->plan : NULL, true);
    }
    return status == MDLK_IMPOSSIBLE ? MDLK_OK : status;
}

/* A rule's plain inequality is its first. */
static const table_rule *rule_that_varies(const curve_search *search, size_t i) {
    const table_problem *problem = search->best->problem;
    const rule_origin *origin = &search->best->stated.origin[i];
    if (origin->source != FROM_RULE || (i > 0 && origin[-1].index == origin->index))
        return NULL;
    const table_rule *rule = &problem->rules[origin->index];
    return follows_limit(rule->sum.line, search->place) ? rule : NULL;
}

static bool state_points(curve_search *search) {
    const program *stated = &search->best->stated;
    size_t count = 0;
    for (size_t i = 0; i < stated->rule_count; i++)
        count += rule_that_varies(search, i) != NULL;
    search->rules = calloc(count + 1, sizeof *search->rules);
    search->limits = calloc(count * CURVE_POINTS + 1, sizeof *search->limits);
    search->asked = (mdlk_curve){CURVE_POINTS, count, search->rules, search->limits};
    if (!search->rules || !search->limits)
        return false;
    for (uint32_t i = 0, varied = 0; i < stated->rule_count; i++) {
        const table_rule *rule = rule_that_varies(search, i);
        for (size_t point = 0; rule && point < CURVE_POINTS; point++) {
            const trial what_if = trial_at(search, point);
            search->limits[point * count + varied] =
                plain_limits(search->best->problem, rule, &what_if);
        }
        if (rule)
            search->rules[varied++] = i;
    }
    return true;
}

typedef struct curve_plans {
    const curve_search *search;
    standing ranks[CURVE_POINTS];
    double *x; /* point after point */
} curve_plans;

/* It starts from the solution, which the program and the effort decide, so the memo needs no more.
 */
static mdlk_status run_curve(void *context) {
    curve_plans *found = context;
    const solution *best = found->search->best;
    const program *stated = &best->stated;
    mdlk_selected_plan plans[CURVE_POINTS];
    for (size_t point = 0; point < CURVE_POINTS; point++)
        plans[point] = (mdlk_selected_plan){.x = found->x + point * stated->pieces.count};
    inquiry from;
    if (!start_inquiry(&from, best, stated, 0))
        return MDLK_OUT_OF_MEMORY;
    from.asked.x = found->search->has_plan ? from.x : NULL;
    const mdlk_status status = mdlk_inquire_curve(&from.asked, &found->search->asked, plans, NULL);
    free(from.x);
    for (size_t point = 0; point < CURVE_POINTS; point++)
        found->ranks[point] = standing_of(&plans[point]);
    return status;
}

static mdlk_status trace_by_search(curve_search *search) {
    const solution *best = search->best;
    const piece_list *pieces = &best->stated.pieces;
    curve_plans found = {.search = search,
                         .x = calloc(CURVE_POINTS * pieces->count + 1, sizeof *found.x)};
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (found.x && state_points(search))
        status = recall_or_run(
            best->recent, &best->stated,
            (search_task){SEARCH_CURVE,
                          run_curve,
                          &found,
                          best->problem->settings.effort,
                          0,
                          {MEMO_PART(search->rules, search->asked.rule_count),
                           MEMO_PART(search->limits, search->asked.rule_count * CURVE_POINTS)},
                          {{found.ranks, sizeof found.ranks},
                           MEMO_PART(found.x, CURVE_POINTS * pieces->count)}});
    for (size_t point = 0; status == MDLK_OK && point < CURVE_POINTS; point++) {
        const bool has_plan = !isnan(found.ranks[point].value);
        if (has_plan)
            decisions_of(pieces, best->problem->items.count, found.x + point * pieces->count,
                         search->plan);
        record(search, point, has_plan ? search->plan : NULL,
               found.ranks[point].proof == MDLK_OPTIMAL);
    }
    free(found.x);
    return status;
}

mdlk_status find_curve(solution *best, bool has_plan, plan_curve *found) {
    const table_problem *problem = best->problem;
    curve_search search = {.best = best,
                           .varied = problem->varied,
                           .place = {problem->varied->sum.line->index, binding_side(problem)},
                           .has_plan = has_plan,
                           .found = found,
                           .plan = new_per_item(problem, sizeof *search.plan)};
    found->times_funded = new_per_item(problem, sizeof *found->times_funded);
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (search.plan && found->times_funded)
        status = best->paper.is_asked ? trace_by_paper(&search) : trace_by_search(&search);
    free(search.plan);
    free(search.rules);
    free(search.limits);
    return status;
}
