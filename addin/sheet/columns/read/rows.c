#include "columns/read/rows.h"

#include "cells/range.h"
#include "text/characters.h"
#include "text/words.h"

#include <stdlib.h>

enum {
    FIRST_ROOM = 1024
};

cell figure_cell(const row_list *sheet, const sheet_row *row, size_t figure) {
    return cell_of(&sheet->arguments[figure], row->position);
}

size_t label_place(const row_list *sheet, const sheet_row *row) {
    return label_position(sheet->layout, &sheet->arguments[ARGUMENT_COSTS], row->position);
}

bool lends_label(const row_list *sheet, size_t index) {
    const sheet_row *row = &sheet->rows[index];
    if (index + 1 == sheet->count || row[1].label != LABEL_BLANK || !has_number(&row[1]))
        return false;
    for (size_t place = label_place(sheet, row) + 1; place < label_place(sheet, &row[1]); place++)
        if (!is_blank(label_at(sheet->arguments, place)))
            return false;
    return true;
}

/* False for a row that is blank, or all dashes. */
static bool read_figures(const row_list *sheet, sheet_row *row) {
    bool has_figure = false;
    for (size_t figure = 0; figure < FIGURES; figure++) {
        const cell value = figure_cell(sheet, row, figure);
        const reading verdict = read_number(value, &row->figure[figure]);
        const bool dashed = verdict == READ_WORDS && is_dash(value);
        if (verdict != READ_NUMBER)
            row->figure[figure] = NAN;
        row->reading[figure] = (uint8_t)verdict;
        row->is_text[figure] = value.kind == CELL_TEXT;
        row->has_dash_weight = dashed && figure == ARGUMENT_WEIGHTS;
        has_figure |= verdict != READ_BLANK && !dashed;
    }
    return has_figure;
}

/* Whole columns are mostly blank, so the room grows with what is found. */
static bool make_room(row_list *sheet, size_t *room) {
    if (sheet->count < *room)
        return true;
    const size_t cells = cell_count(&sheet->arguments[ARGUMENT_COSTS]);
    const size_t wanted = *room ? 8 * *room : FIRST_ROOM;
    *room = wanted < cells ? wanted : cells;
    sheet_row *rows = realloc(sheet->rows, *room * sizeof *rows);
    if (rows)
        sheet->rows = rows;
    return rows != NULL;
}

void read_rows(complaint *faults, row_list *sheet) {
    const range *arguments = sheet->arguments = faults->arguments;
    sheet->layout = labelling_of(arguments);
    size_t room = 0;
    for (size_t position = 0; position < cell_count(&arguments[ARGUMENT_COSTS]); position++) {
        sheet_row row = {.position = (uint32_t)position, .role = ROLE_ITEM};
        if (!read_figures(sheet, &row))
            continue;
        const size_t place = label_place(sheet, &row);
        row.label = labels_add(&sheet->labels, label_at(arguments, place), place);
        const range *upper = &arguments[ARGUMENT_UPPER];
        row.is_ruled_out = !is_omitted(upper) && rules_out(bound_at(upper, position));
        if (!has_memory(faults, row.label != LABEL_NO_MEMORY && make_room(sheet, &room)))
            return;
        sheet->blank_labels += row.label == LABEL_BLANK;
        sheet->has_negatives |= row.figure[ARGUMENT_COSTS] < 0 || row.figure[ARGUMENT_WEIGHTS] < 0;
        sheet->rows[sheet->count++] = row;
    }
}

void rows_release(row_list *sheet) {
    free(sheet->rows);
    labels_release(&sheet->labels);
}
