/* The search settles small selections before its cuts come into play. So this tries
 * the stages themselves: bounds, fixing, presolve and cuts must lose no plan of interest. */
#include "check.h"
#include "select/model/model.h"
#include "select/relax/separation.h"
#include "selections.h"

#ifndef TIMES
#define TIMES 1
#endif

enum {
    ROUNDS = 4,
    RANKS = 5,
    MOST_PLANS = 512
};

typedef struct plan_list {
    int32_t x[MOST_PLANS][MOST_ITEMS];
    size_t count;
    int64_t cutoff;
} plan_list;

/* The few best plans, or all. */
static void list_plans(const small_selection *made, const program *whole, bool wants_all,
                       plan_list *plans) {
    int64_t scores[RANKS] = {0};
    const size_t found = enumerate_best(made, NULL, RANKS, scores);
    plans->count = 0;
    plans->cutoff = wants_all || found == 0 ? NO_CUTOFF : -UNBOUNDED;
    for (size_t code = 0; code < MOST_PLANS; code++) {
        double x[MOST_ITEMS];
        size_t rest = code;
        for (size_t item = 0; item < whole->items; item++) {
            const size_t choices = (size_t)(made->upper[item] - made->lower[item]) + 1;
            x[item] = made->lower[item] + (double)(rest % choices);
            plans->x[plans->count][item] = (int32_t)x[item];
            rest /= choices;
        }
        if (rest > 0)
            return;
        if (found && is_plan(made, x) && (wants_all || score_of_plan(made, x) <= scores[found - 1]))
            plans->cutoff = larger(plans->cutoff, program_value(whole, plans->x[plans->count++]));
    }
}

static void check_is_within(uint64_t seed, const relaxation *relaxed, const int32_t *plan) {
    const program *ip = relaxed->ip;
    int32_t x[MOST_ITEMS] = {0};
    for (uint32_t item = 0; item < ip->model_items; item++) {
        CHECK(seed, ip->place[item] >= 0 || -1 - ip->place[item] == plan[item]);
        if (ip->place[item] >= 0)
            x[ip->place[item]] = plan[item];
    }
    for (uint32_t variable = 0; variable < variable_count(ip); variable++) {
        const int64_t value =
            variable < ip->items ? x[variable] : program_row_total(ip, variable - ip->items, x);
        CHECK(seed,
              relaxed->bounds.lower[variable] <= value && value <= relaxed->bounds.upper[variable]);
    }
    CHECK(seed, program_value(ip, x) >= relaxed->bound);
}

/* Returns how many rounds found cuts. */
static size_t check_rounds(uint64_t seed, const program *whole, const plan_list *plans) {
    allowance allowed = standard_allowance(1, 0);
    relaxation *relaxed;
    outcome state = relaxation_new(whole, whole->lower, whole->upper, NULL, &allowed, &relaxed);
    size_t rounds = 0;
    while (relaxed && rounds < ROUNDS) {
        state = relaxation_narrow(relaxed, plans->cutoff, 0);
        if (state != STILL_OPEN)
            break;
        for (size_t plan = 0; plan < plans->count; plan++)
            check_is_within(seed, relaxed, plans->x[plan]);
        relaxation *next;
        state = relaxation_with_cuts(relaxed, &next);
        rounds += next || state == INFEASIBLE;
        relaxation_free(relaxed);
        relaxed = next;
    }
    relaxation_free(relaxed);
    CHECK(seed, state == STILL_OPEN || (state == INFEASIBLE && plans->count == 0));
    CHECK(seed, !has_run_out(&allowed) && !allowed.blocks);
    return rounds;
}

TEST(no_plan_of_interest_is_lost) {
    size_t rounds = 0;
    for (uint64_t seed = 0; seed < UINT64_C(12000) * TIMES; seed++) {
        small_selection made;
        selection_make(&made, seed, MOST_PLANS);
        model problem;
        CHECK(seed, model_of_selection(&problem, &made.selection, NULL) == MDLK_OK);
        static plan_list plans;
        list_plans(&made, problem.whole, seed % 2, &plans);
        rounds += check_rounds(seed, problem.whole, &plans);
        model_free(&problem);
    }
    assert_true(rounds > 3000);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_plan_of_interest_is_lost)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
