/* A part of MDLK.PLAN as a table: one array formula, of which only the cells in use show. */
#ifndef COMMANDS_TABLES_H
#define COMMANDS_TABLES_H

#include "commands/page.h"

typedef enum table_kind {
    TABLE_PLAIN,
    TABLE_OF_LIMITS, /* the first column is in the third one's unit */
    TABLE_OF_RULES,  /* each row names its figure */
    TABLE_OF_GROUPS  /* with headings and totals */
} table_kind;

typedef struct result_table {
    const char *part;
    const char *heading; /* in the row above */
    table_kind kind;
    rectangle place;
    size_t text_columns; /* before the figures */
    bool may_not_apply;
} result_table;

/* Dress a sheet's tables before filling any in, as Calc calculates a cell that it formats. */
void dress_table(const page *on, const result_table *table);
void fill_table(const page *on, const result_table *table);

#endif
