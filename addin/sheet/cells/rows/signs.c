#include "cells/rows/signs.h"

#include <stdlib.h>

enum {
    MANY_ITEMS = 4,
    SMALL_NUMBER = 20
};

typedef struct column_words {
    label_set words;
    size_t rows_read;
} column_words;

void words_release(const row_list *list, item_words *above) {
    for (size_t column = 0; above->columns && column < list->cells.columns; column++)
        labels_release(&above->columns[column].words);
    free(above->columns);
}

static bool has_word(const row_list *list, const list_row *row, size_t column) {
    return column == list->name_column
               ? is_word_for_total(row->word)
               : has_word_for_total(cell_in(&list->cells, row->place, column));
}

static bool is_new_in_column(const row_list *list, item_words *above, const list_row *row,
                             size_t column) {
    if (!above->columns)
        above->columns = calloc(list->cells.columns, sizeof *above->columns);
    if (!has_memory(list->faults, above->columns != NULL))
        return false;
    column_words *seen = &above->columns[column];
    for (; list->rows + seen->rows_read < row; seen->rows_read++) {
        const list_row *item = &list->rows[seen->rows_read];
        if (item->kind == ROW_ITEM && has_word(list, item, column))
            has_memory(list->faults,
                       labels_add(&seen->words, cell_in(&list->cells, item->place, column), 0) !=
                           LABEL_NO_MEMORY);
    }
    const uint32_t found = labels_find(&seen->words, cell_in(&list->cells, row->place, column));
    return has_memory(list->faults, found != LABEL_NO_MEMORY) && !is_label(found);
}

bool is_called_total(const row_list *list, item_words *above, const list_row *row) {
    if (has_word(list, row, list->name_column) &&
        is_new_in_column(list, above, row, list->name_column))
        return true;
    const bool may_have_words = list->cells.columns > list->width + 1 || row->forms & FORM_WORD;
    for (size_t column = 0; may_have_words && column < list->cells.columns; column++)
        if (column != list->name_column && has_word(list, row, column) &&
            (read_alike(cell_in(&list->cells, row->place, column), name_cell(list, row)) ||
             is_new_in_column(list, above, row, column)))
            return true;
    return false;
}

static bool has_divisions(const row_list *list) {
    return list->named_by != OWN_NAMES && list->width == PAIR;
}

name_group *group_by_name(const row_list *list) {
    name_group *groups = calloc(list->names->count + (size_t)1, sizeof *groups);
    if (!has_memory(list->faults, groups != NULL))
        return NULL;
    const bool has_sums = has_divisions(list);
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        if (row->kind != ROW_ITEM || !is_label(row->name))
            continue;
        name_group *group = &groups[row->name];
        if (group->count++ == 0)
            group->first = row;
        group->last = row;
        for (size_t figure = 0; has_sums && figure < PAIR; figure++)
            partial_add(&group->sum[figure],
                        (addend){figures_of(list, row)[figure], texts_of(list, row)[figure]});
    }
    return groups;
}

bool adds_up_group(const row_list *list, const list_row *row, const name_group *group,
                   bool is_member) {
    bool matches = has_divisions(list) && row->forms & FORMS_NOT_ZERO;
    for (size_t figure = 0; matches && figure < PAIR; figure++) {
        const double total =
            is_member ? 2 * figures_as_item(list, row)[figure] : figures_of(list, row)[figure];
        matches = isnan(total) || partial_matches(group->sum[figure], total);
    }
    return matches;
}

static bool is_round_number(double number) {
    double digits = round(fabs(number) * 1e6);
    while (digits > SMALL_NUMBER && fmod(digits, 10) == 0)
        digits /= 10;
    return digits <= SMALL_NUMBER;
}

bool has_two_figures(const row_list *list, const list_row *row) {
    size_t count = 0;
    for (size_t figure = 0; figure < list->width; figure++)
        count += fabs(figures_of(list, row)[figure]) > 0;
    return count >= 2;
}

bool is_round(const row_list *list, const list_row *row) {
    for (size_t figure = 0; figure < list->width; figure++) {
        const double number = figures_of(list, row)[figure];
        if (!isnan(number) && !is_round_number(number))
            return !has_two_figures(list, row);
    }
    return true;
}

bool is_beyond_chance(const row_list *list, const list_row *row, size_t added) {
    if (added >= CROWD_OF_ITEMS && !list->has_negatives)
        return has_two_figures(list, row);
    return added >= MANY_ITEMS && !is_round(list, row);
}

void complain_of_doubt(const row_list *list, const list_row *row, size_t added) {
    if (row->is_excused)
        return;
    const bool is_first = complain(list->faults, list->argument, position_of(list, row),
                                   PLURAL("The row adds up {count} item, so it may be a total.",
                                          "The row adds up {count} items, so it may be a total."),
                                   VALUES(a_count(added)));
    if (is_first)
        say(&list->faults->line,
            has_names(list) ? N_("If it is, write Total into its label, or leave it out. If it is "
                                 "an item, move it in among the others.")
                            : N_("If it is, leave it out of the ranges. If it is an item, move it "
                                 "in among the others."),
            NULL);
}
