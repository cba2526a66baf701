#include "table/list/hidden_totals.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

/* How many matches as good a list of unrelated figures is expected to have. */
#define WORTH_COUNTING 0.1 /* one match */
#define WORTH_A_NOTE 0.003 /* all of a list's matches together */
#define BEYOND_CHANCE 1e-5

#define FINEST_UNIT 1e-4
#define MOST_MISSED 0.05 /* by a total that has gone stale */
#define STALE_ODDS 5     /* against that, as figures in step often miss by little */

enum {
    LEVELS = 3, /* of totals that add up totals */
    STEPS_PER_ITEM = 32,
    SPARE_STEPS = 20000000 /* for all longer runs together, so that no list takes quadratic time */
};

/* An item that is still taken for one. */
typedef struct candidate {
    compared_item *item;
    bool starts_stretch;
    bool is_covered; /* by a total that has been found */
    bool is_exact;   /* these three are of its best match */
    ptrdiff_t reach; /* to the far end of the run that it adds up */
    double chance;
} candidate;

typedef struct total_search {
    candidate *candidates;
    size_t count;
    size_t stretches;
    size_t after_match;  /* the candidate that follows the latest match and its run */
    double independence; /* of the second figure from the first: from 0 if they are proportional, to
                               1 */
    size_t spare_steps;
    double chance;       /* of all matches so far */
    ptrdiff_t direction; /* from the latest total to its items */
} total_search;

/* Some consecutive items. Starts zeroed. */
typedef struct item_run {
    size_t count;
    double sum[COMPARED_FIGURES];
    double size[COMPARED_FIGURES];
    uint64_t unit[COMPARED_FIGURES]; /* that divides all its figures, in FINEST_UNITs */
    bool is_let_in;
} item_run;

static uint64_t common_unit(uint64_t unit, double figure) {
    const double units = fabs(figure) / FINEST_UNIT + 0.5;
    for (uint64_t other = units < 0x1p63 ? (uint64_t)units : 0; other > 0 && unit != 1;) {
        const uint64_t rest = unit % other;
        unit = other;
        other = rest;
    }
    return unit;
}

static void extend(item_run *run, const compared_item *item) {
    run->count++;
    run->is_let_in |= !item->is_ruled_out;
    for (size_t figure = 0; figure < COMPARED_FIGURES; figure++) {
        run->sum[figure] += item->figures[figure];
        run->size[figure] += fabs(item->figures[figure]);
        run->unit[figure] = common_unit(run->unit[figure], item->figures[figure]);
    }
}

/* How often an unrelated figure comes as near to the sum. Round figures do so more often. */
static double nearness(const item_run *run, size_t figure, double total) {
    const double miss = fabs(total - run->sum[figure]);
    const double unit = FINEST_UNIT * (double)run->unit[figure];
    const bool is_rounding = 2 * miss <= unit * (double)run->count;
    const double width = (unit + 2 * miss) * (is_rounding ? 1 : STALE_ODDS);
    return miss < MOST_MISSED * fabs(total) && width < run->size[figure] ? width / run->size[figure]
                                                                         : 1;
}

static double joint_nearness(const total_search *search, const item_run *run,
                             const double *totals) {
    const double first = nearness(run, 0, totals[0]);
    const double second = nearness(run, 1, totals[1]);
    const double weaker = first > second ? first : second;
    const double stronger = first > second ? second : first;
    if (stronger == 1 || !run->is_let_in)
        return INFINITY;
    return weaker < search->independence ? stronger * weaker / search->independence : stronger;
}

static bool is_exact(const item_run *run, const double *totals) {
    for (size_t figure = 0; figure < COMPARED_FIGURES; figure++)
        if (totals[figure] != 0 &&
            fabs(totals[figure] - run->sum[figure]) > 1e-9 * run->size[figure])
            return false;
    return totals[0] != 0 || totals[1] != 0;
}

static bool starts_stretch(const total_search *search, size_t index) {
    return index == 0 || index == search->count || search->candidates[index].starts_stretch;
}

/* How many other runs could as well have matched. Totals divide a list among them, so they start
 * where a stretch does or the one before ends, and a single one fills its stretch. */
static double rivals(const total_search *search, size_t index, size_t end, size_t length) {
    const size_t top = index < end ? index : end;
    const double stretches = (double)search->stretches;
    if (starts_stretch(search, top) && starts_stretch(search, top + length + 1))
        return 8 * stretches / ((double)length * (double)length);
    return starts_stretch(search, top) || top == search->after_match ? 3 * stretches
                                                                     : 2 * (double)search->count;
}

