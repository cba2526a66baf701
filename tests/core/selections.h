/* Small seeded selections with every kind of rule, and all their plans by enumeration.
 *
 * Each number is a whole numerator over its rule's denominator, so the enumeration is exact and
 * shares nothing with the solver. */
#ifndef TESTS_SELECTIONS_H
#define TESTS_SELECTIONS_H

#include "mdlk.h"
#include "random.h"

enum {
    MOST_ITEMS = 16,
    MOST_RULES = 16
};

#define NO_LIMIT INT64_MAX

typedef struct exact_rule {
    int64_t numerator[MOST_ITEMS]; /* per item */
    int64_t at_least;              /* or -NO_LIMIT */
    int64_t at_most;
    double denominator;
    uint32_t item[MOST_ITEMS + 1];
    double amount[MOST_ITEMS + 1];
} exact_rule;

typedef struct small_selection {
    mdlk_selection selection; /* a view of what follows */
    exact_rule goal;
    exact_rule exact[MOST_RULES];
    mdlk_rule rules[MOST_RULES];
    double lower[MOST_ITEMS];
    double upper[MOST_ITEMS];
} small_selection;

/* With at most `most_plans` ways to choose the quantities. */
void selection_make(small_selection *made, uint64_t seed, size_t most_plans);

/* A numerator, or NO_LIMIT of either sign, as the library takes it. */
double limit_of(const exact_rule *rule, int64_t numerator);

/* Whether x is within the bounds and keeps the rules. */
bool is_plan(const small_selection *made, const double *x);

/* These numerators are turned so that less is better. */
int64_t score_of_plan(const small_selection *made, const double *x);
double value_of_score(const small_selection *made, int64_t score);

/* The scores of the best `count` plans, the best first, under the rules that `is_used` has, or
 * all for NULL. Returns how many there are. */
size_t enumerate_best(const small_selection *made, const unsigned char *is_used, size_t count,
                      int64_t *scores);

#endif
