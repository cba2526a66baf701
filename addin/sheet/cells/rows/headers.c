#include "cells/rows/recognise.h"

#include "text/characters.h"

#include <stdlib.h>

enum {
    MOST_HEADER_ROWS = 12 /* of years, and of those above the first item that may be repeated */
};

static bool is_wordy(const list_row *row) {
    return !(row->forms & (FORMS_OF_NUMBERS | FORM_FAULTY));
}

static bool has_only_years(const list_row *row) {
    return (row->forms & (FORMS_OF_NUMBERS | FORM_FAULTY)) == FORM_YEAR;
}

static size_t count_form(const row_list *list, const list_row *row, unsigned form) {
    size_t count = 0;
    for (size_t figure = 0; figure < list->width; figure++)
        count += form_of(list, row, figure) == form;
    return count;
}

static bool any_figure(const row_list *list, const list_row *row, bool (*test)(cell)) {
    for (size_t figure = 0; figure < list->width; figure++)
        if (form_of(list, row, figure) != FORM_DASH && test(figure_cell(list, row, figure)))
            return true;
    return false;
}

static bool has_same_figures(const row_list *list, const list_row *row, const list_row *other) {
    bool is_same = row->forms == other->forms;
    for (size_t figure = 0; is_same && figure < list->width; figure++)
        is_same = read_alike(figure_cell(list, row, figure), figure_cell(list, other, figure));
    return is_same;
}

/* The next row has no label and none is written in between, so both may be in one group. */
static bool lends_label(const row_list *list, const list_row *row) {
    const list_row *next = row_after(list, row);
    if (!next || next->name != LABEL_BLANK || !(next->forms & FORMS_OF_NUMBERS))
        return false;
    list_row between = {.place = row->place + 1};
    while (between.place < next->place && is_blank(name_cell(list, &between)))
        between.place++;
    return between.place == next->place;
}

/* Whether an item has the row's label. A copy of the row further down is no item but a repeated
 * header, unless the two are neighbours. */
static bool shares_label(const row_list *list, const list_row *row) {
    const list_row *next = row_after(list, row);
    for (const list_row *other = row + 1; is_label(row->name) && other < rows_end(list); other++)
        if (other->name == row->name && other->forms & FORMS_OF_NUMBERS &&
            (other == next || !has_same_figures(list, other, row)))
            return true;
    return lends_label(list, row);
}

/* A word beside the year, or a header below a lone year. */
static bool stands_among_words(const list_row *row, const list_row *next) {
    return row->forms & FORM_WORD ||
           (row->forms & FORM_BLANK && next->forms & FORM_WORD && is_wordy(next));
}

static bool is_header_of_years(const row_list *list, const list_row *row, year_witness witness) {
    if (!has_only_years(row) || (list->named_by == LABELS && shares_label(list, row)))
        return false;
    const list_row *next = row_after(list, row);
    if (witness && next) {
        const testimony said = witness(list, row);
        if (said == SAYS_HEADER ||
            (said == SAYS_NOTHING && (is_nameless(list, row) || stands_among_words(row, next))))
            return true;
    }
    /* A single figure is too often a year by chance, where there is a header already or one label
     * was given for all rows. */
    const bool is_chance = witness ? list->named_by == ONE_LABEL && items_in(list, row) == 1
                                   : count_form(list, row, FORM_YEAR) == 1;
    size_t year = 0;
    while (form_of(list, row, year) != FORM_YEAR)
        year++;
    if (!is_chance && !row->is_excused)
        complain(list->faults, list->argument, position_of(list, row),
                 witness
                     ? N_("{number} looks like a year, so this row may be a header. If it is, "
                          "leave it out of the ranges. If it is an item, move it below another.")
                     : N_("{number} looks like a year, so this row may be a header. If it is, "
                          "clear its name. If it is a project, move it below another."),
                 VALUES(a_name(figure_cell(list, row, year))));
    return false;
}

/* A row such as "12k", "30-40" is no header, but a first item that would vanish without a word. */
static bool is_mistyped_item(const row_list *list, const list_row *row, bool labels_items) {
    if (!is_wordy(row) || !(row->forms & FORM_MISTYPED))
        return false;
    return labels_items ||
           (count_form(list, row, FORM_MISTYPED) > 1 && any_figure(list, row, has_digit)) ||
           (any_figure(list, row, is_stand_in) &&
            (list->named_by == NO_LABELS || lends_label(list, row)));
}

