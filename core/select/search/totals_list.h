/* The totals that moves can make in one row, each with its cheapest moves. */
#ifndef MDLK_TOTALS_LIST_H
#define MDLK_TOTALS_LIST_H

#include "select/model/program.h"

/* So many units of an item, away from the bound that its reduced cost asks for. */
typedef struct item_move {
    uint32_t item;
    int32_t units;
    int64_t total;
    int64_t cost;
    double penalty; /* what it adds to the Lagrangian bound */
} item_move;

typedef struct total_state {
    int64_t total;
    int64_t cost;
    double penalty;
    uint32_t last_step; /* NO_INDEX for no move at all */
} total_state;

typedef struct move_step {
    uint32_t previous;
    uint32_t move;
} move_step;

typedef struct totals_list {
    total_state *states; /* by rising total, each once */
    size_t count;
    move_step *steps;
    uint32_t step_count;
} totals_list;

/* What all moves together may come to. */
typedef struct move_limits {
    int64_t lower; /* in the total */
    int64_t upper;
    int64_t cost;
    double penalty;
} move_limits;

/* For the even moves or the odd, as `half` is 0 or 1, without the states that the other moves
 * cannot bring within the limits. The allowance owns the list, which means nothing if that runs
 * out. */
totals_list list_totals(const item_move *moves, uint32_t count, uint32_t half, move_limits limits,
                        allowance *allowed);

#endif
