/* A table and the question about it, as the stages of the reader leave them. */
#ifndef TABLE_CHOICE_H
#define TABLE_CHOICE_H

#include "cells/settings.h"
#include "table/read/groups.h"
#include "table/read/latitude.h"
#include "table/read/links.h"
#include "table/read/quantities.h"
#include "table/read/question.h"
#include "table/read/scopes.h"

struct choice {
    complaint faults;
    message notes; /* on what is legal but probably not meant */
    const range *table;

    /* From the front. */
    question asked;
    search_settings settings;
    table_header header;
    field lower;
    field upper;
    uint32_t first_column; /* a list may start further right than its range */
    unsigned char *known;  /* per row, or NULL: the flags of rows.h */

    /* From the stages, in their order. */
    uint32_t name_column;
    column_set figure_columns;
    column_set group_columns;
    column_set details; /* all columns in use that are neither the names nor only added up */
    item_rows items;
    quantities bounds;
    grouping *groupings; /* per group column */
    link_list links;
    scope_list scopes;
    double *amounts; /* per figure column, one run with an amount per item */
    latitude leeway;
};

/* These three are as the sheet shows them. NONE has a blank title. */
cell column_title(const choice *read, uint32_t column);
cell figure_title(const choice *read, uint32_t slot);
cell shown_name(const choice *read, size_t item);

/* One of the values of a column, as the sheet shows it. */
cell shown_value(const choice *read, const label *value, uint32_t column);

/* The group of a scope, as the sheet shows it. Blank for all items. */
cell scope_label(const choice *read, const scope *over);

static inline const question_line *line_of(const choice *read, const scope *over) {
    return &read->asked.lines[over->line];
}

/* Whether the question reads the column, or it has the names. */
static inline bool is_named_column(const choice *read, size_t column) {
    return column == read->name_column || read->figure_columns.successor[column] ||
           read->details.successor[column];
}

/* A zeroed array with an element per item, or NULL. Only may leave no item at all. */
void *new_per_item(const choice *read, size_t size);

static inline size_t table_position(const choice *read, size_t item, size_t column) {
    return read->items.row[item] * read->table->columns + column;
}

/* The item's figure in a slot if it starts so many periods late, and 1 for the slot NONE. */
double figure_of(const choice *read, size_t item, uint32_t slot, uint32_t delay);

#endif
