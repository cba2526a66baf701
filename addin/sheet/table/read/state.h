/* The reader's own state, and what a kind of line tells it. */
#ifndef READ_STATE_H
#define READ_STATE_H

#include "table/problem/titles.h"

/* What the question does with a column, as flags. */
enum {
    USE_ADDED = 1,
    USE_COST = 2,   /* less is better, so a dash may mean unknown */
    USE_PERIOD = 4, /* a blank is plainly 0, whatever the line */
    USE_LINKS = 8,
    USE_RANK = 16 /* every item needs a number */
};

/* Starts zeroed but for the first three. */
typedef struct table_reader {
    table_problem *problem;
    const range *table;
    complaint faults;

    /* From the front. */
    field lower;
    field upper;
    bool is_amended;       /* by the lines of MDLK.WHATIF */
    uint32_t first_column; /* a list may start further right than its range */
    unsigned char *known;  /* per row, or NULL: the KNOWN_ flags */

    /* From the lines. */
    column_set details;   /* all columns in use that are neither the names nor only added up */
    unsigned char *uses;  /* per column */
    uint32_t first_added; /* the slot of the first column that a rule adds up, or NONE */
    bool has_name_line;
    bool has_links;
    bool *has_quantity; /* per item, or NULL */

    bool *is_overruled; /* per item, or NULL: a line of MDLK.WHATIF decides on it */
    size_t combination_room;
    size_t rule_room;
    size_t link_room;
    uint64_t terms;     /* in all rules so far */
    uint64_t rule_work; /* that their conditions took */
} table_reader;

/* The moments at which a kind of line may act on the items, in their order. */
typedef enum read_stage {
    BEFORE_ROWS, /* are told apart; only `known` may change */
    WITH_ROWS,
    WITH_OVERRULES,
    WITH_EXCLUSIONS,
    WITH_QUANTITIES,
    WITH_COMMITMENTS,
    WITH_LINKS,
    AFTER_FIGURES, /* and the rules' limits are read */
    READ_STAGES
} read_stage;

/* The cells of a line, as flags. */
enum {
    TAKES_COLUMN = 1 << UNDER_COLUMN,
    TAKES_PICK = 1 << UNDER_WHERE | 1 << UNDER_IS,
    TAKES_AT_LEAST = 1 << UNDER_AT_LEAST,
    TAKES_AT_MOST = 1 << UNDER_AT_MOST,
    TAKES_LIMITS = TAKES_AT_LEAST | TAKES_AT_MOST
};

/* A line, with the rules that it has made if the reading has come that far. */
typedef struct stated_line {
    const table_problem *problem;
    const question_line *line;
    const table_rule *rules;
    size_t rule_count;
} stated_line;

/* Any handler may be NULL. They are called in this order, each while there is no fault. */
struct line_kind {
    wording word; /* workbooks store it */

    wording column_prompt; /* if it needs a Column, and has none */
    unsigned takes;
    unsigned needs;
    size_t most_lines; /* or 0 for any number */
    bool is_goal;
    bool may_be_missed; /* all such lines together are one goal, and none is an overall limit */
    bool is_rule;       /* a blank Is means each value, and a value that no item has is a fault */
    bool takes_shares;  /* a limit may be a percentage of something */

    bool takes_periods; /* its Column is never one heading */

    /* Sees the cell under Column before any line is read. */
    void (*prepare)(table_reader *reader, cell column);
    /* Complains of a number that the kind cannot use. */
    void (*check)(complaint *faults, const question_line *line);
    /* Takes up the column that the line names, once its Where is found. */
    void (*take_column)(table_reader *reader, question_line *line);
    /* Once for all lines of the kind, if there are any. */
    void (*read[READ_STAGES])(table_reader *reader, const line_kind *kind);
    /* Adds the line's goal or rules. The lines do that in their order, after WITH_LINKS. */
    void (*state)(table_reader *reader, const question_line *line);
    /* Appends what the line means. The reading may have ended at a fault in the list. */
    void (*describe)(message *text, const stated_line *stated);
};

/* Whether the question reads the column, or it has the names. */
static inline bool is_named_column(const table_reader *reader, size_t column) {
    return column == reader->problem->name_column ||
           reader->problem->figure_columns.successor[column] || reader->details.successor[column];
}

static inline size_t table_position(const table_problem *problem, size_t item, size_t column) {
    return problem->items.row[item] * problem->table->columns + column;
}

/* For a fault in an item's row: true, with the item marked, if it calls for no complaint. A row
 * that is ruled out may hold anything. */
static inline bool excuse(quantities *bounds, size_t item) {
    return bounds->is_unreadable[item] = bounds->upper[item] == 0;
}

#endif
