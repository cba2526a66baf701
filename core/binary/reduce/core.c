#include "binary/reduce/core.h"

#include "common/key.h"

enum {
    STEPS_PER_ITEM = 4,
    STEPS_PER_SORTED = 15,
    /* About one member in so many is there by chance, whatever its reduced cost. Where cost follows
     * weight the others all weigh about the same, and could not fill a gap. */
    MEMBERS_PER_SAMPLE = 4
};

/* The high half of a key is the reduced cost, rounded down; the low half breaks ties. */
#define HIGH_HALF (UINT64_MAX << 32)

/* Keeps the `size` kinds with the lowest keys of all that it is offered. */
typedef struct kind_list {
    const option *items;
    uint32_t *next;
    ranked *entries; /* room for twice `size`, and as much to sort in */
    size_t size;
    size_t count;
    uint64_t threshold; /* no key left out is lower */
} kind_list;

static void cut_shortlist(kind_list *list, allowance *allowed) {
    spend(allowed, list->count, STEPS_PER_SORTED);
    sort_ranked(list->entries, list->entries + list->count, list->count);
    size_t kinds = 0;
    for (size_t i = 0; i < list->count; i++) {
        const ranked entry = list->entries[i];
        const uint32_t last = list->entries[kinds - (kinds > 0)].index;
        if (kinds > 0 && are_identical(list->items[last], list->items[entry.index])) {
            list->next[entry.index] = list->next[last];
            list->next[last] = entry.index;
        } else {
            list->entries[kinds++] = entry;
        }
    }
    list->count = kinds;
    if (list->count > list->size) {
        list->threshold = list->entries[list->size].key;
        list->count = list->size;
    }
}

/* Offers each item to the list for its side, and adds up the taken ones. Returns a bound on what
 * any packing costs more than they do. */
static double rank_items(core_problem *core, const relaxed_sack whole, size_t size,
                         kind_list *sides, allowance *allowed) {
    const size_t count = whole.sack.group_count;
    const uint64_t sampled =
        UINT64_MAX / count * ((size < count ? size : count) / MEMBERS_PER_SAMPLE);
    option taken = {0};
    double slack = 0;
    for (size_t i = 0; i < count; i++) {
        const option item = whole.sack.options[i];
        const int64_t is_taken = whole.taken[i];
        taken = option_plus(taken, option_times(item, is_taken));
        const int64_t sign = 1 - 2 * is_taken;
        double reduced = reduced_cost(sign * item.cost, sign * item.weight, whole.multiplier);
        if (reduced < 0) {
            slack -= reduced;
            reduced = 0;
        }
        const uint64_t chance = fingerprint(item);
        const uint64_t key =
            (chance < sampled ? 0 : key_of(reduced) & HIGH_HALF) | (chance >> 16 & ~HIGH_HALF);
        kind_list *list = &sides[is_taken];
        if (key < list->threshold) {
            list->next[i] = (uint32_t)i;
            list->entries[list->count++] = (ranked){key, (uint32_t)i};
            if (list->count == 2 * list->size)
                cut_shortlist(list, allowed);
        }
    }
    const double owed = whole.multiplier * (double)(whole.sack.need - taken.weight);
    core->taken = taken;
    return owed - slack - 0x1p-50 * fabs(owed) - 0x1p-20 * slack;
}

/* Adds lots of 1, 2, 4, ... pieces, and returns all of them together. */
static option add_kind(core_problem *core, option piece, uint32_t first, allowance *allowed) {
    int64_t pieces = 0;
    for (uint32_t item = first; !core->is_member[item]; item = core->next[item], pieces++)
        core->is_member[item] = true;
    for (int64_t size = 1, left = pieces; left > 0; left -= size, size *= 2) {
        const size_t place = core->sack.group_count;
        if (!ALLOT(allowed, core->lots, place + 1) || !ALLOT(allowed, core->first, place + 1))
            break;
        core->lots[place] = option_times(piece, lesser(size, left));
        core->first[place] = first;
        core->sack.group_count++;
    }
    return option_times(piece, pieces);
}

bool choose_core(core_problem *core, const relaxed_sack *whole, size_t size, allowance *allowed) {
    const option *items = whole->sack.options;
    if (!spend(allowed, whole->sack.group_count, STEPS_PER_ITEM) ||
        !ALLOT(allowed, core->kinds, 4 * size) || !ALLOT(allowed, core->lots, size) ||
        !ALLOT(allowed, core->first, size) ||
        !ALLOT(allowed, core->next, whole->sack.group_count) ||
        !ALLOT(allowed, core->is_member, whole->sack.group_count))
        return false;
    memset(core->is_member, 0, whole->sack.group_count);
    const uint64_t none = key_of(INFINITY);
    kind_list sides[] = {{items, core->next, core->kinds, size / 2, 0, none},
                         {items, core->next, core->kinds + 2 * size, size / 2, 0, none}};
    const double beyond_taken = rank_items(core, *whole, size, sides, allowed);
    core->sack.group_count = 0;
    core->weight = 0;
    core->fixed = core->taken;
    double least_outside = INFINITY;
    for (int is_taken = 0; is_taken <= 1; is_taken++) {
        kind_list *list = &sides[is_taken];
        cut_shortlist(list, allowed);
        least_outside = fmin(least_outside, key_value(list->threshold & HIGH_HALF));
        for (size_t i = 0; i < list->count; i++) {
            const uint32_t first = list->entries[i].index;
            const option kind = add_kind(core, items[first], first, allowed);
            core->weight += kind.weight;
            core->fixed = is_taken ? option_less(core->fixed, kind) : core->fixed;
        }
    }
    const double beyond_outside =
        beyond_taken - 0x1p-50 * fabs(beyond_taken) + least_outside * (1 - 0x1p-50);
    core->bound = greater(core->taken.cost + whole_bound(beyond_taken), 0);
    core->outside_bound = greater(core->taken.cost + whole_bound(beyond_outside), core->bound);
    core->sack.options = core->lots;
    core->sack.need = whole->sack.need - core->fixed.weight;
    return !has_run_out(allowed);
}

void unpack_core(const core_problem *core, const relaxed_sack *whole, const uint32_t *choice,
                 uint8_t *plan) {
    memcpy(plan, whole->taken, whole->sack.group_count);
    uint32_t item = 0;
    for (size_t i = 0; i < core->sack.group_count; i++) {
        if (i == 0 || core->first[i] != core->first[i - 1])
            item = core->first[i];
        for (int64_t left = core->lots[i].pieces; left > 0; left--, item = core->next[item])
            plan[item] = choice[i] != 0;
    }
}