/* Along the items on one side, until they are twice the item's size. */
static void walk(total_search *search, size_t index, ptrdiff_t step) {
    candidate *own = &search->candidates[index];
    const double *totals = own->item->figures;
    item_run run = {0};
    for (size_t end = index + (size_t)step;
         end < search->count && (search->spare_steps > 0 || run.count < STEPS_PER_ITEM) &&
         (run.size[0] < 2 * fabs(totals[0]) || run.size[1] < 2 * fabs(totals[1]));
         end += (size_t)step) {
        extend(&run, search->candidates[end].item);
        search->spare_steps -= run.count > STEPS_PER_ITEM;
        if (run.count > 1) {
            const double chance =
                joint_nearness(search, &run, totals) * rivals(search, index, end, run.count);
            if (chance < own->chance) {
                own->chance = chance;
                own->is_exact = is_exact(&run, totals);
                own->reach = step * (ptrdiff_t)run.count;
            }
        }
    }
}

static void accept(total_search *search, size_t index) {
    candidate *own = &search->candidates[index];
    own->item->verdict = own->is_exact && search->chance < BEYOND_CHANCE ? IS_TOTAL : MAY_BE_TOTAL;
    search->direction = own->reach > 0 ? 1 : -1;
    for (ptrdiff_t step = own->reach; step != 0; step -= search->direction)
        own[step].is_covered = true;
    const size_t boundary = index + (size_t)own->reach + (own->reach > 0);
    if (boundary < search->count)
        search->candidates[boundary].starts_stretch = true;
}

/* Returns whether it has found totals, which are then candidates no more. */
static bool search_level(total_search *search) {
    search->stretches = search->after_match = 0;
    for (size_t index = 0; index < search->count; index++)
        search->stretches += starts_stretch(search, index);
    for (size_t index = 0; index < search->count; index++) {
        candidate *own = &search->candidates[index];
        own->chance = WORTH_COUNTING;
        own->reach = 0;
        walk(search, index, 1);
        walk(search, index, -1);
        if (own->reach) {
            search->chance *= own->chance;
            search->after_match = index + 1 + (size_t)(own->reach > 0 ? own->reach : 0);
        }
    }
    for (size_t index = 0; index < search->count && search->chance < WORTH_A_NOTE; index++)
        if (search->candidates[index].reach)
            accept(search, index);
    const size_t count = search->count;
    search->count = 0;
    for (size_t index = 0; index < count; index++)
        if (search->candidates[index].item->verdict == NOT_SUSPECTED)
            search->candidates[search->count++] = search->candidates[index];
    return search->count < count;
}

/* Among totals, that of a single item is its twin. */
static void find_twins(const total_search *search) {
    for (size_t index = 1; index < search->count; index++) {
        const candidate *pair = &search->candidates[index - 1];
        compared_item *total = pair[search->direction < 0].item;
        item_run run = {0};
        extend(&run, pair[search->direction > 0].item);
        if (!pair[0].is_covered && !pair[1].is_covered && run.is_let_in &&
            is_exact(&run, total->figures))
            total->verdict = MAY_BE_TOTAL;
    }
}

/* A stretch at either end that comes to as much as all the rest is a summary of them. */
static void find_summary(const total_search *search, const item_run *all) {
    item_run head = {0};
    for (size_t split = 0; split < search->count; extend(&head, search->candidates[split++].item)) {
        const size_t shorter = 2 * split < search->count ? split : search->count - split;
        if (shorter < 2 || 2 * shorter == search->count || !starts_stretch(search, split))
            continue;
        const double rest[] = {all->sum[0] - head.sum[0], all->sum[1] - head.sum[1]};
        const bool matches =
            is_exact(&head, rest) &&
            joint_nearness(search, &head, rest) * (double)search->stretches < WORTH_A_NOTE;
        for (size_t i = 0; matches && i < shorter; i++)
            search->candidates[shorter == split ? i : split + i].item->verdict = MAY_BE_TOTAL;
    }
}

static double independence_of(const compared_item *items, size_t count, const item_run *all) {
    double apart = 0;
    for (size_t i = 0; i < count && all->size[0] > 0 && all->size[1] > 0; i++)
        apart += fabs(fabs(items[i].figures[0]) / all->size[0] -
                      fabs(items[i].figures[1]) / all->size[1]);
    return fmin(2 * apart, 1);
}

bool find_hidden_totals(compared_item *items, size_t count) {
    total_search search = {.candidates = calloc(count + 1, sizeof *search.candidates),
                           .count = count,
                           .spare_steps = SPARE_STEPS,
                           .chance = 1};
    if (!search.candidates)
        return false;
    item_run all = {0};
    for (size_t i = 0; i < count; i++) {
        search.candidates[i] = (candidate){.item = &items[i],
                                           .starts_stretch = items[i].starts_stretch,
                                           .is_covered = items[i].known_total != 0};
        search.direction = items[i].known_total ? items[i].known_total : search.direction;
        extend(&all, &items[i]);
    }
    search.independence = independence_of(items, count, &all);
    size_t levels = 0;
    while (levels < LEVELS && search_level(&search))
        levels++;
    if (search.direction != 0)
        find_twins(&search);
    if (levels == 0)
        find_summary(&search, &all);
    free(search.candidates);
    return true;
}
