#include "table/plan/read/margin.h"

#include "commands.h"

enum {
    FIRST_ROWS = 8 /* under the header: a column that shows the plan has begun by then */
};

typedef struct formula_count {
    size_t all;
    size_t ours;
} formula_count;

static bool count_formula(void *context, size_t row, size_t column, cell formula) {
    formula_count *count = context;
    (void)row;
    (void)column;
    count->all++;
    count->ours += calls_mdlk(formula);
    return true;
}

/* From the header down to `end`. */
static formula_count count_formulas(const table_reader *reader, list_view *view, size_t column,
                                    size_t end) {
    formula_count count = {0};
    const size_t top = reader->problem->header.top;
    end = end < reader->table->rows ? end : reader->table->rows;
    view->has_failed |= !view->source->access->visit_formulas(
        view->source->host, part_of_list(view, top, column, end - top, 1), count_formula, &count);
    return count;
}

static size_t count_filled(const table_reader *reader, list_view *view, size_t column) {
    size_t count = count_formulas(reader, view, column, reader->table->rows).all;
    for (size_t row = view->first_row; row < reader->table->rows; row++)
        count += !is_blank(cell_in(reader->table, row, column));
    return count;
}

/* A column that shows the plan, or one without a heading that has at most a few titles or notes. */
static bool is_margin(const table_reader *reader, list_view *view, uint32_t column) {
    if (reader->problem->figure_columns.successor[column] || reader->details.successor[column])
        return false;
    if (count_formulas(reader, view, column, view->first_row + FIRST_ROWS).ours > 0)
        return true;
    for (size_t row = reader->problem->header.top; row < view->first_row; row++)
        if (!is_blank(cell_in(reader->table, row, column)))
            return false;
    const size_t filled = count_filled(reader, view, column);
    return filled == 0 || (!reader->problem->figure_columns.successor[column + 1] &&
                           2 * filled <= count_filled(reader, view, column + 1));
}

void pass_margin(table_reader *reader, list_view *view) {
    while (reader->first_column + 1 < reader->table->columns && !view->has_failed &&
           is_margin(reader, view, reader->first_column))
        reader->first_column++;
    if (!reader->has_name_line)
        reader->problem->name_column = reader->first_column;
}
