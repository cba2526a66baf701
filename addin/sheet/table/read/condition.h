/* The items that a line's Is picks. */
#ifndef TABLE_CONDITION_H
#define TABLE_CONDITION_H

#include "table/read/state.h"

/* For all the lines of one stage. Starts zeroed but for the first three. */
typedef struct picker {
    complaint *faults;
    const item_rows *rows;
    message *notes; /* NULL for a first guess, which finds no fault with a value */
    uint64_t work;
    bool has_named_value; /* the latest line did */
} picker;

/* Counts `work` in items looked at, and complains once the lines have taken too much. Returns
 * whether all is still well. */
bool charge_line(picker *state, const question_line *line, uint64_t work);

/* Whether a text under Is is the phrase "not a number", and whether that picks a cell. */
bool asks_for_no_number(cell is);
bool is_no_number(cell value);

#define NOT_A_NUMBER NC_("under Is", "not a number")

/* A blank Is means yes. The caller frees `owned`. */
pick pick_items(picker *state, grouping *groups, const question_line *line);

#endif
