#include "binary/knapsack/pairing.h"

enum {
    STEPS_PER_TRY = 30,
    STEPS_PER_PAIR = 3
};

static bool offer_pair(best_packing *best, const beam *search, size_t place, int64_t extra_cost) {
    return offer_packing(best, footprint_of(search, place),
                         search->list.states[place].cost + extra_cost);
}

void pair_with_choice(best_packing *best, const beam *search, const break_solution *base,
                      size_t group, uint32_t choice) {
    const state move = move_to(base, group, choice);
    const size_t reaching = count_reaching(search->list, base->need - move.weight);
    spend(search->allowed, 1, STEPS_PER_TRY);
    if (reaching > 0 && offer_pair(best, search, reaching - 1, move.cost))
        add_extra_choice(best, group, choice);
}

void pair_with_single_moves(best_packing *best, const beam *search, const break_solution *base,
                            const ordering *order, size_t next) {
    for (; next < order->count && !has_run_out(search->allowed); next++) {
        const size_t group = order->stages[next].group;
        for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++)
            if (choice != base->choice[group])
                pair_with_choice(best, search, base, group, choice);
    }
}

/* The beam's own states are still to be added, so only reduced cost counts against a combination.
 */
static bound_terms without_slopes(bound_terms terms) {
    terms.gain_slope = terms.shed_slope = terms.waste_slope = terms.waste_relief = 0;
    terms.least_reduced = 0;
    return terms;
}

/* Returns the stage after the last that is in the list. */
static size_t list_combinations(state_list *list, beam *search, const break_solution *base,
                                const ordering *order, size_t next, double cutoff) {
    list->states[0] = (state){0};
    list->count = 1;
    for (unsigned shift = 0; next < order->count && list->count > 0; next++) {
        const size_t group = order->stages[next].group;
        const uint32_t options = option_count(&base->sack, group);
        if (shift + bits_for(options) > PATH_BITS || list->count > search->width / options)
            break;
        const bound_terms terms =
            without_slopes(terms_at(order, base, 0, cutoff, size_after(base, *list, group)));
        if (extend_list(search, base, list, group, shift, &terms) == CUT_SHORT)
            break;
        shift += bits_for(options);
    }
    return next;
}

/* Returns the path of the combination in the best pair, or 0. */
static uint64_t pair_lists(best_packing *best, const beam *search, state_list others,
                           int64_t need) {
    const state *states = search->list.states;
    uint64_t winner = 0;
    size_t reaching = search->list.count;
    for (size_t i = 0; i < others.count; i++) {
        const state moves = others.states[i];
        while (reaching > 0 && states[reaching - 1].weight + moves.weight < need)
            reaching--;
        if (reaching > 0 && offer_pair(best, search, reaching - 1, moves.cost))
            winner = moves.path;
    }
    return winner;
}

bool pair_with_combinations(best_packing *best, beam *search, const break_solution *base,
                            const ordering *order, size_t next) {
    state_list others = {0};
    if (!ALLOT(search->allowed, others.states, 1))
        return false;
    const size_t end = list_combinations(&others, search, base, order, next, cutoff_of(best));
    const bool is_paid = spend(search->allowed, search->list.count + others.count, STEPS_PER_PAIR);
    for (uint64_t path = is_paid ? pair_lists(best, search, others, base->need) : 0; path != 0;
         next++) {
        const size_t group = order->stages[next].group;
        const unsigned bits = bits_for(option_count(&base->sack, group));
        const uint32_t difference = (uint32_t)(path & ((UINT64_C(1) << bits) - 1));
        add_extra_choice(best, group, base->choice[group] ^ difference);
        path >>= bits;
    }
    give_back(search->allowed, others.states);
    return is_paid && end == order->count;
}
