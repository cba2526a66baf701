/* Some rows of a sheet, read to see what they look like. */
#ifndef COMMANDS_SAMPLE_H
#define COMMANDS_SAMPLE_H

#include "table/list/header_row.h"

enum {
    SAMPLE_ROWS = 2000
};

/* It must stay where it is. */
typedef struct sheet_sample {
    rectangle place;
    cell *cells;
    range table; /* the cells, with rows and columns that count from the corner of `place` */
} sheet_sample;

/* False if that failed. Free the cells either way. */
bool take_sample(const reference *sheet, rectangle place, sheet_sample *sample);

static inline size_t at_most(size_t count, size_t most) {
    return count < most ? count : most;
}

#endif
