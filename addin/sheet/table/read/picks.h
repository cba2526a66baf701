/* The items of each line that is neither a goal nor a rule. */
#ifndef READ_PICKS_H
#define READ_PICKS_H

#include "table/read/state.h"

typedef struct picked_line {
    const question_line *line;
    pick picked;
    bool has_named_value;
} picked_line;

typedef void (*pick_visitor)(table_reader *reader, const picked_line *found, void *context);

/* Visits the lines of one kind, with the items that each picks. */
void visit_picks(table_reader *reader, const line_kind *kind, pick_visitor visit, void *context);

/* The same among any rows, whose errors are not picked. */
void visit_picked_rows(table_reader *reader, const item_rows *rows, const line_kind *kind,
                       pick_visitor visit, void *context);

/* The same before the rows are told apart, so among all under the header, and finding no fault with
 * a value. The visitor's context is those item_rows. */
void foresee_picks(table_reader *reader, const line_kind *kind, pick_visitor visit);

/* A stage for Must and Never: where those of MDLK.WHATIF pick an item, the question's own do not.
 */
void mark_overruled(table_reader *reader, const line_kind *kind);

static inline bool is_overruled(const table_reader *reader, const question_line *line,
                                size_t item) {
    return reader->is_overruled && reader->is_overruled[item] && line->argument != TABLE_INSTEAD;
}

/* Fills `rows` with all under the header, or with the items and totals of `recognised`. Release
 * them even if it returns false. */
bool list_candidates(table_reader *reader, const item_rows *recognised, item_rows *rows);

/* Complains if the row's cell in the line's Where column is an error. */
void check_where(table_reader *reader, const question_line *line, size_t row);

#endif
