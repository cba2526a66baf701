/* The first fault in the arguments, and how many more of its kind follow. */
#ifndef SHEET_COMPLAINT_H
#define SHEET_COMPLAINT_H

#include "cells/readers.h"
#include "text/message.h"

#define WHOLE_ARGUMENT SIZE_MAX

/* Starts zeroed but for the first three. Below, `which` is an index into them. */
typedef struct complaint {
    const range *arguments;
    const char *const *names; /* to open a sentence: "The total (b0)" */
    const reference *places;  /* per argument, where they are known; or NULL */
    outcome verdict;
    const char *wording; /* faults with the same wording are of one kind */
    size_t more;
    message line;
} complaint;

static inline bool is_clean(const complaint *faults) {
    return faults->verdict == OUTCOME_ANSWERED;
}

/* Notes that memory ran out unless `succeeded`, which it returns. */
static inline bool has_memory(complaint *faults, bool succeeded) {
    if (!succeeded)
        faults->verdict = OUTCOME_NO_MEMORY;
    return succeeded;
}

/* Appends "cell 7", or for a block "row 2, column 3". */
void say_cell(message *line, const range *cells, size_t position);

/* A row's number for a message: on its sheet if that is known, and else in its argument. */
static inline cell row_number(const complaint *faults, size_t which, size_t row) {
    return count_cell(row + 1 + (faults->places ? faults->places[which].whole.top : 0));
}

/* Appends "Projects.K29", for a row and a column that count from the reference's corner. */
void say_address(message *line, const reference *place, size_t row, size_t column);

/* Appends "K". */
void say_column_letters(message *line, size_t column);

/* Appends "The costs, cell 7: " to the complaint's line. */
void say_place(complaint *faults, size_t which, size_t position);

/* Appends how many more faults follow, if any. */
void say_more(message *line, size_t more);

/* `wording` and `values` are as for `say`. Returns whether this is the first fault, to whose line
 * the caller may then add. */
bool complain(complaint *faults, size_t which, size_t position, const char *wording,
              const cell *values);

/* For any reading but READ_NUMBER. */
void complain_of_number(complaint *faults, size_t which, size_t position, reading verdict);

/* Complains if the argument has more than MAX_CELLS cells. Before that, cell_count may overflow. */
void check_size(complaint *faults, size_t which);

/* Reads a cell that `reader` takes for a number or a blank, and complains of any other. */
reading read_optional(complaint *faults, size_t which, size_t position, cell_reader reader,
                      double *number);

#endif
