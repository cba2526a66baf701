/* Writing a program's inequalities, term by term. */
#ifndef TABLE_WRITER_H
#define TABLE_WRITER_H

#include "table/translate/program.h"

/* Starts zeroed but for the first three. */
typedef struct rule_writer {
    program *stated;
    const table_problem *problem;
    const trial *what_if;
    rule_origin origin;
    mdlk_status status; /* after a failure nothing more is written */
    size_t rule_room;
    size_t origin_room;
    size_t item_room;
    size_t amount_room;
} rule_writer;

void open_rule(rule_writer *writer, double at_least, double at_most);
void add_term(rule_writer *writer, uint32_t piece_index, double amount);
void add_sum(rule_writer *writer, const item_sum *sum, double factor);

/* Points the rules to their terms, which no longer move. */
mdlk_status finish_rules(rule_writer *writer);

#endif
