/* The limit is lifted, and the plan that then comes closest to it shows a limit that would do. For
 * one plain total that is a single search. Otherwise, limits in between are tried by bisection. */
#include "table/answer/nearest.h"

#include "table/answer/recall.h"
#include "table/problem/totals.h"

#include <stdlib.h>

enum {
    TYPED_DIGITS = 12, /* of a limit that is never taken for a computed one */
    SHORT_DIGITS = 6,
    MOST_TRIALS = 200,
    FEWEST_TRIALS = 4,
    MOST_UNDECIDED = 8 /* trials of one limit */
};

/* Shares of one allowance, and the terms that all trials together may set up. */
#define CLOSEST_EFFORT 0.25
#define TRIAL_EFFORT 0.02
#define TRIAL_TERMS 1e7

typedef struct loosening {
    solution *best;
    const clash *found;
    nearest_limits *nearest;
    decision *plan;
    size_t trials_left;
    mdlk_status status;

    /* The line at hand. */
    const table_rule *first;
    const table_rule *end;
    trial what_if;
    bool is_proved; /* every trial has been decided */
} loosening;

typedef enum finding {
    HAS_PLAN,
    HAS_NO_PLAN,
    UNDECIDED
} finding;

/* By the statement's first goal alone. */
static mdlk_status plan_under_trial(loosening *work, statement how, standing *ranks) {
    const table_problem *problem = work->best->problem;
    const double effort = problem->settings.effort * (how.toward ? CLOSEST_EFFORT : TRIAL_EFFORT);
    program stated;
    mdlk_status status = translate(&stated, problem, how);
    stated.goal_count = 1;
    if (status == MDLK_OK)
        status = plan_by_search(problem, &stated, effort, ranks, work->plan);
    program_release(&stated);
    return status;
}

static finding try_limit(loosening *work, double limit, const table_rule *toward) {
    const table_problem *problem = work->best->problem;
    work->is_proved &= work->trials_left > 0;
    if (work->trials_left == 0 || work->status != MDLK_OK)
        return UNDECIDED;
    work->trials_left--;
    work->what_if.limit = limit;
    standing ranks[MOST_STATED_GOALS] = {{0}};
    mdlk_status status =
        work->best->paper.is_asked
            ? plan_by_paper(work->best, &work->what_if, work->plan)
            : plan_under_trial(work, (statement){false, &work->what_if, true, toward}, ranks);
    /* A search without a goal is quicker, but wastes the room that a tight limit leaves. */
    if (status == MDLK_OK && isnan(ranks->value) && !toward && !problem->aims && !problem->ranking)
        status = plan_under_trial(work, (statement){.what_if = &work->what_if}, ranks);
    if (status == MDLK_OUT_OF_MEMORY)
        work->status = status;
    const finding found = status == MDLK_IMPOSSIBLE                   ? HAS_NO_PLAN
                          : status == MDLK_OK && !isnan(ranks->value) ? HAS_PLAN
                                                                      : UNDECIDED;
    work->is_proved &= found != UNDECIDED && !(toward && ranks->proof != MDLK_OPTIMAL);
    return found;
}

/* 1 if a looser limit is a larger one. */
static double outward(const loosening *work) {
    return work->what_if.place.side == AT_MOST ? 1 : -1;
}

/* The tightest limit that the plan at hand keeps, with its shares on the same side. */
static double limit_kept(const loosening *work) {
    const table_problem *problem = work->best->problem;
    const limit_side side = work->what_if.place.side;
    const question_line *line = work->first->sum.line;
    const double whole = line->basis[side] == LIMIT_OF_PLAN
                             ? total_of(problem, work->plan, &work->first->per)
                             : limit_factor(problem, line, side);
    double loosest = -INFINITY;
    for (const table_rule *rule = work->first; rule < work->end; rule++)
        loosest = fmax(loosest, outward(work) * rule_total(problem, work->plan, rule) / whole);
    for (const table_rule *rule = problem->rules; rule < problem->rules + problem->rule_count;
         rule++) {
        const question_line *other = rule->sum.line;
        if (is_share_of(other, side, work->what_if.place) && other->limit[side] > 0)
            loosest = fmax(loosest, outward(work) * rule_total(problem, work->plan, rule) /
                                        other->limit[side]);
    }
    return outward(work) * loosest;
}

