/* What is asked of a table, line by line. MDLK.SELECT fills it from its arguments, and MDLK.PLAN
 * from its block of words. */
#ifndef TABLE_QUESTION_H
#define TABLE_QUESTION_H

#include "table/list/field.h"

/* Only the reader knows what a kind of line is. What it hands on are goals, rules and bounds. */
typedef struct line_kind line_kind;

/* A line's cells, side by side, after the one that says its kind. */
typedef enum line_cell {
    UNDER_COLUMN,
    UNDER_WHERE,
    UNDER_IS,
    UNDER_AT_LEAST,
    UNDER_AT_MOST,
    LINE_CELLS
} line_cell;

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
    const line_kind *kind;
    uint32_t index; /* in the question */
    table_argument argument;
    const range *block; /* the cells of that argument */
    size_t shown_row; /* of the question, where the line stands or has replaced one; or SIZE_MAX */
    size_t position;  /* in them, of its cell under Column */
    bool has_where_first; /* its Where is written under Column */
    cell column_name;
    cell where_name;
    cell is;
    double limit[SIDES]; /* as written; infinite if blank */

    /* The rest is known once the table is read. NONE stands for no column. */
    field cells; /* of a line that adds nothing up */
    uint32_t where;
    uint32_t figure;   /* the slot of the column that it adds up */
    uint32_t grouping; /* the slot of the column whose groups it keeps */
    bool is_average;
    size_t picked_count; /* of a line that is no goal or rule; SIZE_MAX until it is known */
    bool is_ranking;
    limit_basis basis[SIDES];
    limit_place overall; /* for LIMIT_OF_OVERALL */
} question_line;

/* Starts zeroed. */
typedef struct question {
    size_t count;
    question_line *lines;

} question;

/* False if out of memory. */
bool question_start(question *asked, size_t most_lines);
void question_release(question *asked);

/* A line with nothing filled in. */
question_line *question_add(question *asked, const line_kind *kind, const complaint *faults,
                            table_argument argument, size_t position);

/* Fills the line from its five cells, or complains. In a goal or a rule, Is names a group. */
void read_line(question_line *line, complaint *faults, bool names_group);

/* In any language, a header has words where a line at `position` has its limits. */
bool is_header_of_lines(const range *cells, size_t position);

/* Where the line stands: "row 2 of the rules", or the address of one of its cells. */
message line_label(const question_line *line, line_cell part);

/* Whether two lines have the same first four cells. */
bool ask_alike(const question_line *first, const question_line *second);

size_t count_lines(const question *asked, const line_kind *kind);

static inline bool has_limit(const question_line *line) {
    return isfinite(line->limit[AT_LEAST]) || isfinite(line->limit[AT_MOST]);
}

static inline double no_limit(limit_side side) {
    return side == AT_LEAST ? -INFINITY : INFINITY;
}

static inline line_cell cell_of_limit(limit_side side) {
    return side == AT_LEAST ? UNDER_AT_LEAST : UNDER_AT_MOST;
}

static inline size_t position_of_cell(const question_line *line, line_cell part) {
    const bool is_swapped = line->has_where_first && part <= UNDER_WHERE;
    return line->position + (is_swapped ? UNDER_WHERE - part : part);
}

static inline bool complain_of_line(complaint *faults, const question_line *line, line_cell part,
                                    wording words, const filling *values) {
    return complain(faults, line->argument, position_of_cell(line, part), words, values);
}

static inline cell written_cell(const question_line *line, line_cell part) {
    return cell_of(line->block, position_of_cell(line, part));
}

/* One of the line's cells, as the sheet shows it. */
cell shown_cell(const question_line *line, line_cell part);

bool is_typed_as_percentage(complaint *faults, const question_line *line, limit_side side);

/* Complains unless its At most is blank or a count. */
void check_count(complaint *faults, const question_line *line);

#endif
