#include "select/relax/factor.h"

#include <math.h>
#include <string.h>

/* Every row's largest amount is about 1. */
#define TRIANGLE_PIVOT 0.01
#define SPIKE_PIVOT 1e-10

enum {
    SHORT_ROW = 3,
    MOST_UPDATES = 1000,
    STEPS_PER_VARIABLE = 4,
    STEPS_PER_ROW = 20,
    STALE_STEPS_PER_NUMBER = 6,
    STALE_STEPS = 500,
    /* Items in a basis. */
    CACHED_BASIS = 2048,
    UNCACHED_BASIS = 16384,
    UNCACHED_PATIENCE = 2
};

void factor_start(factorisation *inverse, const program *ip, const double *row_scale,
                  arena *memory) {
    *inverse = (factorisation){.ip = ip, .row_scale = row_scale, .allowed = memory->allowed};
    TAKE(memory, inverse->triangle_eta, ip->rows);
    TAKE(memory, inverse->transposed_eta, ip->rows);
    TAKE(memory, inverse->pending, (size_t)ip->rows + 1);
    TAKE(memory, inverse->open_items, ip->rows);
    TAKE(memory, inverse->singletons, ip->rows);
    TAKE(memory, inverse->is_open, ip->items);
    sparse_start(&inverse->column, ip->rows, memory);
}

void factor_release(factorisation *inverse) {
    etas_release(&inverse->triangle, inverse->allowed);
    etas_release(&inverse->transposed, inverse->allowed);
    etas_release(&inverse->rest, inverse->allowed);
}

void factor_add_column(const factorisation *inverse, uint32_t variable, double multiple,
                       sparse *vector) {
    const matrix *column = &inverse->ip->by_item;
    if (variable >= inverse->ip->items) {
        sparse_add(vector, variable - inverse->ip->items, multiple);
        return;
    }
    for (uint32_t k = column->start[variable]; k < column->start[variable + 1]; k++) {
        const uint32_t row = column->index[k];
        sparse_add(vector, row, -multiple * inverse->row_scale[row] * (double)column->amount[k]);
    }
    spend(inverse->allowed, line_length(column, variable) + 2, 2);
}

/* A factorisation under way. A row is free while `basic` has NO_INDEX for it. */
typedef struct pivot_order {
    factorisation *inverse;
    uint32_t *position;
    uint32_t *basic;
    uint32_t singleton_count;
} pivot_order;

static void place(pivot_order *order, eta_file *file, uint32_t item, uint32_t row) {
    if (etas_append(file, &order->inverse->column, row, order->inverse->allowed)) {
        order->basic[row] = item;
        order->position[item] = row;
    }
}

/* Takes the first open item of `row` out of the running, and returns it. */
static uint32_t close_item_of(pivot_order *order, uint32_t row) {
    factorisation *inverse = order->inverse;
    const matrix *column = &inverse->ip->by_item;
    const uint32_t *first = inverse->ip->by_row.index + inverse->ip->by_row.start[row];
    const uint32_t *item = first;
    while (!inverse->is_open[*item])
        item++;
    spend(inverse->allowed, (size_t)(item - first) + line_length(column, *item), 1);
    inverse->is_open[*item] = false;
    for (uint32_t k = column->start[*item]; k < column->start[*item + 1]; k++)
        if (--inverse->open_items[column->index[k]] == 1)
            inverse->singletons[order->singleton_count++] = column->index[k];
    return *item;
}

static void place_singletons(pivot_order *order) {
    factorisation *inverse = order->inverse;
    while (order->singleton_count > 0) {
        const uint32_t row = inverse->singletons[--order->singleton_count];
        if (order->basic[row] != NO_INDEX || inverse->open_items[row] != 1)
            continue;
        const uint32_t item = close_item_of(order, row);
        factor_add_column(inverse, item, 1, &inverse->column);
        if (fabs(inverse->column.value[row]) >= TRIANGLE_PIVOT)
            place(order, &inverse->triangle, item, row);
        sparse_clear(&inverse->column);
    }
}

/* Where no row is down to one item, setting an item of a short row aside starts the next run. */
static void build_triangle(pivot_order *order) {
    factorisation *inverse = order->inverse;
    const uint32_t rows = inverse->ip->rows;
    for (uint32_t row = 0; row < rows; row++)
        if (inverse->open_items[row] == 1)
            inverse->singletons[order->singleton_count++] = row;
    place_singletons(order);
    for (uint32_t length = 2; length <= SHORT_ROW; length++)
        for (uint32_t row = 0; row < rows; row++)
            while (order->basic[row] == NO_INDEX && inverse->open_items[row] > 1 &&
                   inverse->open_items[row] <= length) {
                (void)close_item_of(order, row);
                place_singletons(order);
            }
    for (uint32_t row = 0; row < rows; row++)
        inverse->triangle_eta[row] = inverse->triangle.count;
    for (uint32_t index = 0; index < inverse->triangle.count; index++)
        inverse->triangle_eta[inverse->triangle.etas[index].row] = index;
}

