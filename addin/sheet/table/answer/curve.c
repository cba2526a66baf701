#include "table/answer/curve.h"

#include "table/answer/recall.h"
#include "table/answer/totals.h"
#include "table/translate/inequalities.h"

#include <stdlib.h>

enum {
    FIRST_PERCENT = 50,
    PERCENT_STEP = 5,
    OWN_POINT = (100 - FIRST_PERCENT) / PERCENT_STEP
};

typedef struct curve_search {
    solution *best;
    const scope *varied;
    limit_place place;
    bool has_plan;
    plan_curve *found;
    decision *plan;
    mdlk_curve asked;
    uint32_t *rules;
    mdlk_limits *limits;
} curve_search;

static limit_side varied_side(const choice *read) {
    return first_goal(&read->asked)->kind == LINE_MOST ? AT_MOST : AT_LEAST;
}

const scope *varied_rule(const choice *read) {
    const limit_side side = varied_side(read);
    for (size_t rule = 0; rule < read->scopes.count; rule++) {
        const question_line *line = line_of(read, &read->scopes.rules[rule]);
        if (line->kind == LINE_TOTAL && line->where == NONE && isfinite(line->limit[side]) &&
            line->basis[side] == LIMIT_AMOUNT)
            return &read->scopes.rules[rule];
    }
    return NULL;
}

static trial trial_at(const curve_search *search, size_t point) {
    const double limit = search->varied->limit[search->place.side];
    const double percent = (double)(FIRST_PERCENT + PERCENT_STEP * point);
    return (trial){search->place, point == OWN_POINT ? limit : as_shown(limit * percent / 100)};
}

static bool is_as_good(const choice *read, double value, double other) {
    return isnan(other) ||
           (first_goal(&read->asked)->kind == LINE_MOST ? value >= other : value <= other);
}

/* `plan` is NULL for none. The solution's own is shown where it fits and is better, or as good at
 * its own limit, so that the curve passes through it. */
static void record(const curve_search *search, size_t point, const decision *plan, bool is_proved) {
    const choice *read = search->best->read;
    const trial what_if = trial_at(search, point);
    const scope *goal = read->scopes.goals;
    const double value = plan ? measure_scope(read, plan, goal) : NAN;
    if (search->has_plan && (point == OWN_POINT || !is_proved)) {
        const double own = measure_scope(read, search->best->plan, goal);
        if (is_as_good(read, own, value) && !first_broken(read, search->best->plan, &what_if))
            plan = search->best->plan;
        is_proved |= point == OWN_POINT && search->best->ranks[0].proof == MDLK_OPTIMAL;
    }
    search->found->points[point] =
        (curve_point){what_if.limit, plan ? measure_scope(read, plan, goal) : NAN,
                      plan ? measure_scope(read, plan, search->varied) : NAN, is_proved};
    for (size_t item = 0; plan && item < read->items.count; item++)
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

/* A scope's plain inequality is its first. */
static const scope *scope_that_varies(const curve_search *search, size_t rule) {
    const choice *read = search->best->read;
    const rule_origin *origin = &search->best->stated.origin[rule];
    if (origin->source != FROM_SCOPE || (rule > 0 && origin[-1].index == origin->index))
        return NULL;
    const scope *over = &read->scopes.rules[origin->index];
    return follows_limit(read, line_of(read, over), search->place) ? over : NULL;
}

static bool state_points(curve_search *search) {
    const program *stated = &search->best->stated;
    size_t count = 0;
    for (size_t rule = 0; rule < stated->rule_count; rule++)
        count += scope_that_varies(search, rule) != NULL;
    search->rules = calloc(count + 1, sizeof *search->rules);
    search->limits = calloc(count * CURVE_POINTS + 1, sizeof *search->limits);
    search->asked = (mdlk_curve){CURVE_POINTS, count, search->rules, search->limits};
    if (!search->rules || !search->limits)
        return false;
    for (uint32_t rule = 0, varied = 0; rule < stated->rule_count; rule++) {
        const scope *over = scope_that_varies(search, rule);
        for (size_t point = 0; over && point < CURVE_POINTS; point++) {
            const trial what_if = trial_at(search, point);
            search->limits[point * count + varied] =
                plain_limits(search->best->read, over, &what_if);
        }
        if (over)
            search->rules[varied++] = rule;
    }
    return true;
}

typedef struct curve_plans {
    const curve_search *search;
    standing ranks[CURVE_POINTS];
    double *x; /* point after point */
} curve_plans;

static mdlk_status run_curve(void *context) {
    curve_plans *found = context;
    const solution *best = found->search->best;
    const program *stated = &best->stated;
    mdlk_selected_plan plans[CURVE_POINTS];
    for (size_t point = 0; point < CURVE_POINTS; point++)
        plans[point] = (mdlk_selected_plan){.x = found->x + point * stated->parts.count};
    const mdlk_status status =
        mdlk_select_curve(&stated->selection, &found->search->asked, stated->goal_count - 1,
                          stated->goals + 1, 0, best->read->settings.effort, plans, NULL);
    for (size_t point = 0; point < CURVE_POINTS; point++)
        found->ranks[point] = standing_of(&plans[point]);
    return status;
}

static mdlk_status trace_by_search(curve_search *search) {
    const solution *best = search->best;
    const piece_list *parts = &best->stated.parts;
    curve_plans found = {.search = search,
                         .x = calloc(CURVE_POINTS * parts->count + 1, sizeof *found.x)};
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (found.x && state_points(search))
        status = recall_or_run(
            best->recent, &best->stated,
            (search_task){SEARCH_CURVE,
                          run_curve,
                          &found,
                          best->read->settings.effort,
                          0,
                          {MEMO_PART(search->rules, search->asked.rule_count),
                           MEMO_PART(search->limits, search->asked.rule_count * CURVE_POINTS)},
                          {{found.ranks, sizeof found.ranks},
                           MEMO_PART(found.x, CURVE_POINTS * parts->count)}});
    for (size_t point = 0; status == MDLK_OK && point < CURVE_POINTS; point++) {
        const bool has_plan = !isnan(found.ranks[point].value);
        if (has_plan)
            decisions_of(parts, best->read->items.count, found.x + point * parts->count,
                         search->plan);
        record(search, point, has_plan ? search->plan : NULL,
               found.ranks[point].proof == MDLK_OPTIMAL);
    }
    free(found.x);
    return status;
}

mdlk_status find_curve(solution *best, const scope *varied, bool has_plan, plan_curve *found) {
    const choice *read = best->read;
    curve_search search = {.best = best,
                           .varied = varied,
                           .place = {varied->line, varied_side(read)},
                           .has_plan = has_plan,
                           .found = found,
                           .plan = new_per_item(read, sizeof *search.plan)};
    found->times_funded = new_per_item(read, sizeof *found->times_funded);
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (search.plan && found->times_funded)
        status = best->paper.is_asked ? trace_by_paper(&search) : trace_by_search(&search);
    free(search.plan);
    free(search.rules);
    free(search.limits);
    return status;
}
