/* The screen settles most items in two streaming passes.
 *
 * The first sorts the ratios into bands and totals the weight of each band in each division. That
 * shows the band in which each division stops buying: its edge. The second takes the items below
 * the edge, drops those above it and lists those on it. */
#include "common/sort.h"
#include "linear/shortlist.h"

enum {
    /* Bands run from 1. The two ends hold the items that offer no choice. */
    BAND_ALWAYS = 0,
    BAND_NEVER = 255,
    MIN_BANDS = 4,
    MAX_BANDS = 128,
    ITEMS_PER_CELL = 8,
    SAMPLES = 64,
    OUTLIERS = 2,
    /* Bands far wider than a tie almost never cut through one. */
    NARROWEST_SHIFT = 32
};

/* Keeps the borders of bands off round ratios such as 1 or 0.75, where ties gather. */
#define BORDER_OFFSET UINT64_C(0x9e3779b9)

typedef struct cell {
    sum amount;
    uint32_t count;
} cell;

typedef struct histogram {
    size_t band_count;
    uint64_t origin;
    unsigned shift;
    uint8_t *band; /* per item */
    cell *cells;   /* band_count per division */
    listed_division *divisions;
} histogram;

static size_t band_count_for(const mdlk_problem *problem) {
    const size_t bands = problem->item_count / ITEMS_PER_CELL / (problem->division_count + 1);
    return bands < MAX_BANDS ? bands : MAX_BANDS;
}

bool is_worth_screening(const mdlk_problem *problem) {
    return band_count_for(problem) >= MIN_BANDS && problem->item_count / SAMPLES >= ITEMS_PER_CELL;
}

/* A poor sample costs time only: the first and last bands are open-ended. */
static void place_bands(const mdlk_problem *problem, histogram *table) {
    ranked sample[SAMPLES];
    ranked spare[SAMPLES];
    size_t count = 0;
    const size_t stride = problem->item_count / SAMPLES;
    for (size_t i = 0; i < SAMPLES; i++) {
        const size_t item = i * stride + i * i % stride;
        if (problem->cost[item] > 0 && problem->weight[item] > 0)
            sample[count++] = (ranked){.key = key_of(problem->cost[item] / problem->weight[item])};
    }
    if (count <= (size_t)OUTLIERS * 2)
        return;
    sort_ranked(sample, spare, count);
    const uint64_t low = sample[OUTLIERS].key;
    const uint64_t high = sample[count - 1 - OUTLIERS].key;
    while ((high - low) >> table->shift >= table->band_count)
        table->shift++;
    table->origin = low > BORDER_OFFSET ? low - BORDER_OFFSET : 0;
}

static size_t band_of(const histogram *table, double ratio) {
    const uint64_t key = key_of(ratio);
    const uint64_t steps =
        ((key > table->origin ? key : table->origin) - table->origin) >> table->shift;
    return 1 + (size_t)(steps < table->band_count - 1 ? steps : table->band_count - 1);
}

static cell *cell_of(const histogram *table, size_t division, size_t band) {
    return &table->cells[division * table->band_count + band - 1];
}

/* Returns the offer's band. */
static uint8_t book_offer(const histogram *table, size_t division, double ratio, double amount) {
    const size_t band = band_of(table, ratio);
    cell *home = cell_of(table, division, band);
    sum_add(&home->amount, amount);
    home->count++;
    return (uint8_t)band;
}

static uint8_t book_any_item(const mdlk_problem *problem, const histogram *table, size_t item) {
    const double cost = problem->cost[item];
    const double weight = problem->weight[item];
    const size_t division = problem->division[item];
    const double committed = committed_share(problem, item);
    if (committed > 0)
        sum_add(&table->divisions[division].delivered, weight * committed);
    const double amount = amount_on_offer(problem, item);
    if (amount == 0)
        return cost < 0 ? BAND_ALWAYS : BAND_NEVER;
    return book_offer(table, division, cost / weight, amount);
}

/* Books items up to the first that is not plain: sound, with a positive cost and weight. The
 * arguments are copies, so that the compiler need not fear that a store changes them. */
static size_t book_plain_items(const mdlk_problem problem, const histogram table, size_t item) {
    for (; item < problem.item_count; item++) {
        const double cost = problem.cost[item];
        const double weight = problem.weight[item];
        if (!is_positive_in_range(cost) || !is_positive_in_range(weight) ||
            problem.division[item] >= problem.division_count)
            break;
        table.band[item] = book_offer(&table, problem.division[item], cost / weight, weight);
    }
    return item;
}

