#include "binary/knapsack/states.h"

#include "common/prefetch.h"

#include <math.h>

enum {
    STATES_AHEAD = 96
};

/* A wide beam is far larger than the cache. */
static inline void fetch_ahead(const state *at, const state *end) {
    if (end - at > STATES_AHEAD)
        prefetch(at + STATES_AHEAD);
}

size_t count_reaching(state_list list, int64_t weight) {
    if (list.count == 0)
        return 0;
    size_t start = 0;
    for (size_t span = list.count; span > 1; span -= span / 2)
        start += list.states[start + span / 2 - 1].weight >= weight ? span / 2 : 0;
    return start + (list.states[start].weight >= weight);
}

typedef struct writer {
    state *next;
    int64_t cheapest; /* of all heavier states, kept or not */
} writer;

static inline bool offer(writer *out, state next, const bound_terms *terms) {
    if (next.cost >= out->cheapest)
        return false;
    out->cheapest = next.cost;
    if (state_bound(terms, next.weight, next.cost) > terms->cutoff)
        return false;
    *out->next++ = next;
    return true;
}

merge_tally merge_states(state_list kept, state_list moved, state move, const bound_terms *terms,
                         state_list *merged) {
    const bound_terms view = *terms; /* a local copy, which the compiler can keep in registers */
    const int64_t lightest = view.need - view.most_gain;
    const state *old = kept.states;
    const state *old_end = old + count_reaching(kept, lightest);
    const state *source_end = moved.states + count_reaching(moved, lightest - move.weight);
    writer out = {merged->states, INT64_MAX};
    merge_tally tally = {0};
    ptrdiff_t last_run = 0;
    for (const state *source = moved.states; source < source_end; source++) {
        fetch_ahead(source, source_end);
        fetch_ahead(old, old_end);
        const state shifted = {source->weight + move.weight, source->cost + move.cost,
                               source->path | move.path};
        const state *run = old;
        /* Of two equally heavy states the cheaper goes first, or else the old one. */
        for (; old < old_end && old->weight >= shifted.weight + (shifted.cost < old->cost); old++)
            offer(&out, *old, &view);
        tally.fresh += offer(&out, shifted, &view);
        tally.surprises += old - run != last_run;
        last_run = old - run;
    }
    for (; old < old_end; old++)
        offer(&out, *old, &view);
    merged->count = (size_t)(out.next - merged->states);
    return tally;
}

/* Among equal bounds, the nearer to the need the better. */
static double rank_of(const bound_terms *terms, state ranked, double its_bound) {
    return its_bound + 0x1p-30 * terms->multiplier * fabs((double)(terms->need - ranked.weight));
}

/* A rank that about three quarters of `width` states do not exceed. */
static double sample_threshold(state_list list, size_t width, const bound_terms *terms) {
    enum {
        SAMPLES = 31
    };
    double ranks[SAMPLES];
    for (size_t i = 0; i < SAMPLES; i++) {
        const state sample = list.states[(2 * i + 1) * list.count / SAMPLES / 2];
        const double rank = rank_of(terms, sample, state_bound(terms, sample.weight, sample.cost));
        size_t place = i;
        for (; place > 0 && ranks[place - 1] > rank; place--)
            ranks[place] = ranks[place - 1];
        ranks[place] = rank;
    }
    return ranks[SAMPLES * width * 3 / 4 / list.count];
}

double trim_states(state_list *list, size_t width, const bound_terms *terms) {
    const bound_terms view = *terms;
    double dropped = INFINITY;
    /* A cut may leave the list too long. Should one remove nothing, the end of the list goes. */
    for (size_t room = list->count; list->count > width;) {
        const double threshold = sample_threshold(*list, width, &view);
        size_t count = 0;
        for (size_t i = 0; i < list->count; i++) {
            fetch_ahead(list->states + i, list->states + list->count);
            const state next = list->states[i];
            const double its_bound = state_bound(&view, next.weight, next.cost);
            const bool keep = (rank_of(&view, next, its_bound) <= threshold) & (count < room);
            const double lost[2] = {its_bound, INFINITY};
            dropped = lost[keep] < dropped ? lost[keep] : dropped;
            list->states[count] = next;
            count += keep;
        }
        if (count > list->count - list->count / 8 - 1)
            room = width;
        list->count = count;
    }
    return dropped;
}
