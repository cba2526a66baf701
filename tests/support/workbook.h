/* Calling MDLK.PLAN without Calc. Beyond the notation of parse_grid, a cell may be
 *
 *     30%            a number that is formatted as a percentage
 *     @45000         a date, which the sheet shows as "day 45000"
 *     ^ or <         merged into the cell above, or into the one on the left
 *     =SUM(C2:C3)>7  a formula and its value; a value of ! shows the plan, and aborts if it is read
 *
 * The list is on the sheet Projects, and the question on the sheet Ask. The name Costs stands for
 * the four cells under the list's third heading. */
#ifndef TESTS_WORKBOOK_H
#define TESTS_WORKBOOK_H

#include "sheets.h"

typedef struct fake_sheet {
    grid cells;
    size_t top; /* where the grid's first cell is */
    size_t left;
    size_t calls_to_failure; /* the call that fails, counted from 1; or 0 */
    size_t cells_read;
    bool is_on_list_sheet;      /* of a question */
    struct fake_sheet *instead; /* with these lines, it is asked of MDLK.WHATIF */
} fake_sheet;

sheet_call plan_call_of(fake_sheet *list, fake_sheet *question,
                        const grid arguments[MOST_ARGUMENTS], memo *recent);

/* `part` and `rows` may be NULL. The result is for the caller to release. */
outcome call_plan(fake_sheet *list, fake_sheet *question, const char *part, const char *rows,
                  memo *recent, answer *result);

/* As plan_part, for MDLK.WHATIF. The lines to try are on the sheet Try. */
const char *what_if_part(const char *list, const char *question, const char *instead,
                         const char *part);

/* As call_with_grids. */
const char *plan_of_sheets(fake_sheet list, fake_sheet question, const char *part,
                           const char *rows);
const char *plan_part(const char *list, const char *question, const char *part);

#endif
