/* What is known of a cell beyond its value: where it stands, and how the sheet shows it. */
#ifndef CELLS_PLACES_H
#define CELLS_PLACES_H

#include "text/message.h"

/* A row's number: on its sheet if that is known, and else in its range. */
static inline filling row_number(const range *cells, size_t row) {
    return a_name(count_cell(row + 1 + (cells->place ? cells->place->whole.top : 0)));
}

/* "K" on a sheet, and else "11". */
message column_label(const range *cells, size_t column);

/* "Projects.K29" on a sheet, and else "cell 7", or for a block "row 2, column 3". */
message cell_label(const range *cells, size_t position);

/* The cell's value; but for a date or a logical value, the text that the sheet shows, and for an
 * error a sign of it. */
cell as_displayed(const range *cells, size_t row, size_t column);

/* A number as that cell would show it, or else as it is. */
cell in_format_of(const range *cells, size_t row, size_t column, double number);

/* Whether the sheet shows a percentage. Sets `has_failed` if the sheet does not answer. */
bool is_percentage(const range *cells, size_t row, size_t column, bool *has_failed);

#endif
