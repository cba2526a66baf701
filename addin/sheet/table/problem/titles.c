#include "table/problem/titles.h"

cell column_title(const table_problem *problem, uint32_t column) {
    return column == NONE
               ? (cell){.kind = CELL_EMPTY}
               : as_displayed(problem->table, heading_row(&problem->header, column), column);
}

cell figure_title(const table_problem *problem, uint32_t slot) {
    if (combination_in(problem, slot))
        return combination_in(problem, slot)->title;
    return column_title(problem, slot == NONE ? NONE : problem->figure_columns.column[slot]);
}

cell names_title(const table_problem *problem) {
    const cell title = column_title(problem, problem->name_column);
    return is_blank(title) ? own_title(problem, NC_("heading", "Project")) : title;
}

cell total_title(const table_problem *problem, uint32_t slot) {
    return slot == NONE ? own_title(problem, NC_("heading", "Count")) : figure_title(problem, slot);
}

cell goal_title(const table_problem *problem) {
    return problem->goals->sum.what == OF_MISSES ? own_title(problem, NC_("heading", "Misses"))
                                                 : total_title(problem, problem->goals->sum.slot);
}

cell shown_name(const table_problem *problem, size_t item) {
    return as_displayed(problem->table, problem->items.row[item], problem->name_column);
}

cell shown_value(const table_problem *problem, const label *value, uint32_t column) {
    if (value->written.kind != CELL_NUMBER)
        return value->written;
    const cell shown = as_displayed(problem->table, value->position, column);
    return is_blank(shown) ? value->written : shown;
}

cell group_label(const table_problem *problem, const item_sum *sum) {
    if (sum->picked.value)
        return shown_value(problem, sum->picked.value, sum->line->where);
    return is_blank(sum->line->is) ? sum->line->is : shown_cell(sum->line, UNDER_IS);
}
