/* The items of each line that is neither a goal nor a rule. */
#ifndef TABLE_PICKS_H
#define TABLE_PICKS_H

#include "table/read/question.h"
#include "table/read/rows.h"
#include "table/read/values.h"

typedef struct picked_line {
    const question_line *line;
    pick picked;
    bool has_named_value;
} picked_line;

typedef void (*pick_visitor)(choice *read, const picked_line *found, void *context);

/* Visits the lines of one kind, with the items that each picks. */
void visit_picks(choice *read, line_kind kind, pick_visitor visit, void *context);

/* The same among any rows, whose errors are not picked. A `guess` finds no fault with a value. */
void visit_picked_rows(choice *read, const item_rows *rows, bool guess, line_kind kind,
                       pick_visitor visit, void *context);

/* Complains if the item's cell in the line's Where column is an error. */
void check_where(choice *read, const question_line *line, size_t row);

#endif
