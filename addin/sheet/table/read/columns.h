/* The ways in which a line takes up the column that it names. */
#ifndef READ_COLUMNS_H
#define READ_COLUMNS_H

#include "table/read/state.h"

/* NONE if the cell is blank, or with a complaint. */
uint32_t find_column(table_reader *reader, const question_line *line, line_cell part);

/* A column of figures, or several, added up over the groups of the line's Where. */
void take_figures(table_reader *reader, question_line *line);

/* The same for a line whose limits are on the column's sum. */
void take_total(table_reader *reader, question_line *line);

/* A column whose cells are read one by one, into the line's `cells`. */
void take_cells(table_reader *reader, question_line *line);

/* Adds the names of the columns that the lines use, by which the header is then found. With
 * `takes_apart`, any Column that may name several is taken to do so. */
void want_columns(table_reader *reader, label_set *wanted, bool takes_apart);

static inline unsigned char *uses_of(const table_reader *reader, uint32_t slot) {
    return &reader->uses[reader->problem->figure_columns.column[slot]];
}

#endif
