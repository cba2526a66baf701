#include "linear_peers.h"

#include "clock.h"

#include <Clp_C_Interface.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void *array_of(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory)
        abort();
    return memory;
}

clp_result solve_with_clp(const mdlk_problem *problem) {
    const size_t items = problem->item_count;
    const size_t divisions = problem->division_count;
    CoinBigIndex *start = array_of(items + 1, sizeof *start);
    int *row = array_of(2 * items, sizeof *row);
    double *entry = array_of(2 * items, sizeof *entry);
    double *upper = array_of(items, sizeof *upper);
    double *target = array_of(divisions + 1, sizeof *target);
    for (size_t item = 0; item < items; item++) {
        start[item + 1] = (CoinBigIndex)(2 * item + 2);
        row[2 * item] = (int)problem->division[item];
        row[2 * item + 1] = (int)divisions;
        entry[2 * item] = entry[2 * item + 1] = problem->weight[item];
        upper[item] = 1;
    }
    memcpy(target, problem->minimum, divisions * sizeof *target);
    target[divisions] = problem->target;

    Clp_Simplex *model = Clp_newModel();
    Clp_setLogLevel(model, 0);
    Clp_loadProblem(model, (int)items, (int)divisions + 1, start, row, entry, NULL, upper,
                    problem->cost, target, NULL);
    const double begin = seconds_now();
    Clp_dual(model, 0);
    const double seconds = seconds_now() - begin;
    const clp_result result = {Clp_isProvenOptimal(model) ? Clp_objectiveValue(model) : NAN,
                               seconds};
    Clp_deleteModel(model);
    free(start);
    free(row);
    free(entry);
    free(upper);
    free(target);
    return result;
}

typedef struct offer {
    double ratio;
    size_t item;
} offer;

static int by_ratio(const void *first, const void *second) {
    const double left = ((const offer *)first)->ratio;
    const double right = ((const offer *)second)->ratio;
    return (left > right) - (left < right);
}

double solve_by_sorting(const mdlk_problem *problem, double *x) {
    offer *offers = array_of(problem->item_count, sizeof *offers);
    double *lack = array_of(problem->division_count, sizeof *lack);
    memcpy(lack, problem->minimum, problem->division_count * sizeof *lack);
    for (size_t item = 0; item < problem->item_count; item++) {
        offers[item] = (offer){problem->cost[item] / problem->weight[item], item};
        x[item] = 0;
    }
    qsort(offers, problem->item_count, sizeof *offers, by_ratio);
    double total_lack = problem->target;
    double cost = 0;
    for (int for_total = 0; for_total <= 1; for_total++)
        for (size_t i = 0; i < problem->item_count; i++) {
            const size_t item = offers[i].item;
            const double wanted = for_total ? total_lack : lack[problem->division[item]];
            if (wanted <= 0)
                continue;
            const double share = fmin(1 - x[item], wanted / problem->weight[item]);
            x[item] += share;
            cost += share * problem->cost[item];
            lack[problem->division[item]] -= share * problem->weight[item];
            total_lack -= share * problem->weight[item];
        }
    free(offers);
    free(lack);
    return cost;
}

double stream_once(const mdlk_problem *problem, double *x) {
    for (size_t item = 0; item < problem->item_count; item++)
        x[item] = problem->cost[item] + problem->weight[item] + (int32_t)problem->division[item];
    return x[0];
}
