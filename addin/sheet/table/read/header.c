#include "table/read/header.h"

#include "cells/spelling.h"
#include "text/heading.h"

#include <stdlib.h>

/* The header is among the first so many rows that hold anything. */
enum {
    TOP_ROWS = 100
};

typedef struct top_row {
    size_t row;
    size_t width;    /* the filled cells beyond the first, which is all that a title has */
    size_t names;    /* how many of the wanted ones it holds */
    bool has_figure; /* a number that is no year */
} top_row;

/* `seen` has, per wanted name, the last row that held it, plus one. */
static bool survey_row(complaint *faults, label_set *wanted, size_t *seen, top_row *found) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    bool is_filled = false;
    for (size_t column = 0; column < table->columns; column++) {
        const cell value = cell_in(table, found->row, column);
        if (is_blank(value))
            continue;
        double number;
        is_filled = true;
        found->width += column > 0;
        found->has_figure |= read_number(value, &number) == READ_NUMBER && !is_year(number);
        const uint32_t name = labels_find(wanted, value);
        if (has_memory(faults, name != LABEL_NO_MEMORY) && is_label(name)) {
            found->names += seen[name] <= found->row;
            seen[name] = found->row + 1;
        }
    }
    return is_filled;
}

static size_t survey_top(complaint *faults, label_set *wanted, top_row top[TOP_ROWS]) {
    size_t *seen = calloc(wanted->count + 1U, sizeof *seen);
    size_t count = 0;
    if (!has_memory(faults, seen != NULL))
        return 0;
    for (size_t row = 0; row < faults->arguments[CHOICE_TABLE].rows && count < TOP_ROWS; row++) {
        top[count] = (top_row){.row = row};
        count += survey_row(faults, wanted, seen, &top[count]);
    }
    free(seen);
    return count;
}

/* Where the header would be by the look of the table alone. */
static size_t first_wide_row(const top_row *top, size_t count) {
    size_t widest = 0;
    for (size_t i = 0; i < count; i++)
        widest = top[i].width > widest ? top[i].width : widest;
    size_t first = 0;
    while (widest > 0 && 2 * top[first].width <= widest)
        first++;
    return first;
}

static bool heads_figures(const top_row *top, size_t count, size_t candidate) {
    size_t next = candidate;
    while (next < count && !top[next].has_figure)
        next++;
    return candidate < next && next < count;
}

/* A title may give a column's name a number, as in "Amount, 165". */
static bool is_better(top_row row, top_row other) {
    return row.names > other.names ||
           (row.names > 0 && row.names == other.names && other.has_figure && !row.has_figure);
}

static size_t choose_header(const top_row *top, size_t count) {
    const size_t wide = first_wide_row(top, count);
    size_t best = wide;
    for (size_t i = 0; i < count; i++)
        if (is_better(top[i], top[best]))
            best = i;
    /* One name further down may be an item's, as when Where holds what belongs under Is. */
    return best > wide && top[best].names == 1 && !heads_figures(top, count, best) ? wide : best;
}

static void read_names(table_header *header, complaint *faults) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    header->twin = calloc(table->columns, sizeof *header->twin);
    has_memory(faults, header->twin != NULL);
    for (uint32_t column = 0; column < table->columns && is_clean(faults); column++) {
        const uint32_t name =
            labels_add(&header->names, cell_in(table, header->row, column), column);
        if (has_memory(faults, name != LABEL_NO_MEMORY) && is_label(name) &&
            header->names.labels[name].position != column)
            header->twin[name] = column;
    }
}

void find_header(table_header *header, complaint *faults, label_set *wanted) {
    top_row top[TOP_ROWS];
    const size_t count = survey_top(faults, wanted, top);
    if (count == 0) {
        complain(faults, CHOICE_TABLE, WHOLE_ARGUMENT,
                 "it is empty. Select the list of items with its header row.", NULL);
        return;
    }
    const top_row *found = &top[choose_header(top, count)];
    header->row = found->row;
    if (found->names == 0 && found->has_figure)
        complain(faults, CHOICE_TABLE, WHOLE_ARGUMENT,
                 "it starts with figures, in row {#}. Select its header row too, with the names "
                 "of the columns.",
                 VALUES(count_cell(found->row + 1)));
    read_names(header, faults);
}

void header_release(table_header *header) {
    labels_release(&header->names);
    free(header->twin);
}

uint32_t column_named(table_header *header, complaint *faults, size_t which, size_t position,
                      cell name) {
    const uint32_t found = labels_find(&header->names, name);
    if (is_label(found) && !header->twin[found])
        return header->names.labels[found].position;
    if (is_label(found))
        complain(faults, which, position,
                 "{#} fits two columns of the table, {#} and {#}. Rename one of them.",
                 VALUES(name, count_cell(header->names.labels[found].position + 1),
                        count_cell(header->twin[found] + 1)));
    else if (found == LABEL_ERROR)
        complain_of_number(faults, which, position, READ_ERROR);
    else if (has_memory(faults, found != LABEL_NO_MEMORY) && found != LABEL_BLANK &&
             complain(faults, which, position,
                      "the table has no column {#} in its header, row {#}.",
                      VALUES(name, count_cell(header->row + 1))))
        say_nearest(&faults->line, &header->names, name);
    return NONE;
}

bool columns_start(column_set *set, const range *table) {
    set->column = calloc(table->columns, sizeof *set->column);
    set->successor = calloc(table->columns, sizeof *set->successor);
    return set->column && set->successor;
}

void columns_release(column_set *set) {
    free(set->column);
    free(set->successor);
}

uint32_t columns_add(column_set *set, uint32_t column) {
    if (column == NONE)
        return NONE;
    if (!set->successor[column]) {
        set->column[set->count++] = column;
        set->successor[column] = set->count;
    }
    return set->successor[column] - 1;
}
