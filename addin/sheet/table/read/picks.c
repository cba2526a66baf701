#include "table/read/picks.h"

#include "table/read/condition.h"
#include "table/read/groups.h"

#include <stdlib.h>

enum {
    WORK_PER_VISIT = 10
};

typedef struct pick_tour {
    table_reader *reader;
    const item_rows *rows;
    const line_kind *kind;
    pick_visitor visit;
    void *context;
    picker state;
} pick_tour;

void check_where(table_reader *reader, const question_line *line, size_t row) {
    const cell value = cell_in(reader->table, row, line->where);
    if (value.kind == CELL_NUMBER && isnan(value.number) && !asks_for_no_number(line->is))
        complain_of_number(&reader->faults, TABLE_LIST, row * reader->table->columns + line->where,
                           READ_ERROR);
}

/* An error under Where is a fault, unless one of the lines is there to pick it. */
static void check_errors(table_reader *reader, const grouping *groups, uint32_t column,
                         const line_kind *kind) {
    const table_problem *problem = reader->problem;
    const question_line *line = NULL;
    for (size_t i = 0; i < problem->asked.count && !(line && asks_for_no_number(line->is)); i++)
        if (problem->asked.lines[i].kind == kind && problem->asked.lines[i].where == column)
            line = &problem->asked.lines[i];
    for (size_t item = 0; line && item < problem->items.count; item++)
        if (groups->value_of[item] == NONE && problem->bounds.upper[item] > 0)
            check_where(reader, line, problem->items.row[item]);
}

/* The lines of the kind that have this Where column, which is read once for them all. */
static void visit_column(pick_tour *tour, uint32_t column) {
    table_reader *reader = tour->reader;
    grouping groups = {0};
    for (size_t i = 0; i < reader->problem->asked.count && is_clean(&reader->faults); i++) {
        question_line *line = &reader->problem->asked.lines[i];
        if (line->kind != tour->kind || line->where != column)
            continue;
        picked_line found = {line, {.count = tour->rows->count}, false};
        if (column != NONE && !groups.value_of) {
            read_values(&groups, &reader->faults, tour->rows, column);
            if (tour->rows == &reader->problem->items && tour->state.notes && groups.value_of)
                check_errors(reader, &groups, column, tour->kind);
        }
        if (column != NONE && is_clean(&reader->faults)) {
            found.picked = pick_items(&tour->state, &groups, line);
            found.has_named_value = tour->state.has_named_value;
        }
        if (tour->rows == &reader->problem->items)
            line->picked_count = found.picked.count;
        const size_t visited =
            tour->rows == &reader->problem->items ? found.picked.count : tour->rows->count;
        if (charge_line(&tour->state, line, (uint64_t)visited * WORK_PER_VISIT))
            tour->visit(reader, &found, tour->context);
        free(found.picked.owned);
    }
    grouping_release(&groups);
}

static void make_tour(pick_tour tour, message *notes) {
    const column_set *details = &tour.reader->details;
    tour.state = (picker){.faults = &tour.reader->faults, .rows = tour.rows, .notes = notes};
    visit_column(&tour, NONE);
    for (uint32_t slot = 0; slot < details->count; slot++)
        visit_column(&tour, details->column[slot]);
}

void visit_picked_rows(table_reader *reader, const item_rows *rows, const line_kind *kind,
                       pick_visitor visit, void *context) {
    make_tour((pick_tour){reader, rows, kind, visit, context, {0}}, &reader->problem->notes);
}

void visit_picks(table_reader *reader, const line_kind *kind, pick_visitor visit, void *context) {
    visit_picked_rows(reader, &reader->problem->items, kind, visit, context);
}

static void overrule(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    for (size_t i = 0; found->line->argument == TABLE_INSTEAD && i < found->picked.count; i++)
        reader->is_overruled[member_of(found->picked, i)] = true;
}

void mark_overruled(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    if (!reader->is_amended)
        return;
    if (!reader->is_overruled)
        reader->is_overruled = new_per_item(problem, sizeof *reader->is_overruled);
    if (has_memory(&reader->faults, reader->is_overruled != NULL))
        make_tour((pick_tour){reader, &problem->items, kind, overrule, NULL, {0}}, NULL);
}

bool list_candidates(table_reader *reader, const item_rows *recognised, item_rows *rows) {
    const size_t end = recognised ? recognised->end : reader->table->rows;
    *rows = (item_rows){.header = reader->problem->header.row,
                        .end = end,
                        .kind = calloc(end, sizeof *rows->kind),
                        .row = calloc(end, sizeof *rows->row)};
    if (!has_memory(&reader->faults, rows->kind && rows->row))
        return false;
    rows->kind[rows->header] = ROW_HEADER;
    for (size_t row = rows->header + 1; row < end; row++) {
        const bool may_be_item = !recognised || recognised->kind[row] == ROW_TOTALS;
        rows->kind[row] = may_be_item ? ROW_ITEM : recognised->kind[row];
        if (rows->kind[row] == ROW_ITEM)
            rows->row[rows->count++] = (uint32_t)row;
    }
    return true;
}

void foresee_picks(table_reader *reader, const line_kind *kind, pick_visitor visit) {
    item_rows rows;
    if (list_candidates(reader, NULL, &rows))
        make_tour((pick_tour){reader, &rows, kind, visit, &rows, {0}}, NULL);
    item_rows_release(&rows);
}
