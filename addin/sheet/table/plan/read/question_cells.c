#include "table/plan/read/question_cells.h"

#include "table/plan/read/lines.h"

#include <stdlib.h>

typedef struct question_block {
    rectangle place;
    cell *cells;
} question_block;

static cell question_cell(const void *source, size_t row, size_t column) {
    return ((const cell *)source)[row * QUESTION_COLUMNS + column];
}

static bool extend_to(void *context, rectangle merged) {
    size_t *end = context;
    *end = merged.top + merged.rows;
    return true;
}

/* Down to the last line that says what it is. The sheet may be in use far below that. */
static size_t count_question_rows(complaint *faults, const reference *asked) {
    const rectangle whole = asked->whole;
    size_t rows = asked->used_columns > 0 ? asked->used_rows : 0;
    cell *words = calloc(rows + 1, sizeof *words);
    if (!has_memory(faults,
                    words && asked->access->read(
                                 asked->host, (rectangle){whole.top, whole.left, rows, 1}, words)))
        rows = 0;
    while (rows > 0 && is_blank(words[rows - 1]))
        rows--;
    free(words);
    size_t end = whole.top + rows;
    has_memory(faults, rows == 0 || asked->access->visit_merged(
                                        asked->host, (rectangle){end - 1, whole.left, 1, 1},
                                        extend_to, &end));
    return end - whole.top < whole.rows ? end - whole.top : whole.rows;
}

/* Sideways, only the two limits can share a cell. Any other is merged for its looks. */
static bool spread_over_lines(void *context, rectangle merged) {
    const question_block *block = context;
    if (merged.top < block->place.top || merged.left < block->place.left)
        return true;
    const size_t top = merged.top - block->place.top;
    const size_t left = merged.left - block->place.left;
    const size_t width = left == 1 + UNDER_AT_LEAST && merged.columns > 1 ? 2 : 1;
    for (size_t row = top; row < top + merged.rows && row < block->place.rows; row++)
        for (size_t column = left; column < left + width; column++)
            block->cells[row * QUESTION_COLUMNS + column] = question_cell(block->cells, top, left);
    return true;
}

cell *fetch_question(complaint *faults, table_argument argument, const reference *asked,
                     range *lines) {
    if (asked->whole.columns != QUESTION_COLUMNS) {
        complain(faults, argument, WHOLE_ARGUMENT,
                 PLURAL("The range has {count} column. Select six: Line, Column, Where, Is, At "
                        "least and At most.",
                        "The range has {count} columns. Select six: Line, Column, Where, Is, At "
                        "least and At most."),
                 VALUES(a_count(asked->whole.columns)));
        return NULL;
    }
    const size_t rows = count_question_rows(faults, asked);
    if (rows > MOST_QUESTION_ROWS) {
        complain(faults, argument, WHOLE_ARGUMENT,
                 N_("{rows} rows are more than the limit of {most}. Select only its lines."),
                 VALUES(a_count(rows), a_count(MOST_QUESTION_ROWS)));
        return NULL;
    }
    question_block block = {{asked->whole.top, asked->whole.left, rows, QUESTION_COLUMNS},
                            calloc(rows * QUESTION_COLUMNS + 1, sizeof *block.cells)};
    has_memory(faults, block.cells && asked->access->read(asked->host, block.place, block.cells) &&
                           asked->access->visit_merged(asked->host, block.place, spread_over_lines,
                                                       &block));
    *lines = (range){rows, QUESTION_COLUMNS, block.cells, question_cell, asked};
    return block.cells;
}