/* Large limits keep their cents. */
static double in_few_digits(double limit) {
    return fabs(limit) < 1e4 ? round_to_digits(limit, SHORT_DIGITS) : round(limit * 100) / 100;
}

/* A decimal as it is, and any other limit in few digits, rounded outward. */
static double to_type(const loosening *work, double limit) {
    if (round_to_digits(limit, TYPED_DIGITS) == as_shown(limit))
        return as_shown(limit);
    double typed = in_few_digits(limit);
    for (int doublings = 0; outward(work) * (typed - limit) < 0; doublings++)
        typed = in_few_digits(limit + outward(work) * ldexp(1e-7 * fabs(limit), doublings));
    return typed;
}

/* Whole items come in steps, so a try just inside the latest limit may end the bisection early. A
 * limit at which the short search finds nothing counts as too tight. */
static double bisect(loosening *work, double too_tight, double enough) {
    const bool is_exact = work->best->paper.is_asked;
    size_t undecided = 0;
    for (bool is_just_inside = !is_exact; undecided < MOST_UNDECIDED;
         is_just_inside = !is_just_inside && !is_exact && undecided == 0) {
        const double middle = too_tight / 2 + enough / 2;
        const double inside = enough - outward(work) * 1e-10 * fmax(fabs(enough), fabs(too_tight));
        const double limit = is_exact
                                 ? in_few_digits(middle)
                                 : round_to_digits(is_just_inside ? inside : middle, TYPED_DIGITS);
        if ((limit - too_tight) * (enough - limit) <= 0)
            return enough;
        const finding found = try_limit(work, limit, NULL);
        if (found == HAS_NO_PLAN && is_just_inside)
            return enough;
        undecided += found == UNDECIDED;
        if (found != HAS_PLAN) {
            too_tight = is_just_inside ? too_tight : limit;
        } else {
            const double kept = limit_kept(work);
            enough = isfinite(kept) && outward(work) * (kept - limit) < 0 ? kept : limit;
        }
    }
    return enough;
}

static bool has_shares_of(const table_problem *problem, limit_place place) {
    for (size_t i = 0; i < problem->asked.count; i++)
        if (i != place.line && follows_limit(&problem->asked.lines[i], place))
            return true;
    return false;
}

static void loosen(loosening *work, limit_side side) {
    const table_problem *problem = work->best->problem;
    const question_line *line = work->first->sum.line;
    const bool is_plain =
        work->end == work->first + 1 && !is_ratio(work->first, side) && !work->best->paper.is_asked;
    work->what_if = (trial){{work->first->sum.line->index, side}, 0};
    work->is_proved = true;
    if (try_limit(work, no_limit(side), is_plain ? work->first : NULL) != HAS_PLAN)
        return;
    double limit = limit_kept(work);
    if (!isfinite(limit))
        return;
    /* Shares on the other side were held so far. From here on they move too. */
    work->what_if.limit = limit = to_type(work, limit);
    if (first_broken(problem, work->plan, &work->what_if) &&
        try_limit(work, limit, NULL) != HAS_PLAN)
        return;
    if (!is_plain || has_shares_of(problem, work->what_if.place))
        limit = to_type(work, bisect(work, line->limit[side], limit));
    work->nearest->limits[work->nearest->count++] = (nearest_limit){work->what_if.place, limit};
    work->nearest->is_in_doubt |= !work->is_proved;
}

/* A share that clashes brings in the limit that it is a share of. */
static bool is_in_clash(const loosening *work, limit_place place) {
    const table_problem *problem = work->best->problem;
    for (size_t i = 0; i < problem->rule_count; i++)
        if (work->found->of_rule[i] && follows_limit(problem->rules[i].sum.line, place))
            return true;
    return false;
}

