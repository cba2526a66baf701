#include "table/read/groups.h"

#include "text/heading.h"

#include <stdlib.h>

/* How the values are written down the column. */
typedef struct value_layout {
    size_t on_items;
    size_t on_headings;
    size_t dashes;
    size_t blanks;      /* items without a value, below one */
    size_t first_blank; /* its row */
    size_t blank_runs;
    bool starts_blank; /* the first item has no value, nor one above it */
} value_layout;

static value_layout survey(const range *table, const item_rows *items, size_t column) {
    value_layout seen = {0};
    size_t lender = 0; /* the count of values at the latest blank */
    for (size_t row = items->header; row < items->end; row++) {
        const cell value = cell_in(table, row, column);
        if (items->kind[row] == ROW_NO_FIGURES)
            seen.on_headings += !is_blank_or_dash(value);
        else if (items->kind[row] != ROW_ITEM)
            continue;
        else if (is_dash(value))
            seen.dashes++;
        else if (!is_blank(value))
            seen.on_items++;
        else if (seen.on_items + seen.on_headings == 0)
            seen.starts_blank = true;
        else {
            if (seen.blanks++ == 0)
                seen.first_blank = row;
            seen.blank_runs += lender != seen.on_items + seen.on_headings;
            lender = seen.on_items + seen.on_headings;
        }
    }
    return seen;
}

/* "tbd" in a row that is ruled out makes no group, whose minimum could never be met. */
static bool is_placeholder(const quantities *bounds, size_t item, cell value) {
    return bounds && bounds->upper[item] == 0 && is_stand_in(value) && !is_dash(value);
}

/* Other items may have made it a group all the same, as with "none". */
static void place_placeholders(grouping *groups, table_reader *reader, size_t column) {
    for (size_t item = 0; item < reader->problem->items.count && is_clean(&reader->faults);
         item++) {
        const cell value = cell_in(reader->table, reader->problem->items.row[item], column);
        if (!is_placeholder(&reader->problem->bounds, item, value))
            continue;
        const uint32_t found = labels_find(&groups->cells.values, value);
        if (is_label(found))
            groups->value_of[item] = found;
        else if (has_memory(&reader->faults, found != LABEL_NO_MEMORY))
            excuse(&reader->problem->bounds, item);
    }
}

/* Without `bounds`, the rows are not known to be items yet, and may hold anything. */
static void assign(grouping *groups, complaint *faults, const item_rows *items, quantities *bounds,
                   size_t column, bool from_headings) {
    const range *table = &faults->arguments[TABLE_LIST];
    groups->item_count = items->count;
    groups->value_of = calloc(items->count + 1, sizeof *groups->value_of);
    if (!has_memory(faults, groups->value_of != NULL))
        return;
    cell heading = {.kind = CELL_EMPTY};
    size_t item = 0;
    for (size_t row = items->header; row < items->end && faults->verdict != OUTCOME_NO_MEMORY;
         row++) {
        cell value = cell_in(table, row, column);
        if (from_headings && items->kind[row] == ROW_NO_FIGURES && !is_blank(value))
            heading = value;
        if (items->kind[row] != ROW_ITEM)
            continue;
        if (is_blank(value))
            value = heading;
        const uint32_t found = is_dash(value) || is_placeholder(bounds, item, value)
                                   ? LABEL_BLANK
                                   : labels_add(&groups->cells.values, value, row);
        has_memory(faults, found != LABEL_NO_MEMORY);
        if (found == LABEL_ERROR && bounds && !excuse(bounds, item))
            complain_of_number(faults, TABLE_LIST, row * table->columns + column, READ_ERROR);
        groups->value_of[item++] = is_label(found) ? found : NONE;
    }
}

void read_values(grouping *groups, complaint *faults, const item_rows *rows, uint32_t column) {
    const value_layout seen = survey(&faults->arguments[TABLE_LIST], rows, column);
    assign(groups, faults, rows, NULL, column, seen.on_items == 0);
    if (is_clean(faults))
        index_values(groups, faults, column);
}

/* A blank is in no group. But merged cells arrive as blanks too, unless the table is a reference.
 */
static void review_blanks(const grouping *groups, table_reader *reader, value_layout seen,
                          uint32_t column) {
    if (seen.blanks < 2 || seen.starts_blank || seen.dashes > 0)
        return;
    const bool may_be_merged = !reader->table->place;
    const bool is_written_once =
        groups->cells.values.count == seen.on_items && seen.blank_runs >= 2 && seen.blanks >= 3;
    if (may_be_merged && is_written_once) {
        complain(
            &reader->faults, TABLE_LIST, seen.first_blank * reader->table->columns + column,
            N_("Each {column} is written only once, as in merged cells, so a blank may mean the "
               "one above or none. Type it in every row, or a dash for a project in no group."),
            VALUES(a_name(column_title(reader->problem, column))));
    } else if (may_be_merged || is_written_once) {
        note(&reader->problem->notes,
             N_("{count} projects have no {column} and are in no group, the first in row {row}."),
             VALUES(a_count(seen.blanks), a_name(column_title(reader->problem, column)),
                    row_number(reader->table, seen.first_blank)));
        say(&reader->problem->notes,
            may_be_merged ? N_("A merged cell counts only for its first row.")
                          : N_("A blank does not mean the one above."),
            NULL);
    }
}

static void read_column(grouping *groups, table_reader *reader, uint32_t column) {
    complaint *faults = &reader->faults;
    const value_layout seen = survey(reader->table, &reader->problem->items, column);
    const bool from_headings = seen.on_items == 0;
    assign(groups, faults, &reader->problem->items, &reader->problem->bounds, column,
           from_headings);
    place_placeholders(groups, reader, column);
    if (is_clean(faults))
        index_values(groups, faults, column);
    if (groups->cells.values.count == 0)
        note(&reader->problem->notes,
             N_("No project has a {column}, so the rules on it limit nothing."),
             VALUES(a_name(column_title(reader->problem, column))));
    else if (from_headings)
        note(&reader->problem->notes,
             N_("The labels under {column} are filled down from the headings."),
             VALUES(a_name(column_title(reader->problem, column))));
    else
        review_blanks(groups, reader, seen, column);
}

void read_groups(table_reader *reader) {
    const column_set *columns = &reader->problem->group_columns;
    reader->problem->groupings = calloc(columns->count + 1U, sizeof *reader->problem->groupings);
    has_memory(&reader->faults, reader->problem->groupings != NULL);
    for (uint32_t slot = 0; slot < columns->count && is_clean(&reader->faults); slot++)
        read_column(&reader->problem->groupings[slot], reader, columns->column[slot]);
}
