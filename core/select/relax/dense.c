#include "select/relax/dense.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#define SMALLEST_PIVOT 1e-8
#define SMALLEST_START_PIVOT 1e-5
#define NEGLIGIBLE 1e-13

enum {
    MOST_ROWS = 200,
    MOST_COLUMNS = 400,
    MOST_ENTRIES = 16000, /* a larger tableau is mostly zeros, and its copies leave the cache */
    PIVOTS_PER_ROW = 2,
    SPARE_PIVOTS = 20,
    STEPS_PER_CALL = 60,
    STEPS_PER_VARIABLE = 5,
    ENTRIES_PER_STEP = 3
};

static double *row_of(const dense *table, uint32_t row) {
    return table->entries + (size_t)row * table->stride;
}

static void pay_for_rows(const dense *table, size_t rows) {
    spend(table->bounds->allowed, STEPS_PER_CALL + rows * (table->columns + 8) / ENTRIES_PER_STEP,
          1);
}

static bool lay_out(dense *table, uint32_t rows, uint32_t columns) {
    table->rows = rows;
    table->columns = columns;
    table->stride = columns + columns % 2;
    const size_t variables = (size_t)rows + columns;
    if (!ALLOT(table->bounds->allowed, table->block,
               (rows + 2) * (size_t)table->stride + 4 * variables))
        return false;
    table->entries = table->block;
    table->reduced_cost = row_of(table, rows);
    table->direction = row_of(table, rows + 1);
    table->state = (dense_variable *)row_of(table, rows + 2);
    table->variable = (uint32_t *)(table->state + variables);
    pay_for_rows(table, rows / 2 + 3);
    return true;
}

static void move_to_bound(dense *table, uint32_t column, bool to_upper) {
    dense_variable *own = &table->state[table->rows + column];
    const double change = (to_upper ? own->upper : own->lower) - own->value;
    own->value = to_upper ? own->upper : own->lower;
    table->direction[column] = own->lower == own->upper ? 0 : to_upper ? -1 : 1;
    if (change == 0)
        return;
    table->objective += change * table->reduced_cost[column];
    for (uint32_t row = 0; row < table->rows; row++)
        table->state[row].value += change * row_of(table, row)[column];
    spend(table->bounds->allowed, table->rows, 1);
}

static void add_multiple(double *restrict line, const double *restrict other, double multiple,
                         size_t length) {
    for (size_t k = 0; k < length; k += 2) {
        line[k] += multiple * other[k];
        line[k + 1] += multiple * other[k + 1];
    }
}

/* Exchanges the two variables. The row's goes to its lower bound or to its upper. */
static void pivot(dense *table, uint32_t row, uint32_t column, bool to_upper) {
    double *own = row_of(table, row);
    const double inverse = 1 / own[column];
    for (uint32_t k = 0; k < table->columns; k++)
        own[k] *= -inverse;
    own[column] = inverse - 1; /* so that adding the row gives the other rows their new entry too */
    size_t touched = 3;
    for (uint32_t other = 0; other < table->rows; other++) {
        double *line = row_of(table, other);
        if (other != row && fabs(line[column]) > NEGLIGIBLE) {
            add_multiple(line, own, line[column], table->columns);
            touched++;
        }
    }
    add_multiple(table->reduced_cost, own, table->reduced_cost[column], table->columns);
    own[column] = inverse;
    const dense_variable state = table->state[row];
    const uint32_t variable = table->variable[row];
    table->state[row] = table->state[table->rows + column];
    table->variable[row] = table->variable[table->rows + column];
    table->state[table->rows + column] = state;
    table->variable[table->rows + column] = variable;
    move_to_bound(table, column, to_upper);
    pay_for_rows(table, touched);
}

static bool can_break(const domain *bounds, uint32_t total) {
    const activity *totals = &bounds->activities[total - bounds->ip->items];
    return totals->least < bounds->lower[total] || totals->most > bounds->upper[total];
}

