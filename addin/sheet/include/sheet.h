/* The Calc functions, from cells to cells, with nothing of LibreOffice in them. */
#ifndef SHEET_H
#define SHEET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum cell_kind {
    CELL_EMPTY,
    CELL_NUMBER,
    CELL_TEXT,
    CELL_UNREACHABLE, /* #N/A, in answers only */
    CELL_UNPROVED,    /* Err:523, in answers only */
    CELL_REFUSED      /* Err:502, in answers only */
} cell_kind;

typedef struct cell {
    cell_kind kind;
    uint32_t length; /* of the text */
    union {
        double number;
        const uint16_t *text; /* UTF-16, borrowed, not terminated */
    };
} cell;

/* An argument, read in place. An omitted one has no rows. */
typedef struct range {
    size_t rows;
    size_t columns;
    const void *source;
    cell (*cell_at)(const void *source, size_t row, size_t column);
    const struct reference *place; /* where the cells stand, if that is known; or NULL */
} range;

/* Of a sheet. Rows and columns count from 0 at A1. */
typedef struct rectangle {
    size_t top;
    size_t left;
    size_t rows;
    size_t columns;
} rectangle;

typedef enum number_format {
    FORMAT_PLAIN,
    FORMAT_MONEY,
    FORMAT_PERCENT,
    FORMAT_DATE, /* or a time */
    FORMAT_LOGICAL
} number_format;

/* Visitors return false to stop. */
typedef bool (*formula_visitor)(void *context, size_t row, size_t column, cell formula);
typedef bool (*rectangle_visitor)(void *context, rectangle found);

/* What can be asked of a sheet. Nothing changes it, and only `read` and `shown` calculate a cell.
 * Texts live as long as the reference, but a visitor's only for its visit. Each returns false if it
 * failed or was stopped. The last three may be NULL. */
typedef struct sheet_access {
    /* Row by row into zeroed cells. An error is a number that is NaN. */
    bool (*read)(void *host, rectangle part, cell *cells);
    /* The same, but formulas are passed over. So it cannot close a circle. */
    bool (*read_typed)(void *host, rectangle part, cell *cells);
    /* In English and with A1 references, as in =SUM($C$2:C9;Other.C2). */
    bool (*visit_formulas)(void *host, rectangle part, formula_visitor visit, void *context);
    /* Each merged cell that overlaps the part, whole. */
    bool (*visit_merged)(void *host, rectangle part, rectangle_visitor visit, void *context);
    bool (*format)(void *host, size_t row, size_t column, number_format *format);
    bool (*shown)(void *host, size_t row, size_t column, cell *text);
    /* A number in the format of that cell. Blank if the cell has no format of its own for amounts.
     */
    bool (*spell)(void *host, size_t row, size_t column, double number, cell *text);
    /* False too if the name does not stand for a range or a table of this sheet. */
    bool (*find_named)(void *host, cell name, rectangle *cells);
    /* The rows of the part down to the last that holds anything.  */
    bool (*count_used_rows)(void *host, rectangle part, size_t *rows);
} sheet_access;

/* An argument that is the cells themselves, and not only their values. */
typedef struct reference {
    const sheet_access *access; /* NULL if the argument is missing */
    void *host;
    cell sheet_name;
    rectangle whole;
    size_t used_rows; /* of `whole`; beyond these two, the sheet is blank */
    size_t used_columns;
} reference;

enum {
    MOST_ARGUMENTS = 10,
    MOST_REFERENCES = 3,
    MOST_PADDED_ROWS = 25000 /* of a table of MDLK.PLAN; Calc takes time quadratic in its texts */
};

typedef enum outcome {
    OUTCOME_ANSWERED,
    OUTCOME_BAD_INPUT,   /* Err:502 */
    OUTCOME_UNREACHABLE, /* #N/A */
    OUTCOME_GAVE_UP,     /* Err:523 */
    OUTCOME_NO_MEMORY    /* #VALUE! */
} outcome;

/* Starts zeroed. It may borrow text from the arguments, and is released whatever the outcome. */
typedef struct answer {
    size_t rows;
    size_t columns;
    cell *cells;            /* row by row */
    struct kept_text *kept; /* the texts that it owns */
} answer;

void answer_release(answer *result);

/* One of our own texts, in English and marked for gettext. It is a whole sentence or a whole noun
 * phrase, with blanks such as {name}. The planner's text never is a wording: it only fills blanks.
 */
typedef const uint16_t *wording;

#define N_(text) u"" text

/* A short text whose translation depends on where it stands. */
#define NC_(context, text) u"" context "\4" text

/* The blank {count} decides between the two. */
#define PLURAL(one, many) u"" one "\v" many

/* NULL stands for English. */
typedef struct language language;

/* False if no language has that code, as "de" or "de-CH". */
bool find_language(cell code, const language **found);

typedef struct saying {
    wording words; /* with one blank at most; NULL says nothing */
    cell detail;
} saying;

/* One cell with them all, one after the other. */
outcome say_remarks(const language *spoken, const saying *remarks, size_t count, answer *line);

/* The latest whole-item results. The host lends it a lock, as C has no portable one. */
typedef struct memo memo;
typedef struct memo_lock {
    void *mutex;
    void (*acquire)(void *mutex);
    void (*release)(void *mutex);
} memo_lock;

memo *memo_new(memo_lock lock); /* NULL if out of memory */
void memo_free(memo *recent);

/* The arguments in the order of the function's row. Functions that share a list of arguments share
 * its reader, which gives the positions their names. */
typedef struct sheet_call {
    range arguments[MOST_ARGUMENTS];
    reference references[MOST_REFERENCES]; /* in place of the first arguments, if it takes any */
    memo *recent;
} sheet_call;

/* Its sentences, of which the last may be NULL. */
typedef wording help_text[3];

typedef struct argument_help {
    const char *name;
    help_text description;
} argument_help;

typedef struct sheet_function {
    const char *method; /* in the IDL, and so in saved workbooks */
    const char *name;
    help_text description;
    size_t argument_count;
    const argument_help *arguments[MOST_ARGUMENTS];
    outcome (*handler)(const sheet_call *request, answer *result);
    size_t reference_count; /* the first arguments, which the IDL declares as XCellRange */
} sheet_function;

/* Fills `argument_count` and `arguments` of a row from a list of `argument_help *`. */
#define ARGUMENTS(...)                                                                             \
    .argument_count = sizeof((const argument_help *[]){__VA_ARGS__}) / sizeof(argument_help *),    \
    .arguments = {__VA_ARGS__}

extern const sheet_function sheet_functions[];
extern const size_t sheet_function_count;

#endif
