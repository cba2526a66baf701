#include "binary/pieces.h"

#include "binary/reduce/core.h"

enum {
    STEPS_PER_ITEM = 4,
    FILTER_BITS = 12
};

bool list_pieces(const mdlk_problem *problem, const units *scale, allowance *allowed,
                 piece_list *open) {
    *open = (piece_list){0};
    if (!spend(allowed, problem->item_count, STEPS_PER_ITEM) ||
        !ALLOT(allowed, open->piece, scale->open_count) ||
        !ALLOT(allowed, open->item, scale->open_count))
        return false;
    /* The compiler can keep local copies in registers. */
    const mdlk_problem given = *problem;
    const units unit = *scale;
    piece_list list = *open;
    for (size_t item = 0; item < given.item_count; item++) {
        if (!is_open(&given, item))
            continue;
        const int64_t weight = weight_in_units(&unit, given.division[item], given.weight[item]);
        list.piece[list.count] = (option){weight, cost_in_units(&unit, given.cost[item]), 1};
        list.item[list.count] = (uint32_t)item;
        list.count += weight > 0;
        list.weight += weight;
    }
    *open = list;
    return true;
}

/* `suspects` are sorted so that identical pieces are together, the earliest first. */
static void take_earliest(const option *piece, const ranked *suspects, size_t count,
                          uint8_t *plan) {
    for (size_t start = 0, end = 0; start < count; start = end) {
        size_t taken = 0;
        for (;
             end < count && are_identical(piece[suspects[end].index], piece[suspects[start].index]);
             end++)
            taken += plan[suspects[end].index];
        for (size_t i = start; i < end; i++)
            plan[suspects[i].index] = i - start < taken;
    }
}

bool prefer_earliest(const piece_list *open, const uint8_t *before, uint8_t *plan,
                     allowance *allowed) {
    bool may_have_changed[1 << FILTER_BITS] = {0};
    for (size_t i = 0; i < open->count; i++)
        if (plan[i] != before[i])
            may_have_changed[fingerprint(open->piece[i]) >> (64 - FILTER_BITS)] = true;
    ranked *suspects = NULL;
    size_t count = 0;
    for (size_t i = 0; i < open->count; i++) {
        const uint64_t key = fingerprint(open->piece[i]);
        if (!may_have_changed[key >> (64 - FILTER_BITS)])
            continue;
        if (!ALLOT(allowed, suspects, 2 * (count + 1)))
            return false;
        suspects[count++] = (ranked){key, (uint32_t)i};
    }
    if (count > 0)
        sort_ranked(suspects, suspects + count, count);
    take_earliest(open->piece, suspects, count, plan);
    give_back(allowed, suspects);
    return true;
}
