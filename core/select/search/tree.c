#include "select/search/tree.h"

#include <assert.h>
#include <math.h>

enum {
    STEPS_PER_NODE = 200,
    DENSE_STEPS = 2000000 /* after so many, the most promising node gets its turn again */
};

/* Where a dive stands: at a node that it holds, and then all that the trail has from `trail` on. */
typedef struct place {
    node at;
    size_t trail;
    branch taken; /* the last decision */
    bool up;
} place;

void tree_restart(tree *search, int64_t ceiling) {
    queue_clear(&search->open);
    queue_push(&search->open, (node){.bound = -UNBOUNDED, .path = NO_INDEX});
    search->ceiling = ceiling;
    if (has_run_out(search->open.allowed))
        search->lost_bound = -UNBOUNDED;
}

void tree_start(tree *search, uint32_t items, incumbent *best, pseudocosts *history) {
    *search = (tree){best, history, queue_start(best->allowed), .lost_bound = UNBOUNDED};
    (void)ALLOT(best->allowed, search->x, items);
    tree_restart(search, NO_CUTOFF);
}

void tree_release(tree *search) {
    queue_release(&search->open);
    give_back(search->open.allowed, search->x);
    for (size_t depth = 0; depth < DENSE_DEPTH; depth++)
        give_back(search->open.allowed, search->tables[depth].block);
}

int64_t tree_bound(const tree *search) {
    return smaller(smaller(search->lost_bound, queue_bound(&search->open)), search->ceiling + 1);
}

/* Sets `chosen` if the node stays open. */
static outcome choose_branch(tree *search, relaxation *relaxed, branch *chosen) {
    if (branch_on_fraction(relaxed, search->history, chosen))
        return STILL_OPEN;
    for (uint32_t item = 0; item < relaxed->ip->items; item++)
        search->x[item] = (int32_t)(relaxed_value(relaxed, item) + 0.5);
    spend(relaxed->allowed, relaxed->ip->items, 3);
    (void)incumbent_offer(search->best, relaxed->ip, search->x);
    if (relaxed->bound > tree_cutoff(search) || relaxed->bounds.free_items == 0)
        return unless_run_out(relaxed->allowed, INFEASIBLE);
    *chosen = branch_anyway(relaxed, search->x);
    return STILL_OPEN;
}

/* Puts the child that `here` has taken into the queue. Its path gets all that has been fixed on the
 * way, which it could not find again from its own solution. */
static void leave_open(tree *search, const domain *bounds, place *here) {
    for (; here->trail < bounds->trail_length; here->trail++) {
        const uint32_t item = bounds->trail[here->trail].variable;
        if (item >= bounds->ip->items)
            continue;
        const uint32_t path = path_extend(&search->open, here->at.path, bounds->ip->origin[item],
                                          bounds->lower[item], bounds->upper[item]);
        path_drop(&search->open, here->at.path);
        here->at.path = path;
    }
    const branch *taken = &here->taken;
    node child = here->at;
    child.path = path_extend(&search->open, child.path, bounds->ip->origin[taken->item],
                             here->up ? taken->split + 1 : 0, here->up ? INT32_MAX : taken->split);
    child.estimate += taken->rise[here->up];
    queue_push(&search->open, child);
}

/* Solves the node that the branch has led to, and learns from it. */
static outcome solve_node(tree *search, relaxation *relaxed, const place *here) {
    const int64_t cutoff = tree_cutoff(search);
    const double before = relaxed_objective(relaxed);
    const outcome state = relaxation_narrow(relaxed, cutoff, search->pause_at);
    const bool is_open = state == STILL_OPEN;
    const double after = relaxed_objective(relaxed);
    if (is_open || cutoff != NO_CUTOFF)
        pseudocosts_learn(search->history, relaxed->ip->origin[here->taken.item], here->up,
                          here->taken.distance[here->up],
                          (is_open ? after : fmax(after, program_cost_limit(relaxed->ip, cutoff))) -
                              before);
    return state;
}

