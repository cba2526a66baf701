/* The first fault in the arguments, and how many more of its kind follow. */
#ifndef SHEET_COMPLAINT_H
#define SHEET_COMPLAINT_H

#include "read/arguments.h"
#include "text/message.h"
#include "text/number.h"

#define WHOLE_ARGUMENT SIZE_MAX

typedef struct complaint {
    const range *arguments;
    outcome verdict;
    const char *wording; /* faults with the same wording are of one kind */
    size_t more;
    message line;
} complaint;

static inline bool is_clean(const complaint *faults) {
    return faults->verdict == OUTCOME_ANSWERED;
}

/* Writes "weights, cell 7: ". */
void say_place(message *line, const range *arguments, argument which, size_t position);

/* Appends how many more faults follow, if any. */
void say_more(message *line, size_t more);

/* `wording` and `values` are as for `say`. */
void complain(complaint *faults, argument which, size_t position, const char *wording,
              const cell *values);

/* For any reading but READ_NUMBER. */
void complain_of_number(complaint *faults, argument which, size_t position, reading verdict);

/* Reads a cell that is a number or blank; a blank leaves `number` alone. Complains of the rest. */
reading read_optional(complaint *faults, argument which, size_t position, double *number);

#endif
