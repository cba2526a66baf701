#include "select/search/tree.h"

#include <math.h>

void tree_start(tree *search, uint32_t items, incumbent *best, pseudocosts *history) {
    *search =
        (tree){best, history, queue_start(best->allowed), UNBOUNDED, NULL, enumerator_start()};
    queue_push(&search->open, (node){.bound = -UNBOUNDED, .path = NO_INDEX});
    if (!ALLOT(best->allowed, search->x, items))
        search->lost_bound = -UNBOUNDED;
}

void tree_release(tree *search) {
    queue_release(&search->open);
    give_back(search->open.allowed, search->x);
    enumerator_release(&search->enumerating, search->open.allowed);
}

int64_t tree_bound(const tree *search) {
    return smaller(search->lost_bound, queue_bound(&search->open));
}

static void round_solution(const relaxation *relaxed, int32_t *x) {
    for (uint32_t item = 0; item < relaxed->ip->items; item++) {
        const int64_t nearest = (int64_t)(relaxed_value(relaxed, item) + 0.5);
        x[item] = (int32_t)larger(smaller(nearest, relaxed->bounds.upper[item]),
                                  relaxed->bounds.lower[item]);
    }
    spend(relaxed->allowed, relaxed->ip->items, 3);
}

/* Sets `chosen` if the node stays open. */
static outcome choose_branch(tree *search, relaxation *relaxed, branch *chosen) {
    const outcome state = enumerate_plans(&search->enumerating, relaxed, search->best, search->x);
    if (state != STILL_OPEN ||
        branch_on_fraction(relaxed, search->history, search->best->cutoff, chosen))
        return state;
    round_solution(relaxed, search->x);
    (void)incumbent_offer(search->best, relaxed->ip, search->x);
    if (relaxed->bound > search->best->cutoff || relaxed->bounds.free_items == 0)
        return unless_run_out(relaxed->allowed, INFEASIBLE);
    *chosen = branch_anyway(relaxed, search->x);
    return STILL_OPEN;
}

static node child_of(tree *search, const relaxation *relaxed, node parent, const branch *chosen,
                     bool up) {
    const uint32_t item = relaxed->ip->origin[chosen->item];
    parent.path = path_extend(&search->open, parent.path, item, up ? chosen->split + 1 : 0,
                              up ? INT32_MAX : chosen->split);
    parent.estimate += chosen->rise[up];
    return parent;
}

/* Adds to the node's path what has been fixed since the trail had that length. Its children could
 * not find all of that again from their own solutions. */
static void keep_fixings(tree *search, const domain *bounds, node *current, size_t trail_length) {
    for (size_t change = trail_length; change < bounds->trail_length; change++) {
        const uint32_t item = bounds->trail[change].variable;
        if (item >= bounds->ip->items)
            continue;
        const uint32_t path = path_extend(&search->open, current->path, bounds->ip->origin[item],
                                          bounds->lower[item], bounds->upper[item]);
        path_drop(&search->open, current->path);
        current->path = path;
    }
}

/* Solves the node that the branch has led to, and learns from it. */
static outcome solve_node(tree *search, relaxation *relaxed, const branch *taken, bool up,
                          int64_t stop_at) {
    const int64_t cutoff = search->best->cutoff;
    const double before = relaxed->method.lp.objective;
    const outcome state = relaxation_narrow(relaxed, cutoff, stop_at);
    const bool is_open = state == STILL_OPEN;
    const double after = relaxed->method.lp.objective;
    if (is_open || cutoff != NO_CUTOFF)
        pseudocosts_learn(
            search->history, relaxed->ip->origin[taken->item], up, taken->distance[up],
            (is_open ? after : fmax(after, program_cost_limit(relaxed->ip, cutoff))) - before);
    return state;
}

/* Works down from a node whose decisions are made. That is cheap, as each node starts from the last
 * one's basis, and it finds plans. What it leaves open is in the queue. */
static outcome dive(tree *search, relaxation *relaxed, node *current, int64_t stop_at) {
    branch chosen = {0};
    bool up = false;
    outcome state = STILL_OPEN;
    while (state == STILL_OPEN) {
        const size_t trail_length = relaxed->bounds.trail_length;
        state = solve_node(search, relaxed, &chosen, up, stop_at);
        if (state == STILL_OPEN)
            state = choose_branch(search, relaxed, &chosen);
        if (state != STILL_OPEN)
            break;
        current->bound = larger(current->bound, relaxed->bound);
        current->estimate = (double)relaxed->ip->offset + relaxed->dual.bound;
        keep_fixings(search, &relaxed->bounds, current, trail_length);
        up = chosen.rise[0] != chosen.rise[1] ? chosen.rise[1] < chosen.rise[0]
                                              : chosen.distance[1] < chosen.distance[0];
        queue_push(&search->open, child_of(search, relaxed, *current, &chosen, !up));
        const node next = child_of(search, relaxed, *current, &chosen, up);
        path_drop(&search->open, current->path);
        *current = next;
        if (relaxed->allowed->steps <= stop_at) {
            queue_push(&search->open, next);
            current->path = NO_INDEX;
            break;
        }
        state = domain_restrict(&relaxed->bounds, chosen.item, up ? chosen.split + 1 : 0,
                                up ? UNBOUNDED : chosen.split);
    }
    return unless_run_out(relaxed->allowed, state);
}

void tree_grow(tree *search, relaxation *relaxed, int64_t stop_at) {
    const int64_t cutoff = search->best->cutoff;
    const size_t at_root = relaxed->bounds.trail_length;
    while (search->open.count > 0 && search->best->cutoff == cutoff &&
           relaxed->allowed->steps > stop_at) {
        node current = queue_pop(&search->open);
        outcome state = current.bound > cutoff
                            ? INFEASIBLE
                            : path_follow(&search->open, current.path, &relaxed->bounds);
        if (state == STILL_OPEN)
            state = dive(search, relaxed, &current, stop_at);
        if (state == OUT_OF_STEPS)
            search->lost_bound = current.bound;
        path_drop(&search->open, current.path);
        domain_undo(&relaxed->bounds, at_root);
    }
}
