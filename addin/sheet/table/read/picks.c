#include "table/read/picks.h"

#include "table/read/choice.h"
#include "table/read/condition.h"

#include <stdlib.h>

enum {
    WORK_PER_VISIT = 10
};

typedef struct pick_tour {
    choice *read;
    const item_rows *rows;
    line_kind kind;
    pick_visitor visit;
    void *context;
    picker state;
} pick_tour;

void check_where(choice *read, const question_line *line, size_t row) {
    const cell value = cell_in(read->table, row, line->where);
    if (value.kind == CELL_NUMBER && isnan(value.number))
        complain_of_number(&read->faults, CHOICE_TABLE, row * read->table->columns + line->where,
                           READ_ERROR);
}

/* The lines of the kind that have this Where column, which is read once for them all. */
static void visit_column(pick_tour *tour, uint32_t column) {
    choice *read = tour->read;
    grouping groups = {0};
    for (size_t i = 0; i < read->asked.count && is_clean(&read->faults); i++) {
        const question_line *line = &read->asked.lines[i];
        if (line->kind != tour->kind || line->where != column)
            continue;
        picked_line found = {line, {.count = tour->rows->count}, false};
        if (column != NONE && !groups.value_of) {
            read_values(&groups, &read->faults, tour->rows, column);
            for (size_t item = 0; tour->rows == &read->items && item < read->items.count; item++)
                if (groups.value_of && groups.value_of[item] == NONE &&
                    read->bounds.upper[item] > 0)
                    check_where(read, line, read->items.row[item]);
        }
        if (column != NONE && is_clean(&read->faults)) {
            found.picked = pick_items(&tour->state, &groups, line);
            found.has_named_value = tour->state.has_named_value;
        }
        const size_t visited = line->kind == LINE_ONLY ? tour->rows->count : found.picked.count;
        if (charge_line(&tour->state, line, (uint64_t)visited * WORK_PER_VISIT))
            tour->visit(read, &found, tour->context);
        free(found.picked.owned);
    }
    grouping_release(&groups);
}

void visit_picked_rows(choice *read, const item_rows *rows, bool guess, line_kind kind,
                       pick_visitor visit, void *context) {
    if (read->asked.of_kind[kind] == 0)
        return;
    pick_tour tour = {read, rows, kind, visit, context, {.faults = &read->faults, .rows = rows}};
    tour.state.notes = guess ? NULL : &read->notes;
    visit_column(&tour, NONE);
    for (uint32_t slot = 0; slot < read->details.count; slot++)
        visit_column(&tour, read->details.column[slot]);
}

void visit_picks(choice *read, line_kind kind, pick_visitor visit, void *context) {
    visit_picked_rows(read, &read->items, false, kind, visit, context);
}
