/* Solves the problem on standard input with whole items, and prints the proof, cost, bound, seconds
 * and peak bytes. The format is that of problems.py; an argument sets the effort. */
#include "certificate.h"
#include "clock.h"
#include "heap.h"
#include "input.h"
#include "sample.h"

#include <stdio.h>
#include <stdlib.h>

static sample read_problem(void) {
    const size_t item_count = (size_t)next_number();
    sample made = sample_new(item_count, (size_t)next_number());
    made.problem.target = next_number();
    for (size_t division = 0; division < made.problem.division_count; division++)
        made.minimum[division] = next_number();
    for (size_t item = 0; item < item_count; item++) {
        made.cost[item] = next_number();
        made.weight[item] = next_number();
        made.division[item] = (uint32_t)next_number() - 1;
    }
    return made;
}

int main(int argc, char **argv) {
    static const char *const proofs[] = {"optimal", "within-gap", "gave-up"};
    const double effort = argc > 1 ? strtod(argv[1], NULL) : MDLK_DEFAULT_EFFORT;
    sample made = read_problem();
    mdlk_binary_plan plan = {.x = made.x};
    const size_t input_bytes = heap_bytes();
    const double start = seconds_now();
    const mdlk_status status =
        mdlk_solve_binary(&made.problem, MDLK_DEFAULT_GAP, effort, &plan, NULL);
    const double seconds = seconds_now() - start;
    const bool succeeded = status == MDLK_OK && is_feasible(&made.problem, made.x);
    if (succeeded)
        printf("%s %.17g %.17g %.6g %zu\n", proofs[plan.proof], plan.cost, plan.lower_bound,
               seconds, heap_peak() - input_bytes);
    else
        (void)fprintf(stderr, "No feasible plan. %s\n", mdlk_status_message(status));
    sample_free(&made);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
