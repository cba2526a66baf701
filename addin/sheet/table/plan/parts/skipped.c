/* The part `skipped`: each row that was not taken for an item, and why. */
#include "table/plan/parts/parts.h"
#include "table/problem/remarks.h"

enum {
    SKIPPED_COLUMNS = 3
};

outcome show_skipped(solution *best, answer *result) {
    const table_problem *problem = best->problem;
    const item_rows *items = &problem->items;
    size_t count = 0;
    for (size_t row = 0; row < items->end; row++)
        count += is_skipped(items, row);
    if (answer_table(result, count + 1, SKIPPED_COLUMNS) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    cell *next = result->cells;
    *next++ = own_title(problem, NC_("heading", "Row"));
    *next++ = names_title(problem);
    *next++ = own_title(problem, NC_("heading", "Why it is skipped"));
    for (size_t row = 0; row < items->end; row++)
        if (is_skipped(items, row)) {
            *next++ = row_number(problem->table, row).value;
            *next++ = name_of_row(problem, row);
            *next++ = own_title(problem, reason_for(items->remark[row]));
        }
    return OUTCOME_ANSWERED;
}
