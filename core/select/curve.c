/* The best plan at each of several limits. The points share one model, their plans and bounds. */
#include "common/problem.h"
#include "select/goals.h"
#include "select/knapsack_shape.h"
#include "select/model/input.h"
#include "select/series.h"
#include "whole/proof.h"

#include <string.h>

/* Of the allowance, with a given plan: for the first round and for all if it is proved, and for all
 * if not. */
#define FIRST_SHARE 0.35
#define PROOF_SHARE 0.55
#define SEARCH_SHARE 0.4

enum {
    FOLLOWER_SHARE = 16 /* of a point's steps */
};

typedef struct point {
    const mdlk_limits *limits;
    kept_plan plan; /* NO_OBJECTIVE while there is none */
    int64_t total;  /* the plan's, in the first rule that varies */
    int64_t bound;  /* as search_relaxation returns it */
    bool follows;   /* a looser point with the same plan, whose proof would do for both */
    bool has_pursued_goals;
} point;

typedef struct tracer {
    const mdlk_curve *curve;
    mdlk_selection selection; /* at the point that was last visited */
    mdlk_rule *rules;
    solver work;
    size_t count; /* of the curve's points, and then the given plan's at the selection's limits */
    const point *last; /* that has been searched */
    point points[MDLK_MAX_PLANS + 1];
    point *order[MDLK_MAX_PLANS + 1]; /* the loosest first, whose answers may serve the others */
} tracer;

static bool has_plan(const point *at) {
    return at->plan.score.units != UNBOUNDED;
}

static bool is_proved(const point *at) {
    return at->bound > at->plan.score.cutoff;
}

static bool contains(const tracer *run, const point *outer, const point *inner) {
    for (size_t varied = 0; varied < run->curve->rule_count; varied++)
        if (outer->limits[varied].at_least > inner->limits[varied].at_least ||
            outer->limits[varied].at_most < inner->limits[varied].at_most)
            return false;
    return true;
}

static void go_to(tracer *run, const point *at) {
    for (size_t varied = 0; varied < run->curve->rule_count; varied++) {
        const uint32_t rule = run->curve->rule[varied];
        run->rules[rule].at_least = at->limits[varied].at_least;
        run->rules[rule].at_most = at->limits[varied].at_most;
        model_read_limits(&run->work.problem, rule);
    }
    run->work.is_root_stale = true;
    spend(run->work.allowed, run->count + 8, (int64_t)run->curve->rule_count);
}

static void keep_plan(const tracer *run, point *at, const kept_plan *plan) {
    const program *whole = run->work.problem.whole;
    at->plan.score = plan->score;
    memmove(at->plan.x, plan->x, whole->items * sizeof *plan->x);
    if (run->curve->rule_count)
        at->total = program_row_total(whole, run->curve->rule[0], plan->x);
}

/* Whether another point's plan keeps the present limits. */
static bool fits(const tracer *run, const point *other) {
    const model *problem = &run->work.problem;
    if (!has_plan(other) || run->curve->rule_count == 0)
        return has_plan(other);
    const uint32_t total = problem->whole->items + run->curve->rule[0];
    if (other->total < problem->whole->lower[total] || other->total > problem->whole->upper[total])
        return false;
    spend(run->work.allowed, 1, model_steps(problem));
    return model_keeps_rules(problem, other->plan.x);
}

/* Goes to a point, and gives it the best of the others' plans and bounds. */
static void visit(tracer *run, point *at) {
    const model *problem = &run->work.problem;
    go_to(run, at);
    for (size_t rank = 0; rank < run->count; rank++) {
        const point *other = run->order[rank];
        if (model_is_better(problem, other->plan.score, at->plan.score) && fits(run, other))
            keep_plan(run, at, &other->plan);
    }
    if (!has_plan(at) && model_easy_plan(problem, at->plan.x))
        keep_plan(run, at, &(kept_plan){model_objective(problem, at->plan.x), at->plan.x});
    at->follows = false;
    for (point *const *other = run->order; *other != at; other++)
        if (contains(run, *other, at)) {
            const objective_value best = (*other)->plan.score;
            at->bound = larger(at->bound,
                               solver_bound_for(&run->work, at->plan.score, best, (*other)->bound));
            at->follows |= has_plan(at) && at->plan.score.units == best.units;
        }
}

static bool is_given(const tracer *run, const point *at) {
    return at == &run->points[run->curve->point_count];
}

