/* The rules and the links as the core takes them: rows of items and amounts between two limits. */
#ifndef TABLE_INEQUALITIES_H
#define TABLE_INEQUALITIES_H

#include "table/read/groups.h"
#include "table/read/links.h"
#include "table/read/rule_table.h"

typedef struct rule_origin {
    uint32_t line;
    uint32_t group; /* NONE for all items */
} rule_origin;

/* Starts zeroed. */
typedef struct inequalities {
    size_t count;
    size_t from_table; /* these come first, and then one for each link */
    mdlk_rule *rules;
    rule_origin *origin; /* per rule from the table */
    size_t term_count;
    uint32_t *item; /* these two hold the terms of all rules, end to end */
    double *amount;
} inequalities;

typedef struct rule_sources {
    const rule_table *table;
    size_t item_count;
    const double *amounts; /* per slot, one run of item_count */
    grouping *groupings;   /* per slot */
    const double *upper;
    const link_list *links;
} rule_sources;

void state_rules(inequalities *stated, complaint *faults, message *notes, rule_sources from);
void inequalities_release(inequalities *stated);

#endif
