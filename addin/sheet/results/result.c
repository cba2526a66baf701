#include "results/result.h"

#include <stdlib.h>
#include <string.h>

enum {
    SMALL_RANGE = 10000, /* cells, in which every blank stays empty */
    EMPTY_TAIL = 1000    /* rows */
};

outcome outcome_of(mdlk_status status) {
    switch (status) {
    case MDLK_OK:
        return OUTCOME_ANSWERED;
    case MDLK_OUT_OF_MEMORY:
        return OUTCOME_NO_MEMORY;
    case MDLK_DIVISION_SHORT:
    case MDLK_TOTAL_SHORT:
    case MDLK_NO_WHOLE_SHARE:
    case MDLK_OVER_CAP:
    case MDLK_OVER_BUDGET:
    case MDLK_IMPOSSIBLE:
        return OUTCOME_UNREACHABLE;
    default:
        return OUTCOME_BAD_INPUT;
    }
}

outcome answer_table(answer *result, size_t rows, size_t columns) {
    result->rows = rows;
    result->columns = columns;
    result->cells = calloc(rows, columns * sizeof *result->cells);
    return result->cells ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome answer_lined_up(answer *result, size_t rows, size_t columns, size_t used_rows,
                        size_t range_cells) {
    const outcome verdict = answer_table(result, rows, columns);
    if (verdict == OUTCOME_ANSWERED && range_cells > SMALL_RANGE)
        for (size_t i = (used_rows + EMPTY_TAIL) * columns; i < rows * columns; i++)
            result->cells[i] = number_cell(0);
    return verdict;
}

void write_titles(cell *cells, const language *spoken, const wording *titles, size_t count) {
    for (size_t i = 0; i < count; i++)
        cells[i] = text_in(spoken, titles[i]);
}

typedef struct kept_text {
    struct kept_text *next;
    uint16_t text[];
} kept_text;

bool answer_keep(answer *result, const message *line, cell *copy) {
    kept_text *kept = malloc(sizeof *kept + line->length * sizeof *line->text);
    if (!kept)
        return false;
    kept->next = result->kept;
    result->kept = kept;
    memcpy(kept->text, line->text, line->length * sizeof *line->text);
    *copy = (cell){CELL_TEXT, line->length, {.text = kept->text}};
    return true;
}

outcome answer_line(answer *result, const message *line) {
    return answer_table(result, 1, 1) == OUTCOME_ANSWERED &&
                   answer_keep(result, line, result->cells)
               ? OUTCOME_ANSWERED
               : OUTCOME_NO_MEMORY;
}

void answer_release(answer *result) {
    free(result->cells);
    while (result->kept) {
        kept_text *first = result->kept;
        result->kept = first->next;
        free(first);
    }
}

outcome say_remarks(const language *spoken, const saying *remarks, size_t count, answer *line) {
    message said = {.spoken = spoken};
    for (size_t i = 0; i < count; i++)
        if (remarks[i].words)
            say(&said, remarks[i].words, VALUES(a_text(remarks[i].detail)));
    return answer_line(line, &said);
}
