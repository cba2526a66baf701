/* Usage: solve_select plan|ties|best|reversals|one-by-one|curve|point-by-point [once]
 *
 * Answers that question for the selection on standard input, in the format of selections.py. Prints
 * the processor's seconds, and then a line per answer: its proof, its value and, for a plan, its
 * bound. `one-by-one` finds the reversals with a call of mdlk_select each, and `point-by-point`
 * the curve. Ties are broken by the first rule's total, and the curve varies its limit. The
 * environment's EFFORT is that of a plan. */
#include "input.h"
#include "mdlk.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define SHORTEST_RUN 0.02 /* seconds; a quicker call is repeated, but for `once` */

enum {
    BEST_PLANS = 10,
    POINTS = 21
};

typedef struct answers {
    mdlk_selection selection;
    double *lower;
    double *upper;
    mdlk_selected_plan plans[POINTS];
    mdlk_rule *rules;
    size_t plan_count;
    mdlk_reversal *items;
    size_t item_count;
} answers;

static void *array_of(size_t count, size_t size) {
    void *array = calloc(count + 1, size);
    if (!array)
        exit(EXIT_FAILURE);
    return array;
}

static mdlk_rule read_rule(void) {
    mdlk_rule rule = {.term_count = (size_t)next_number()};
    rule.at_least = next_number();
    rule.at_most = next_number();
    uint32_t *item = array_of(rule.term_count, sizeof *item);
    double *amount = array_of(rule.term_count, sizeof *amount);
    for (size_t term = 0; term < rule.term_count; term++) {
        item[term] = (uint32_t)next_number();
        amount[term] = next_number();
    }
    rule.item = item;
    rule.amount = amount;
    return rule;
}

static void read_selection(answers *all) {
    const size_t items = (size_t)next_number();
    const size_t rule_count = (size_t)next_number();
    double *value = array_of(items, sizeof *value);
    mdlk_rule *rules = array_of(rule_count, sizeof *rules);
    all->rules = rules;
    all->lower = array_of(items, sizeof *all->lower);
    all->upper = array_of(items, sizeof *all->upper);
    all->items = array_of(items, sizeof *all->items);
    all->selection = (mdlk_selection){items,      value, (int)next_number(), all->lower, all->upper,
                                      rule_count, rules};
    for (size_t item = 0; item < items; item++) {
        value[item] = next_number();
        all->upper[item] = next_number();
    }
    for (size_t rule = 0; rule < rule_count; rule++)
        rules[rule] = read_rule();
    for (size_t rank = 0; rank < POINTS; rank++)
        all->plans[rank].x = array_of(items, sizeof *all->plans->x);
}

static void reverse_one_by_one(answers *all) {
    mdlk_selected_plan *reversed = &all->plans[1];
    for (size_t item = 0; item < all->selection.item_count; item++) {
        const double upper = all->upper[item];
        const bool is_chosen = all->plans->x[item] > 0;
        all->lower[item] = !is_chosen;
        all->upper[item] = is_chosen ? 0 : upper;
        const bool has_plan =
            mdlk_select(&all->selection, 0, MDLK_DEFAULT_EFFORT, reversed, NULL) == MDLK_OK;
        all->items[item].loss = has_plan ? fabs(reversed->value - all->plans->value) : INFINITY;
        all->items[item].proof = has_plan ? reversed->proof : MDLK_OPTIMAL;
        all->lower[item] = 0;
        all->upper[item] = upper;
    }
}

/* The first rule has a term per item, in their order. The second answer is its total. */
static mdlk_status break_ties(answers *all) {
    const mdlk_goal goal = {all->rules->amount, !all->selection.maximise, 1};
    mdlk_goal_result result = {0};
    const mdlk_status status = mdlk_select_goals(&all->selection, 1, &goal, MDLK_DEFAULT_SELECT_GAP,
                                                 MDLK_DEFAULT_EFFORT, all->plans, &result, NULL);
    all->plans[1] =
        (mdlk_selected_plan){.proof = result.proof, .value = result.value, .bound = result.bound};
    all->plan_count = 2;
    return status;
}

