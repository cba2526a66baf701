#include "table/read/figures.h"

#include <stdlib.h>

/* What the rules do with a column. */
enum {
    ADDED = 1,
    CAPPED = 2
};

typedef struct figure_reader {
    complaint *faults;
    const range *table;
    const item_rows *items;
    quantities *bounds;
    figure_uses uses;
    unsigned char *role; /* per slot */
    uint32_t first_added;
    double *amounts;
} figure_reader;

static void complain_of_missing(const figure_reader *reader, size_t item, uint32_t slot) {
    if (excuse(reader->bounds, item))
        return;
    const size_t row = reader->items->row[item];
    const size_t column = reader->uses.columns->column[slot];
    complain(reader->faults, CHOICE_TABLE, row * reader->table->columns + column,
             is_dash(cell_in(reader->table, row, column))
                 ? "{#} has a dash for {#}, which may mean free or unknown. Type a number, or rule "
                   "the item out with upper."
                 : "{#} has no {#}. Type a number, also if it is 0, or rule the item out with "
                   "upper.",
             VALUES(cell_in(reader->table, row, 0),
                    cell_in(reader->table, reader->items->header, column)));
}

/* Returns whether the cell says anything. A dash for a cost does not: it may mean unknown. */
static bool read_figure(const figure_reader *reader, size_t item, uint32_t slot, bool is_cost) {
    const size_t row = reader->items->row[item];
    const size_t column = reader->uses.columns->column[slot];
    const cell value = cell_in(reader->table, row, column);
    double amount = 0;
    reading verdict = read_amount(value, &amount);
    if (verdict == READ_AMBIGUOUS)
        verdict = parse_with_mark(value, reader->items->marks[slot], &amount);
    if (verdict == READ_NUMBER) {
        reader->amounts[slot * reader->items->count + item] = amount;
        return !is_cost || !is_dash(value);
    }
    if (verdict != READ_BLANK && !excuse(reader->bounds, item)) {
        const bool is_first = is_clean(reader->faults);
        complain_of_number(reader->faults, CHOICE_TABLE, row * reader->table->columns + column,
                           verdict);
        if (is_first)
            say(&reader->faults->line, " It is the {#} of {#}.",
                VALUES(cell_in(reader->table, reader->items->header, column),
                       cell_in(reader->table, row, 0)));
    }
    return verdict != READ_BLANK;
}

static void read_item(const figure_reader *reader, size_t item) {
    const figure_uses *uses = &reader->uses;
    bool has_goal = uses->goal == NONE;
    bool has_added = reader->first_added == NONE;
    bool has_cost = false;
    uint32_t dashed_cost = NONE;
    for (uint32_t slot = 0; slot < uses->columns->count; slot++) {
        const bool is_cost = slot == uses->goal ? !uses->maximise : reader->role[slot] & CAPPED;
        const bool is_given = read_figure(reader, item, slot, is_cost);
        has_goal |= is_given && slot == uses->goal;
        has_added |= is_given && reader->role[slot] & ADDED;
        has_cost |= is_given && is_cost;
        if (is_cost && !is_given &&
            is_dash(cell_in(reader->table, reader->items->row[item], uses->columns->column[slot])))
            dashed_cost = slot;
    }
    if (is_blank_or_dash(item_name(reader->table, reader->items, item)) &&
        reader->bounds->upper[item] > 0)
        complain(reader->faults, CHOICE_TABLE, reader->items->row[item] * reader->table->columns,
                 "the row has figures but no name, and does not add up the items above. Name the "
                 "item in the range's first column, or leave the row out.",
                 NULL);
    else if (!has_goal || !has_added)
        complain_of_missing(reader, item, has_goal ? reader->first_added : uses->goal);
    else if (!has_cost && dashed_cost != NONE)
        complain_of_missing(reader, item, dashed_cost);
}

double *read_figures(complaint *faults, const item_rows *items, quantities *bounds,
                     figure_uses uses) {
    figure_reader reader = {
        .faults = faults,
        .table = &faults->arguments[CHOICE_TABLE],
        .items = items,
        .bounds = bounds,
        .uses = uses,
        .role = calloc(uses.columns->count + 1U, sizeof *reader.role),
        .first_added = NONE,
        .amounts = calloc(uses.columns->count * items->count + 1, sizeof *reader.amounts),
    };
    if (has_memory(faults, reader.role && reader.amounts)) {
        for (size_t i = uses.rules->count; i-- > 0;) {
            const rule_line *line = &uses.rules->lines[i];
            if (line->figure == NONE)
                continue;
            reader.role[line->figure] |= isfinite(line->at_most) ? ADDED | CAPPED : ADDED;
            reader.first_added = line->figure;
        }
        for (size_t item = 0; item < items->count; item++)
            read_item(&reader, item);
    }
    free(reader.role);
    return reader.amounts;
}
