/* The table of rules. */
#ifndef SELECT_RULE_TABLE_H
#define SELECT_RULE_TABLE_H

#include "table/problem/question.h"

/* The rows that are neither titles nor the blank tail, and how many of them are rules. */
typedef struct rule_rows {
    size_t first;
    size_t end;
    size_t count;
} rule_rows;

rule_rows find_rules(complaint *faults);

/* Adds a line to the question for each. */
void read_rules(question *asked, complaint *faults, rule_rows rows);

/* A row that names the table's columns is a rule with words for its limits, and no header. */
void check_rule_headers(complaint *faults, table_header *header, rule_rows rows);

#endif
