/* Selections that are too large to enumerate, against a dynamic program over two totals. */
#include "check.h"
#include "mdlk.h"
#include "random.h"

#include <string.h>

enum {
    ITEMS = 48,
    SITE = 3, /* neighbours, of which one rule allows so many */
    SITES = ITEMS / SITE,
    MOST_COST = 120,
    MOST_STAFF = 30,
    RANKS = 4,
    NO_PLAN = -1000000
};

typedef struct programme {
    mdlk_selection selection;
    mdlk_rule rules[2 + SITES];
    uint32_t item[ITEMS];
    double gain[ITEMS];
    double cost[ITEMS];
    double staff[ITEMS];
    double lower[ITEMS];
    double upper[ITEMS];
} programme;

/* Gains that follow the costs closely, so that the search has to branch and cut. */
static void make_programme(programme *made, uint64_t seed) {
    dice die = {seed};
    for (uint32_t item = 0; item < ITEMS; item++) {
        made->item[item] = item;
        made->cost[item] = roll(&die, 5, 19);
        made->staff[item] = roll(&die, 0, 5);
        made->gain[item] = 40 * made->cost[item] + 50 * made->staff[item] + roll(&die, 0, 30);
        made->lower[item] = 0;
        made->upper[item] = seed % 3 == 0 ? 2 : 1;
    }
    const double budget = roll(&die, MOST_COST - 20, MOST_COST);
    const double staff = roll(&die, MOST_STAFF - 10, MOST_STAFF);
    made->rules[0] = (mdlk_rule){ITEMS, made->item, made->cost, budget - roll(&die, 0, 9), budget};
    made->rules[1] = (mdlk_rule){ITEMS, made->item, made->staff, -INFINITY, staff};
    for (size_t site = 0; site < SITES; site++)
        made->rules[2 + site] = (mdlk_rule){SITE, made->item + SITE * site, NULL,
                                            site % 5 == seed % 7, roll(&die, 1, 3)};
    made->selection =
        (mdlk_selection){ITEMS, made->gain, 1, made->lower, made->upper, 2 + SITES, made->rules};
}

typedef int32_t ranking[RANKS];
typedef ranking table[MOST_COST + 1][MOST_STAFF + 1];

static void rank_gains(ranking best, const ranking others, int32_t added) {
    for (size_t other = 0; other < RANKS && others[other] != NO_PLAN; other++) {
        size_t rank = RANKS - 1;
        if (others[other] + added <= best[rank])
            return;
        for (; rank > 0 && best[rank - 1] < others[other] + added; rank--)
            best[rank] = best[rank - 1];
        best[rank] = others[other] + added;
    }
}

static void clear_table(table gains) {
    for (size_t cost = 0; cost <= MOST_COST; cost++)
        for (size_t staff = 0; staff <= MOST_STAFF; staff++)
            for (size_t rank = 0; rank < RANKS; rank++)
                gains[cost][staff][rank] = NO_PLAN;
}

/* `digits` has the site's quantities in base 3. */
static void add_choice(const programme *made, size_t site, int digits, table before, table after) {
    double count = 0;
    double cost = 0;
    double staff = 0;
    double gain = 0;
    for (size_t item = SITE * site; item < SITE * (site + 1); item++, digits /= 3) {
        const int x = digits % 3;
        if (x < made->lower[item] || x > made->upper[item])
            return;
        count += x;
        cost += x * made->cost[item];
        staff += x * made->staff[item];
        gain += x * made->gain[item];
    }
    if (count < made->rules[2 + site].at_least || count > made->rules[2 + site].at_most)
        return;
    for (size_t spent = (size_t)cost; spent <= MOST_COST; spent++)
        for (size_t used = (size_t)staff; used <= MOST_STAFF; used++)
            rank_gains(after[spent][used], before[spent - (size_t)cost][used - (size_t)staff],
                       (int32_t)gain);
}

static void best_gains(const programme *made, ranking best) {
    static table tables[2];
    clear_table(tables[0]);
    tables[0][0][0][0] = 0;
    for (size_t site = 0; site < SITES; site++) {
        clear_table(tables[(site + 1) % 2]);
        for (int digits = 0; digits < 27; digits++)
            add_choice(made, site, digits, tables[site % 2], tables[(site + 1) % 2]);
    }
    for (size_t rank = 0; rank < RANKS; rank++)
        best[rank] = NO_PLAN;
    for (size_t cost = (size_t)made->rules[0].at_least; cost <= (size_t)made->rules[0].at_most;
         cost++)
        for (size_t staff = 0; staff <= (size_t)made->rules[1].at_most; staff++)
            rank_gains(best, tables[SITES % 2][cost][staff], 0);
}

TEST(the_best_plans_are_proved_and_a_short_search_has_a_true_bound) {
    size_t unfinished = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        programme made;
        make_programme(&made, seed);
        ranking best;
        best_gains(&made, best);
        double x[RANKS][ITEMS];
        mdlk_selected_plan plans[RANKS];
        for (size_t rank = 0; rank < RANKS; rank++)
            plans[rank] = (mdlk_selected_plan){.x = x[rank]};
        CHECK(seed, mdlk_select_best(&made.selection, 0, 1, RANKS, plans, NULL) == MDLK_OK);
        for (size_t rank = 0; rank < RANKS; rank++)
            CHECK(seed, plans[rank].proof == MDLK_OPTIMAL && plans[rank].value == best[rank]);

        for (int doubling = 0; doubling < 8; doubling++) {
            const double effort = 4e-6 * (1 << doubling);
            CHECK(seed, mdlk_select(&made.selection, 0.01, effort, plans, NULL) == MDLK_OK);
            CHECK(seed, plans->bound >= best[0] && !(plans->value > best[0]));
            CHECK(seed, (plans->proof == MDLK_OPTIMAL) == (plans->bound == plans->value));
            CHECK(seed, (plans->proof == MDLK_GAVE_UP) == !(plans->bound <= 1.01 * plans->value));
            unfinished += plans->proof != MDLK_OPTIMAL;
        }
    }
    assert_true(unfinished > 100);
}

TEST(reversals_are_proved) {
    for (uint64_t seed = 0; seed < 6; seed++) {
        programme made;
        make_programme(&made, seed);
        double x[ITEMS];
        mdlk_selected_plan plan = {.x = x};
        mdlk_reversal items[ITEMS];
        CHECK(seed, mdlk_select_reversals(&made.selection, 0, 1, &plan, items, NULL) == MDLK_OK);
        for (size_t item = seed; item < ITEMS; item += 6) {
            make_programme(&made, seed);
            *(x[item] > 0 ? &made.upper[item] : &made.lower[item]) = x[item] == 0;
            ranking best;
            best_gains(&made, best);
            CHECK(seed,
                  items[item].proof == MDLK_OPTIMAL && items[item].loss == plan.value - best[0]);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_plans_are_proved_and_a_short_search_has_a_true_bound),
        cmocka_unit_test(reversals_are_proved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
