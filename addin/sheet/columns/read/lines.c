#include "columns/read/lines.h"

#include <stdlib.h>

static size_t line_of(const line_list *lines, const sheet_row *row) {
    const size_t width = line_width(lines->sheet->arguments);
    return lines->are_columns ? row->position % width : row->position / width;
}

static size_t slot_of(const line_list *lines, const sheet_row *row) {
    const size_t width = line_width(lines->sheet->arguments);
    return lines->are_columns ? row->position / width : row->position % width;
}

/* A counting sort, as the rows come line by line the other way. */
static bool gather_columns(line_list *lines, row_list *sheet) {
    const size_t width = line_width(sheet->arguments);
    size_t *next = calloc(width + 1, sizeof *next);
    if (!next)
        return false;
    for (size_t index = 0; index < sheet->count; index++)
        next[line_of(lines, &sheet->rows[index]) + 1] += sheet->rows[index].role == ROLE_ITEM;
    for (size_t column = 0; column < width; column++)
        next[column + 1] += next[column];
    for (sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++)
        if (row->role == ROLE_ITEM)
            lines->members[next[line_of(lines, row)]++] = row;
    lines->member_count = next[width];
    free(next);
    return true;
}

bool lines_start(line_list *lines, row_list *sheet, bool are_columns) {
    *lines = (line_list){sheet, are_columns, FIGURES * line_width(sheet->arguments),
                         malloc(sheet->count * sizeof *lines->members), 0};
    if (!lines->members)
        return false;
    if (are_columns) {
        lines->addend_count = FIGURES * (slot_of(lines, &sheet->rows[sheet->count - 1]) + 1);
        return gather_columns(lines, sheet);
    }
    for (sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++)
        if (row->role == ROLE_ITEM)
            lines->members[lines->member_count++] = row;
    return true;
}

void lines_release(line_list *lines) {
    free(lines->members);
}

static bool are_single_rows(const line_list *lines) {
    return lines->addend_count == FIGURES;
}

item_line first_line(const line_list *lines) {
    return line_after(lines, (item_line){lines->members, 0});
}

item_line line_after(const line_list *lines, item_line before) {
    item_line line = {before.members + before.count, 0};
    const size_t left = lines->member_count - (size_t)(line.members - lines->members);
    line.count = left > 0;
    while (!are_single_rows(lines) && line.count < left &&
           line_of(lines, line.members[line.count]) == line_of(lines, line.members[0]))
        line.count++;
    return line;
}

void load_row(const sheet_row *row, bool dash_is_zero, addend addends[FIGURES]) {
    for (size_t figure = 0; figure < FIGURES; figure++)
        addends[figure] = (addend){row->figure[figure], row->is_text[figure]};
    if (dash_is_zero && row->has_dash_weight)
        addends[ARGUMENT_WEIGHTS].number = 0;
}

void load_line(const line_list *lines, item_line line, bool dash_is_zero, addend *addends) {
    if (are_single_rows(lines)) {
        load_row(line.members[0], dash_is_zero, addends);
        return;
    }
    for (size_t i = 0; i < lines->addend_count; i++)
        addends[i] = (addend){NAN, false};
    for (size_t i = 0; i < line.count; i++)
        load_row(line.members[i], dash_is_zero,
                 addends + FIGURES * slot_of(lines, line.members[i]));
}