/* Solving with the transpose runs through the other rows, and then the triangle backwards. */
static void transpose_triangle(factorisation *inverse) {
    const eta_file *from = &inverse->triangle;
    eta_file *to = &inverse->transposed;
    const uint32_t rows = inverse->ip->rows;
    const uint32_t entries = eta_entry_count(from);
    if (from->count == 0 || !ALLOT(inverse->allowed, to->etas, rows) ||
        !ALLOT(inverse->allowed, to->entries, entries) || !spend(inverse->allowed, entries, 4))
        return;
    uint32_t others = 0;
    for (uint32_t row = 0; row < rows; row++) {
        const uint32_t own = inverse->triangle_eta[row];
        const uint32_t index = own < from->count ? rows - 1 - own : others++;
        inverse->transposed_eta[row] = index;
        to->etas[index] = (eta){own < from->count ? from->etas[own].inverse_pivot : 1, row, 0, 0};
    }
    for (uint32_t k = 0; k < entries; k++)
        to->etas[inverse->transposed_eta[from->entries[k].row]].end++;
    for (uint32_t index = 0, first = 0; index < rows; index++) {
        to->etas[index].first = first;
        first += to->etas[index].end;
        to->etas[index].end = to->etas[index].first;
    }
    for (const eta *column = from->etas; column < from->etas + from->count; column++)
        for (uint32_t k = column->first; k < column->end; k++)
            to->entries[to->etas[inverse->transposed_eta[from->entries[k].row]].end++] =
                (eta_entry){from->entries[k].value, column->row};
    to->count = rows;
}

static void place_spike(pivot_order *order, uint32_t item) {
    factorisation *inverse = order->inverse;
    sparse *column = &inverse->column;
    factor_add_column(inverse, item, 1, column);
    factor_solve(inverse, column);
    uint32_t best = NO_INDEX;
    double largest = SPIKE_PIVOT;
    for (uint32_t k = 0; k < column->count; k++) {
        const uint32_t row = column->index[k];
        if (order->basic[row] == NO_INDEX && fabs(column->value[row]) > largest) {
            largest = fabs(column->value[row]);
            best = row;
        }
    }

    if (best != NO_INDEX && !has_run_out(inverse->allowed))
        place(order, &inverse->rest, item, best);
    sparse_clear(column);
}

void factor_build(factorisation *inverse, uint32_t *position, uint32_t *basic) {
    const program *ip = inverse->ip;
    const uint32_t unplaced = ip->rows;
    pivot_order order = {inverse, position, basic, 0};
    spend(inverse->allowed, variable_count(ip), STEPS_PER_VARIABLE);
    spend(inverse->allowed, ip->rows, STEPS_PER_ROW);
    inverse->triangle.count = inverse->transposed.count = inverse->rest.count = inverse->spikes = 0;
    memset(inverse->pending, 0, (size_t)ip->rows + 1);
    for (uint32_t row = 0; row < ip->rows; row++) {
        basic[row] = position[ip->items + row] == NO_INDEX ? NO_INDEX : ip->items + row;
        inverse->open_items[row] = 0;
    }
    for (uint32_t item = 0; item < ip->items; item++) {
        inverse->is_open[item] = position[item] != NO_INDEX;
        if (!inverse->is_open[item])
            continue;
        position[item] = unplaced;
        for (uint32_t k = ip->by_item.start[item]; k < ip->by_item.start[item + 1]; k++)
            inverse->open_items[ip->by_item.index[k]]++;
    }
    build_triangle(&order);
    for (uint32_t item = 0; item < ip->items; item++)
        if (position[item] == unplaced) {
            position[item] = NO_INDEX;
            if (!has_run_out(inverse->allowed))
                place_spike(&order, item);
        }
    transpose_triangle(inverse);
    for (uint32_t row = 0; row < ip->rows; row++) {
        if (basic[row] == NO_INDEX)
            basic[row] = ip->items + row;
        position[basic[row]] = row;
    }
    inverse->spikes = inverse->rest.count;
    inverse->update_steps = 0;
}

static void pay(factorisation *inverse, size_t triangle_steps, size_t other_steps) {
    const uint32_t updates = inverse->rest.count - inverse->spikes;
    inverse->update_steps += updates ? other_steps * updates / inverse->rest.count : 0;
    spend(inverse->allowed, triangle_steps + other_steps, 1);
}

void factor_solve(factorisation *inverse, sparse *vector) {
    const size_t steps =
        etas_solve_triangular(&inverse->triangle, inverse->triangle_eta, inverse->pending, vector);
    pay(inverse, steps, etas_solve(&inverse->rest, vector));
}

void factor_solve_transposed(factorisation *inverse, sparse *vector) {
    const size_t steps = etas_solve_transposed(&inverse->rest, vector);
    /* The triangle's own solve may have set this byte, which here stands for an eta. */
    inverse->pending[inverse->triangle.count] = 0;
    pay(inverse,
        etas_solve_triangular(&inverse->transposed, inverse->transposed_eta, inverse->pending,
                              vector),
        steps);
}

void factor_update(factorisation *inverse, uint32_t position, const sparse *column) {
    (void)etas_append(&inverse->rest, column, position, inverse->allowed);
}

double factor_cache_misses(const factorisation *inverse) {
    const int64_t basis = (int64_t)inverse->triangle.count + inverse->spikes;
    return (double)larger(smaller(basis, UNCACHED_BASIS) - CACHED_BASIS, 0) /
           (UNCACHED_BASIS - CACHED_BASIS);
}

bool factor_is_stale(const factorisation *inverse) {
    const size_t numbers = (size_t)term_count(inverse->ip) + variable_count(inverse->ip) +
                           (size_t)inverse->spikes * inverse->spikes;
    /* Factorising suffers far more from cache misses than the updates do. */
    const size_t patience = 1 + (size_t)(UNCACHED_PATIENCE * factor_cache_misses(inverse));
    return inverse->rest.count - inverse->spikes >= patience * MOST_UPDATES ||
           inverse->update_steps > patience * STALE_STEPS_PER_NUMBER * numbers + STALE_STEPS;
}
