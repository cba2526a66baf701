/* The part `header`, by which a sheet's drop-downs find the headings. They are needed most when the
 * question fits no heading, so this goes by the look of the list, as Plan This List does. */
#include "table/plan/parts/parts.h"

outcome explain_header(plan_inquiry *asked, answer *result) {
    const reference *list = asked->source.list;
    if (!list->access)
        return OUTCOME_BAD_INPUT;
    list_view view;
    range table = view_start(&view, list, (rectangle){0}, (rectangle){0});
    table.rows = table.rows < TOP_ROWS ? table.rows : TOP_ROWS;
    complaint faults = {.arguments = &table};
    label_set no_names = {0};
    size_t row = next_header(&table, 0);
    if (row == NO_ROW) /* the list has no typed figures */
        row = locate_header(&faults, &no_names).row;
    labels_release(&no_names);
    const bool is_read = !view.has_failed && is_clean(&faults);
    view_release(&view);
    if (!is_read || answer_table(result, 1, 1) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    *result->cells = count_cell(row + 1);
    return OUTCOME_ANSWERED;
}
