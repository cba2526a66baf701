/* What is asked of a table, line by line. MDLK.SELECT fills it from its arguments, and MDLK.PLAN
 * from its block of words. */
#ifndef TABLE_QUESTION_H
#define TABLE_QUESTION_H

#include "table/read/field.h"

typedef enum line_kind {
    LINE_MOST,
    LINE_LEAST,
    LINE_TOTAL,
    LINE_COUNT,
    LINE_AVERAGE,
    LINE_MUST,
    LINE_NEVER,
    LINE_ONLY,
    LINE_NEEDS,
    LINE_EXCLUDES,
    LINE_QUANTITY,
    LINE_NAME,
    LINE_GROUP_BY,
    LINE_SEARCH,
    LINE_CURRENT,
    LINE_IN_PART,
    LINE_DELAY,
    LINE_DISCOUNT,
    LINE_KINDS
} line_kind;

/* A line's cells, side by side. */
typedef enum line_part {
    PART_COLUMN,
    PART_WHERE,
    PART_IS,
    PART_AT_LEAST,
    PART_AT_MOST,
    LINE_PARTS
} line_part;

typedef enum limit_side {
    AT_LEAST,
    AT_MOST,
    SIDES
} limit_side;

typedef enum limit_basis {
    LIMIT_AMOUNT,
    LIMIT_OF_OVERALL, /* a share of its column's overall limit */
    LIMIT_OF_PLAN     /* a share of the plan's own total */
} limit_basis;

typedef struct limit_place {
    uint32_t line;
    limit_side side;
} limit_place;

typedef struct question_line {
    line_kind kind;
    choice_argument argument;
    size_t position; /* of its PART_COLUMN, in that argument */
    cell column_name;
    cell where_name;
    cell is;
    double limit[SIDES]; /* as written; infinite if blank */

    /* The rest is known once the table is read. NONE stands for no column. */
    field cells; /* of a line that adds nothing up */
    uint32_t where;
    uint32_t figure;   /* the slot of the column that it adds up */
    uint32_t grouping; /* the slot of the column whose groups it keeps */
    limit_basis basis[SIDES];
    limit_place overall; /* for LIMIT_OF_OVERALL */
} question_line;

/* Starts zeroed. */
typedef struct question {
    size_t count;
    question_line *lines;
    size_t of_kind[LINE_KINDS];
} question;

/* False if out of memory. */
bool question_start(question *asked, size_t most_lines);
void question_release(question *asked);

/* A line with nothing filled in. */
question_line *question_add(question *asked, line_kind kind, choice_argument argument,
                            size_t position);

/* Fills the line from its five cells, or complains. */
void read_line(question_line *line, complaint *faults);

/* In any language, a header has words where a line at `position` has its limits. */
bool is_header_of_lines(const range *cells, size_t position);

/* Adds the names of the columns that the lines use. */
void want_columns(const question *asked, complaint *faults, label_set *wanted);

/* Appends where the line stands: "row 2 of the rules", or the address of its `part`. */
void say_line_place(message *text, const complaint *faults, const question_line *line,
                    line_part part);

/* The first line of the kind, or NULL. */
const question_line *first_line(const question *asked, line_kind kind);

/* The first goal, which every question has. */
const question_line *first_goal(const question *asked);

static inline bool is_goal(const question_line *line) {
    return line->kind == LINE_MOST || line->kind == LINE_LEAST;
}

static inline bool is_rule(const question_line *line) {
    return line->kind >= LINE_TOTAL && line->kind <= LINE_AVERAGE;
}

/* A rule on a plain sum over all items. */
static inline bool is_overall(const question_line *line) {
    return (line->kind == LINE_TOTAL || line->kind == LINE_COUNT) && line->where == NONE;
}

static inline bool has_limit(const question_line *line) {
    return isfinite(line->limit[AT_LEAST]) || isfinite(line->limit[AT_MOST]);
}

static inline double no_limit(limit_side side) {
    return side == AT_LEAST ? -INFINITY : INFINITY;
}

static inline line_part part_of_limit(limit_side side) {
    return side == AT_LEAST ? PART_AT_LEAST : PART_AT_MOST;
}

static inline bool complain_of_line(complaint *faults, const question_line *line, line_part part,
                                    const char *wording, const cell *values) {
    return complain(faults, line->argument, line->position + part, wording, values);
}

/* One of the line's cells, as the sheet shows it. */
cell shown_part(const complaint *faults, const question_line *line, line_part part);

bool is_typed_as_percentage(complaint *faults, const question_line *line, limit_side side);

#endif
