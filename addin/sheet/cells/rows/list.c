#include "cells/rows/list.h"

#include "text/heading.h"

#include <stdlib.h>

bool rows_reserve(row_list *list, size_t room) {
    if (!list->probe) {
        list->probe = calloc(list->width + 1, sizeof *list->probe);
        list->marks = calloc(list->width + 1, sizeof *list->marks);
    }
    list_row *rows = realloc(list->rows, (room + 1) * sizeof *rows);
    list->rows = rows ? rows : list->rows;
    addend *figures = realloc(list->figures, (room * list->width + 1) * sizeof *figures);
    list->figures = figures ? figures : list->figures;
    uint8_t *words = realloc(list->words, room + 1);
    list->words = words ? words : list->words;
    list->room = room;
    return has_memory(list->faults, list->probe && list->marks && rows && figures && words);
}

void rows_release(row_list *list) {
    free(list->rows);
    free(list->figures);
    free(list->probe);
    free(list->marks);
    free(list->words);
}

/* What the texts of a column show, below its header. */
static decimal_mark survey_marks(const row_list *list, size_t figure) {
    decimal_mark shown = MARK_UNKNOWN;
    list_row row = {.place = list->header_rows ? list->rows[list->header_rows - 1].place + 1 : 0};
    for (; row.place < list->cells.rows && shown != MARK_EITHER; row.place++)
        shown |= mark_shown_by(figure_cell(list, &row, figure));
    return shown == MARK_UNKNOWN ? MARK_EITHER : shown;
}

static addend read_figure(row_list *list, const list_row *row, size_t figure) {
    const cell value = figure_cell(list, row, figure);
    double number = 0;
    reading verdict = read_number(value, &number);
    if (verdict == READ_AMBIGUOUS && list->count > list->header_rows) {
        if (list->marks[figure] == MARK_UNKNOWN)
            list->marks[figure] = survey_marks(list, figure);
        verdict = parse_with_mark(value, list->marks[figure], &number);
    }
    if (verdict == READ_NUMBER)
        return (addend){number, value.kind == CELL_TEXT,
                        number == 0       ? FORM_ZERO
                        : is_year(number) ? FORM_YEAR
                                          : FORM_AMOUNT};
    if (verdict != READ_WORDS)
        return (addend){NAN, false, verdict == READ_BLANK ? FORM_BLANK : FORM_FAULTY};
    return (addend){NAN, true,
                    is_dash(value)            ? FORM_DASH
                    : is_failed_number(value) ? FORM_MISTYPED
                                              : FORM_WORD};
}

list_row *rows_add(row_list *list, size_t place, uint32_t name, unsigned known) {
    list_row *row = &list->rows[list->count++];
    *row = (list_row){.place = (uint32_t)place,
                      .name = name,
                      .items = 1,
                      .kind = known & KNOWN_SUMMARY ? ROW_TOTALS : ROW_ITEM,
                      .known = (uint8_t)known};
    if (has_names(list) && is_label(name)) {
        if (name == list->words_known)
            list->words[list->words_known++] =
                (uint8_t)summary_word_in(list->names->labels[name].written);
        row->word = list->words[name];
    }
    addend *figures = figures_of(list, row);
    for (size_t figure = 0; figure < list->width; figure++) {
        figures[figure] = read_figure(list, row, figure);
        row->forms |= figures[figure].form;
        list->has_negatives |= figures[figure].number < 0;
    }
    return row;
}

size_t count_rows(const row_list *list, row_kind kind, const list_row **first) {
    size_t count = 0;
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == kind && count++ == 0)
            *first = row;
    return count;
}

size_t match_as_item(const row_list *list, const running_sums *sums, const list_row *row) {
    if (!(row->forms & FORMS_NOT_ZERO))
        return 0;
    for (size_t figure = 0; figure < list->width; figure++)
        list->probe[figure].number = as_item(figures_of(list, row)[figure]);
    return sums_match(sums, list->probe);
}
