/* Theorem 1 of the paper: each division buys its minimum at the best ratios it has, then the total
 * buys what it still lacks from everything that is left. */
#include "common/prefetch.h"
#include "linear/shortlist.h"

typedef struct purchase {
    size_t used_up; /* the candidates at the front that have nothing left to offer */
    double price;   /* the ratio of the last one bought */
} purchase;

static purchase buy(const mdlk_problem *problem, candidate *list, size_t count, double target,
                    sum *delivered, double *x) {
    if (meets(*delivered, target))
        return (purchase){0};
    const size_t position = select_critical(list, count, problem->weight, target, delivered);
    for (size_t i = 0; i < position; i++)
        x[list[i].item] = upper_of(problem, list[i].item);
    if (position == count)
        return (purchase){.used_up = count};

    candidate *critical = &list[position];
    const size_t item = critical->item;
    const double weight = problem->weight[item];
    const double upper = upper_of(problem, item);
    const double price = key_value(critical->key);
    const double lacking = shortfall(*delivered, target);
    if (critical->amount - lacking <= target * TOLERANCE) {
        x[item] = upper;
        sum_add(delivered, critical->amount);
        return (purchase){position + 1, price};
    }
    /* Adding weights, not shares, makes 17/23 and 3/23 exactly 20/23. */
    const double share = (x[item] * weight + lacking) / weight;
    x[item] = share < upper ? share : upper;
    critical->amount -= lacking;
    *delivered = (sum){target, 0};
    return (purchase){position, price};
}

/* Small divisions spend their time waiting for their items, which lie all over the arrays. */
static void prefetch_items(const mdlk_problem *problem, const candidate *list, size_t count,
                           const double *x) {
    for (size_t i = 0; i < count; i++) {
        prefetch(&problem->weight[list[i].item]);
        prefetch(&x[list[i].item]);
    }
}

/* Returns whether the total was met in the band where the shortlist expects it. */
static bool buy_candidates(const mdlk_problem *problem, const shortlist *open, mdlk_plan *plan) {
    sum delivered = {0};
    size_t pool_count = 0;
    size_t start = 0;
    for (size_t index = 0; index < problem->division_count; index++) {
        listed_division *division = &open->divisions[index];
        if (index + PREFETCH_DISTANCE < problem->division_count) {
            const size_t first = division[PREFETCH_DISTANCE - 1].end;
            const size_t count = division[PREFETCH_DISTANCE].end - first;
            if (count <= PREFETCH_DISTANCE)
                prefetch_items(problem, open->candidates + first, count, plan->x);
        }
        const purchase own = buy(problem, open->candidates + start, division->end - start,
                                 problem->minimum[index], &division->delivered, plan->x);
        if (plan->division_price)
            plan->division_price[index] = own.price;
        delivered = sum_plus(delivered, division->delivered);
        if (division->edge == open->total_edge)
            for (size_t i = start + own.used_up; i < division->end; i++)
                open->candidates[pool_count++] = open->candidates[i];
        start = division->end;
    }
    plan->total_price =
        buy(problem, open->candidates, pool_count, problem->target, &delivered, plan->x).price;
    return meets(delivered, problem->target) && (plan->total_price > 0 || open->total_edge <= 1);
}

static mdlk_status solve_in(mdlk_workspace *workspace, const mdlk_problem *problem, mdlk_plan *plan,
                            mdlk_fault *fault) {
    /* The screen takes each minimum for met exactly. Where the tolerances of many add up to move
     * the total's edge, solve again without it. */
    for (bool screens = is_worth_screening(problem);; screens = false) {
        shortlist open;
        const mdlk_status status =
            (screens ? screen_items : group_items)(problem, workspace, plan->x, &open, fault);
        if (status != MDLK_OK)
            return status;
        if (buy_candidates(problem, &open, plan) || !screens)
            break;
    }
    for (size_t index = 0; plan->division_price && index < problem->division_count; index++) {
        const double premium = plan->division_price[index] - plan->total_price;
        plan->division_price[index] = premium > 0 ? premium : 0;
    }
    plan->cost = cost_of(problem, plan->x);
    return MDLK_OK;
}

mdlk_status mdlk_solve(const mdlk_problem *problem, mdlk_workspace *workspace, mdlk_plan *plan,
                       mdlk_fault *fault) {
    mdlk_status status = check_frame(problem, fault);
    if (status != MDLK_OK)
        return status;
    if (!plan || (problem->item_count && !plan->x))
        return MDLK_BAD_ARGUMENT;
    mdlk_workspace temporary = {0};
    status = solve_in(workspace ? workspace : &temporary, problem, plan, fault);
    workspace_release(&temporary);
    return status;
}
