/* The list and the question of MDLK.PLAN and MDLK.WHATIF, as a front on the reader. */
#ifndef READ_REFERENCES_H
#define READ_REFERENCES_H

#include "table/plan/read/list_view.h"
#include "table/reader.h"

/* What to read. */
typedef struct plan_source {
    const reference *list;
    const reference *question;
    const reference *instead; /* NULL for MDLK.PLAN */
    bool is_amended;          /* by those lines */
    const bool *is_off;       /* as for read_lines */
} plan_source;

typedef struct plan_input {
    table_problem problem;
    table_reader reader;
    range arguments[TABLE_INSTEAD + 1];
    list_view view;
    cell *question_cells;
    cell *instead_cells;
} plan_input;

/* The input must stay where it is. Release it whatever the outcome. */
outcome read_references(plan_input *input, plan_source source);
void plan_input_release(plan_input *input);

#endif
