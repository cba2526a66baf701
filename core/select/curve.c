/* The best plan at each of several limits. The points share one model, their plans and bounds. */
#include "common/problem.h"
#include "select/goals.h"
#include "select/knapsack_shape.h"
#include "select/model/input.h"
#include "select/sweep.h"
#include "whole/proof.h"

#include <string.h>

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
    sweep searches;
    point points[MDLK_MAX_PLANS];
    point *order[MDLK_MAX_PLANS]; /* the loosest first, whose answers may serve the others */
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
    spend(run->work.allowed, run->curve->point_count + 8, (int64_t)run->curve->rule_count);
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
    for (size_t rank = 0; rank < run->curve->point_count; rank++) {
        const point *other = run->order[rank];
        if (model_is_better(problem, other->plan.score, at->plan.score) && fits(run, other))
            keep_plan(run, at, &other->plan);
    }
    at->follows = false;
    for (point *const *other = run->order; *other != at; other++)
        if (contains(run, *other, at)) {
            const objective_value best = (*other)->plan.score;
            at->bound = larger(at->bound,
                               solver_bound_for(&run->work, at->plan.score, best, (*other)->bound));
            at->follows |= has_plan(at) && at->plan.score.units == best.units;
        }
}

static int64_t shares_of(const point *at) {
    return at->follows ? 1 : FOLLOWER_SHARE;
}

/* Of the open points from this rank on. */
static int64_t count_shares(const tracer *run, size_t from) {
    int64_t shares = 0;
    for (size_t rank = from; rank < run->curve->point_count; rank++)
        shares += is_proved(run->order[rank]) ? 0 : shares_of(run->order[rank]);
    return shares;
}

/* A round gives every open point a like share of what is left, so that a hard one cannot starve the
 * rest. What the easy ones leave goes to the next round. */
static void search_points(tracer *run) {
    allowance *allowed = run->work.allowed;
    const int64_t pass = model_steps(&run->work.problem);
    int64_t least = 0;
    for (int64_t shares; (shares = count_shares(run, 0)) > 0 && spend(allowed, 1, pass + 1);) {
        const int64_t first_share = larger(least, allowed->steps / shares);
        for (size_t rank = 0; rank < run->curve->point_count && !has_run_out(allowed); rank++) {
            point *at = run->order[rank];
            if (!is_proved(at))
                visit(run, at);
            if (is_proved(at) || has_run_out(allowed))
                continue;
            const int64_t share =
                larger(least, allowed->steps / (shares_of(at) + count_shares(run, rank + 1)));
            if (least > 0) /* where guesses have failed once, they would waste steps again */
                run->searches.usual_gap = NO_USUAL_GAP;
            sweep_search(&run->searches, &at->plan, &at->bound, share * shares_of(at));
            keep_plan(run, at, &at->plan);
        }
        least = smaller(2 * first_share + 1, allowed->granted);
    }
}

/* The best plan of a looser point, by all goals, is this one's too if it fits. */
static bool inherits_plan(tracer *run, point *at) {
    for (size_t rank = 0; rank < run->curve->point_count; rank++) {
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
    (void)sweep_relax(&run->searches, work->allowed->steps - half);
    const mdlk_status status = pursue_goals(work, further, steps, NULL, &at->plan);
    keep_plan(run, at, &at->plan);
    return status;
}

static mdlk_status pursue_at_points(tracer *run, goal_list *further) {
    allowance *allowed = run->work.allowed;
    const int64_t count = (int64_t)run->curve->point_count;
    const int64_t spent = allowed->granted - allowed->steps;
    mdlk_status status = MDLK_OK;
    for (int64_t rank = 0; rank < count && status == MDLK_OK && !has_run_out(allowed); rank++) {
        point *at = run->order[rank];
        go_to(run, at);
        if (!has_plan(at) || inherits_plan(run, at) || has_run_out(allowed))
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

/* Lets the model read a copy of the rules, whose limits can change. */
static mdlk_status lay_out_points(tracer *run) {
    const mdlk_curve *curve = run->curve;
    model *problem = &run->work.problem;
    arena *memory = &problem->whole->memory;
    run->selection = *problem->selection;
    if (!TAKE(memory, run->rules, run->selection.rule_count))
        return MDLK_OUT_OF_MEMORY;
    for (size_t rule = 0; rule < run->selection.rule_count; rule++)
        run->rules[rule] = run->selection.rules[rule];
    run->selection.rules = run->rules;
    problem->selection = &run->selection;
    for (size_t index = 0; index < curve->point_count; index++) {
        point *at = &run->points[index];
        *at = (point){curve->rule_count ? curve->limits + index * curve->rule_count : NULL,
                      {NO_OBJECTIVE, NULL},
                      .bound = -UNBOUNDED};
        if (!TAKE(memory, at->plan.x, problem->whole->items))
            return MDLK_OUT_OF_MEMORY;
        size_t rank = 0;
        while (rank < index && !contains(run, at, run->order[rank]))
            rank++;
        for (size_t later = index; later > rank; later--)
            run->order[later] = run->order[later - 1];
        run->order[rank] = at;
    }
    return MDLK_OK;
}

static mdlk_status trace(tracer *run, goal_list *further, allowance *allowed,
                         mdlk_selected_plan *plans) {
    solver_prepare(&run->work, allowed);
    run->searches = sweep_start(&run->work, run->curve->rule_count, run->curve->rule);
    search_points(run);
    const mdlk_status status = further->count ? pursue_at_points(run, further) : MDLK_OK;
    if (status != MDLK_OK || allowed->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    for (size_t rank = 0; rank < run->curve->point_count; rank++) {
        point *at = run->order[rank];
        if (!is_proved(at))
            visit(run, at);
        solver_report(&run->work, has_plan(at) ? &at->plan : NULL, at->bound, further->gap,
                      &plans[at - run->points]);
    }
    return MDLK_OK;
}

mdlk_status mdlk_select_curve(const mdlk_selection *selection, const mdlk_curve *curve,
                              size_t goal_count, const mdlk_goal *goals, double gap, double effort,
                              mdlk_selected_plan *plans, mdlk_fault *fault) {
    tracer run = {.curve = curve};
    allowance allowed;
    goal_list further = {.count = goal_count, .goals = goals, .gap = gap};
    mdlk_status status = solver_start(&run.work, selection, fault);
    if (status == MDLK_OK &&
        (!curve || !are_plans_valid(curve->point_count, plans, selection->item_count) ||
         !are_gap_and_effort_valid(gap, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = check_curve(curve, selection->rule_count, fault);
    if (status == MDLK_OK)
        status = check_goals(&further, selection->item_count, fault);
    if (status == MDLK_OK)
        status = lay_out_points(&run);
    if (status == MDLK_OK) {
        const double plan_bytes = 4.0 * (double)curve->point_count * (double)selection->item_count;
        allowed = standard_allowance(effort, model_bytes(&run.work.problem) + plan_bytes);
        status = trace(&run, &further, &allowed, plans);
    }
    solver_release(&run.work);
    return status;
}
