#include "table/read/quantities.h"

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
             N_("{value} is no quantity. Use a whole number from 0 to {most}, yes or no, or leave "
                "it blank."),
             VALUES(a_value(field_cell(source, row)), a_count(MDLK_MAX_QUANTITY)));
}

double read_most(complaint *faults, const field *source, size_t row) {
    double most = 1;
    if (!read_quantity(field_cell(source, row), read_upper, &most))
        complain_of_quantity(faults, source, row);
    return most;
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
                 N_("For {name} the lower bound {lower} is above the upper bound {upper}. Change "
                    "one of them; a blank upper is 1."),
                 VALUES(a_name(cell_in(&faults->arguments[TABLE_LIST], row, 0)),
                        an_amount(bounds->lower[item]), an_amount(bounds->upper[item])));
    }
}

static void note_idle_commitment(message *notes, const item_rows *items, const field *lower) {
    for (size_t row = items->header; lower->stride && row < items->end; row++) {
        double least = 0;
        if (items->kind[row] == ROW_NO_FIGURES &&
            read_quantity(field_cell(lower, row), read_lower, &least) && least > 0) {
            note(notes, N_("Row {row} is committed but has no figures, so it is skipped."),
                 VALUES(a_name(count_cell(row + 1))));
            return;
        }
    }
}

void read_bounds_of_items(table_reader *reader) {
    quantities *bounds = &reader->problem->bounds;
    const item_rows *items = &reader->problem->items;
    bounds->lower = new_per_item(reader->problem, sizeof *bounds->lower);
    bounds->upper = new_per_item(reader->problem, sizeof *bounds->upper);
    bounds->is_unreadable = new_per_item(reader->problem, sizeof *bounds->is_unreadable);
    if (!has_memory(&reader->faults, bounds->lower && bounds->upper && bounds->is_unreadable))
        return;
    for (size_t item = 0; item < items->count; item++)
        read_item(bounds, &reader->faults, item, items->row[item], &reader->lower, &reader->upper);
    note_idle_commitment(&reader->problem->notes, items, &reader->lower);
    if (reader->upper.cells && !reader->upper.stride && bounds->upper[0] == 0)
        note(&reader->problem->notes,
             N_("The argument upper rules out every project. A reference to one blank cell counts "
                "as 0."),
             NULL);
}