static dense_variable state_of(const dense *table, uint32_t variable, double value) {
    const double scale = table->scale[variable];
    return (dense_variable){value, scale * (double)table->bounds->lower[variable],
                            scale * (double)table->bounds->upper[variable]};
}

/* A column lists its rows in rising order, as the tableau does at the start. */
static void add_column(dense *table, uint32_t column, uint32_t item) {
    const program *ip = table->bounds->ip;
    table->variable[table->rows + column] = item;
    table->state[table->rows + column] = state_of(table, item, (double)table->bounds->lower[item]);
    table->reduced_cost[column] = perturbed_cost(ip, item);
    uint32_t row = 0;
    for (uint32_t k = ip->by_item.start[item]; k < ip->by_item.start[item + 1]; k++) {
        const uint32_t total = ip->items + ip->by_item.index[k];
        while (row < table->rows && table->variable[row] < total)
            row++;
        if (row < table->rows && table->variable[row] == total)
            row_of(table, row)[column] = table->scale[total] * (double)ip->by_item.amount[k];
    }
}

/* With every total basic, and every item at its lower bound. */
static void fill(dense *table) {
    const domain *bounds = table->bounds;
    const program *ip = bounds->ip;
    memset(table->entries, 0, (table->rows + 2) * (size_t)table->stride * sizeof(double));
    table->objective = (double)bounds->cost_at_lower;
    for (uint32_t total = ip->items, row = 0; total < variable_count(ip); total++)
        if (can_break(bounds, total)) {
            const double value = (double)bounds->activities[total - ip->items].at_lower;
            table->state[row] = state_of(table, total, table->scale[total] * value);
            table->variable[row++] = total;
        }
    for (uint32_t item = 0, column = 0; item < ip->items; item++)
        if (is_free(bounds, item))
            add_column(table, column++, item);
    spend(bounds->allowed, variable_count(ip), STEPS_PER_VARIABLE);
    pay_for_rows(table, 2 * (size_t)table->rows + STEPS_PER_CALL);
}

/* The links come last in a program. Taking them first keeps the tableau sparse for longer. */
static void take_basis(dense *table, const uint32_t *position) {
    const uint32_t *nonbasic = table->variable + table->rows;
    for (uint32_t row = table->rows; row-- > 0;) {
        if (position[table->variable[row]] != NO_INDEX)
            continue;
        const double *line = row_of(table, row);
        uint32_t entering = NO_INDEX;
        double largest = SMALLEST_START_PIVOT;
        for (uint32_t column = 0; column < table->columns; column++)
            if (fabs(line[column]) > largest && position[nonbasic[column]] != NO_INDEX) {
                largest = fabs(line[column]);
                entering = column;
            }
        if (entering != NO_INDEX)
            pivot(table, row, entering, true);
    }
    for (uint32_t column = 0; column < table->columns; column++)
        move_to_bound(table, column, table->reduced_cost[column] < 0);
}

bool dense_start(dense *table, const tableau *lp, const domain *bounds) {
    if (bounds->free_items > MOST_COLUMNS)
        return false;
    uint32_t rows = 0;
    for (uint32_t total = bounds->ip->items; total < variable_count(bounds->ip); total++)
        rows += can_break(bounds, total);
    table->bounds = bounds;
    table->scale = lp->scale;
    if (rows > MOST_ROWS || rows * bounds->free_items > MOST_ENTRIES ||
        !lay_out(table, rows, bounds->free_items))
        return false;
    fill(table);
    take_basis(table, lp->position);
    return true;
}

bool dense_copy(dense *copy, const dense *table) {
    *copy =
        (dense){table->bounds, table->scale, .objective = table->objective, .block = copy->block};
    if (!lay_out(copy, table->rows, table->columns))
        return false;
    const size_t line = copy->stride * sizeof(double);
    const size_t variables = (size_t)table->rows + table->columns;
    for (uint32_t row = 0; row < table->rows; row++)
        memcpy(row_of(copy, row), row_of(table, row), line);
    memcpy(copy->reduced_cost, table->reduced_cost, line);
    memcpy(copy->direction, table->direction, line);
    memcpy(copy->state, table->state, variables * sizeof *copy->state);
    memcpy(copy->variable, table->variable, variables * sizeof *copy->variable);
    return true;
}

