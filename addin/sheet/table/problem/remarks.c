#include "table/problem/remarks.h"

enum {
    MOST_SKIPPED_NAMED = 3,
    MOST_DOUBTS_NAMED = 8
};

wording reason_for(row_remark remark) {
    static const wording reasons[ROW_REMARKS] = {
        [SKIPPED_FORMULA] = N_("a formula over other rows"),
        [SKIPPED_TOTAL] = N_("a total of other rows"),
        [SKIPPED_STATISTIC] = N_("a statistic of other rows"),
        [SKIPPED_HEADER] = N_("a header"),
        [SKIPPED_HIDDEN_TOTAL] = N_("the sum of other rows"),
        [SKIPPED_PACKAGE] = N_("a formula over other rows, but also a figure of its own"),
        [SKIPPED_HEADING] = N_("no figures, like a heading"),
        [SKIPPED_DESCRIPTION] = N_("words for figures, like a part of the header"),
        [SKIPPED_FOOTNOTE] = N_("no number, like a footnote"),
        [PLANNED_HIDDEN_TOTAL] = N_("though it may be the sum of other rows"),
        [PLANNED_NAMED_TOTAL] = N_("though the name suggests a total or a part"),
        [PLANNED_DERIVED] = N_("though computed from a total, or a copy of the next row"),
        [PLANNED_YEARS] = N_("though it looks like a header of years"),
        [PLANNED_OTHER_TABLE] = N_("though it may belong to another table"),
    };
    return reasons[remark];
}

cell name_of_row(const table_problem *problem, size_t row) {
    cell name = as_displayed(problem->table, row, problem->name_column);
    for (size_t column = 0; is_blank(name) && column < problem->name_column; column++)
        if (cell_in(problem->table, row, column).kind == CELL_TEXT)
            name = cell_in(problem->table, row, column);
    return name;
}

/* Lists the first `most` rows with a remark from `first` to `last`. Returns how many there are. */
static size_t list_rows(message *list, const table_problem *problem, row_remark first,
                        row_remark last, size_t most) {
    const item_rows *items = &problem->items;
    size_t count = 0;
    for (size_t row = items->header; row < items->end; row++) {
        if (items->remark[row] < first || items->remark[row] > last || count++ >= most)
            continue;
        const cell name = name_of_row(problem, row);
        const filling number = row_number(problem->table, row);
        say_listed(list, ',',
                   is_blank(name)
                       ? a_phrase(N_("row {row}"), &number)
                       : a_phrase(N_("{name} in row {row}"), VALUES(a_name(name), number)));
    }
    if (count > most)
        say(list, N_("and {others} more"), VALUES(a_count(count - most)));
    return count;
}

void say_rows_read(message *line, const table_problem *problem) {
    const range *table = problem->table;
    say(line, N_("It read rows {first} to {last} of {sheet}."),
        VALUES(row_number(table, problem->items.header + 1),
               row_number(table, problem->items.end - 1), a_title(table->place->sheet_name)));
    message rows = part_for(line);
    if (list_rows(&rows, problem, SKIPPED_FORMULA, FIRST_DOUBT - 1, MOST_SKIPPED_NAMED) > 0)
        say(line, N_("It skipped {rows}."), VALUES(a_message(&rows)));
}

void note_doubts(message *notes, const table_problem *problem) {
    const bool has_lines = problem->table->place != NULL;
    bool has_doubt = false;
    /* Without a check line that names the skipped rows, the totals need a note too. */
    for (row_remark remark = has_lines ? FIRST_DOUBT : SKIPPED_TOTAL; remark < ROW_REMARKS;
         remark++) {
        message rows = part_for(notes);
        const size_t count = list_rows(&rows, problem, remark, remark, MOST_DOUBTS_NAMED);
        if (count == 0)
            continue;
        note(notes,
             remark < PLANNED_HIDDEN_TOTAL
                 ? PLURAL("{count} row is skipped ({reason}): {rows}.",
                          "{count} rows are skipped ({reason}): {rows}.")
                 : PLURAL("{count} row is taken for a project ({reason}): {rows}.",
                          "{count} rows are taken for projects ({reason}): {rows}."),
             VALUES(a_count(count), a_phrase(reason_for(remark), NULL), a_message(&rows)));
        has_doubt = true;
    }
    if (has_doubt && has_lines)
        say(notes,
            N_("To settle a row, add a line Keep if it is a project, or Never if it is not, with "
               "{column} under Where and its name under Is."),
            VALUES(a_name(names_title(problem))));
}
