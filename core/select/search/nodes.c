#include "select/search/nodes.h"

#include <assert.h>

enum {
    STEPS_PER_NODE = 60,
    STEPS_PER_DECISION = 8
};

node_queue queue_start(allowance *allowed) {
    return (node_queue){.allowed = allowed, .first_unused = NO_INDEX};
}

void queue_clear(node_queue *open) {
    open->count = open->decision_count = 0;
    open->first_unused = NO_INDEX;
}

void queue_release(node_queue *open) {
    give_back(open->allowed, open->heap);
    give_back(open->allowed, open->decisions);
}

void path_hold(node_queue *open, uint32_t path) {
    if (path != NO_INDEX)
        open->decisions[path].holders++;
}

uint32_t path_extend(node_queue *open, uint32_t path, uint32_t item, int64_t lower, int64_t upper) {
    uint32_t index = open->first_unused;
    if (index != NO_INDEX)
        open->first_unused = open->decisions[index].parent;
    else if (ALLOT(open->allowed, open->decisions, (size_t)open->decision_count + 1))
        index = open->decision_count++;
    else
        return NO_INDEX;
    open->decisions[index] = (decision){path, 1, item, (int32_t)lower, (int32_t)upper};
    path_hold(open, path);
    spend(open->allowed, 1, STEPS_PER_DECISION);
    return index;
}

void path_drop(node_queue *open, uint32_t path) {
    while (path != NO_INDEX && --open->decisions[path].holders == 0) {
        const uint32_t parent = open->decisions[path].parent;
        open->decisions[path].parent = open->first_unused;
        open->first_unused = path;
        path = parent;
    }
}

outcome path_follow(const node_queue *open, uint32_t path, domain *bounds) {
    outcome state = STILL_OPEN;
    for (; state == STILL_OPEN && path != NO_INDEX; path = open->decisions[path].parent) {
        const decision *made = &open->decisions[path];
        const int32_t place = bounds->ip->place[made->item];
        spend(open->allowed, 1, STEPS_PER_DECISION);
        if (place >= 0)
            state = domain_restrict(bounds, (uint32_t)place, made->lower, made->upper);
        else if (-1 - place < made->lower || -1 - place > made->upper)
            state = INFEASIBLE;
    }
    return state;
}

/* Of equals the younger, so that a search without a goal goes deep. */
static bool comes_first(const node *first, const node *second) {
    return first->estimate != second->estimate ? first->estimate < second->estimate
                                               : first->age > second->age;
}

void queue_push(node_queue *open, node added) {
    if (!spend(open->allowed, 1, STEPS_PER_NODE) ||
        !ALLOT(open->allowed, open->heap, (size_t)open->count + 1))
        return;
    added.age = open->pushed++;
    uint32_t place = open->count++;
    for (; place > 0 && comes_first(&added, &open->heap[(place - 1) / 2]); place = (place - 1) / 2)
        open->heap[place] = open->heap[(place - 1) / 2];
    open->heap[place] = added;
}

static void sift_down(node_queue *open, uint32_t place, node moved) {
    for (uint32_t child = 2 * place + 1; child < open->count;
         place = child, child = 2 * child + 1) {
        child += child + 1 < open->count && comes_first(&open->heap[child + 1], &open->heap[child]);
        if (!comes_first(&open->heap[child], &moved))
            break;
        open->heap[place] = open->heap[child];
    }
    open->heap[place] = moved;
}

node queue_pop(node_queue *open) {
    assert(open->count > 0);
    const node first = open->heap[0];
    open->count--;
    sift_down(open, 0, open->heap[open->count]);
    spend(open->allowed, 1, STEPS_PER_NODE);
    return first;
}

int64_t queue_bound(const node_queue *open) {
    int64_t bound = UNBOUNDED;
    for (uint32_t place = 0; place < open->count; place++)
        bound = smaller(bound, open->heap[place].bound);
    return bound;
}
