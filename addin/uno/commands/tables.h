/* A part of MDLK.PLAN as a table: one array formula, of which only the cells in use show. */
#ifndef COMMANDS_TABLES_H
#define COMMANDS_TABLES_H

#include "commands/page.h"

typedef enum table_kind {
    TABLE_PLAIN,
    TABLE_OF_LIMITS, /* the first column is in the third one's unit */
    TABLE_OF_GROUPS  /* the part `report`, whose last column has the kinds of its rows */
} table_kind;

typedef struct result_table {
    const char *part;
    wording heading;
    table_kind kind;
    rectangle place;
    size_t text_columns; /* before the figures */
    int long_text;       /* more characters get small type */
    wording help; /* or 0. It stands below the heading, or else why there is no such table. */
} result_table;

/* Dress a sheet's tables before filling any in, as Calc calculates a cell that it formats. */
void dress_table(const page *on, const result_table *table);
void fill_table(const page *on, const result_table *table);

/* Two rows, with each total above its column of the part `report`. */
void put_key_figures(const page *on, size_t top, size_t left);

/* A row of figures, each in the format that its label calls for, and blank if it has none. */
void dress_key_figures(const page *on, rectangle part, size_t label_row);

#endif
