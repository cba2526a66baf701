#include "cells/rows/recognise.h"

static bool exceeds_every_item(const row_list *list, const list_row *row) {
    bool has_compared = false;
    for (const list_row *other = list->rows; other < rows_end(list); other++) {
        if (other != row && other->name == row->name && other->kind >= ROW_TOTALS)
            return false;
        if (other->kind != ROW_ITEM || other == row)
            continue;
        if (!other->is_excused && (other->is_partial || other->forms & FORMS_UNREADABLE))
            return false; /* that is the fault to tell of */
        for (size_t figure = 0; figure < list->width; figure++) {
            const double excess = figures_of(list, row)[figure] - figures_of(list, other)[figure];
            if (excess <= 0)
                return false;
            has_compared |= excess > 0;
        }
    }
    return has_compared;
}

static bool may_be_stale(const list_row *row) {
    return row->kind == ROW_ITEM && row->word == WORD_TOTAL && !row->adds_up && !row->is_excused &&
           row->forms & FORMS_OF_NUMBERS;
}

void check_stale_totals(const row_list *list) {
    /* A row can only exceed all others if it exceeds the likeliest so far, in its first number. */
    const list_row *largest = NULL;
    for (const list_row *row = list->rows; list->has_words && row < rows_end(list); row++) {
        if (!may_be_stale(row))
            continue;
        double excess = NAN;
        for (size_t figure = 0; largest && isnan(excess) && figure < list->width; figure++)
            excess = figures_of(list, row)[figure] - figures_of(list, largest)[figure];
        largest = excess <= 0 ? largest : row;
    }
    if (largest && exceeds_every_item(list, largest))
        complain(list->faults, list->argument, position_of(list, largest),
                 N_("{name} is larger than any item, but it does not add up the items. It may be a "
                    "total gone stale, or one under a filter. Mend it, leave it out or rule it "
                    "out, or rename it if it is an item."),
                 VALUES(a_name(name_cell(list, largest))));
}
