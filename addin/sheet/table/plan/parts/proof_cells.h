/* The cells of `curve` and `top` that depend on a proof. */
#ifndef PLAN_PROOF_CELLS_H
#define PLAN_PROOF_CELLS_H

#include "table/problem/titles.h"

#include <math.h>

static inline cell if_there(double number, bool is_proved) {
    return isnan(number) ? (cell){.kind = is_proved ? CELL_UNREACHABLE : CELL_UNPROVED}
                         : number_cell(number);
}

static inline cell yes_or_no(const table_problem *problem, bool is_so) {
    return own_title(problem, is_so ? N_("yes") : N_("no"));
}

#endif
