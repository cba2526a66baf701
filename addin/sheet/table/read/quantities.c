#include "table/read/quantities.h"

#include <stdlib.h>

/* Leaves `quantity` alone if the cell is blank. */
static bool read_quantity(cell value, cell_reader reader, double *quantity) {
    double number = *quantity;
    const reading verdict = reader(value, &number);
    if (verdict != READ_NUMBER)
        return verdict == READ_BLANK;
    number = as_shown(number);
    if (number < 0 || number > MDLK_MAX_QUANTITY || number != floor(number))
        return false;
    *quantity = number;
    return true;
}

static void complain_of_quantity(complaint *faults, const field *source, size_t row) {
    if (!source->stride && !is_clean(faults))
        return; /* one cell is one fault, however many items it serves */
    complain(faults, source->argument, field_position(source, row),
             "{} is no number of items. Use a whole number from 0 to {}, yes or no, or leave it "
             "blank.",
             VALUES(field_cell(source, row), count_cell(MDLK_MAX_QUANTITY)));
}

static void read_item(quantities *bounds, complaint *faults, size_t item, size_t row,
                      const field *lower, const field *upper) {
    bounds->upper[item] = 1;
    if (!read_quantity(field_cell(upper, row), read_upper, &bounds->upper[item])) {
        complain_of_quantity(faults, upper, row);
    } else if (!read_quantity(field_cell(lower, row), read_lower, &bounds->lower[item])) {
        if (!lower->stride || bounds->upper[item] > 0)
            complain_of_quantity(faults, lower, row);
    } else if (bounds->lower[item] > bounds->upper[item]) {
        const field *blamed = lower->stride || !upper->stride ? lower : upper;
        complain(faults, blamed->argument, field_position(blamed, row),
                 "for {#} the lower bound {} is above the upper bound {}. Change one of them; a "
                 "blank upper is 1.",
                 VALUES(cell_in(&faults->arguments[CHOICE_TABLE], row, 0),
                        number_cell(bounds->lower[item]), number_cell(bounds->upper[item])));
    }
}

static void note_idle_commitment(message *notes, const item_rows *items, const field *lower) {
    for (size_t row = items->header; lower->stride && row < items->end; row++) {
        double least = 0;
        if (items->kind[row] == ROW_NO_FIGURES &&
            read_quantity(field_cell(lower, row), read_lower, &least) && least > 0) {
            say(notes, " Note: row {#} is committed but has no figures, so it is skipped.",
                VALUES(count_cell(row + 1)));
            return;
        }
    }
}

void read_quantities(quantities *bounds, complaint *faults, message *notes, const item_rows *items,
                     const field *lower, const field *upper) {
    bounds->lower = calloc(items->count, sizeof *bounds->lower);
    bounds->upper = calloc(items->count, sizeof *bounds->upper);
    bounds->is_unreadable = calloc(items->count, sizeof *bounds->is_unreadable);
    if (!has_memory(faults, bounds->lower && bounds->upper && bounds->is_unreadable))
        return;
    for (size_t item = 0; item < items->count; item++)
        read_item(bounds, faults, item, items->row[item], lower, upper);
    note_idle_commitment(notes, items, lower);
    if (!upper->stride && bounds->upper[0] == 0)
        say(notes, " Note: upper rules out every item. A reference to one blank cell counts as 0.",
            NULL);
}

void quantities_release(quantities *bounds) {
    free(bounds->lower);
    free(bounds->upper);
    free(bounds->is_unreadable);
}