/* Solves the node, and chooses the branch and its more promising child. */
static outcome open_node(tree *search, relaxation *relaxed, place *here) {
    outcome state = solve_node(search, relaxed, here);
    spend(relaxed->allowed, 1, STEPS_PER_NODE);
    if (state == STILL_OPEN && !relaxed->table && relaxed->is_solved &&
        dense_start(search->tables, &relaxed->method.lp, &relaxed->bounds)) {
        relaxed->table = search->tables;
        search->pause_at = larger(search->pause_at, relaxed->allowed->steps - DENSE_STEPS);
        state = relaxation_solve(relaxed, tree_cutoff(search), search->pause_at);
    }
    branch *chosen = &here->taken;
    if (state == STILL_OPEN)
        state = choose_branch(search, relaxed, chosen);
    here->at.bound = larger(here->at.bound, relaxed->bound);
    here->at.estimate = (double)relaxed->ip->offset + relaxed->dual.bound;
    /* Until there is a plan, the nearer child is likelier to have one than the cheaper. */
    const bool by_rise = tree_cutoff(search) != NO_CUTOFF && chosen->rise[0] != chosen->rise[1];
    here->up =
        by_rise ? chosen->rise[1] < chosen->rise[0] : chosen->distance[1] < chosen->distance[0];
    return state;
}

/* Goes to the child that `here` has taken, unless that is settled or must wait in the queue. */
static bool enter_child(tree *search, relaxation *relaxed, place *here) {
    if (here->at.bound > tree_cutoff(search))
        return false;
    if (relaxed->allowed->steps <= search->pause_at) {
        leave_open(search, &relaxed->bounds, here);
        return false;
    }
    assert(relaxed->bounds.lower[here->taken.item] <= here->taken.split &&
           here->taken.split < relaxed->bounds.upper[here->taken.item]);
    return domain_restrict(&relaxed->bounds, here->taken.item, here->up ? here->taken.split + 1 : 0,
                           here->up ? UNBOUNDED : here->taken.split) == STILL_OPEN;
}

/* Works down from a node whose decisions are made. Each child starts from its parent's basis. With
 * a copy of a dense tableau it comes back for the other child, and otherwise leaves that open. */
/* NOLINTNEXTLINE(misc-no-recursion): at most DENSE_DEPTH deep */
static void dive(tree *search, relaxation *relaxed, place *here) {
    while (open_node(search, relaxed, here) == STILL_OPEN) {
        dense *table = relaxed->table;
        place first = *here;
        here->up = !here->up;
        if (table && table + 1 < search->tables + DENSE_DEPTH && dense_copy(table + 1, table)) {
            const size_t trail = relaxed->bounds.trail_length;
            path_hold(&search->open, first.at.path);
            relaxed->table++;
            if (enter_child(search, relaxed, &first))
                dive(search, relaxed, &first);
            relaxed->table--;
            path_drop(&search->open, first.at.path);
            domain_undo(&relaxed->bounds, trail);
        } else {
            leave_open(search, &relaxed->bounds, here);
            here->up = first.up;
        }
        if (!enter_child(search, relaxed, here))
            return;
    }
}

void tree_grow(tree *search, relaxation *relaxed, int64_t stop_at) {
    const int64_t cutoff = tree_cutoff(search);
    domain *bounds = &relaxed->bounds;
    const size_t at_root = bounds->trail_length;
    while (search->open.count > 0 && tree_cutoff(search) == cutoff &&
           relaxed->allowed->steps > stop_at) {
        const node next = queue_pop(&search->open);
        const bool is_open =
            next.bound <= cutoff && path_follow(&search->open, next.path, bounds) == STILL_OPEN;
        place here = {.at = next, .trail = bounds->trail_length};
        search->pause_at = stop_at;
        if (is_open)
            dive(search, relaxed, &here);
        if (has_run_out(relaxed->allowed))
            search->lost_bound = next.bound;
        relaxed->table = NULL;
        path_drop(&search->open, here.at.path);
        domain_undo(bounds, at_root);
    }
}
