#include "table/read/missing.h"

#include "cells/spelling.h"
#include "text/parts.h"

typedef struct value_search {
    label_set wanted;
    bool is_found;
    complaint *faults;
} value_search;

static bool is_wanted(void *context, cell text) {
    value_search *search = context;
    const uint32_t found = labels_find(&search->wanted, text);
    return has_memory(search->faults, found != LABEL_NO_MEMORY) && is_label(found);
}

static void note_wanted(void *context, cell text) {
    value_search *search = context;
    search->is_found |= is_wanted(search, text);
}

static bool is_in_row(const picker *state, row_kind kind, uint32_t column, cell text) {
    const range *table = &state->faults->arguments[TABLE_LIST];
    value_search search = {.faults = state->faults};
    has_memory(state->faults, labels_add(&search.wanted, text, 0) != LABEL_NO_MEMORY);
    for (size_t row = state->rows->header; row < state->rows->end && !search.is_found; row++)
        if (state->rows->kind[row] == kind)
            visit_parts(cell_in(table, row, column),
                        (part_visitor){is_wanted, note_wanted, &search});
    labels_release(&search.wanted);
    return search.is_found;
}

static bool is_in_skipped_row(const picker *state, uint32_t column, cell text) {
    return is_in_row(state, ROW_TOTALS, column, text) ||
           is_in_row(state, ROW_NO_FIGURES, column, text);
}

/* A rule that fits nothing is a mistake. Elsewhere the list may just have no such item today. */
void review_missing(const picker *state, const label_set *values, const question_line *line,
                    cell text) {
    complaint *faults = state->faults;
    double unused;
    const reading as_number = read_number(text, &unused);
    const bool is_near = as_number != READ_NUMBER && is_label(nearest_label(values, text));
    const filling names[] = {a_name(text.kind == CELL_NUMBER ? shown_cell(line, UNDER_IS) : text),
                             a_name(shown_cell(line, UNDER_WHERE))};
    if (as_number == READ_ERROR) {
        complain_of_number(faults, line->argument, line->position + UNDER_IS, READ_ERROR);
    } else if (line->kind->read[BEFORE_ROWS] && is_in_skipped_row(state, line->where, text)) {
        return; /* the line has settled what that row is */
    } else if (is_in_row(state, ROW_UNLISTED, line->where, text)) {
        note(state->notes, N_("Only leaves out every project that has {value} as its {column}."),
             names);
    } else if (!is_near && !line->kind->is_rule) {
        note(state->notes, N_("No project has {value} as its {column}."), names);
    } else if (complain_of_line(faults, line, UNDER_IS,
                                N_("No project has {value} as its {column}."), names)) {
        if (is_near)
            say_nearest(&faults->line, values, text);
        else
            say(&faults->line, N_("Type one of that column's values."), NULL);
    }
}