/* Two words such as "Cost" and "Benefit". */
static bool is_pair_of_names(const row_list *list, const list_row *row) {
    for (size_t figure = 1; row->is_partial && figure < list->width; figure++)
        if (!is_blank(figure_cell(list, row, 0)) && !is_blank(figure_cell(list, row, figure)) &&
            !read_alike(figure_cell(list, row, 0), figure_cell(list, row, figure)))
            return true;
    return false;
}

/* Each figure is its heading or a blank. */
static bool has_some_headings(const row_list *list, const list_row *row, const list_row *header) {
    bool is_same = (row->forms & ~FORM_BLANK) == FORM_WORD;
    for (size_t figure = 0; is_same && figure < list->width; figure++)
        is_same = form_of(list, row, figure) == FORM_BLANK ||
                  read_alike(figure_cell(list, row, figure), figure_cell(list, header, figure));
    return is_same;
}

/* Plain names of columns make a header whatever the row's own name, such as South. Less than that
 * could be an item that still says "pending", so it needs the header's name too. */
static bool repeats(const row_list *list, const list_row *row, const list_row *header,
                    bool labels_items, header_findings *found) {
    if (header->kind != ROW_HEADER)
        return false;
    if (!has_same_figures(list, row, header))
        return list->header_rows > 0 && !row->is_excused && has_some_headings(list, row, header);
    if (list->header_rows > 0)
        return row->forms & FORMS_UNREADABLE ||
               read_alike(name_cell(list, row), name_cell(list, header));
    if (any_figure(list, row, is_stand_in))
        return false;
    if (!has_names(list))
        return row->is_partial;
    const bool is_pair = is_pair_of_names(list, row);
    if (row->name == header->name)
        return is_pair || !labels_items;
    found->names_groups |= is_pair && is_label(row->name) && is_label(header->name);
    return is_pair;
}

static bool labels_items(const list_row *row, const bool *has_items) {
    return has_items && is_label(row->name) && has_items[row->name];
}

static void mark_repeats(row_list *list, size_t first, const bool *has_items,
                         header_findings *found) {
    const size_t top = first > MOST_HEADER_ROWS ? first - MOST_HEADER_ROWS : 0;
    for (list_row *row = list->rows + first; row < rows_end(list); row++)
        for (size_t above = first; above-- > top && row->kind == ROW_ITEM;)
            if (repeats(list, row, &list->rows[above], labels_items(row, has_items), found)) {
                row->kind = ROW_HEADER;
                found->is_repeated = true;
            }
}

/* Returns the index of the first item. Under a known header, only nameless rows belong to it. */
static size_t mark_top(row_list *list, year_witness witness, header_findings *found) {
    size_t years = 0;
    list_row *row = list->rows;
    for (; row < rows_end(list); row++) {
        if (row->kind != ROW_ITEM)
            continue;
        const bool is_header =
            witness ? is_wordy(row) : is_nameless(list, row) && !(row->forms & FORM_AMOUNT);
        if (!is_header && (years++ == MOST_HEADER_ROWS || !is_header_of_years(list, row, witness)))
            break;
        found->has_years |= !is_header;
        row->kind = ROW_HEADER;
    }
    return (size_t)(row - list->rows);
}

header_findings mark_headers(row_list *list, year_witness witness) {
    header_findings found = {0};
    if (list->header_rows > 0)
        mark_repeats(list, list->header_rows, NULL, &found);
    const size_t first = mark_top(list, witness, &found);
    if (list->header_rows > 0 || first == 0 || first == list->count)
        return found;
    bool *has_items = calloc(list->names->count + (size_t)1, sizeof *has_items);
    if (!has_memory(list->faults, has_items != NULL))
        return found;
    for (const list_row *row = list->rows + first; has_names(list) && row < rows_end(list); row++)
        if (is_label(row->name) && !is_wordy(row) && !(found.has_years && has_only_years(row)))
            has_items[row->name] = true;
    mark_repeats(list, first, has_items, &found);
    for (list_row *row = list->rows; row < list->rows + first; row++)
        if (is_mistyped_item(list, row, labels_items(row, has_items)))
            row->kind = ROW_ITEM;
    free(has_items);
    return found;
}
