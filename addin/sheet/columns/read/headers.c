#include "columns/read/headers.h"

#include "cells/range.h"
#include "columns/read/years.h"
#include "text/characters.h"
#include "text/heading.h"
#include "text/words.h"

#include <stdlib.h>

enum {
    MOST_HEADER_LINES = 12 /* of years, and of those above the first item that may be repeated */
};

static bool is_wordy(const sheet_row *row) {
    for (size_t figure = 0; figure < FIGURES; figure++)
        if (row->reading[figure] != READ_BLANK && row->reading[figure] != READ_WORDS)
            return false;
    return true;
}

/* From `first`, past all whole lines without a number. */
static size_t skip_words(const row_list *sheet, size_t first) {
    const size_t width = line_width(sheet->arguments);
    size_t end = first;
    while (end < sheet->count && is_wordy(&sheet->rows[end]))
        end++;
    while (end > first && end < sheet->count &&
           sheet->rows[end - 1].position / width == sheet->rows[end].position / width)
        end--;
    return end;
}

static bool labels_items(const sheet_row *row, const bool *has_items) {
    return is_label(row->label) && has_items[row->label];
}

/* A row such as "12k", "30-40" is no header, but a first item that would vanish without a word. */
static bool is_mistyped_item(const row_list *sheet, size_t index, const bool *has_items) {
    const sheet_row *row = &sheet->rows[index];
    const cell cost = figure_cell(sheet, row, ARGUMENT_COSTS);
    const cell weight = figure_cell(sheet, row, ARGUMENT_WEIGHTS);
    const bool in_cost = is_failed_number(cost);
    const bool in_weight = is_failed_number(weight) && !row->has_dash_weight;
    if (!is_wordy(row) || (!in_cost && !in_weight))
        return false;
    if (in_cost && in_weight && (has_digit(cost) || has_digit(weight)))
        return true;
    if (sheet->layout == LABEL_PER_ITEM && labels_items(row, has_items))
        return true;
    return is_stand_in(in_cost ? cost : weight) &&
           (sheet->layout == LABELS_OMITTED || lends_label(sheet, index));
}

/* A pair such as "Cost", "Benefit" is a header whatever its label. Less than that could be an item
 * that still says "pending", so it needs the header's own label too. */
static bool repeats(const row_list *sheet, const sheet_row *row, size_t header,
                    const bool *has_items, header_findings *found) {
    const range *arguments = sheet->arguments;
    const cell cost = figure_cell(sheet, row, ARGUMENT_COSTS);
    const cell weight = figure_cell(sheet, row, ARGUMENT_WEIGHTS);
    if (!read_alike(cost, cell_of(&arguments[ARGUMENT_COSTS], header)) ||
        !read_alike(weight, cell_of(&arguments[ARGUMENT_WEIGHTS], header)) || is_stand_in(cost) ||
        is_stand_in(weight))
        return false;
    const bool is_pair =
        !is_blank(cost) && !is_blank(weight) && !read_alike(cost, weight) && !is_complete(row);
    const size_t place = label_position(sheet->layout, &arguments[ARGUMENT_COSTS], header);
    if (place == label_place(sheet, row))
        return is_pair || !is_complete(row);
    const cell name = label_at(arguments, place);
    if (read_alike(name, label_at(arguments, label_place(sheet, row))))
        return is_pair || !labels_items(row, has_items);
    found->names_groups |= is_pair && is_label(row->label) && !is_blank(name);
    return is_pair;
}

static void mark_repeats(row_list *sheet, size_t first, const bool *has_items,
                         header_findings *found) {
    const size_t width = line_width(sheet->arguments);
    const size_t last_line = sheet->rows[first - 1].position / width;
    for (sheet_row *row = &sheet->rows[first]; row < sheet->rows + sheet->count; row++) {
        if (!is_wordy(row) && !(found->has_years && has_only_years(row)))
            continue;
        for (size_t up = 0; up <= last_line && up < MOST_HEADER_LINES; up++)
            if (repeats(sheet, row, (last_line - up) * width + row->position % width, has_items,
                        found)) {
                row->role = ROLE_HEADER;
                found->is_repeated = true;
                break;
            }
    }
}

header_findings mark_headers(complaint *faults, row_list *sheet) {
    header_findings found = {0};
    size_t first = skip_words(sheet, 0);
    for (size_t line = 0; line < MOST_HEADER_LINES; line++) {
        const size_t years = count_year_header(faults, sheet, first);
        if (years == 0)
            break;
        found.has_years = true;
        first = skip_words(sheet, first + years);
    }
    if (first == 0 || !is_clean(faults))
        return found;
    bool *has_items = calloc(sheet->labels.count + (size_t)1, sizeof *has_items);
    if (!has_memory(faults, has_items != NULL))
        return found;
    for (const sheet_row *row = &sheet->rows[first]; row < sheet->rows + sheet->count; row++)
        if (is_label(row->label) && !is_wordy(row) && !(found.has_years && has_only_years(row)))
            has_items[row->label] = true;
    for (size_t index = 0; index < first; index++)
        if (first == sheet->count || !is_mistyped_item(sheet, index, has_items))
            sheet->rows[index].role = ROLE_HEADER;
    mark_repeats(sheet, first, has_items, &found);
    free(has_items);
    return found;
}
