/* Finds packings by pairing the beam's states with further moves. The sooner a cheap one comes, the
 * fewer states stay. */
#ifndef MDLK_PAIRING_H
#define MDLK_PAIRING_H

#include "binary/knapsack/beam.h"
#include "binary/knapsack/best_packing.h"
#include "binary/knapsack/order.h"

/* With one choice. */
void pair_with_choice(best_packing *best, const beam *search, const break_solution *base,
                      size_t group, uint32_t choice);

/* With any one choice in the stages from `next` on. */
void pair_with_single_moves(best_packing *best, const beam *search, const break_solution *base,
                            const ordering *order, size_t next);

/* With every combination of moves in the next stages, as many as the width has room for. Returns
 * whether that was all of them, which completes the search. */
bool pair_with_combinations(best_packing *best, beam *search, const break_solution *base,
                            const ordering *order, size_t next);

#endif