/* Starts from the best plan that fits, and from a repair of the last point's. */
static double search_point(void *context, size_t rank, int64_t steps) {
    tracer *run = context;
    solver *work = &run->work;
    point *at = run->order[rank];
    if (is_given(run, at))
        return 0;
    if (steps > 0 && !is_proved(at))
        visit(run, at);
    incumbent_reset(&work->best, NO_CUTOFF);
    if (steps > 0 && !is_proved(at) &&
        (!has_plan(at) || incumbent_offer(&work->best, work->problem.whole, at->plan.x))) {
        work->bound = at->bound;
        solver_improve(
            work, larger(work->allowed->steps - (at->follows ? steps / FOLLOWER_SHARE : steps), 0),
            run->last && has_plan(run->last) ? run->last->plan.x : NULL);
        at->bound = work->bound;
        if (work->best.count)
            keep_plan(run, at, work->best.plans);
        run->last = at;
    }
    return open_gap(at->plan.score, at->bound);
}

/* The best plan of a looser point, by all goals, is this one's too if it fits. */
static bool inherits_plan(tracer *run, point *at) {
    for (size_t rank = 0; rank < run->count; rank++) {
        const point *other = run->order[rank];
        if (other->has_pursued_goals && contains(run, other, at) && is_proved(other) &&
            fits(run, other)) {
            keep_plan(run, at, &other->plan);
            at->bound = UNBOUNDED;
            return true;
        }
    }
    return false;
}

static mdlk_status pursue_at(tracer *run, point *at, goal_list *further, goal_steps steps) {
    solver *work = &run->work;
    const int64_t half = smaller(work->allowed->steps - steps.stop_at, steps.for_ties) / 2;
    if (is_proved(at))
        at->bound = UNBOUNDED; /* however the goal of an equal plan is rounded */
    incumbent_reset(&work->best, NO_CUTOFF);
    if (work->is_knapsack && further->count == 1 &&
        search_knapsack_with_ties(further->goals, &work->best, half)) {
        keep_plan(run, at, work->best.plans);
        at->bound = UNBOUNDED;
        return MDLK_OK;
    }
    (void)solver_relax(work);
    const mdlk_status status = pursue_goals(work, further, steps, NULL, &at->plan);
    keep_plan(run, at, &at->plan);
    return status;
}

/* Ties are broken only at points that are proved, as the others have few known equals. */
static mdlk_status pursue_at_points(tracer *run, goal_list *further) {
    allowance *allowed = run->work.allowed;
    const int64_t count = (int64_t)run->count;
    const int64_t spent = allowed->granted - allowed->steps;
    bool only_breaks_ties = true;
    for (size_t goal = 0; goal < further->count; goal++)
        only_breaks_ties &= further->goals[goal].breaks_ties != 0;
    mdlk_status status = MDLK_OK;
    for (int64_t rank = 0; rank < count && status == MDLK_OK && !has_run_out(allowed); rank++) {
        point *at = run->order[rank];
        go_to(run, at);
        if (!has_plan(at) || at->has_pursued_goals || inherits_plan(run, at) ||
            has_run_out(allowed) || (!is_proved(at) && only_breaks_ties))
            continue;
        const goal_steps steps = {allowed->steps - allowed->steps / (count - rank),
                                  allowed->granted / TIES_SHARE / count,
                                  {spent / count, 0}};
        status = pursue_at(run, at, further, steps);
        at->has_pursued_goals = true;
    }
    return status;
}

static mdlk_status check_curve(const mdlk_curve *curve, size_t rule_count, mdlk_fault *fault) {
    if (curve->rule_count > rule_count || (curve->rule_count && (!curve->rule || !curve->limits)))
        return MDLK_BAD_ARGUMENT;
    for (size_t varied = 0; varied < curve->rule_count; varied++)
        if (curve->rule[varied] >= rule_count)
            return MDLK_BAD_ARGUMENT;
    for (size_t entry = 0; entry < curve->point_count * curve->rule_count; entry++)
        if (!are_limits_sound(curve->limits[entry].at_least, curve->limits[entry].at_most))
            return fail(MDLK_BAD_TARGET, fault, (mdlk_fault){.index = entry / curve->rule_count});
    return MDLK_OK;
}

