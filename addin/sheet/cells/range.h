/* Positions in a range count its cells from 0, row by row. */
#ifndef SHEET_RANGE_H
#define SHEET_RANGE_H

#include "sheet.h"

enum {
    MAX_CELLS = 4194304
};

static inline size_t cell_count(const range *cells) {
    return cells->rows * cells->columns;
}

static inline bool is_omitted(const range *cells) {
    return cells->rows == 0 || cells->columns == 0;
}

static inline bool is_block(const range *cells) {
    return cells->rows > 1 && cells->columns > 1;
}

static inline cell cell_in(const range *cells, size_t row, size_t column) {
    return cells->cell_at(cells->source, row, column);
}

static inline cell cell_of(const range *cells, size_t position) {
    if (cells->columns <= 1)
        return cells->cell_at(cells->source, position, 0);
    return cells->cell_at(cells->source, position / cells->columns, position % cells->columns);
}

/* Whether equal positions plainly belong together. A column may pair with a row, but a block only
 * with its like: nothing says whether it would be read down or across. */
static inline bool lines_up(const range *first, const range *second) {
    if (is_block(first) || is_block(second))
        return first->rows == second->rows && first->columns == second->columns;
    return cell_count(first) == cell_count(second);
}

#endif
