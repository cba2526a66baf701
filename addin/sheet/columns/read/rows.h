/* The rows that hold a cost or a weight, each read once. Later stages say which of them are items.
 * Where costs run across the sheet or fill a block, a "row" is one position in them. */
#ifndef SHEET_ROWS_H
#define SHEET_ROWS_H

#include "cells/labels.h"
#include "columns/read/layout.h"

/* A row's figures are indexed by ARGUMENT_COSTS and ARGUMENT_WEIGHTS. */
enum {
    FIGURES = 2
};

typedef enum role {
    ROLE_ITEM,
    ROLE_HEADER,
    ROLE_TOTAL
} role;

typedef struct sheet_row {
    double figure[FIGURES];   /* NaN unless it is a number; a dash is none */
    uint32_t position;        /* in `costs` */
    uint32_t label;           /* in `labels`, or LABEL_BLANK or LABEL_ERROR */
    uint8_t reading[FIGURES]; /* of each figure */
    bool is_text[FIGURES];
    uint8_t role;
    bool has_dash_weight;
    bool is_ruled_out;
    bool is_filled; /* its label is written further up */
} sheet_row;

/* Starts zeroed. */
typedef struct row_list {
    const range *arguments;
    labelling layout;
    sheet_row *rows; /* by position */
    size_t count;
    label_set labels;
    size_t blank_labels;
    bool has_negatives;
} row_list;

/* All rows start as items. */
void read_rows(complaint *faults, row_list *sheet);
void rows_release(row_list *sheet);

static inline bool has_number(const sheet_row *row) {
    return !isnan(row->figure[ARGUMENT_COSTS]) || !isnan(row->figure[ARGUMENT_WEIGHTS]);
}

/* Whether the row has all that an item needs. */
static inline bool is_complete(const sheet_row *row) {
    return !isnan(row->figure[ARGUMENT_COSTS]) &&
           (!isnan(row->figure[ARGUMENT_WEIGHTS]) || row->has_dash_weight);
}

cell figure_cell(const row_list *sheet, const sheet_row *row, size_t figure);

/* Where in `division` the row's own label stands, or would stand. */
size_t label_place(const row_list *sheet, const sheet_row *row);

/* Whether the next row has no label and none is written in between, so that both may be in one
 * group. */
bool lends_label(const row_list *sheet, size_t index);

#endif