/* The first row takes its place. */
static void drop_row(dense *table, uint32_t row) {
    memmove(row_of(table, row), table->entries, table->stride * sizeof(double));
    table->state[row] = table->state[0];
    table->variable[row] = table->variable[0];
    table->entries += table->stride;
    table->state++;
    table->variable++;
    table->rows--;
}

/* The last column takes its place. */
static void drop_column(dense *table, uint32_t column) {
    const uint32_t last = --table->columns;
    for (uint32_t row = 0; row < table->rows; row++) {
        row_of(table, row)[column] = row_of(table, row)[last];
        row_of(table, row)[last] = 0;
    }
    table->reduced_cost[column] = table->reduced_cost[last];
    table->direction[column] = table->direction[last];
    table->state[table->rows + column] = table->state[table->rows + last];
    table->variable[table->rows + column] = table->variable[table->rows + last];
    spend(table->bounds->allowed, table->rows, 1);
}

static void follow_bounds(dense *table) {
    const domain *bounds = table->bounds;
    for (uint32_t row = 0; row < table->rows;) {
        const uint32_t variable = table->variable[row];
        table->state[row] = state_of(table, variable, table->state[row].value);
        if (variable >= bounds->ip->items && !can_break(bounds, variable))
            drop_row(table, row);
        else
            row++;
    }
    for (uint32_t column = table->columns; column-- > 0;) {
        const uint32_t variable = table->variable[table->rows + column];
        dense_variable *own = &table->state[table->rows + column];
        const dense_variable now = state_of(table, variable, own->value);
        if (now.lower == own->lower && now.upper == own->upper && now.lower < now.upper)
            continue;
        *own = now;
        move_to_bound(table, column, table->direction[column] < 0);
        if (variable < bounds->ip->items && !is_free(bounds, variable))
            drop_column(table, column);
    }
    spend(bounds->allowed, (size_t)table->rows + table->columns, STEPS_PER_VARIABLE);
}

static double excess_of(const dense_variable *own) {
    const double capped = own->value < own->upper ? own->value : own->upper;
    return own->value - (capped > own->lower ? capped : own->lower);
}

/* By steepest edge. */
static uint32_t choose_leaving(const dense *table) {
    uint32_t broken[MOST_ROWS + 1];
    uint32_t count = 0;
    for (uint32_t row = 0; row < table->rows; row++) {
        broken[count] = row;
        count += fabs(excess_of(&table->state[row])) > primal_tolerance(table->state[row].value);
    }
    uint32_t best = count ? broken[0] : NO_INDEX;
    double best_score = 0;
    for (uint32_t k = 0; count > 1 && k < count; k++) {
        /* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): `count` rises by one at most */
        const double *line = row_of(table, broken[k]);
        double length[2] = {NEGLIGIBLE, 0};
        for (size_t column = 0; column < table->columns; column += 2) {
            length[0] += line[column] * line[column];
            length[1] += line[column + 1] * line[column + 1];
        }
        const double excess = excess_of(&table->state[broken[k]]);
        const double score = excess * excess / (length[0] + length[1]);
        best = score > best_score ? broken[k] : best;
        best_score = score > best_score ? score : best_score;
    }
    pay_for_rows(table, count);
    return best;
}

/* Brings the row's variable to its bound, for which it must move the way of `sign`. Flips the
 * columns that are cheaper and too small. Returns 0 after a pivot. Otherwise it returns the dual
 * step that takes the objective above `limit`, which is infinite if the bound is out of reach. */
