/* Quantity: how many of each item a plan may take. */
#include "table/read/columns.h"
#include "table/read/picks.h"
#include "table/read/quantities.h"
#include "table/read/sentences.h"

/* Of several lines that pick an item, the least holds. */
static void limit_quantity(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    for (size_t i = 0; i < found->picked.count; i++) {
        const uint32_t item = member_of(found->picked, i);
        double *upper = &reader->problem->bounds.upper[item];
        if (*upper == 0)
            continue;
        const double most =
            read_most(&reader->faults, &found->line->cells, reader->problem->items.row[item]);
        *upper = reader->has_quantity[item] ? fmin(*upper, most) : most;
        reader->has_quantity[item] = true;
    }
}

static void read_quantity(table_reader *reader, const line_kind *kind) {
    reader->problem->bounds.is_from_lines = true;
    reader->has_quantity = new_per_item(reader->problem, sizeof *reader->has_quantity);
    if (has_memory(&reader->faults, reader->has_quantity != NULL))
        visit_picks(reader, kind, limit_quantity, NULL);
}

static void describe_quantity(message *text, const stated_line *stated) {
    say_of_picked(text, stated,
                  N_("For {projects}: each may be bought as many times as {column} says."));
}

const line_kind quantity_line = {
    .word = NC_("line", "Quantity"),
    .column_prompt = N_(
        "Under Column, choose the column of your list that says how many of each may be bought."),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .needs = TAKES_COLUMN,
    .take_column = take_cells,
    .read[WITH_QUANTITIES] = read_quantity,
    .describe = describe_quantity,
};
