/* MDLK.PLAN's list and question, as a front on the reader. */
#ifndef PLAN_REFERENCES_H
#define PLAN_REFERENCES_H

#include "table/plan/read/list_view.h"
#include "table/reader.h"

typedef struct plan_input {
    table_problem problem;
    table_reader reader;
    reference places[TABLE_RULES + 1];
    range arguments[TABLE_RULES + 1];
    list_view view;
    cell *question_cells;
} plan_input;

/* The input must stay where it is. Release it whatever the outcome. */
outcome read_references(plan_input *input, const reference *list, const reference *asked);
void plan_input_release(plan_input *input);

#endif
