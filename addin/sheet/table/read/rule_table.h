/* The table of rules, line by line. */
#ifndef TABLE_RULE_TABLE_H
#define TABLE_RULE_TABLE_H

#include "table/read/header.h"

typedef enum rule_part {
    RULE_TOTAL_OF,
    RULE_WHERE,
    RULE_IS,
    RULE_AT_LEAST,
    RULE_AT_MOST,
    RULE_PARTS
} rule_part;

typedef struct rule_line {
    uint32_t row;
    uint32_t figure;   /* the slot of the column that it adds up, or NONE to count the items */
    uint32_t grouping; /* the slot of its Where column, or NONE for all items */
    cell is;           /* blank for each value */
    double at_least;   /* these two are infinite if blank */
    double at_most;
} rule_line;

/* Starts zeroed. */
typedef struct rule_table {
    size_t count;
    rule_line *lines;
    size_t first_row; /* between these, the rows that are neither titles nor the blank tail */
    size_t end_row;
} rule_table;

/* The first step, before the table's header is known. Adds the columns' names to `wanted`. */
void find_rules(rule_table *rules, complaint *faults, label_set *wanted);

/* The second step. Adds the columns to the two sets. */
void read_rules(rule_table *rules, complaint *faults, table_header *header, column_set *figures,
                column_set *groupings);

void rule_table_release(rule_table *rules);

static inline size_t rule_position(size_t row, rule_part part) {
    return row * RULE_PARTS + part;
}

#endif
