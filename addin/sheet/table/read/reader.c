#include "table/read/reader.h"

#include "table/read/figures.h"
#include "table/read/limits.h"
#include "table/read/listed.h"
#include "text/heading.h"

#include <stdlib.h>

static uint32_t find_column(choice *read, const question_line *line, line_part part) {
    return column_named(&read->header, &read->faults, line->argument, line->position + part,
                        part == PART_WHERE ? line->where_name : line->column_name);
}

static void find_line_columns(choice *read, question_line *line) {
    uint32_t periods[MOST_PERIODS];
    const uint32_t column = line->kind == LINE_DELAY ? NONE : find_column(read, line, PART_COLUMN);
    line->where = find_column(read, line, PART_WHERE);
    columns_add(&read->details, line->where);
    if (is_goal(line) || is_rule(line)) {
        line->figure = columns_add(&read->figure_columns, column);
        line->grouping = columns_add(&read->group_columns, line->where);
    } else if (line->kind == LINE_DISCOUNT) {
        line->figure = columns_add(&read->figure_columns, column);
    } else if (line->kind == LINE_DELAY) {
        read_periods(read, line, periods);
    } else if (line->kind == LINE_NAME) {
        read->name_column = column == NONE ? read->name_column : column;
    } else {
        if (column != NONE)
            line->cells = (field){read->table, CHOICE_TABLE, column, read->table->columns};
        if (line->kind == LINE_GROUP_BY)
            line->grouping = columns_add(&read->group_columns, column);
        columns_add(&read->details, field_column(&line->cells));
    }
}

/* The names may have their heading in a second row, beside the units of the figures. */
static bool has_second_row(const choice *read) {
    const size_t next = read->header.row + 1;
    if (read->header.top < read->header.row || next == read->table->rows ||
        !is_blank(cell_in(read->table, read->header.row, read->name_column)))
        return false;
    bool has_word = false;
    for (uint32_t slot = 0; slot < read->figure_columns.count; slot++) {
        const cell value = cell_in(read->table, next, read->figure_columns.column[slot]);
        double number = 0;
        const reading verdict = read_amount(value, &number);
        if (verdict != READ_BLANK && (verdict != READ_WORDS || is_failed_number(value)))
            return false;
        has_word |= verdict == READ_WORDS;
    }
    return has_word;
}

/* Official forms number their columns, as 1, 2, 3 or (1), (2), (3). An item could have such
 * figures, but not where the next one has a word. */
static bool has_column_numbers(const choice *read) {
    const size_t next = read->header.row + 1;
    size_t count = 0;
    bool is_over_word = false;
    for (size_t column = 0; next + 1 < read->table->rows && column < read->table->columns;
         column++) {
        double number = 0;
        const reading verdict = read_number(cell_in(read->table, next, column), &number);
        if (verdict == READ_BLANK)
            continue;
        if (verdict != READ_NUMBER || fabs(number) != (double)++count)
            return false;
        const cell below = cell_in(read->table, next + 1, column);
        is_over_word |= read_amount(below, &number) == READ_WORDS && !is_failed_number(below);
    }
    return count >= 3 && is_over_word;
}

void find_columns(choice *read) {
    if (!has_memory(&read->faults, columns_start(&read->figure_columns, read->table) &&
                                       columns_start(&read->group_columns, read->table) &&
                                       columns_start(&read->details, read->table)))
        return;
    for (size_t i = 0; i < read->asked.count; i++)
        find_line_columns(read, &read->asked.lines[i]);
    if (is_clean(&read->faults) && has_second_row(read)) {
        read->header.row++;
        read->header.is_named_below[read->name_column] = true;
    }
    read->header.row += is_clean(&read->faults) && has_column_numbers(read);
}

outcome read_items(choice *read) {
    static void (*const stages[])(choice *) = {read_listed_rows, read_quantities, read_groups,
                                               read_links,       read_scopes,     read_figures,
                                               settle_limits,    read_latitude};
    for (size_t i = 0; i < sizeof stages / sizeof *stages && is_clean(&read->faults); i++)
        stages[i](read);
    say_more(&read->faults.line, read->faults.more);
    return read->faults.verdict;
}

void choice_release(choice *read) {
    for (uint32_t slot = 0; read->groupings && slot < read->group_columns.count; slot++)
        grouping_release(&read->groupings[slot]);
    free(read->groupings);
    question_release(&read->asked);
    header_release(&read->header);
    free(read->known);
    columns_release(&read->figure_columns);
    columns_release(&read->group_columns);
    columns_release(&read->details);
    item_rows_release(&read->items);
    quantities_release(&read->bounds);
    link_list_release(&read->links);
    scope_list_release(&read->scopes);
    free(read->amounts);
    latitude_release(&read->leeway);
}
