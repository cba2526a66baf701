#include "certificate.h"

#include <math.h>
#include <stdlib.h>

#define ROUNDING 1e-12

static double bound_of(const double *bounds, size_t item, double otherwise) {
    return bounds ? bounds[item] : otherwise;
}

int is_feasible(const mdlk_problem *problem, const double *x) {
    double *delivered = calloc(problem->division_count + 1, sizeof *delivered);
    if (!delivered)
        abort();
    for (size_t item = 0; item < problem->item_count; item++)
        delivered[problem->division[item]] +=
            problem->weight[item] * (x ? x[item] : bound_of(problem->upper, item, 1));
    double total = 0;
    int feasible = 1;
    for (size_t division = 0; division < problem->division_count; division++) {
        feasible &= delivered[division] >= problem->minimum[division] * (1 - ROUNDING);
        total += delivered[division];
    }
    free(delivered);
    return feasible && total >= problem->target * (1 - ROUNDING);
}

const char *certificate_flaw(const mdlk_problem *problem, const mdlk_plan *plan) {
    if (!is_feasible(problem, plan->x))
        return "a target is not met";
    double dual = plan->total_price * problem->target;
    double size = fabs(dual);
    double least_price = plan->total_price;
    for (size_t division = 0; division < problem->division_count; division++) {
        dual += plan->division_price[division] * problem->minimum[division];
        size += fabs(plan->division_price[division] * problem->minimum[division]);
        least_price = fmin(least_price, plan->division_price[division]);
    }
    double cost = 0;
    size_t partial = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        const double x = plan->x[item];
        const double lower = bound_of(problem->lower, item, 0);
        const double upper = bound_of(problem->upper, item, 1);
        if (!(x >= lower && x <= upper))
            return "a share is out of bounds";
        partial += x > lower && x < upper;
        const double price = plan->total_price + plan->division_price[problem->division[item]];
        const double reduced = problem->cost[item] - price * problem->weight[item];
        dual += reduced * (reduced < 0 ? upper : lower);
        cost += problem->cost[item] * x;
        size += fabs(problem->cost[item] * x);
    }
    if (least_price < 0)
        return "a price is negative";
    if (partial > problem->division_count + 1)
        return "too many items are taken in part";
    if (!(fabs(cost - plan->cost) <= 10 * ROUNDING * size))
        return "the cost is not that of the plan";
    return fabs(dual - cost) <= 10 * ROUNDING * size ? NULL : "the prices prove less than the cost";
}
