/* Results with a row for each row of the table. */
#ifndef TABLE_LINED_UP_H
#define TABLE_LINED_UP_H

#include "results/result.h"
#include "table/read/choice.h"

static inline outcome answer_beside_table(answer *result, const choice *read, size_t columns) {
    const size_t rows = read->table->rows;
    return answer_lined_up(result, rows, columns, read->items.end, rows);
}

static inline cell *row_of_item(const answer *result, const choice *read, size_t item) {
    return result->cells + read->items.row[item] * result->columns;
}

#endif
