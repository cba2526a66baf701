/* The first fault in the arguments, and how many more of its kind follow. */
#ifndef SHEET_COMPLAINT_H
#define SHEET_COMPLAINT_H

#include "cells/places.h"
#include "cells/readers.h"

#define WHOLE_ARGUMENT SIZE_MAX

/* Starts zeroed but for the first two. Below, `which` is an index into them. */
typedef struct complaint {
    const range *arguments;
    const wording *names; /* "The total (b0)" */
    outcome verdict;
    wording words; /* faults with the same wording are of one kind */
    size_t more;
    size_t argument; /* these two say where it is */
    size_t position;
    uint32_t explanation; /* these two span what the line says after the place */
    uint32_t end_of_explanation;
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

/* Appends "The costs, cell 7:" to the complaint's line. */
void say_place(complaint *faults, size_t which, size_t position);

/* Ends the line with how many more faults of the kind there are. */
void conclude(complaint *faults);

/* Appends how many more faults follow, if any. */
void say_more(message *line, size_t more);

/* Returns whether this is the first fault, to whose line the caller may then add. */
bool complain(complaint *faults, size_t which, size_t position, wording words,
              const filling *values);

/* For any reading but READ_NUMBER. */
void complain_of_number(complaint *faults, size_t which, size_t position, reading verdict);

/* Complains if the argument has more than MAX_CELLS cells. Before that, cell_count may overflow. */
void check_size(complaint *faults, size_t which);

/* Reads a cell that `reader` takes for a number or a blank, and complains of any other. */
reading read_optional(complaint *faults, size_t which, size_t position, cell_reader reader,
                      double *number);

#endif
