#include "columns/read/limits.h"

#include "cells/range.h"
#include "cells/spelling.h"
#include "columns/read/limit_list.h"
#include "columns/read/limit_table.h"
#include "text/words.h"

#include <stdlib.h>

/* Two cells: a division with its limit, or a heading over one number, or a list of two? */
static bool is_table_of_one(complaint *faults, division_list *divisions) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    const uint32_t first = find_division(faults, divisions, cell_of(cells, 0));
    double number;
    if (first == LABEL_NO_MEMORY)
        return false;
    if (!is_label(first)) /* a word beside the number is a name, if a wrong one */
        return cells->rows == 1 && read_amount(cell_of(cells, 0), &number) == READ_WORDS;
    if (!label_number(&divisions->names, first, &number))
        return true;
    return divisions->staffed_count == 1 && number != 1 && number != 2;
}

/* The name that a row of name, minimum and maximum starts with would pass for a list's header. */
static bool is_named_row(complaint *faults, division_list *divisions) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    double number;
    return cells->rows == 1 && cells->columns > 2 &&
           read_number(cell_of(cells, 0), &number) == READ_WORDS &&
           read_number(cell_of(cells, 1), &number) == READ_NUMBER &&
           read_number(cell_of(cells, 2), &number) == READ_NUMBER &&
           is_label(find_division(faults, divisions, cell_of(cells, 0)));
}

static void say_likely_cause(complaint *faults, const division_list *divisions, cell written) {
    label_set listed = {0};
    for (size_t entry = 0; entry < divisions->listed_count; entry++) {
        const cell name = divisions->names.labels[divisions->listed[entry]].written;
        has_memory(faults, labels_add(&listed, name, entry) != LABEL_NO_MEMORY);
    }
    if (has_word_for_total(written))
        say(&faults->line, N_("If it is a row of totals, it does not add up."), NULL);
    else if (written.kind == CELL_TEXT)
        say_nearest(&faults->line, &listed, written);
    labels_release(&listed);
}

/* A division that the table lacks is a typo, unless none of its items can be funded anyway. */
static void check_all_listed(complaint *faults, const item_list *items, const item_bounds *bounds,
                             const division_list *divisions, const bool *is_listed) {
    for (size_t item = 0; item < items->count; item++) {
        if (is_listed[items->division[item]] || is_ruled_out(bounds, item))
            continue;
        const label *name = &divisions->names.labels[items->division[item]];
        if (is_omitted(&faults->arguments[ARGUMENT_DIVISION])) {
            complain(faults, ARGUMENT_DIVISION, WHOLE_ARGUMENT,
                     N_("The argument is left out, but the limits name divisions. Select each "
                        "item's division, or leave out the limits too."),
                     NULL);
            return;
        }
        if (complain(faults, ARGUMENT_DIVISION, name->position,
                     N_("{name} is not among the divisions in the table of limits. Mend the "
                        "spelling, or add it there."),
                     VALUES(a_name(name->written))))
            say_likely_cause(faults, divisions, name->written);
    }
}

void read_limits(complaint *faults, const limit_kind *kind, const item_list *items,
                 const item_bounds *bounds, division_list *divisions) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    if ((cells->rows > 2 && cells->columns > 2) || is_named_row(faults, divisions)) {
        complain_of_table_shape(faults);
    } else if (is_block(cells) || (cell_count(cells) == 2 && is_table_of_one(faults, divisions))) {
        bool *is_listed = read_limit_table(faults, kind, divisions);
        if (is_clean(faults) && divisions->listed_count < divisions->names.count)
            check_all_listed(faults, items, bounds, divisions, is_listed);
        free(is_listed);
    } else if (is_clean(faults)) {
        read_limit_list(faults, kind, divisions);
    }
}
