#include "select/model/program.h"

#include <math.h>

program *program_new(allowance *allowed, size_t items, size_t rows, size_t terms) {
    arena memory = {.allowed = allowed};
    program made = {.items = (uint32_t)items, .cost_divisor = 1};
    program *kept;
    TAKE(&memory, kept, 1);
    TAKE(&memory, made.by_row.start, rows + 1);
    TAKE(&memory, made.by_row.index, terms);
    TAKE(&memory, made.by_row.amount, terms);
    TAKE(&memory, made.cost, items);
    TAKE(&memory, made.lower, items + rows);
    TAKE(&memory, made.upper, items + rows);
    TAKE(&memory, made.origin, items);
    if (has_run_out(allowed)) {
        arena_release(memory);
        return NULL;
    }
    made.memory = memory;
    *kept = made;
    return kept;
}

void program_free(program *ip) {
    if (ip)
        arena_release(ip->memory);
}

double program_cost_limit(const program *ip, int64_t cutoff) {
    const double limit = (double)multiple_below(cutoff - ip->offset, ip->cost_divisor);
    return fabs(limit) < 0x1p53 ? limit : limit + 0x1p-51 * fabs(limit);
}

int64_t program_least_value(const program *ip, double cost) {
    if (!(cost > -0x1.8p61))
        return -UNBOUNDED;
    const int64_t whole = (int64_t)ceil(fmin(cost, 0x1p61));
    return smaller(ip->offset - multiple_below(-whole, ip->cost_divisor), UNBOUNDED);
}

int64_t program_row_total(const program *ip, uint32_t row, const int32_t *x) {
    const matrix *terms = &ip->by_row;
    int64_t total = 0;
    for (uint32_t k = terms->start[row]; k < terms->start[row + 1]; k++)
        total += terms->amount[k] * x[terms->index[k]];
    return total;
}

int64_t program_value(const program *ip, const int32_t *x) {
    int64_t value = ip->offset;
    for (uint32_t item = 0; item < ip->items; item++)
        value += ip->cost[item] * x[item];
    return value;
}