static mdlk_status loosen_lines(void *context) {
    loosening *work = context;
    const table_problem *problem = work->best->problem;
    const table_rule *end = problem->rules + problem->rule_count;
    size_t tried = 0;
    for (work->end = problem->rules; work->end < end && tried < MOST_LOOSENED;) {
        for (work->first = work->end;
             work->end < end && work->end->sum.line == work->first->sum.line;)
            work->end++;
        for (limit_side side = AT_LEAST; side < SIDES && tried < MOST_LOOSENED; side++)
            if (isfinite(work->first->sum.line->limit[side]) &&
                is_in_clash(work, (limit_place){work->first->sum.line->index, side})) {
                loosen(work, side);
                tried++;
            }
    }
    return work->status;
}

static void add_fact(double *facts, size_t *count, double fact) {
    if (facts)
        facts[*count] = fact;
    ++*count;
}

static void add_terms(const solution *best, const item_sum *sum, double *facts, size_t *count) {
    const piece_list *pieces = &best->stated.pieces;
    add_fact(facts, count, (double)sum->picked.count);
    for (size_t i = 0; i < sum->picked.count; i++) {
        const uint32_t item = member_of(sum->picked, i);
        add_fact(facts, count, item);
        for (uint32_t index = pieces->first[item]; index < pieces->first[item + 1]; index++)
            add_fact(facts, count,
                     term_of(best->problem, sum, item, portion_of(pieces->all[index])));
    }
}

/* What the limits depend on besides the program: how each was typed, and what it is multiplied by,
 * of which a limit of 0 leaves no trace there. Returns their count, and with NULL only that. */
static size_t list_facts(const solution *best, double *facts) {
    const table_problem *problem = best->problem;
    size_t count = 0;
    for (size_t i = 0; i < problem->asked.count; i++)
        for (limit_side side = AT_LEAST; side < SIDES; side++) {
            add_fact(facts, &count, problem->asked.lines[i].limit[side]);
            add_fact(facts, &count, problem->asked.lines[i].basis[side]);
        }
    for (const table_rule *rule = problem->rules; rule < problem->rules + problem->rule_count;
         rule++) {
        add_fact(facts, &count, rule->sum.line->index);
        add_fact(facts, &count, rule->sum.what);
        for (limit_side side = AT_LEAST; side < SIDES; side++)
            if (is_ratio(rule, side))
                add_terms(best, &rule->per, facts, &count);
            else
                add_fact(facts, &count, limit_factor(problem, rule->sum.line, side));
    }
    return count;
}

mdlk_status find_nearest_limits(solution *best, const clash *found, nearest_limits *nearest) {
    const table_problem *problem = best->problem;
    const double size = (double)(best->stated.term_count + problem->items.count);
    *nearest = (nearest_limits){0};
    loosening work = {.best = best,
                      .found = found,
                      .nearest = nearest,
                      .plan = new_per_item(problem, sizeof *work.plan),
                      .trials_left =
                          (size_t)fmin(fmax(TRIAL_TERMS / size, FEWEST_TRIALS), MOST_TRIALS)};
    const size_t count = best->paper.is_asked ? 0 : list_facts(best, NULL);
    double *facts = calloc(count + 1, sizeof *facts);
    if (facts && count > 0)
        (void)list_facts(best, facts);
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (work.plan && facts)
        status = best->paper.is_asked ? loosen_lines(&work)
                                      : recall_or_run(best->recent, &best->stated,
                                                      (search_task){SEARCH_NEAREST,
                                                                    loosen_lines,
                                                                    &work,
                                                                    problem->settings.effort,
                                                                    0,
                                                                    {MEMO_PART(facts, count)},
                                                                    {{nearest, sizeof *nearest}}});
    free(work.plan);
    free(facts);
    return status;
}