static mdlk_status tally(const mdlk_problem *problem, const histogram *table, mdlk_fault *fault) {
    for (size_t item = 0; item < problem->item_count; item++) {
        if (!problem->lower && !problem->upper)
            item = book_plain_items(*problem, *table, item);
        if (item == problem->item_count)
            break;
        const mdlk_status status = check_item(problem, item);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
        table->band[item] = book_any_item(problem, table, item);
    }
    return MDLK_OK;
}

/* Sets each division's own edge, and adds to `level[band]` what it delivers when the total buys up
 * to that band. */
static supply find_division_edges(const mdlk_problem *problem, const histogram *table, sum *level) {
    supply all = {0};
    for (size_t index = 0; index < problem->division_count; index++) {
        listed_division *division = &table->divisions[index];
        const double minimum = problem->minimum[index];
        sum delivered = division->delivered;
        uint32_t edge = 1;
        for (size_t band = 1; band < table->band_count; band++) {
            delivered = sum_plus(delivered, cell_of(table, index, band)->amount);
            const bool met = meets(delivered, minimum);
            edge += !met;
            level[band] = sum_plus(level[band], met ? delivered : (sum){minimum, 0});
        }
        division->edge = edge;
        delivered = sum_plus(delivered, cell_of(table, index, table->band_count)->amount);
        add_supply(&all, index, delivered, minimum);
    }
    return all;
}

static mdlk_status find_edges(const mdlk_problem *problem, const histogram *table,
                              uint32_t *total_edge, mdlk_fault *fault) {
    sum level[MAX_BANDS] = {{0}};
    const supply all = find_division_edges(problem, table, level);
    *total_edge = 1;
    while (*total_edge < table->band_count && !meets(level[*total_edge], problem->target))
        ++*total_edge;
    return check_supply(all, problem->target, fault);
}

/* Books the bands below each edge, and leaves `end` where the division's candidates start. */
static size_t settle_bands(const mdlk_problem *problem, const histogram *table,
                           uint32_t total_edge) {
    uint32_t candidate_count = 0;
    for (size_t index = 0; index < problem->division_count; index++) {
        listed_division *division = &table->divisions[index];
        if (division->edge < total_edge)
            division->edge = total_edge;
        for (size_t band = 1; band < division->edge; band++)
            division->delivered =
                sum_plus(division->delivered, cell_of(table, index, band)->amount);
        division->end = candidate_count;
        candidate_count += cell_of(table, index, division->edge)->count;
    }
    return candidate_count;
}

static void settle_items(const mdlk_problem problem, const histogram table, double *x,
                         candidate *candidates) {
    static const double shares[] = {0, 1}; /* a table, as a branch would often be mispredicted */
    for (size_t item = 0; item < problem.item_count; item++) {
        listed_division *division = &table.divisions[problem.division[item]];
        x[item] = shares[table.band[item] < division->edge];
        if (table.band[item] == division->edge)
            candidates[division->end++] = candidate_of(&problem, item);
    }
    for (size_t item = 0; (problem.lower || problem.upper) && item < problem.item_count; item++) {
        const double bounds[] = {lower_of(&problem, item), upper_of(&problem, item)};
        x[item] = bounds[x[item] > 0];
    }
}

mdlk_status screen_items(const mdlk_problem *problem, mdlk_workspace *workspace, double *x,
                         shortlist *result, mdlk_fault *fault) {
    const size_t division_count = problem->division_count;
    const size_t band_count = band_count_for(problem);
    histogram table = {
        .band_count = band_count,
        .shift = NARROWEST_SHIFT,
        .band = buffer_reserve(&workspace->bands, problem->item_count, sizeof(uint8_t)),
        .cells = buffer_zeroed(&workspace->cells, division_count, band_count * sizeof(cell)),
        .divisions = buffer_zeroed(&workspace->divisions, division_count, sizeof(listed_division)),
    };
    if (!table.band || !table.cells || !table.divisions)
        return MDLK_OUT_OF_MEMORY;
    place_bands(problem, &table);

    mdlk_status status = tally(problem, &table, fault);
    if (status == MDLK_OK)
        status = find_edges(problem, &table, &result->total_edge, fault);
    if (status != MDLK_OK)
        return status;

    const size_t candidate_count = settle_bands(problem, &table, result->total_edge);
    result->divisions = table.divisions;
    result->candidates = buffer_reserve(&workspace->candidates, candidate_count, sizeof(candidate));
    if (!result->candidates)
        return MDLK_OUT_OF_MEMORY;
    settle_items(*problem, table, x, result->candidates);
    return MDLK_OK;
}
