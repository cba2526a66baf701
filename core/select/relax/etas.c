#include "select/relax/etas.h"

#include <math.h>
#include <string.h>

/* Smaller numbers are what rounding left of a 0. */
#define NEGLIGIBLE 1e-14

enum {
    FEW_ETAS = 100, /* are quicker to visit than to keep track of */
    STEPS_PER_ETA = 4,
    STEPS_PER_ENTRY = 2,
    SKIPPED_PER_STEP = 32
};

bool etas_append(eta_file *file, const sparse *column, uint32_t row, allowance *allowed) {
    const uint32_t first = eta_entry_count(file);
    if (!ALLOT(allowed, file->etas, (size_t)file->count + 1) ||
        !ALLOT(allowed, file->entries, (size_t)first + column->count))
        return false;
    uint32_t end = first;
    for (uint32_t k = 0; k < column->count; k++) {
        const eta_entry entry = {column->value[column->index[k]], column->index[k]};
        file->entries[end] = entry;
        end += entry.row != row && fabs(entry.value) > NEGLIGIBLE;
    }
    file->etas[file->count++] = (eta){1 / column->value[row], row, first, end};
    return spend(allowed, column->count + 8, STEPS_PER_ENTRY);
}

void etas_release(eta_file *file, allowance *allowed) {
    give_back(allowed, file->etas);
    give_back(allowed, file->entries);
}

/* Returns the entries that it went through. */
static inline uint32_t apply(const eta_file *file, const eta *column, sparse *vector) {
    if (fabs(vector->value[column->row]) < NEGLIGIBLE * NEGLIGIBLE)
        return 0;
    const double pivot = vector->value[column->row] *= column->inverse_pivot;
    for (uint32_t k = column->first; k < column->end; k++)
        sparse_add(vector, file->entries[k].row, -pivot * file->entries[k].value);
    return column->end - column->first;
}

size_t etas_solve(const eta_file *file, sparse *vector) {
    sparse solved = *vector;
    size_t entries = 0;
    for (uint32_t index = 0; index < file->count; index++)
        entries += apply(file, &file->etas[index], &solved);
    *vector = solved;
    return STEPS_PER_ENTRY * (entries + file->count);
}

size_t etas_solve_transposed(const eta_file *file, sparse *vector) {
    for (uint32_t index = file->count; index-- > 0;) {
        const eta *column = &file->etas[index];
        const double before = vector->value[column->row];
        double rest = before;
        for (uint32_t k = column->first; k < column->end; k++)
            rest -= file->entries[k].value * vector->value[file->entries[k].row];
        if (rest != 0 || before != 0) {
            vector->value[column->row] = 0;
            sparse_add(vector, column->row, rest * column->inverse_pivot);
        }
    }
    return (size_t)STEPS_PER_ETA * file->count + eta_entry_count(file);
}

size_t etas_solve_triangular(const eta_file *file, const uint32_t *eta_of, unsigned char *pending,
                             sparse *vector) {
    if (file->count <= FEW_ETAS)
        return etas_solve(file, vector);
    sparse solved = *vector;
    size_t steps = solved.count + file->count / SKIPPED_PER_STEP;
    for (uint32_t k = 0; k < solved.count; k++)
        pending[eta_of[solved.index[k]]] = 1;
    const unsigned char *end = pending + file->count;
    for (unsigned char *next = memchr(pending, 1, file->count); next;
         next = memchr(next, 1, (size_t)(end - next))) {
        const eta *column = &file->etas[next - pending];
        const uint32_t entries = apply(file, column, &solved);
        for (uint32_t k = 0; k < entries; k++)
            pending[eta_of[file->entries[column->first + k].row]] = 1;
        *next = 0;
        steps += 3 * STEPS_PER_ETA + (STEPS_PER_ENTRY + 1) * entries;
    }
    *vector = solved;
    return steps;
}
