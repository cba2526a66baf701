/* Some rows of a sheet, read to see what they look like. */
#ifndef COMMANDS_SAMPLE_H
#define COMMANDS_SAMPLE_H

#include "sheet.h"

#define NO_ROW SIZE_MAX

enum {
    SAMPLE_ROWS = 2000
};

/* Rows and columns count from the corner of `place`. */
typedef struct sheet_sample {
    rectangle place;
    cell *cells;
} sheet_sample;

/* False if that failed. Free the cells either way. */
bool take_sample(const reference *sheet, rectangle place, sheet_sample *sample);

static inline cell sampled(const sheet_sample *sample, size_t row, size_t column) {
    return sample->cells[row * sample->place.columns + column];
}

size_t filled_in(const sheet_sample *sample, size_t row);
bool is_figure(cell value);
bool has_figure(const sheet_sample *sample, size_t row);

/* The first header from that row on, or NO_ROW. Of a header with two rows, the lower. */
size_t next_header(const sheet_sample *sample, size_t row);

/* Blank if the column has none. */
cell heading_of(const sheet_sample *sample, size_t header, size_t column);

#endif
