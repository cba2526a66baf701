/* Times the linear solver against its peers, and its growth. Prints lines of "name<TAB>number". */
#include "certificate.h"
#include "clock.h"
#include "heap.h"
#include "linear_peers.h"
#include "sample.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MILLION = 1000000,
    ROUNDS = 9
};

typedef enum pattern {
    RANDOM,
    SORTED,
    REVERSED,
    EQUAL,
    PATTERN_COUNT
} pattern;

static void require(bool condition, const char *complaint) {
    if (!condition) {
        (void)fprintf(stderr, "%s\n", complaint);
        exit(EXIT_FAILURE);
    }
}

static sample generate(size_t items, size_t divisions, pattern ratios, uint64_t seed) {
    dice die = {seed};
    sample made = sample_new(items, divisions);
    for (size_t item = 0; item < items; item++) {
        const double weight = made.weight[item] = roll(&die, 1, 1000);
        const double costs[] = {roll(&die, 1, 1000), weight * (double)(item + 1),
                                weight * (double)(items - item), 3 * weight};
        made.cost[item] = costs[ratios];
        made.division[item] = (uint32_t)roll_below(&die, divisions);
    }
    sample_set_targets(&made, &die, 0.15);
    return made;
}

static double certified_cost(sample *made) {
    mdlk_plan plan = {.x = made->x, .division_price = made->price};
    require(mdlk_solve(&made->problem, NULL, &plan, NULL) == MDLK_OK, "No plan.");
    const char *flaw = certificate_flaw(&made->problem, &plan);
    require(!flaw, flaw);
    return plan.cost;
}

static mdlk_workspace *workspace;

static double solve_again(const mdlk_problem *problem, double *x) {
    mdlk_plan plan = {.x = x};
    require(mdlk_solve(problem, workspace, &plan, NULL) == MDLK_OK, "No plan.");
    return plan.cost;
}

static double solve_afresh(const mdlk_problem *problem, double *x) {
    mdlk_plan plan = {.x = x};
    require(mdlk_solve(problem, NULL, &plan, NULL) == MDLK_OK, "No plan.");
    return plan.cost;
}

typedef double (*solver)(const mdlk_problem *, double *);

/* Seconds for one of the problems, in the best of several rounds through all. */
static double time_solver(solver solve, sample *problems, size_t count) {
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const double start = seconds_now();
        for (size_t i = 0; i < count; i++)
            solve(&problems[i].problem, problems[i].x);
        best = fmin(best, seconds_now() - start);
    }
    return best / (double)count;
}

static void require_agreement(double theirs, double ours) {
    require(fabs(theirs - ours) <= 1e-8 * fabs(ours), "A peer finds another least cost.");
}

static void compare_with_clp(void) {
    sample made = generate(MILLION / 10, 100, RANDOM, 1);
    double seconds = INFINITY;
    for (int round = 0; round < 3; round++) {
        const clp_result clp = solve_with_clp(&made.problem);
        require_agreement(clp.cost, certified_cost(&made));
        seconds = fmin(seconds, clp.seconds);
    }
    printf("clp\t%g\nours at 100000\t%g\n", seconds, time_solver(solve_afresh, &made, 1));
    sample_free(&made);
}

static double bytes_per_item(sample *made) {
    const size_t before = heap_bytes();
    heap_peak();
    solve_afresh(&made->problem, made->x);
    return (double)(heap_peak() - before) / (double)made->problem.item_count;
}

static void compare_at_a_million(void) {
    sample made = generate(MILLION, 100, RANDOM, 1);
    require_agreement(solve_by_sorting(&made.problem, made.x), certified_cost(&made));
    printf("sorting\t%g\n", time_solver(solve_by_sorting, &made, 1));
    printf("streaming\t%g\n", time_solver(stream_once, &made, 1));
    printf("ours at 1000000\t%g\n", time_solver(solve_afresh, &made, 1));
    printf("bytes\t%g\n", bytes_per_item(&made));
    sample_free(&made);
    made = generate(MILLION, 100, EQUAL, 1);
    printf("bytes with equal ratios\t%g\n", bytes_per_item(&made));
    sample_free(&made);
}

/* Every size gets a million items in all, in different problems, so that the small ones are not
 * flattered by a processor that has learnt their branches by heart. */
static double time_size(size_t items, size_t divisions, pattern ratios) {
    static sample problems[100];
    const size_t count = MILLION / items;
    for (size_t i = 0; i < count; i++) {
        problems[i] = generate(items, divisions ? divisions : items / 2, ratios, i);
        certified_cost(&problems[i]);
    }
    const double seconds = time_solver(solve_again, problems, count);
    for (size_t i = 0; i < count; i++)
        sample_free(&problems[i]);
    return seconds;
}

static void measure_growth(void) {
    static const char *const pattern_names[] = {"random", "sorted", "reversed", "equal"};
    static const char *const division_names[] = {"1", "100", "n/2"};
    static const size_t division_counts[] = {1, 100, 0};
    workspace = mdlk_workspace_new();
    require(workspace != NULL, "Out of memory.");
    for (pattern ratios = RANDOM; ratios < PATTERN_COUNT; ratios++)
        for (size_t i = 0; i < 3; i++)
            for (size_t items = MILLION / 100; items <= MILLION; items *= 10)
                printf("%s %s %zu\t%g\n", pattern_names[ratios], division_names[i], items,
                       time_size(items, division_counts[i], ratios));
    mdlk_workspace_free(workspace);
}

int main(void) {
    compare_with_clp();
    compare_at_a_million();
    measure_growth();
    return EXIT_SUCCESS;
}
