#include "select/search/tree.h"

#include "select/search/enumeration.h"

#include <math.h>

void tree_start(tree *search, uint32_t items, incumbent *best, pseudocosts *history) {
    *search = (tree){best, history, queue_start(best->allowed), UNBOUNDED, NULL};
    queue_push(&search->open, (node){.bound = -UNBOUNDED, .path = NO_INDEX});
    if (!ALLOT(best->allowed, search->x, items))
        search->lost_bound = -UNBOUNDED;
}

void tree_release(tree *search) {
    queue_release(&search->open);
    give_back(search->open.allowed, search->x);
}

int64_t tree_bound(const tree *search) {
    return smaller(search->lost_bound, queue_bound(&search->open));
}

static void round_solution(const relaxation *relaxed, int32_t *x) {
    for (uint32_t item = 0; item < relaxed->rows->items; item++) {
        const int64_t nearest = (int64_t)(relaxed_value(relaxed, item) + 0.5);
        x[item] = (int32_t)larger(smaller(nearest, relaxed->bounds.upper[item]),
                                  relaxed->bounds.lower[item]);
    }
    spend(relaxed->allowed, relaxed->rows->items, 3);
}

/* False if the node is settled. */
static bool choose_branch(tree *search, relaxation *relaxed, branch *chosen) {
    if (enumerate_plans(relaxed, search->best, search->x))
        return false;
    if (branch_on_fraction(relaxed, search->history, search->best->cutoff, chosen))
        return true;
    round_solution(relaxed, search->x);
    (void)incumbent_offer(search->best, relaxed->rows, search->x);
    if (relaxed->bound > search->best->cutoff || relaxed->bounds.free_items == 0)
        return false;
    *chosen = branch_anyway(relaxed, search->x);
    return true;
}

static node child_of(tree *search, const relaxation *relaxed, node parent, const branch *chosen,
                     bool up) {
    const uint32_t item = relaxed->rows->origin[chosen->item];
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
        if (item >= bounds->rows->items)
            continue;
        const uint32_t path = path_extend(&search->open, current->path, bounds->rows->origin[item],
                                          bounds->lower[item], bounds->upper[item]);
        path_drop(&search->open, current->path);
        current->path = path;
    }
}

/* Solves the node that the branch has led to, and learns from it. False if it is settled. */
static bool solve_node(tree *search, relaxation *relaxed, const branch *taken, bool up,
                       int64_t stop_at) {
    const int64_t cutoff = search->best->cutoff;
    const double before = relaxed->method.lp.objective;
    const bool is_open = relaxation_narrow(relaxed, cutoff, stop_at);
    const double after = relaxed->method.lp.objective;
    if (is_open || cutoff != NO_CUTOFF)
        pseudocosts_learn(
            search->history, relaxed->rows->origin[taken->item], up, taken->distance[up],
            (is_open ? after : fmax(after, program_cost_limit(relaxed->rows, cutoff))) - before);
    return is_open;
}

/* Works down from a node whose decisions are made. That is cheap, as each node starts from the last
 * one's basis, and it finds plans. */
static void dive(tree *search, relaxation *relaxed, node *current, int64_t stop_at) {
    branch chosen = {0};
    bool up = false;
    do {
        const size_t trail_length = relaxed->bounds.trail_length;
        if (!solve_node(search, relaxed, &chosen, up, stop_at) ||
            !choose_branch(search, relaxed, &chosen))
            return;
        current->bound = larger(current->bound, relaxed->bound);
        current->estimate = (double)relaxed->rows->offset + relaxed->dual.bound;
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
            return;
        }
    } while (domain_restrict(&relaxed->bounds, chosen.item, up ? chosen.split + 1 : 0,
                             up ? UNBOUNDED : chosen.split));
}

void tree_grow(tree *search, relaxation *relaxed, int64_t stop_at) {
    const int64_t cutoff = search->best->cutoff;
    const size_t at_root = relaxed->bounds.trail_length;
    while (search->open.count > 0 && search->best->cutoff == cutoff &&
           relaxed->allowed->steps > stop_at) {
        node current = queue_pop(&search->open);
        if (current.bound <= cutoff && path_follow(&search->open, current.path, &relaxed->bounds))
            dive(search, relaxed, &current, stop_at);
        if (has_run_out(relaxed->allowed))
            search->lost_bound = current.bound;
        path_drop(&search->open, current.path);
        domain_undo(&relaxed->bounds, at_root);
    }
}
