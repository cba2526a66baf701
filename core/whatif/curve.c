/* The least cost as a function of the target, read in both directions. */
#include "common/problem.h"
#include "whatif/ladder.h"

#include <math.h>

static double cost_at(const ladder *curve, double target) {
    size_t rung = 0; /* becomes the first that meets the target */
    for (size_t end = curve->rung_count; rung < end;) {
        const size_t middle = rung + (end - rung) / 2;
        if (meets(curve->reach[middle], target))
            end = middle;
        else
            rung = middle + 1;
    }
    if (rung == curve->rung_count)
        return NAN;
    if (rung == 0 || !exceeds(curve->reach[rung], target))
        return sum_value(curve->cost[rung]);
    sum cost = curve->cost[rung - 1];
    sum_add(&cost, curve->ratio[rung] * shortfall(curve->reach[rung - 1], target));
    return sum_value(cost);
}

static double reach_at(const ladder *curve, double budget) {
    const double rounding = TOLERANCE * fmax(fabs(budget), curve->gross);
    size_t rung = 0; /* becomes the first that the budget does not pay in full */
    for (size_t end = curve->rung_count; rung < end;) {
        const size_t middle = rung + (end - rung) / 2;
        if (shortfall(curve->cost[middle], budget) < -rounding)
            end = middle;
        else
            rung = middle + 1;
    }
    if (rung == 0)
        return shortfall(curve->cost[0], budget) < -rounding - curve->leeway
                   ? NAN
                   : sum_value(curve->reach[0]);
    sum reach = curve->reach[rung - 1];
    const double left_over = shortfall(curve->cost[rung - 1], budget);
    if (rung < curve->rung_count && left_over > rounding)
        sum_add(&reach, left_over / curve->ratio[rung]);
    return sum_value(reach);
}

static mdlk_status read_curve(const mdlk_problem *problem, size_t count, const double *questions,
                              double *answers, double (*answer)(const ladder *, double),
                              mdlk_fault *fault) {
    if (count && !(questions && answers))
        return fail(MDLK_BAD_ARGUMENT, fault, (mdlk_fault){0});
    for (size_t i = 0; i < count; i++)
        if (!in_range(questions[i]))
            return fail(MDLK_BAD_TARGET, fault, (mdlk_fault){.index = i});
    ladder curve;
    const mdlk_status status = ladder_build(problem, &curve, fault);
    for (size_t i = 0; status == MDLK_OK && i < count; i++)
        answers[i] = answer(&curve, questions[i]);
    ladder_release(&curve);
    return status;
}

mdlk_status mdlk_least_costs(const mdlk_problem *problem, size_t count, const double *targets,
                             double *costs, mdlk_fault *fault) {
    return read_curve(problem, count, targets, costs, cost_at, fault);
}

mdlk_status mdlk_reach(const mdlk_problem *problem, size_t count, const double *budgets,
                       double *targets, mdlk_fault *fault) {
    return read_curve(problem, count, budgets, targets, reach_at, fault);
}
