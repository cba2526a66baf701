/* Groups the items by division in two steps: into blocks of divisions, then within each block.
 * Going straight to a million divisions would miss the cache for every item. */
#include "common/prefetch.h"
#include "linear/shortlist.h"

enum {
    BLOCKS = 128
};

typedef struct blocks {
    unsigned shift; /* from a division to its block */
    size_t size[BLOCKS];
} blocks;

static mdlk_status commit_and_count(const mdlk_problem *problem, listed_division *divisions,
                                    double *x, blocks *layout, mdlk_fault *fault) {
    for (size_t item = 0; item < problem->item_count; item++) {
        const mdlk_status status = check_item(problem, item);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
        const uint32_t division = problem->division[item];
        x[item] = committed_share(problem, item);
        if (x[item] > 0)
            sum_add(&divisions[division].delivered, problem->weight[item] * x[item]);
        layout->size[division >> layout->shift] += amount_on_offer(problem, item) > 0;
    }
    return MDLK_OK;
}

static void deal_into_blocks(const mdlk_problem *problem, const blocks *layout, candidate *list) {
    candidate *next[BLOCKS];
    for (size_t block = 0; block < BLOCKS; list += layout->size[block++])
        next[block] = list;
    for (size_t item = 0; item < problem->item_count; item++)
        if (amount_on_offer(problem, item) > 0) {
            candidate *place = next[problem->division[item] >> layout->shift]++;
            *place = candidate_of(problem, item);
            prefetch(place + PREFETCH_DISTANCE);
        }
}

/* Each block moves down by `gap`, which is at least its size, as it is sorted. */
static supply sort_blocks(const mdlk_problem *problem, const blocks *layout, size_t gap,
                          const shortlist *result) {
    supply all = {0};
    size_t start = 0;
    for (size_t block = 0, first = 0; first < problem->division_count; block++) {
        const size_t next_first = first + ((size_t)1 << layout->shift);
        const size_t end =
            next_first < problem->division_count ? next_first : problem->division_count;
        const candidate *dealt = result->candidates + start + gap;
        for (size_t i = 0; i < layout->size[block]; i++)
            result->divisions[dealt[i].division].end++;
        for (size_t index = first, place = start; index < end; index++) {
            const size_t count = result->divisions[index].end;
            result->divisions[index].end = (uint32_t)place;
            place += count;
        }
        for (size_t i = 0; i < layout->size[block]; i++)
            result->candidates[result->divisions[dealt[i].division].end++] = dealt[i];
        for (; first < end; first++) {
            sum available = result->divisions[first].delivered;
            for (; start < result->divisions[first].end; start++)
                sum_add(&available, result->candidates[start].amount);
            add_supply(&all, first, available, problem->minimum[first]);
        }
    }
    return all;
}

mdlk_status group_items(const mdlk_problem *problem, mdlk_workspace *workspace, double *x,
                        shortlist *result, mdlk_fault *fault) {
    *result = (shortlist){.divisions = buffer_zeroed(&workspace->divisions, problem->division_count,
                                                     sizeof(listed_division))};
    if (!result->divisions)
        return MDLK_OUT_OF_MEMORY;
    blocks layout = {0};
    while (problem->division_count >> layout.shift >= BLOCKS)
        layout.shift++;
    const mdlk_status status = commit_and_count(problem, result->divisions, x, &layout, fault);
    if (status != MDLK_OK)
        return status;

    size_t count = 0;
    size_t largest = 0;
    for (size_t block = 0; block < BLOCKS; block++) {
        count += layout.size[block];
        largest = layout.size[block] > largest ? layout.size[block] : largest;
    }
    result->candidates = buffer_reserve(&workspace->candidates, count + largest + PREFETCH_DISTANCE,
                                        sizeof(candidate));
    if (!result->candidates)
        return MDLK_OUT_OF_MEMORY;
    deal_into_blocks(problem, &layout, result->candidates + largest);
    return check_supply(sort_blocks(problem, &layout, largest, result), problem->target, fault);
}
