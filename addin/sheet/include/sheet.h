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
    CELL_UNPROVED     /* Err:523, in answers only */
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
} range;

enum {
    MOST_ARGUMENTS = 10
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
    cell *cells; /* row by row */
    uint16_t *own_text;
} answer;

void answer_release(answer *result);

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
    memo *recent;
} sheet_call;

typedef struct argument_help {
    const char *name;
    const char *description;
} argument_help;

typedef struct sheet_function {
    const char *method; /* in the IDL, and so in saved workbooks */
    const char *name;
    const char *description;
    size_t argument_count;
    const argument_help *arguments[MOST_ARGUMENTS];
    outcome (*handler)(const sheet_call *request, answer *result);
} sheet_function;

/* Fills `argument_count` and `arguments` of a row from a list of `argument_help *`. */
#define ARGUMENTS(...)                                                                             \
    sizeof((const argument_help *[]){__VA_ARGS__}) / sizeof(argument_help *), {                    \
        __VA_ARGS__                                                                                \
    }

extern const sheet_function sheet_functions[];
extern const size_t sheet_function_count;

#endif
