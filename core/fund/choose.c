/* Mostly one mirror settles it. Where costs lie too far apart for its 52 bits, its best plan may
 * overspend by what was rounded off. Deciding that plan's dearest choice both ways then leaves
 * problems with finer units. */
#include "fund/choose.h"

#include "binary/binary.h"
#include "common/problem.h"
#include "fund/mirror.h"

#include <stdlib.h>

#define NO_ITEM UINT32_MAX

enum {
    BRANCHING_SHARE = 10, /* of the allowance; branching only has a tiny gap to close */
    STEPS_PER_ITEM = 30,
    STEPS_PER_NODE = 1000
};

typedef enum choice_state {
    UNDECIDED,
    MADE,
    FORGONE
} choice_state;

typedef struct choice_tree {
    const ledger *books; /* with the best plan so far */
    ledger node;         /* with the undecided choices only, and a plan of its own */
    uint8_t *decided;    /* per item */
    uint32_t *path;
    size_t depth;
} choice_tree;

/* Writes the mirror's best plan to the ledger. */
static mdlk_status solve_mirror(const ledger *books, rounding way, allowance *allowed,
                                mdlk_binary_plan *forgone) {
    mirror image;
    const mdlk_status status =
        mirror_build(&image, books, way)
            ? solve_complement(&image.problem, image.weight, allowed, forgone)
            : MDLK_OUT_OF_MEMORY;
    mirror_release(&image);
    const ledger read = *books; /* a local copy, which the compiler can keep in registers */
    for (size_t i = 0; status == MDLK_OK && i < read.choice_count; i++)
        set_made(&read, mirrored_item(&read, i), forgone->x[i] < 1);
    return status;
}

static bool is_overdrawn(const ledger *books, const sum *room, size_t item) {
    return sum_value(room[books->account_count - 1]) < 0 ||
           (books->funding->cap && sum_value(room[books->funding->division[item]]) < 0);
}

/* Sets `culprit` to the dearest choice that the plan makes from an overdrawn account, or to
 * NO_ITEM if it is affordable. */
static mdlk_status find_culprit(const ledger *books, uint32_t *culprit) {
    const double *cost = books->funding->cost;
    sum *left = new_array(books->account_count, sizeof *left);
    if (!left)
        return MDLK_OUT_OF_MEMORY;
    memcpy(left, books->room, books->account_count * sizeof *left);
    for (size_t i = 0; i < books->choice_count; i++)
        if (is_made(books, books->choice[i]))
            charge(books, left, books->choice[i], price_of(books, books->choice[i]));
    for (size_t i = 0; i < books->choice_count; i++) {
        const uint32_t item = books->choice[i];
        if (is_made(books, item) && is_overdrawn(books, left, item) &&
            (*culprit == NO_ITEM || fabs(cost[item]) > fabs(cost[*culprit])))
            *culprit = item;
    }
    free(left);
    return MDLK_OK;
}

/* Writes a plan that no affordable one beats, as far as `forgone` proves that. */
static mdlk_status solve_relaxed(const ledger *books, allowance *allowed, mdlk_binary_plan *forgone,
                                 uint32_t *culprit) {
    const rounding way = first_rounding(books);
    const mdlk_status status = solve_mirror(books, way, allowed, forgone);
    *culprit = NO_ITEM;
    return status == MDLK_OK && way == ROUND_FOR_BOUND ? find_culprit(books, culprit) : status;
}

/* A choice is only ever made at a node that can afford it by itself, so no room is negative. */
static void enter_node(choice_tree *search) {
    const ledger *books = search->books;
    ledger *node = &search->node;
    memcpy(node->room, books->room, books->account_count * sizeof *node->room);
    for (const uint32_t *item = search->path; item < search->path + search->depth; item++)
        if (search->decided[*item] == MADE)
            charge(node, node->room, *item, price_of(node, *item));
    node->choice_count = 0;
    node->choice_cost = 0;
    for (size_t i = 0; i < books->choice_count; i++) {
        const uint32_t item = books->choice[i];
        set_made(node, item, search->decided[item] == MADE);
        if (search->decided[item] == UNDECIDED && can_afford(node, item)) {
            node->choice[node->choice_count++] = item;
            node->choice_cost += price_of(node, item).rounded;
        }
    }
}

/* Each choice on the path is first made, then forgone. False after the last node. */
static bool backtrack(choice_tree *search) {
    while (search->depth > 0 && search->decided[search->path[search->depth - 1]] == FORGONE)
        search->decided[search->path[--search->depth]] = UNDECIDED;
    if (search->depth > 0)
        search->decided[search->path[search->depth - 1]] = FORGONE;
    return search->depth > 0;
}

/* Sets `missed` to 0 if it gets to the end. */
static mdlk_status branch(choice_tree *search, allowance *allowed, double *scratch,
                          double *missed) {
    const ledger *books = search->books;
    const size_t items = books->funding->item_count;
    while (spend(allowed, items + books->account_count, STEPS_PER_ITEM) &&
           spend(allowed, 1, STEPS_PER_NODE)) {
        enter_node(search);
        mdlk_binary_plan forgone = {.x = scratch};
        uint32_t culprit;
        const mdlk_status status = solve_relaxed(&search->node, allowed, &forgone, &culprit);
        if (status != MDLK_OK || forgone.proof != MDLK_OPTIMAL)
            return status;
        const bool is_better = weight_gained(books, search->node.is_funded) > 0;
        if (is_better && culprit != NO_ITEM) {
            search->path[search->depth++] = culprit;
            search->decided[culprit] = MADE;
            continue;
        }
        if (is_better)
            memcpy(books->is_funded, search->node.is_funded, items);
        if (!backtrack(search)) {
            *missed = 0;
            break;
        }
    }
    return MDLK_OK;
}

static mdlk_status close_gap(const ledger *books, allowance *allowed, double *scratch,
                             double *missed) {
    const size_t items = books->funding->item_count;
    allowance part = allowance_part(allowed, allowed->granted / BRANCHING_SHARE);
    choice_tree search = {.books = books};
    mdlk_status status = MDLK_OK;
    if (ledger_copy(&search.node, books, &part) && ALLOT(&part, search.decided, items) &&
        ALLOT(&part, search.path, books->choice_count)) {
        memset(search.decided, UNDECIDED, items);
        status = branch(&search, &part, scratch, missed);
    }
    allowance_rejoin(allowed, &part);
    return allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : status;
}

mdlk_status choose(const ledger *books, allowance *allowed, double *scratch, double *missed) {
    mdlk_binary_plan forgone = {.x = scratch};
    uint32_t culprit;
    mdlk_status status = solve_relaxed(books, allowed, &forgone, &culprit);
    const double least_forgone = forgone.lower_bound;
    if (status == MDLK_OK && culprit != NO_ITEM)
        status = solve_mirror(books, ROUND_FOR_PLAN, allowed, &forgone);
    *missed = forgone.cost > least_forgone ? forgone.cost * (1 + 0x1p-51) - least_forgone : 0;
    if (status == MDLK_OK && culprit != NO_ITEM)
        status = close_gap(books, allowed, scratch, missed);
    return status;
}
