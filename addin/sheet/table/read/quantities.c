#include "table/read/quantities.h"

#include "table/read/choice.h"
#include "table/read/picks.h"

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

static void rule_out(choice *read, const picked_line *found, void *context) {
    (void)context;
    for (size_t i = 0; i < found->picked.count; i++)
        read->bounds.upper[member_of(found->picked, i)] = 0;
}

/* Of several lines that pick an item, the least holds. */
static void limit_quantity(choice *read, const picked_line *found, void *context) {
    bool *has_quantity = context;
    for (size_t i = 0; i < found->picked.count; i++) {
        const uint32_t item = member_of(found->picked, i);
        const size_t row = read->items.row[item];
        double *upper = &read->bounds.upper[item];
        double quantity = 1;
        if (*upper == 0)
            continue;
        if (!read_quantity(field_cell(&found->line->cells, row), read_upper, &quantity))
            complain_of_quantity(&read->faults, &found->line->cells, row);
        *upper = has_quantity[item] ? fmin(*upper, quantity) : quantity;
        has_quantity[item] = true;
    }
}

static void commit(choice *read, const picked_line *found, void *context) {
    const bool *has_quantity = context;
    for (size_t i = 0; i < found->picked.count; i++) {
        const uint32_t item = member_of(found->picked, i);
        read->bounds.lower[item] = 1;
        if (read->bounds.upper[item] == 0)
            complain_of_line(
                &read->faults, found->line, PART_WHERE,
                has_quantity[item]
                    ? "{#}, in row {#}, is under Must but its Quantity is 0. Change one."
                    : "{#}, in row {#}, is under both Must and Never. Take it out of one.",
                VALUES(shown_name(read, item),
                       row_number(&read->faults, CHOICE_TABLE, read->items.row[item])));
    }
}

static void mark_current(choice *read, const picked_line *found, void *context) {
    (void)context;
    for (size_t i = 0; i < found->picked.count; i++)
        read->bounds.is_current[member_of(found->picked, i)] = true;
}

static void apply_lines(choice *read) {
    bool *has_quantity = new_per_item(read, sizeof *has_quantity);
    if (read->asked.of_kind[LINE_CURRENT] > 0) {
        read->bounds.is_current = new_per_item(read, sizeof *read->bounds.is_current);
        has_memory(&read->faults, read->bounds.is_current != NULL);
    }
    has_memory(&read->faults, has_quantity != NULL);
    visit_picks(read, LINE_NEVER, rule_out, NULL);
    visit_picks(read, LINE_QUANTITY, limit_quantity, has_quantity);
    visit_picks(read, LINE_MUST, commit, has_quantity);
    visit_picks(read, LINE_CURRENT, mark_current, NULL);
    free(has_quantity);
}

void read_quantities(choice *read) {
    quantities *bounds = &read->bounds;
    const item_rows *items = &read->items;
    bounds->lower = new_per_item(read, sizeof *bounds->lower);
    bounds->upper = new_per_item(read, sizeof *bounds->upper);
    bounds->is_unreadable = new_per_item(read, sizeof *bounds->is_unreadable);
    if (!has_memory(&read->faults, bounds->lower && bounds->upper && bounds->is_unreadable))
        return;
    for (size_t item = 0; item < items->count; item++)
        read_item(bounds, &read->faults, item, items->row[item], &read->lower, &read->upper);
    note_idle_commitment(&read->notes, items, &read->lower);
    if (read->upper.cells && !read->upper.stride && bounds->upper[0] == 0)
        say(&read->notes,
            " Note: upper rules out every item. A reference to one blank cell counts as 0.", NULL);
    apply_lines(read);
}

void quantities_release(quantities *bounds) {
    free(bounds->lower);
    free(bounds->upper);
    free(bounds->is_unreadable);
    free(bounds->is_current);
}
