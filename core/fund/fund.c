/* mdlk_solve_funding: the ledger, the best choices, and the cheapest that are as good. */
#include "fund/fund.h"

#include "binary/binary.h"
#include "common/problem.h"
#include "fund/choose.h"
#include "fund/thrift.h"
#include "whole/proof.h"

enum {
    STEPS_PER_ITEM = 20,
    STEPS_PER_CALL = 300,
    THRIFT_SHARE = 10,
    /* Outside the allowance, with those of the 0-1 solver. */
    BYTES_PER_ITEM = 25 + BINARY_BYTES_PER_ITEM,
    BYTES_PER_DIVISION = 48 + BINARY_BYTES_PER_DIVISION
};

static bool is_limit(double limit) {
    return in_range(limit) || limit == INFINITY;
}

static mdlk_status check_funding(const mdlk_funding *funding, mdlk_fault *fault) {
    if (fault)
        *fault = (mdlk_fault){0};
    if (!funding || funding->item_count > MDLK_MAX_COUNT ||
        funding->division_count > MDLK_MAX_COUNT)
        return MDLK_BAD_ARGUMENT;
    if (funding->item_count && !(funding->cost && funding->weight && funding->division))
        return MDLK_BAD_ARGUMENT;
    if (!is_limit(funding->budget))
        return MDLK_BAD_TARGET;
    for (size_t division = 0; funding->cap && division < funding->division_count; division++)
        if (!is_limit(funding->cap[division]))
            return fail(MDLK_BAD_CAP, fault, (mdlk_fault){.index = division});
    return MDLK_OK;
}

static void report(const ledger *books, double missed, mdlk_funded_plan *plan) {
    const mdlk_funding *funding = books->funding;
    for (size_t item = 0; item < funding->item_count; item++)
        plan->x[item] = books->is_funded[item];
    plan->cost = sum_products(funding->cost, plan->x, funding->item_count);
    /* 0.1 and 0.2 must not seem to overspend 0.3. */
    if (books->money.is_decimal)
        plan->cost = nearest_whole(plan->cost * books->money.factor) / books->money.factor;
    plan->weight = sum_products(funding->weight, plan->x, funding->item_count);
    plan->upper_bound = missed > 0 ? nextafter(plan->weight + missed, INFINITY) : plan->weight;
    plan->gap = relative_gap(plan->weight, plan->upper_bound);
    plan->proof = grade_proof(plan->gap, 0);
}

/* On as many steps as the plan took, while they last, or else on a share of all that were granted.
 */
static mdlk_status break_ties(const ledger *books, const allowance *allowed, double *scratch) {
    const int64_t taken = allowed->granted - allowed->steps;
    const int64_t again = taken < allowed->steps ? taken : allowed->steps;
    const int64_t share = allowed->granted / THRIFT_SHARE;
    const int64_t steps = again > share ? again : share;
    allowance own = {.steps = steps, .granted = steps, .bytes = allowed->bytes};
    const mdlk_status status = spend_least(books, &own, scratch);
    allowance_release(&own);
    return status;
}

static mdlk_status solve(const mdlk_funding *funding, bool breaks_ties, allowance *allowed,
                         mdlk_funded_plan *plan, mdlk_fault *fault) {
    mdlk_status status = check_funding(funding, fault);
    if (status != MDLK_OK)
        return status;
    if (!plan || (funding->item_count && !plan->x))
        return MDLK_BAD_ARGUMENT;
    spend(allowed, funding->item_count, STEPS_PER_ITEM);
    spend(allowed, 1, STEPS_PER_CALL);
    ledger books;
    double missed = 0;
    status = ledger_open(&books, funding, fault);
    if (status == MDLK_OK)
        status = choose(&books, allowed, plan->x, &missed); /* x is not needed yet */
    if (status == MDLK_OK && breaks_ties)
        status = break_ties(&books, allowed, plan->x);
    if (status == MDLK_OK)
        report(&books, missed, plan);
    ledger_release(&books);
    return status;
}

mdlk_status solve_funding(const mdlk_funding *funding, allowance *allowed, mdlk_funded_plan *plan,
                          mdlk_fault *fault) {
    return solve(funding, false, allowed, plan, fault);
}

mdlk_status mdlk_solve_funding(const mdlk_funding *funding, double gap, double effort,
                               mdlk_funded_plan *plan, mdlk_fault *fault) {
    mdlk_status status = check_funding(funding, fault);
    if (status != MDLK_OK)
        return status;
    if (!are_gap_and_effort_valid(gap, effort))
        return MDLK_BAD_ARGUMENT;
    allowance allowed =
        standard_allowance(effort, (double)funding->item_count * BYTES_PER_ITEM +
                                       (double)funding->division_count * BYTES_PER_DIVISION);
    status = solve(funding, true, &allowed, plan, fault);
    if (status == MDLK_OK)
        plan->proof = grade_proof(plan->gap, gap);
    return status;
}