static mdlk_status trace_curve(answers *all, bool is_point_by_point) {
    const mdlk_rule own = *all->rules;
    mdlk_limits limits[POINTS];
    for (size_t point = 0; point < POINTS; point++) {
        const double share = 0.5 + (double)point / (POINTS - 1);
        limits[point] = (mdlk_limits){own.at_least * share, own.at_most * share};
    }
    all->plan_count = POINTS;
    if (!is_point_by_point)
        return mdlk_select_curve(&all->selection, &(mdlk_curve){POINTS, 1, (uint32_t[]){0}, limits},
                                 0, NULL, 0, MDLK_DEFAULT_EFFORT, all->plans, NULL);
    for (size_t point = 0; point < POINTS; point++) {
        mdlk_selected_plan *plan = &all->plans[point];
        all->rules->at_least = limits[point].at_least;
        all->rules->at_most = limits[point].at_most;
        if (mdlk_select(&all->selection, 0, MDLK_DEFAULT_EFFORT, plan, NULL) == MDLK_IMPOSSIBLE)
            *plan = (mdlk_selected_plan){plan->x, NULL, MDLK_OPTIMAL, NAN, NAN, 0};
    }
    *all->rules = own;
    return MDLK_OK;
}

static mdlk_status answer(answers *all, const char *question) {
    const mdlk_selection *selection = &all->selection;
    const char *wanted = getenv("EFFORT");
    const double effort = wanted ? strtod(wanted, NULL) : MDLK_DEFAULT_EFFORT;
    if (strcmp(question, "plan") == 0) {
        all->plan_count = 1;
        return mdlk_select(selection, MDLK_DEFAULT_SELECT_GAP, effort, all->plans, NULL);
    }
    if (strcmp(question, "ties") == 0)
        return break_ties(all);
    if (strcmp(question, "curve") == 0 || strcmp(question, "point-by-point") == 0)
        return trace_curve(all, strcmp(question, "curve") != 0);
    if (strcmp(question, "best") == 0) {
        all->plan_count = BEST_PLANS;
        return mdlk_select_best(selection, 0, effort, BEST_PLANS, all->plans, NULL);
    }
    all->item_count = selection->item_count;
    if (strcmp(question, "reversals") == 0)
        return mdlk_select_reversals(selection, 0, effort, all->plans, all->items, NULL);
    const mdlk_status status = mdlk_select(selection, 0, effort, all->plans, NULL);
    if (status == MDLK_OK)
        reverse_one_by_one(all);
    return status;
}

static bool keeps_rules(const mdlk_selection *selection, const double *x) {
    for (size_t index = 0; index < selection->rule_count; index++) {
        const mdlk_rule *rule = &selection->rules[index];
        double total = 0;
        for (size_t term = 0; term < rule->term_count; term++)
            total += rule->amount[term] * x[rule->item[term]];
        const double rounding = 1e-12 * fabs(total) + 1e-9;
        if (total < rule->at_least - rounding || total > rule->at_most + rounding)
            return false;
    }
    return true;
}

int main(int argc, char **argv) {
    static const char *const proofs[] = {"optimal", "within-gap", "gave-up"};
    static answers all;
    if (argc < 2)
        return EXIT_FAILURE;
    read_selection(&all);
    const clock_t start = clock();
    double seconds;
    int calls = 0;
    mdlk_status status;
    do {
        status = answer(&all, argv[1]);
        seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        calls++;
    } while (argc == 2 && seconds < SHORTEST_RUN);
    const mdlk_selected_plan *at_own_limits = &all.plans[all.plan_count == POINTS ? POINTS / 2 : 0];
    if (status == MDLK_OK && !keeps_rules(&all.selection, at_own_limits->x)) {
        (void)fputs("The plan breaks a rule.\n", stderr);
        return EXIT_FAILURE;
    }
    printf("%.6g\n", seconds / calls);
    if (status == MDLK_IMPOSSIBLE)
        puts("impossible nan nan");
    for (const mdlk_selected_plan *plan = all.plans;
         status == MDLK_OK && plan < all.plans + all.plan_count; plan++)
        printf("%s %.17g %.17g\n", proofs[plan->proof], plan->value, plan->bound);
    for (size_t item = 0; status == MDLK_OK && item < all.item_count; item++)
        printf("%s %.17g nan\n", proofs[all.items[item].proof], all.items[item].loss);
    return status == MDLK_OK || status == MDLK_IMPOSSIBLE ? EXIT_SUCCESS : EXIT_FAILURE;
}
