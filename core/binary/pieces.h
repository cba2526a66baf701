/* The open items of a problem in units, in the caller's order. */
#ifndef MDLK_PIECES_H
#define MDLK_PIECES_H

#include "binary/knapsack/knapsack.h"
#include "binary/units.h"
#include "whole/allowance.h"

typedef struct piece_list {
    size_t count;
    option *piece;
    uint32_t *item;
    int64_t weight; /* of all */
} piece_list;

bool list_pieces(const mdlk_problem *problem, const units *scale, allowance *allowed,
                 piece_list *open);

/* Of identical pieces, makes the earliest the ones that `plan` takes. They are so in `before`, from
 * which it differs in few. */
bool prefer_earliest(const piece_list *open, const uint8_t *before, uint8_t *plan,
                     allowance *allowed);

#endif
