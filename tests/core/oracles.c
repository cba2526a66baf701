#include "oracles.h"

#include <stdlib.h>

enum {
    MOST_DIVISIONS = 64
};

int64_t exact_cost(const sample *made, const double *x) {
    int64_t delivered[MOST_DIVISIONS] = {0};
    int64_t total = 0;
    int64_t cost = 0;
    for (size_t item = 0; item < made->problem.item_count; item++) {
        if ((x[item] != 0 && x[item] != 1) || x[item] < made->lower[item] ||
            x[item] > made->upper[item])
            return NO_PLAN;
        delivered[made->division[item]] += (int64_t)(made->weight[item] * x[item]);
        total += (int64_t)(made->weight[item] * x[item]);
        cost += (int64_t)(made->cost[item] * x[item]);
    }
    for (size_t division = 0; division < made->problem.division_count; division++)
        if (delivered[division] < (int64_t)made->minimum[division])
            return NO_PLAN;
    return total < (int64_t)made->problem.target ? NO_PLAN : cost;
}

int64_t brute_force(const sample *made) {
    int64_t best = NO_PLAN;
    double x[20] = {0};
    for (uint32_t subset = 0; subset >> made->problem.item_count == 0; subset++) {
        for (size_t item = 0; item < made->problem.item_count; item++)
            x[item] = subset >> item & 1;
        const int64_t cost = exact_cost(made, x);
        best = cost < best ? cost : best;
    }
    return best;
}

static int64_t *new_table(size_t last) {
    int64_t *table = malloc((last + 1) * sizeof *table);
    if (!table)
        abort();
    for (size_t weight = 0; weight <= last; weight++)
        table[weight] = NO_PLAN;
    return table;
}

/* The last entry of `to` stands for that weight or more. */
static void add_offer(const int64_t *from, int64_t *to, size_t last, size_t weight, int64_t cost) {
    for (size_t before = last + 1; before-- > 0;) {
        const size_t after = before + weight < last ? before + weight : last;
        if (from[before] != NO_PLAN && from[before] + cost < to[after])
            to[after] = from[before] + cost;
    }
}

int64_t table_optimum(const sample *made) {
    const size_t target = made->problem.target > 0 ? (size_t)made->problem.target : 0;
    int64_t *whole = new_table(target);
    whole[0] = 0;
    for (size_t division = 0; division < made->problem.division_count; division++) {
        size_t available = 0;
        for (size_t item = 0; item < made->problem.item_count; item++)
            available += made->division[item] == division ? (size_t)made->weight[item] : 0;
        int64_t *own = new_table(available);
        own[0] = 0;
        for (size_t item = 0; item < made->problem.item_count; item++)
            if (made->division[item] == division)
                add_offer(own, own, available, (size_t)made->weight[item],
                          (int64_t)made->cost[item]);
        int64_t *merged = new_table(target);
        int64_t cheapest = NO_PLAN;
        for (size_t weight = available + 1; weight-- > 0;)
            if ((double)weight >= made->minimum[division] && own[weight] < cheapest) {
                cheapest = own[weight];
                add_offer(whole, merged, target, weight, cheapest);
            }
        free(own);
        free(whole);
        whole = merged;
    }
    const int64_t optimum = whole[target];
    free(whole);
    return optimum;
}
