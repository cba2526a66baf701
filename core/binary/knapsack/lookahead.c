#include "binary/knapsack/lookahead.h"

#include <string.h>

enum {
    STEPS_PER_RANGE = 4,
    STEPS_PER_STATE = 5,
    MOST_RANGES = 1 << 17, /* at one stage */
    KEPT_RANGES = 1 << 21, /* in all */
    LEAST_STRIDE = 4,
    BANDS = 256
};

/* Covers the rounding in a long sum of terms that are not negative. */
#define SUM_ROUNDING (1 - 0x1p-20)

/* What a range must meet to be of use, and the widest gap between two that are joined. */
typedef struct sieve {
    int64_t lightest;
    int64_t heaviest;
    double most_reduced;
    int64_t gap;
} sieve;

/* Ranges arrive by falling heaviest weight. */
static inline void add_range(reach_list *list, reach next, const sieve *kept) {
    if (next.heaviest < kept->lightest || next.lightest > kept->heaviest ||
        next.reduced > kept->most_reduced)
        return;
    reach *last = &list->ranges[list->count - (list->count > 0)];
    if (list->count > 0 && last->lightest - next.heaviest <= kept->gap) {
        last->lightest = lesser(last->lightest, next.lightest);
        last->reduced = next.reduced < last->reduced ? next.reduced : last->reduced;
    } else {
        list->ranges[list->count++] = next;
    }
}

/* `room` holds twice the list. */
static reach_list with_move(reach_list list, reach move, sieve kept, reach *room) {
    reach_list merged = {room, 0};
    size_t old = 0;
    for (size_t i = 0; i < list.count; i++) {
        const reach moved = {list.ranges[i].lightest + move.lightest,
                             list.ranges[i].heaviest + move.heaviest,
                             list.ranges[i].reduced + move.reduced};
        for (; old < list.count && list.ranges[old].heaviest >= moved.heaviest; old++)
            add_range(&merged, list.ranges[old], &kept);
        add_range(&merged, moved, &kept);
    }
    for (; old < list.count; old++)
        add_range(&merged, list.ranges[old], &kept);
    return merged;
}

/* In the copy, no range costs more than a heavier one with its surplus, so that a state need look
 * only at the lightest that meets its need. */
static void keep_list(reach_list *copy, reach_list list, double multiplier, allowance *allowed) {
    if (!spend(allowed, list.count, STEPS_PER_RANGE) || !ALLOT(allowed, copy->ranges, list.count))
        return;
    copy->count = list.count;
    for (size_t i = 0; i < list.count; i++) {
        copy->ranges[i] = list.ranges[i];
        if (i == 0)
            continue;
        const reach heavier = copy->ranges[i - 1];
        const double surplus = (double)(heavier.lightest - list.ranges[i].heaviest);
        copy->ranges[i].reduced =
            fmin(list.ranges[i].reduced, heavier.reduced + multiplier * surplus);
    }
}

lookahead look_ahead(const break_solution *base, const ordering *order, double cutoff,
                     size_t width) {
    allowance *allowed = order->allowed;
    lookahead ahead = {.root = root_bound(base)};
    reach_list list = {NULL, 1};
    reach *spare = NULL;
    if (!ALLOT(allowed, ahead.from_stage, order->count) || !ALLOT(allowed, list.ranges, 1))
        return ahead;
    ahead.stage_count = order->count;
    memset(ahead.from_stage, 0, order->count * sizeof *ahead.from_stage);
    list.ranges[0] = (reach){0};
    const double multiplier = base->relaxed.multiplier;
    sieve kept = {.most_reduced = most_reduced_cost(base, cutoff) / SUM_ROUNDING, .gap = 1};
    const int64_t most_surplus = lesser(whole_bound(kept.most_reduced / multiplier), NO_COST / 2);
    const stage *all = order->stages;
    for (size_t index = order->count, stride = 0; index-- > 1;) {
        if (!spend(allowed, 2 * list.count + 1, STEPS_PER_RANGE) ||
            !ALLOT(allowed, spare, 2 * list.count))
            break;
        const state move = only_move(base, all[index].group);
        kept.lightest = base->need - (all->most_gain - all[index].most_gain);
        kept.heaviest = base->need + (all->most_shed - all[index].most_shed) + most_surplus;
        const reach own = {move.weight, move.weight, fmax(reduced_cost_of(base, move), 0)};
        reach *before = list.ranges;
        list = with_move(list, own, kept, spare);
        spare = before;
        if (list.count > width || list.count > MOST_RANGES)
            kept.gap = lesser(kept.gap, NO_COST / 2) * 2;
        if (++stride >= LEAST_STRIDE && stride >= list.count / (KEPT_RANGES / order->count + 1)) {
            keep_list(&ahead.from_stage[index], list, multiplier, allowed);
            stride = 0;
        }
    }
    give_back(allowed, list.ranges);
    give_back(allowed, spare);
    return ahead;
}

void lookahead_release(lookahead *ahead, allowance *allowed) {
    for (size_t index = 0; index < ahead->stage_count; index++)
        give_back(allowed, ahead->from_stage[index].ranges);
    give_back(allowed, ahead->from_stage);
}

/* Counts the states that stay by their bounds, in bands of equal width from `root` up. */
static void keep_within(state_list *list, reach_list rest, const bound_terms *terms, double root,
                        double cutoff, size_t *in_band) {
    const double bands_per_unit = (BANDS - 1) / fmax(cutoff - root, 1);
    size_t count = 0;
    size_t reaching = rest.count;
    for (size_t i = 0; i < list->count; i++) {
        const state own = list->states[i];
        const int64_t lack = terms->need - own.weight;
        while (reaching > 0 && rest.ranges[reaching - 1].heaviest < lack)
            reaching--;
        if (reaching == 0)
            break;
        const reach range = rest.ranges[reaching - 1];
        const double surplus = (double)greater(range.lightest - lack, 0);
        const double bound = (double)own.cost + terms->multiplier * (double)lack + terms->offset +
                             (range.reduced + terms->multiplier * surplus) * SUM_ROUNDING;
        if (bound > cutoff)
            continue;
        list->states[count++] = own;
        in_band[bound > root ? (size_t)((bound - root) * bands_per_unit) : 0]++;
    }
    list->count = count;
}

double prune_unreachable(const lookahead *ahead, size_t next, state_list *list, size_t width,
                         const bound_terms *terms, allowance *allowed) {
    if (!looks_from(ahead, next))
        return INFINITY;
    const reach_list rest = ahead->from_stage[next];
    spend(allowed, list->count + rest.count / STEPS_PER_STATE, STEPS_PER_STATE);
    size_t in_band[BANDS] = {0};
    keep_within(list, rest, terms, ahead->root, terms->cutoff, in_band);
    if (list->count <= width)
        return INFINITY;
    size_t bands = 0;
    for (size_t count = 0; count < width; bands++)
        count += in_band[bands];
    const double lower = ahead->root + (terms->cutoff - ahead->root) * (double)bands / (BANDS - 1);
    if (lower >= terms->cutoff)
        return INFINITY;
    spend(allowed, list->count, STEPS_PER_STATE);
    keep_within(list, rest, terms, ahead->root, lower, in_band);
    return lower;
}
