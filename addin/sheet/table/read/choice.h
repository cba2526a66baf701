/* The one reader of the arguments that MDLK.SELECT and its companions share. */
#ifndef TABLE_CHOICE_H
#define TABLE_CHOICE_H

#include "cells/settings.h"
#include "table/read/goal.h"
#include "table/read/inequalities.h"

/* What the stages have read, in their order. */
typedef struct choice {
    complaint faults;
    message notes; /* on what is legal but probably not meant */
    const range *table;

    goal aim;
    rule_table rules;
    table_header header;
    column_set figure_columns;
    column_set group_columns;
    uint32_t goal_slot; /* NONE to count the items */
    item_rows items;
    quantities bounds;
    double *amounts;     /* per figure column, one run with an amount per item */
    grouping *groupings; /* per group column */
    link_list links;
    inequalities stated;
    search_settings settings;

    mdlk_selection selection; /* a view of the above */
} choice;

/* On bad input, `faults.line` says what is wrong. Release the choice whatever the outcome. */
outcome choice_read(choice *read, const range *arguments, double default_gap);
void choice_release(choice *read);

/* A column's name as the header has it, or a blank for the slot NONE. */
cell column_title(const choice *read, const column_set *set, uint32_t slot);

/* A rule from the table as it would be written for its one group. Blank limits are empty. */
void spell_rule(const choice *read, size_t rule, cell parts[RULE_PARTS]);

#endif
