#include "commands/sample.h"

#include "text/characters.h"
#include "text/heading.h"
#include "text/number.h"

#include <stdlib.h>

/* So many rows without figures may lie between a header and its first project. */
enum {
    MOST_ROWS_BETWEEN = 8
};

bool take_sample(const reference *sheet, rectangle place, sheet_sample *sample) {
    *sample = (sheet_sample){place, calloc(place.rows * place.columns + 1, sizeof(cell))};
    return sample->cells && sheet->access->read(sheet->host, place, sample->cells);
}

size_t filled_in(const sheet_sample *sample, size_t row) {
    size_t count = 0;
    for (size_t column = 0; column < sample->place.columns; column++)
        count += !is_blank(sampled(sample, row, column));
    return count;
}

bool is_figure(cell value) {
    double number;
    const reading verdict = read_number(value, &number);
    return verdict == READ_NUMBER || verdict == READ_AMBIGUOUS;
}

/* Years may be headings. */
bool has_figure(const sheet_sample *sample, size_t row) {
    for (size_t column = 0; column < sample->place.columns; column++) {
        const cell value = sampled(sample, row, column);
        double number = 0;
        if (is_figure(value) && (read_number(value, &number) != READ_NUMBER || !is_year(number)))
            return true;
    }
    return false;
}

static bool may_hold_headings(const sheet_sample *sample, size_t row) {
    for (size_t column = 0; column < sample->place.columns; column++)
        if (is_stand_in(sampled(sample, row, column)))
            return false;
    return filled_in(sample, row) >= 2 && !has_figure(sample, row);
}

cell heading_of(const sheet_sample *sample, size_t header, size_t column) {
    const cell own = sampled(sample, header, column);
    const bool is_above = is_blank(own) && header > 0 && may_hold_headings(sample, header - 1);
    return is_above ? sampled(sample, header - 1, column) : own;
}

/* How many figures of the first project below have a heading in this row; 0 unless the row is about
 * as wide as that project. */
static size_t figures_headed(const sheet_sample *sample, size_t row) {
    if (row >= sample->place.rows || !may_hold_headings(sample, row))
        return 0;
    size_t project = row + 1;
    while (project < sample->place.rows && !has_figure(sample, project))
        if (++project > row + MOST_ROWS_BETWEEN)
            return 0;
    size_t headings = 0;
    size_t figures = 0;
    for (size_t column = 0; project < sample->place.rows && column < sample->place.columns;
         column++) {
        headings += !is_blank(heading_of(sample, row, column));
        figures +=
            is_figure(sampled(sample, project, column)) && !is_blank(sampled(sample, row, column));
    }
    return figures > 0 && 2 * headings > filled_in(sample, project) ? figures : 0;
}

size_t next_header(const sheet_sample *sample, size_t row) {
    for (; row < sample->place.rows; row++) {
        const size_t figures = figures_headed(sample, row);
        const bool follows_project =
            row > 0 && has_figure(sample, row - 1) && filled_in(sample, row - 1) > 2;
        if (figures > 0 && !follows_project)
            return figures_headed(sample, row + 1) >= figures ? row + 1 : row;
    }
    return NO_ROW;
}
