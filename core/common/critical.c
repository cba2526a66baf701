#include "common/critical.h"

#include "common/key.h"

/* The part of a list that still holds the critical candidate, and what lies before it. */
typedef struct selection {
    candidate *first;
    size_t count;
    double target;
    sum delivered;
} selection;

static uint64_t median_of_three(uint64_t first, uint64_t second, uint64_t third) {
    const uint64_t low = first < second ? first : second;
    const uint64_t high = first < second ? second : first;
    const uint64_t capped = third < high ? third : high;
    return capped > low ? capped : low;
}

static uint64_t sampled_pivot(const candidate *list, size_t count) {
    if (count < 64)
        return median_of_three(list[0].key, list[count / 2].key, list[count - 1].key);
    const size_t stride = count / 9;
    uint64_t medians[3];
    for (size_t third = 0; third < 3; third++) {
        const candidate *sample = list + (3 * third * stride) + (stride / 2);
        medians[third] = median_of_three(sample[0].key, sample[stride].key, sample[2 * stride].key);
    }
    return median_of_three(medians[0], medians[1], medians[2]);
}

/* Halving the range of 64-bit keys can happen only 64 times, so no order of the input defeats it.
 */
static uint64_t halving_pivot(const candidate *list, size_t count) {
    uint64_t low = UINT64_MAX;
    uint64_t high = 0;
    for (size_t i = 0; i < count; i++) {
        low = list[i].key < low ? list[i].key : low;
        high = list[i].key > high ? list[i].key : high;
    }
    return low + (high - low) / 2;
}

/* Splits at `limit` and keeps the side with the critical candidate; true if it is the low side.
 * The loop has no branch on the keys, which a processor would guess wrong half of the time. */
static bool keep_side(selection *range, uint64_t limit) {
    candidate *list = range->first;
    size_t below = 0;
    for (size_t i = 0; i < range->count; i++) {
        const candidate moved = list[i];
        list[i] = list[below];
        list[below] = moved;
        below += moved.key < limit;
    }
    sum delivered = range->delivered;
    for (size_t i = 0; i < below; i++)
        sum_add(&delivered, list[i].amount);
    if (meets(delivered, range->target)) {
        range->count = below;
        return true;
    }
    range->first += below;
    range->count -= below;
    range->delivered = delivered;
    return false;
}

/* Narrows the range to candidates whose keys lie within `tie` of each other's middle. */
static void narrow(selection *range, uint64_t tie) {
    bool stalled = false;
    while (range->count > 1) {
        const size_t before = range->count;
        const uint64_t pivot =
            stalled ? halving_pivot(range->first, before) : sampled_pivot(range->first, before);
        const bool is_below = keep_side(range, pivot > tie ? pivot - tie : 0);
        /* Little below the pivot suggests many ties, which deserve a pass of their own. */
        if (!is_below && range->count > before - before / 8 - 1 &&
            keep_side(range, pivot + tie + 1))
            return;
        stalled = range->count > before - before / 8;
    }
}

static void break_ties(selection *range, const double *weight) {
    const selection tied = *range;
    const uint64_t tied_key = tied.first->key;
    for (size_t i = 0; i < range->count; i++)
        range->first[i].key = (UINT64_MAX >> 1) - key_of(weight[range->first[i].item]);
    narrow(range, 0);
    for (size_t i = 0; i < range->count; i++)
        range->first[i].key = range->first[i].item;
    narrow(range, 0);
    for (size_t i = 0; i < tied.count; i++)
        tied.first[i].key = tied_key;
}

size_t select_critical(candidate *list, size_t count, const double *weight, double target,
                       sum *delivered) {
    selection range = {list, count, target, *delivered};
    narrow(&range, TIE_KEYS);
    if (range.count > 1 && weight)
        break_ties(&range, weight);

    size_t critical = (size_t)(range.first - list);
    for (*delivered = range.delivered; critical < count; critical++) {
        sum with_next = *delivered;
        sum_add(&with_next, list[critical].amount);
        if (meets(with_next, target))
            break;
        *delivered = with_next;
    }
    return critical;
}
