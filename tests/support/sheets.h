/* Calling the sheet functions without Calc. */
#ifndef TESTS_SHEETS_H
#define TESTS_SHEETS_H

#include "columns/read/arguments.h"
#include "sheet.h"

/* Cells in memory, row by row. */
typedef struct grid {
    size_t rows;
    size_t columns;
    cell *cells;
} grid;

/* Grids and texts live until this call. */
void sheets_forget(void);

grid blank_grid(size_t rows, size_t columns);
cell text_cell(const char *utf8);

/* Reads "North,5|South,15": bars end rows and commas end cells. A cell that starts with ' is text,
 * in which ; stands for a comma. Any other is a number if it looks like one. */
grid parse_grid(const char *utf8);

/* Omitted arguments have no rows. Returns the answer in the notation of parse_grid, with numbers
 * to six digits, or the error as Calc shows it. */
const char *call_with_grids(const char *name, const grid arguments[MOST_ARGUMENTS]);

/* Omitted arguments are NULL. */
const char *call_with_texts(const char *name, const char *const arguments[MOST_ARGUMENTS]);
#define CALL(name, ...) call_with_texts(name, (const char *const[MOST_ARGUMENTS]){__VA_ARGS__})

/* The handler's own result, for the caller to release. */
outcome call_handler(const char *name, const grid arguments[MOST_ARGUMENTS], memo *recent,
                     answer *result);

/* The steps of those. */
sheet_call call_of(const grid arguments[MOST_ARGUMENTS], memo *recent);
outcome call_named(const char *name, const sheet_call *request, answer *result);
const char *show_and_release(outcome verdict, answer *result);

/* With a lock that does nothing. */
memo *new_unshared_memo(void);

#endif
