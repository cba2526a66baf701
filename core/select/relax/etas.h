/* An eta file: a product of matrices that each differ from the identity in one column. */
#ifndef MDLK_ETAS_H
#define MDLK_ETAS_H

#include "select/relax/sparse.h"

typedef struct eta_entry {
    double value;
    uint32_t row;
} eta_entry;

typedef struct eta {
    double inverse_pivot;
    uint32_t row;
    uint32_t first; /* its entries, which leave out the pivot */
    uint32_t end;
} eta;

typedef struct eta_file {
    eta *etas;
    eta_entry *entries;
    uint32_t count;
} eta_file;

static inline uint32_t eta_entry_count(const eta_file *file) {
    return file->count ? file->etas[file->count - 1].end : 0;
}

/* Appends `column` with its pivot in `row`. False if the allowance runs out. */
bool etas_append(eta_file *file, const sparse *column, uint32_t row, allowance *allowed);
void etas_release(eta_file *file, allowance *allowed);

/* These three solve with the file in place, and return the steps that it took. */
size_t etas_solve(const eta_file *file, sparse *vector);
size_t etas_solve_transposed(const eta_file *file, sparse *vector);

/* For a triangular file, it visits only the etas that matter. `eta_of` gives each row's eta, or
 * file->count for none; `pending` has file->count + 1 bytes, 0 but for the last. */
size_t etas_solve_triangular(const eta_file *file, const uint32_t *eta_of, unsigned char *pending,
                             sparse *vector);

#endif
