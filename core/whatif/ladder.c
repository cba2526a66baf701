#include "whatif/ladder.h"

#include "common/problem.h"

#include <math.h>
#include <stdlib.h>

static bool rank_offers(const mdlk_problem *problem, ladder *built) {
    for (size_t item = 0; item < problem->item_count; item++)
        if (problem->cost[item] >= 0 && problem->weight[item] > 0 && is_open(problem, item))
            built->offers[built->offer_count++] =
                (ranked){key_of(problem->cost[item] / problem->weight[item]), (uint32_t)item};
    ranked *spare = new_array(built->offer_count, sizeof *spare);
    if (!spare)
        return false;
    sort_ranked(built->offers, spare, built->offer_count);
    free(spare);
    return true;
}

static void stack_rungs(const mdlk_problem *problem, ladder *built) {
    sum reach = {0};
    sum cost = {0};
    for (size_t item = 0; item < problem->item_count; item++) {
        sum_add(&reach, problem->weight[item] * built->base[item]);
        sum_add(&cost, problem->cost[item] * built->base[item]);
        built->gross += fabs(problem->cost[item] * built->base[item]);
    }
    size_t rung = 0;
    built->reach[0] = reach;
    built->cost[0] = cost;
    for (size_t i = 0; i < built->offer_count; i++) {
        ranked *offer = &built->offers[i];
        if (offer->key > key_of(built->ratio[rung]) + TIE_KEYS)
            built->ratio[++rung] = key_value(offer->key);
        offer->key = rung;
        const size_t item = offer->index;
        const double upper = upper_of(problem, item);
        /* Taking back the very term added above leaves no residue of its rounding. */
        if (built->base[item] < upper) {
            sum_add(&reach, -problem->weight[item] * built->base[item]);
            sum_add(&reach, problem->weight[item] * upper);
            sum_add(&cost, -problem->cost[item] * built->base[item]);
            sum_add(&cost, problem->cost[item] * upper);
        }
        built->reach[rung] = reach;
        built->cost[rung] = cost;
    }
    built->rung_count = rung + 1;
}

static mdlk_status meet_minimums(const mdlk_problem *problem, ladder *built, mdlk_fault *fault) {
    double *price = new_array(problem->division_count, sizeof *price);
    if (!price)
        return MDLK_OUT_OF_MEMORY;
    mdlk_plan plan = {.x = built->base, .division_price = price};
    const mdlk_status status = mdlk_solve(problem, NULL, &plan, fault);
    for (size_t index = 0; status == MDLK_OK && index < problem->division_count; index++)
        built->leeway += TOLERANCE * price[index] * problem->minimum[index];
    free(price);
    return status;
}

mdlk_status ladder_build(const mdlk_problem *problem, ladder *built, mdlk_fault *fault) {
    *built = (ladder){0};
    if (!problem)
        return check_frame(problem, fault);
    mdlk_problem minimums_only = *problem;
    minimums_only.target = 0;
    mdlk_status status = check_frame(&minimums_only, fault);
    if (status != MDLK_OK)
        return status;

    const size_t count = problem->item_count;
    built->base = new_array(count, sizeof *built->base);
    built->offers = new_array(count, sizeof *built->offers);
    built->ratio = new_array(count + 1, sizeof *built->ratio);
    built->reach = new_array(count + 1, sizeof *built->reach);
    built->cost = new_array(count + 1, sizeof *built->cost);
    if (!built->base || !built->offers || !built->ratio || !built->reach || !built->cost)
        return MDLK_OUT_OF_MEMORY;
    status = meet_minimums(&minimums_only, built, fault);
    if (status != MDLK_OK)
        return status;
    if (!rank_offers(problem, built))
        return MDLK_OUT_OF_MEMORY;
    stack_rungs(problem, built);
    return MDLK_OK;
}

void ladder_release(ladder *built) {
    free(built->base);
    free(built->offers);
    free(built->ratio);
    free(built->reach);
    free(built->cost);
}
