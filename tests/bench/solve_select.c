/* Usage: solve_select plan|best|reversals|one-by-one [once]
 *
 * Answers that question for the selection on standard input, in the format of selections.py. Prints
 * the processor's seconds, and then a line per answer: its proof, its value and, for a plan, its
 * bound. `one-by-one` finds the reversals with a call of mdlk_select each. */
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
    BEST_PLANS = 10
};

typedef struct answers {
    mdlk_selection selection;
    double *lower;
    double *upper;
    mdlk_selected_plan plans[BEST_PLANS];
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
    for (size_t rank = 0; rank < BEST_PLANS; rank++)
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

static mdlk_status answer(answers *all, const char *question) {
    const mdlk_selection *selection = &all->selection;
    const double effort = MDLK_DEFAULT_EFFORT;
    if (strcmp(question, "plan") == 0) {
        all->plan_count = 1;
        return mdlk_select(selection, MDLK_DEFAULT_SELECT_GAP, effort, all->plans, NULL);
    }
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
    if (status == MDLK_OK && !keeps_rules(&all.selection, all.plans->x)) {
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
