#include "binary/bundle.h"

#include "common/sort.h"

enum {
    STEPS_PER_ITEM = 300,
    STEPS_PER_DIVISION = 200
};

typedef struct source {
    const mdlk_problem *problem;
    const units *scale;
    const piece_list *open;
} source;

typedef enum sort_level {
    BY_HOME,
    BY_RATIO,
    BY_MIXED_WEIGHT
} sort_level;

/* Division 0 of the lots gathers all that have no minimum left. */
static uint64_t home_of(const source *from, size_t index) {
    const uint32_t division = from->problem->division[from->open->item[index]];
    return from->scale->minimum[division] ? division + UINT64_C(1) : 0;
}

static uint64_t sort_key(const source *from, sort_level level, size_t index) {
    const option piece = from->open->piece[index];
    if (level == BY_HOME)
        return home_of(from, index);
    if (level == BY_RATIO)
        return key_of((double)piece.cost / (double)piece.weight);
    /* Brings identical items together, and otherwise mixes the weights: a search through equal
     * ratios finds an exact fit soonest among unlike items. */
    return (uint64_t)piece.weight * UINT64_C(0x9e3779b97f4a7c15);
}

static size_t run_length(const ranked *first, const ranked *end) {
    const ranked *next = first + 1;
    while (next < end && next->key == first->key)
        next++;
    return (size_t)(next - first);
}

/* Sorts by home, runs of one home by ratio, and runs of one ratio by mixed weight. Each run gets
 * its place as its key, which sets it apart from its neighbours. `order` has room for twice
 * `count`. */
static void sort_pieces(const source *from, ranked *order, size_t count) {
    ranked *end = order + count;
    for (sort_level level = BY_HOME; level <= BY_MIXED_WEIGHT; level++)
        for (ranked *next = order; next < end;) {
            ranked *run_end = next + run_length(next, end);
            if (run_end - next > 1) {
                for (ranked *entry = next; entry < run_end; entry++)
                    entry->key = sort_key(from, level, entry->index);
                sort_ranked(next, end, (size_t)(run_end - next));
            }
            while (next < run_end) {
                const uint64_t place = (uint64_t)(next - order);
                for (size_t left = run_length(next, run_end); left > 0; left--)
                    next++->key = place;
            }
        }
}

static void add_lots(bundles *made, option piece, int64_t pieces) {
    lots *built = &made->all;
    for (int64_t size = 1; pieces > 0; size *= 2) {
        const int64_t taken = size < pieces ? size : pieces;
        made->continues[built->count] = size > 1;
        built->lot[built->count++] = option_times(piece, taken);
        pieces -= taken;
    }
}

static void bundle(const source *from, const ranked *order, size_t count, bundles *made) {
    const mdlk_problem *problem = from->problem;
    const uint32_t *item = from->open->item;
    lots *built = &made->all;
    uint64_t home = UINT64_MAX;
    for (size_t start = 0, end = 0; start < count; start = end) {
        const size_t first = order[start].index;
        if (home_of(from, first) != home) {
            home = home_of(from, first);
            built->minimum[built->division_count] =
                from->scale->minimum[problem->division[item[first]]];
            built->start[built->division_count++] = (uint32_t)built->count;
        }
        do
            made->item[end] = item[order[end].index];
        while (++end < count && order[end].key == order[start].key &&
               problem->cost[item[order[end].index]] == problem->cost[item[first]]);
        add_lots(made, from->open->piece[first], (int64_t)(end - start));
    }
    built->start[built->division_count] = (uint32_t)built->count;
}

/* Needs that only the tolerance lets the items meet become all that they have. */
static void settle_needs(lots *built) {
    int64_t available = 0;
    for (size_t division = 0; division < built->division_count; division++) {
        int64_t own = 0;
        for (size_t i = built->start[division]; i < built->start[division + 1]; i++)
            own += built->lot[i].weight;
        if (built->minimum[division] > own)
            built->minimum[division] = own;
        available += own;
    }
    if (built->target > available)
        built->target = available;
    if (built->division_count == 1) {
        built->target = built->minimum[0] > built->target ? built->minimum[0] : built->target;
        built->minimum[0] = 0;
    }
}

bool bundle_pieces(const mdlk_problem *problem, const units *scale, const piece_list *open,
                   allowance *allowed, bundles *made) {
    *made = (bundles){.all.target = scale->target};
    lots *built = &made->all;
    const size_t count = open->count;
    ranked *order = NULL;
    if (!spend(allowed, count, STEPS_PER_ITEM) ||
        !spend(allowed, problem->division_count, STEPS_PER_DIVISION) ||
        !ALLOT(allowed, order, 2 * count) || !ALLOT(allowed, built->lot, count) ||
        !ALLOT(allowed, made->item, count) || !ALLOT(allowed, made->continues, count) ||
        !ALLOT(allowed, built->start, problem->division_count + 1) ||
        !ALLOT(allowed, built->minimum, problem->division_count))
        return false;
    for (size_t i = 0; i < count; i++)
        order[i] = (ranked){0, (uint32_t)i};
    const source from = {problem, scale, open};
    sort_pieces(&from, order, count);
    bundle(&from, order, count, made);
    give_back(allowed, order);
    settle_needs(built);
    return true;
}

void unbundle(const bundles *made, const uint8_t *plan, double *x) {
    const lots *all = &made->all;
    const uint32_t *item = made->item;
    for (size_t i = 0; i < all->count;) {
        /* Identical items are interchangeable, so the earliest are the ones taken. */
        int64_t pieces = 0;
        int64_t taken = 0;
        do {
            pieces += all->lot[i].pieces;
            taken += plan[i] ? all->lot[i].pieces : 0;
        } while (++i < all->count && made->continues[i]);
        for (int64_t next = 0; next < pieces; next++)
            x[*item++] = next < taken;
    }
}