static bool add_point(tracer *run, const mdlk_limits *limits) {
    point *at = &run->points[run->count];
    *at = (point){limits, {NO_OBJECTIVE, NULL}, .bound = -UNBOUNDED};
    size_t rank = 0;
    while (rank < run->count && !contains(run, at, run->order[rank]))
        rank++;
    for (size_t later = run->count++; later > rank; later--)
        run->order[later] = run->order[later - 1];
    run->order[rank] = at;
    program *whole = run->work.problem.whole;
    return TAKE(&whole->memory, at->plan.x, whole->items);
}

/* Lets the model read a copy of the rules, whose limits can change. False without memory. */
static bool lay_out_points(tracer *run) {
    const mdlk_curve *curve = run->curve;
    model *problem = &run->work.problem;
    mdlk_limits *own;
    run->selection = *problem->selection;
    TAKE(&problem->whole->memory, own, curve->rule_count);
    if (!TAKE(&problem->whole->memory, run->rules, run->selection.rule_count))
        return false;
    for (size_t rule = 0; rule < run->selection.rule_count; rule++)
        run->rules[rule] = run->selection.rules[rule];
    run->selection.rules = run->rules;
    problem->selection = &run->selection;
    for (size_t index = 0; index < curve->point_count; index++)
        if (!add_point(run, curve->rule_count ? curve->limits + index * curve->rule_count : NULL))
            return false;
    if (!run->work.given.x)
        return true;
    for (size_t varied = 0; varied < curve->rule_count; varied++)
        own[varied] = (mdlk_limits){run->rules[curve->rule[varied]].at_least,
                                    run->rules[curve->rule[varied]].at_most};
    if (!add_point(run, own))
        return false;
    point *given = &run->points[curve->point_count];
    keep_plan(run, given, &run->work.given);
    given->bound = run->work.bound;
    given->has_pursued_goals = true;
    return true;
}

static mdlk_status trace(tracer *run, const mdlk_inquiry *inquiry, mdlk_selected_plan *plans) {
    allowance *allowed = run->work.allowed;
    const double steps = (double)allowed->steps;
    const double share = !run->work.given.x               ? 1
                         : inquiry->proof == MDLK_OPTIMAL ? PROOF_SHARE
                                                          : SEARCH_SHARE;
    const double first_share = share == SEARCH_SHARE ? share : FIRST_SHARE;
    search_series((series){run->count, search_point, run, (int64_t)(first_share * steps), 1,
                           (int64_t)((1 - share) * steps)},
                  allowed);
    goal_list further = {
        .count = inquiry->goal_count, .goals = inquiry->goals, .gap = inquiry->gap};
    const mdlk_status status = further.count ? pursue_at_points(run, &further) : MDLK_OK;
    if (status != MDLK_OK || allowed->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    for (point *at = run->points; !is_given(run, at); at++) {
        if (!is_proved(at))
            visit(run, at);
        solver_report(&run->work, has_plan(at) ? &at->plan : NULL, at->bound, inquiry->gap,
                      &plans[at - run->points]);
    }
    return MDLK_OK;
}

mdlk_status mdlk_inquire_curve(const mdlk_inquiry *inquiry, const mdlk_curve *curve,
                               mdlk_selected_plan *plans, mdlk_fault *fault) {
    tracer run = {.curve = curve};
    allowance allowed;
    mdlk_status status = solver_resume(&run.work, inquiry, &allowed, fault);
    if (status == MDLK_OK &&
        (!curve || !are_plans_valid(curve->point_count, plans, inquiry->selection->item_count)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = check_curve(curve, inquiry->selection->rule_count, fault);
    if (status == MDLK_OK) {
        const double plan_bytes =
            4.0 * (double)curve->point_count * (double)inquiry->selection->item_count;
        allowed.bytes = standard_allowance(1, model_bytes(&run.work.problem) + plan_bytes).bytes;
        status = lay_out_points(&run) ? trace(&run, inquiry, plans) : MDLK_OUT_OF_MEMORY;
    }
    solver_release(&run.work);
    return status;
}

mdlk_status mdlk_select_curve(const mdlk_selection *selection, const mdlk_curve *curve,
                              size_t goal_count, const mdlk_goal *goals, double gap, double effort,
                              mdlk_selected_plan *plans, mdlk_fault *fault) {
    const mdlk_inquiry inquiry = {selection, goal_count, goals, gap, effort, NULL, MDLK_GAVE_UP};
    return mdlk_inquire_curve(&inquiry, curve, plans, fault);
}
