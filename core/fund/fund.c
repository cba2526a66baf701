/* mdlk_solve_funding: from the ledger to its mirror, through the 0-1 solver, and back. */
#include "fund/fund.h"

#include "binary/binary.h"
#include "common/problem.h"
#include "fund/mirror.h"
#include "whole/proof.h"

#include <stdlib.h>

enum {
    STEPS_PER_ITEM = 20,
    STEPS_PER_CALL = 300,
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

static mdlk_status check_affordable(const ledger *books, const double *forgone, bool *affordable) {
    sum *left = new_array(books->account_count, sizeof *left);
    if (!left)
        return MDLK_OUT_OF_MEMORY;
    memcpy(left, books->room, books->account_count * sizeof *left);
    for (size_t i = 0; i < books->choice_count; i++)
        if (forgone[i] < 1)
            charge(books, left, mirrored_item(books, i), price_of(books, mirrored_item(books, i)));
    for (size_t account = 0; account < books->account_count; account++)
        *affordable &= sum_value(left[account]) >= 0;
    free(left);
    return MDLK_OK;
}

static void make_choices(ledger *books, const double *forgone) {
    const ledger read = *books; /* a copy, which the stores cannot change */
    for (size_t i = 0; i < read.choice_count; i++)
        read.is_funded[mirrored_item(&read, i)] ^= forgone[i] < 1;
}

/* Turns the base plan into the mirror's best, unless that is not affordable. */
static mdlk_status solve_mirror(ledger *books, rounding way, allowance *allowed,
                                mdlk_binary_plan *forgone, bool *affordable) {
    mirror image;
    mdlk_status status = mirror_build(&image, books, way)
                             ? solve_complement(&image.problem, image.weight, allowed, forgone)
                             : MDLK_OUT_OF_MEMORY;
    mirror_release(&image);
    *affordable = true;
    if (status == MDLK_OK && way == ROUND_FOR_BOUND)
        status = check_affordable(books, forgone->x, affordable);
    if (status == MDLK_OK && *affordable)
        make_choices(books, forgone->x);
    return status;
}

/* Sets `missed` to the most weight by which another plan can be better. */
static mdlk_status choose(ledger *books, allowance *allowed, double *x, double *missed) {
    mdlk_binary_plan forgone = {.x = x}; /* which is not needed yet */
    bool affordable;
    mdlk_status status = solve_mirror(books, first_rounding(books), allowed, &forgone, &affordable);
    const double least_forgone = forgone.lower_bound;
    if (status == MDLK_OK && !affordable)
        status = solve_mirror(books, ROUND_FOR_PLAN, allowed, &forgone, &affordable);
    *missed = forgone.cost > least_forgone ? forgone.cost * (1 + 0x1p-51) - least_forgone : 0;
    return status;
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

mdlk_status solve_funding(const mdlk_funding *funding, allowance *allowed, mdlk_funded_plan *plan,
                          mdlk_fault *fault) {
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
        status = choose(&books, allowed, plan->x, &missed);
    if (status == MDLK_OK)
        report(&books, missed, plan);
    ledger_release(&books);
    return status;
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
    status = solve_funding(funding, &allowed, plan, fault);
    if (status == MDLK_OK)
        plan->proof = grade_proof(plan->gap, gap);
    return status;
}