static double mend_row(dense *table, uint32_t row, double sign, double limit) {
    const double *line = row_of(table, row);
    uint32_t helpers[MOST_COLUMNS + 1];
    double ratios[MOST_COLUMNS];
    uint32_t count = 0;
    for (uint32_t column = 0; column < table->columns; column++) {
        helpers[count] = column;
        count += sign * line[column] * table->direction[column] > SMALLEST_PIVOT;
    }
    for (uint32_t k = 0; k < count; k++)
        /* NOLINTNEXTLINE(clang-analyzer-core.uninitialized.ArraySubscript): as in choose_leaving */
        ratios[k] = fabs(table->reduced_cost[helpers[k]] / line[helpers[k]]);
    spend(table->bounds->allowed, (size_t)table->columns + count, 1);
    while (count > 0 && spend(table->bounds->allowed, count, 2)) {
        uint32_t first = 0;
        double ratio = ratios[0];
        for (uint32_t k = 1; k < count; k++) {
            first = ratios[k] < ratio ? k : first;
            ratio = ratios[k] < ratio ? ratios[k] : ratio;
        }
        const uint32_t column = helpers[first];
        const dense_variable *helper = &table->state[table->rows + column];
        const double needed = fabs(excess_of(&table->state[row]));
        if (ratio > 0 && table->objective + ratio * needed > limit)
            return ratio;
        if (fabs(line[column]) * (helper->upper - helper->lower) >= needed - PRIMAL_TOLERANCE / 2) {
            pivot(table, row, column, sign < 0);
            return 0;
        }
        move_to_bound(table, column, table->direction[column] > 0);
        helpers[first] = helpers[--count];
        ratios[first] = ratios[count];
    }
    return INFINITY;
}

/* Those of the basis, times `weight`, after a dual step on a row. */
static void write_multipliers(const dense *table, double weight, uint32_t row, double step,
                              double *multiplier) {
    const program *ip = table->bounds->ip;
    memset(multiplier + ip->items, 0, ip->rows * sizeof *multiplier);
    for (uint32_t column = 0; column < table->columns; column++) {
        const uint32_t variable = table->variable[table->rows + column];
        const double stepped = step != 0 ? step * row_of(table, row)[column] : 0;
        multiplier[variable] =
            (weight * table->reduced_cost[column] - stepped) * table->scale[variable];
    }
    if (step != 0)
        multiplier[table->variable[row]] = step * table->scale[table->variable[row]];
    spend(table->bounds->allowed, table->columns + ip->rows / 8, 1);
}

simplex_result dense_solve(dense *table, double limit, double *multiplier) {
    follow_bounds(table);
    assert(table->rows + table->columns >= table->bounds->free_items);
    uint32_t row = choose_leaving(table);
    for (uint32_t pivots = PIVOTS_PER_ROW * table->rows + SPARE_PIVOTS;
         row != NO_INDEX && pivots > 0; pivots--) {
        const double sign = excess_of(&table->state[row]) < 0 ? 1 : -1;
        const double step = mend_row(table, row, sign, limit);
        if (step != 0) {
            const bool is_ray = isinf(step);
            write_multipliers(table, !is_ray, row, is_ray ? sign : sign * step, multiplier);
            return is_ray ? SIMPLEX_INFEASIBLE : SIMPLEX_ABOVE_LIMIT;
        }
        row = choose_leaving(table);
    }
    write_multipliers(table, 1, row, 0, multiplier);
    return row == NO_INDEX ? SIMPLEX_OPTIMAL : SIMPLEX_UNFINISHED;
}

void dense_penalties(const dense *table, uint32_t row, double rise[2]) {
    const double *line = row_of(table, row);
    double most = NEGLIGIBLE;
    double least = -NEGLIGIBLE;
    for (uint32_t column = 0; column < table->columns; column++) {
        const double rate = line[column] * table->direction[column] /
                            (fabs(table->reduced_cost[column]) + SMALLEST_PIVOT);
        most = rate > most ? rate : most;
        least = rate < least ? rate : least;
    }
    rise[0] = -1 / least;
    rise[1] = 1 / most;
    spend(table->bounds->allowed, table->columns, 1);
}
