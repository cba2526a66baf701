#include "cells/rows/list.h"

#include <stdlib.h>

bool rows_start(row_list *list, size_t room) {
    list->rows = malloc((room + 1) * sizeof *list->rows);
    list->figures = malloc((room * list->width + 1) * sizeof *list->figures);
    list->is_text = malloc((room * list->width + 1) * sizeof *list->is_text);
    list->probe = malloc((list->width + 1) * sizeof *list->probe);
    list->marks = calloc(list->width + 1, sizeof *list->marks);
    list->words = malloc(room + 1);
    return has_memory(list->faults, list->rows && list->figures && list->is_text && list->probe &&
                                        list->marks && list->words);
}

void rows_release(row_list *list) {
    free(list->rows);
    free(list->figures);
    free(list->is_text);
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

static double read_figure(row_list *list, size_t figure, cell value) {
    double number = NAN;
    reading verdict = read_number(value, &number);
    if (verdict == READ_AMBIGUOUS && list->count > list->header_rows) {
        if (list->marks[figure] == MARK_UNKNOWN)
            list->marks[figure] = survey_marks(list, figure);
        verdict = parse_with_mark(value, list->marks[figure], &number);
    }
    return verdict == READ_NUMBER ? number : NAN;
}

static unsigned form_of_number(double number) {
    return is_year(number) ? FORM_YEAR : number == 0 ? FORM_ZERO : FORM_AMOUNT;
}

static unsigned form_of_other(const row_list *list, size_t figure, cell value) {
    double unused;
    const reading verdict = read_number(value, &unused);
    if (verdict != READ_WORDS)
        return verdict == READ_BLANK ? FORM_BLANK : FORM_FAULTY;
    if (is_dash(value))
        return list->named_by != OWN_NAMES && figure % PAIR == 0 ? FORM_MISTYPED : FORM_DASH;
    return is_failed_number(value) ? FORM_MISTYPED : FORM_WORD;
}

unsigned form_of(const row_list *list, const list_row *row, size_t figure) {
    const double number = figures_of(list, row)[figure];
    if (!isnan(number))
        return form_of_number(number);
    const cell value = figure_cell(list, row, figure);
    const bool is_left_out =
        value.kind == CELL_TEXT && !texts_of(list, row)[figure]; /* of its line */
    return is_left_out ? FORM_BLANK : form_of_other(list, figure, value);
}

static uint8_t word_in(row_list *list, uint32_t name) {
    if (!has_names(list) || !is_label(name))
        return WORD_NONE;
    if (name == list->words_known) {
        list->words[list->words_known++] =
            (uint8_t)summary_word_in(list->names->labels[name].written);
        list->has_words |= list->words[name] != WORD_NONE;
    }
    return list->words[name];
}

list_row *rows_add(row_list *list, size_t place, uint32_t name, unsigned known,
                   const cell *figures) {
    list_row *row = &list->rows[list->count++];
    double *numbers = figures_of(list, row);
    bool *is_text = texts_of(list, row);
    unsigned forms = 0;
    for (size_t figure = 0; figure < list->width; figure++) {
        const double number = numbers[figure] = read_figure(list, figure, figures[figure]);
        forms |=
            isnan(number) ? form_of_other(list, figure, figures[figure]) : form_of_number(number);
        is_text[figure] = figures[figure].kind == CELL_TEXT;
        if (number < 0)
            list->has_negatives = true;
    }
    known &= known & KNOWN_KEPT ? ~(unsigned)KNOWN_SUMMARY : known;
    *row = (list_row){.place = (uint32_t)place,
                      .name = name,
                      .kind = known & KNOWN_SUMMARY ? ROW_TOTALS : ROW_ITEM,
                      .forms = (uint8_t)forms,
                      .word = word_in(list, name),
                      .is_known_summary = known & KNOWN_SUMMARY,
                      .is_excused = known & (KNOWN_RULED_OUT | KNOWN_UNLISTED | KNOWN_KEPT),
                      .is_unlisted = known & KNOWN_UNLISTED,
                      .is_kept = known & KNOWN_KEPT,
                      .is_partial =
                          list->named_by != OWN_NAMES && forms & (FORM_BLANK | FORMS_UNREADABLE)};
    return row;
}

const list_row *row_after(const row_list *list, const list_row *row) {
    while (++row < rows_end(list))
        if (takes_part(row))
            return row;
    return NULL;
}

size_t items_in(const row_list *list, const list_row *row) {
    const double *figures = figures_of(list, row);
    size_t items = 0;
    for (size_t cost = 0; list->named_by != OWN_NAMES && cost < list->width; cost += PAIR)
        items += !isnan(figures[cost]) || !isnan(figures[cost + 1]);
    return items > 0 ? items : 1;
}

double *figures_as_item(const row_list *list, const list_row *row) {
    for (size_t figure = 0; figure < list->width; figure++)
        list->probe[figure] =
            form_of(list, row, figure) == FORM_DASH ? 0 : figures_of(list, row)[figure];
    return list->probe;
}

size_t match_as_item(const row_list *list, const running_sums *sums, const list_row *row) {
    return row->forms & FORMS_NOT_ZERO ? sums_match(sums, figures_as_item(list, row)) : 0;
}
