#include "select/search/stages.h"

#include <math.h>

enum {
    LONGEST_LINK = 16,
    QUANTITIES = 4, /* round an item's linear value */
    MOST_AMOUNTS = 1 << 19,
    STEPS_PER_TERM = 8
};

typedef struct builder {
    const relaxation *relaxed;
    staged_program *staged;
    uint32_t *place; /* per row: its index among the staged rows, or NO_INDEX for a group */
    bool *is_grouped;
    option *next_option;
    double *next_amounts;
} builder;

static bool is_free_group(const builder *work, uint32_t row) {
    const domain *bounds = &work->relaxed->bounds;
    const matrix *terms = &bounds->ip->by_row;
    bool is_group = bounds->upper[bounds->ip->items + row] == 1 &&
                    bounds->activities[row].least == 0 && bounds->activities[row].widest == 1;
    for (uint32_t k = terms->start[row]; is_group && k < terms->start[row + 1]; k++)
        is_group = terms->amount[k] == 1 && !work->is_grouped[terms->index[k]];
    return is_group;
}

static bool is_budget(const domain *bounds, uint32_t row) {
    return line_length(&bounds->ip->by_row, row) >
           (bounds->activities[row].widest > 1 ? 2 : LONGEST_LINK);
}

static void place_rows(builder *work) {
    const domain *bounds = &work->relaxed->bounds;
    const program *ip = bounds->ip;
    staged_program *staged = work->staged;
    for (uint32_t row = 0; row < ip->first_cut; row++) {
        if (!is_free_group(work, row)) {
            work->place[row] = is_budget(bounds, row) ? staged->budgets++ : 0;
            continue;
        }
        work->place[row] = NO_INDEX;
        for (uint32_t k = ip->by_row.start[row]; k < ip->by_row.start[row + 1]; k++)
            work->is_grouped[ip->by_row.index[k]] = true;
    }
    staged->row_count = staged->budgets;
    for (uint32_t row = 0; row < ip->first_cut; row++) {
        if (work->place[row] == NO_INDEX)
            continue;
        if (!is_budget(bounds, row))
            work->place[row] = staged->row_count++;
        int64_t base = 0;
        for (uint32_t k = ip->by_row.start[row]; k < ip->by_row.start[row + 1]; k++)
            base += ip->by_row.amount[k] * bounds->lower[ip->by_row.index[k]];
        const uint32_t total = ip->items + row;
        staged->rows[work->place[row]] = (staged_row){(double)(bounds->lower[total] - base),
                                                      (double)(bounds->upper[total] - base),
                                                      work->relaxed->dual.reduced_cost[total]};
    }
}

static void add_option(builder *work, uint32_t item, int64_t added) {
    const program *ip = work->relaxed->ip;
    option *made = work->next_option++;
    *made = (option){item, (int32_t)added, 0, work->next_amounts};
    work->next_amounts += work->staged->row_count;
    stage *own = &work->staged->stages[work->staged->stage_count - 1];
    own->count++;
    work->staged->option_count++;
    if (item == NO_INDEX)
        return;
    uint32_t links = 0;
    made->cost = (double)(added * ip->cost[item]);
    for (uint32_t k = ip->by_item.start[item]; k < ip->by_item.start[item + 1]; k++) {
        const uint32_t row = ip->by_item.index[k];
        if (row >= ip->first_cut || work->place[row] == NO_INDEX)
            continue;
        made->amount[work->place[row]] = (double)(added * ip->by_item.amount[k]);
        links += work->place[row] >= work->staged->budgets;
    }
    own->links = (uint32_t)larger(own->links, links);
}

static void add_stage(builder *work) {
    work->staged->stages[work->staged->stage_count++] = (stage){.options = work->next_option};
}

/* Of a large group, only the items of the least reduced cost. */
static void add_group(builder *work, uint32_t row) {
    const relaxation *relaxed = work->relaxed;
    const matrix *terms = &relaxed->ip->by_row;
    const double *reduced_cost = relaxed->dual.reduced_cost;
    uint32_t cheapest[MOST_OPTIONS];
    uint32_t count = 0;
    for (uint32_t k = terms->start[row]; k < terms->start[row + 1]; k++) {
        const uint32_t item = terms->index[k];
        if (!is_free(&relaxed->bounds, item))
            continue;
        uint32_t rank = count;
        for (; rank > 0 && reduced_cost[item] < reduced_cost[cheapest[rank - 1]]; rank--)
            cheapest[rank] = cheapest[rank - 1];
        cheapest[rank] = item;
        count += count < MOST_OPTIONS - 1;
    }
    add_stage(work);
    if (relaxed->bounds.lower[relaxed->ip->items + row] <= 0 || count == 0)
        add_option(work, NO_INDEX, 0);
    for (uint32_t rank = 0; rank < count; rank++)
        add_option(work, cheapest[rank], 1);
}

static void add_quantities(builder *work, uint32_t item) {
    const domain *bounds = &work->relaxed->bounds;
    const int64_t range = bounds->upper[item] - bounds->lower[item];
    const int64_t below = (int64_t)relaxed_value(work->relaxed, item) - bounds->lower[item];
    const int64_t first = larger(smaller(below + 1 - QUANTITIES / 2, range + 1 - QUANTITIES), 0);
    add_stage(work);
    for (int64_t added = first; added <= smaller(first + QUANTITIES - 1, range); added++)
        add_option(work, item, added);
}

bool stages_of(const relaxation *relaxed, staged_program *staged, arena *memory) {
    const program *ip = relaxed->ip;
    const domain *bounds = &relaxed->bounds;
    builder work = {.relaxed = relaxed, .staged = staged};
    *staged = (staged_program){0};
    TAKE(memory, work.place, ip->rows);
    TAKE(memory, work.is_grouped, ip->items);
    TAKE(memory, staged->rows, ip->rows);
    if (!spend(memory->allowed, term_count(ip), STEPS_PER_TERM))
        return false;
    place_rows(&work);
    const uint32_t groups = ip->first_cut - staged->row_count;
    size_t options = groups;
    for (uint32_t item = 0; item < ip->items; item++) {
        staged->base_cost += (double)(ip->cost[item] * bounds->lower[item]);
        if (is_free(bounds, item))
            options +=
                work.is_grouped[item]
                    ? 1
                    : (size_t)smaller(bounds->upper[item] - bounds->lower[item] + 1, QUANTITIES);
    }
    if (bounds->free_items == 0 || staged->budgets == 0 || staged->budgets > MOST_BUDGETS ||
        options > MOST_AMOUNTS / staged->row_count)
        return false;
    TAKE(memory, staged->stages, (size_t)groups + bounds->free_items);
    TAKE(memory, work.next_option, options);
    if (!TAKE(memory, work.next_amounts, options * staged->row_count))
        return false;
    for (uint32_t row = 0; row < ip->first_cut; row++)
        if (work.place[row] == NO_INDEX)
            add_group(&work, row);
    for (uint32_t item = 0; item < ip->items; item++)
        if (is_free(bounds, item) && !work.is_grouped[item])
            add_quantities(&work, item);
    return true;
}
