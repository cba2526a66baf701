/* What the formulas and formats of saved workbooks rely on in a result. None of it may change in
 * English, and the tests hold the results to it. */
#ifndef INCLUDE_SAVED_SHEETS_H
#define INCLUDE_SAVED_SHEETS_H

/* A check line starts with the first if there is a plan, and has either other if that is in doubt.
 */
#define CHECK_OK "OK"
#define CHECK_NOTE "Note:"
#define CHECK_UNPROVED "not proved"

/* The name of the last row of the part "plan". With a space, it starts that of each subtotal. */
#define TOTAL_ROW "Total"

/* The heading of that part's column of shares. */
#define SHARE_HEADING "Share"

/* The part "level". */
enum {
    LEVEL_PROVED,
    LEVEL_IN_DOUBT,
    LEVEL_NO_PLAN
};

/* What a row of the parts "notes" and "report" is. Their last column says so. */
typedef enum result_row_kind {
    KIND_PLAIN,
    KIND_HEADER,
    KIND_TOTAL, /* or the heading of a group */
    KIND_LEFT_OUT,
    KIND_FAULT
} result_row_kind;

/* Rows and columns count from 0, at the header. */
enum {
    PADDED_COLUMNS = 12, /* of a table that is padded to a number of rows */

    REPORT_KIND_COLUMN = PADDED_COLUMNS,
    REPORT_COLUMNS,

    NOTES_KIND_COLUMN = 2,
    NOTES_COLUMNS,

    CURVE_POINTS = 21,
    CURVE_OWN_ROW = 11, /* has the question's own limit */
    CURVE_LIMIT_COLUMN = 0,
    CURVE_VALUE_COLUMN,
    CURVE_USED_COLUMN,
    CURVE_PROOF_COLUMN,
    CURVE_COLUMNS,

    CHANGES_BEFORE_ROW = 1, /* the totals of the plan that is changed */
    CHANGES_AFTER_ROW,
    CHANGES_NAME_COLUMN = 1,
    CHANGES_VALUE_COLUMN,
    CHANGES_USED_COLUMN,
    CHANGES_COLUMNS
};

#endif
