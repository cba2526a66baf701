#include "columns/read/fill_down.h"

#include "cells/range.h"
#include "text/characters.h"
#include "text/words.h"

#include <stdlib.h>

#define NOWHERE SIZE_MAX

/* What stands beside a cell of `division`. In a block the last of these that applies counts. */
typedef enum neighbour {
    BESIDE_NOTHING,
    BESIDE_HEADER,
    BESIDE_TOTAL,
    BESIDE_ITEM
} neighbour;

typedef struct label_cell {
    uint32_t holds; /* the label that holds there */
    neighbour beside;
} label_cell;

static bool is_unlabelled_item(const list_row *row) {
    return row->kind == ROW_ITEM && row->name == LABEL_BLANK;
}

static size_t count_blanks(const column_rows *sheet) {
    size_t blanks = 0;
    for (size_t index = 0; index < sheet->list.count; index++)
        blanks += is_unlabelled_item(&sheet->list.rows[index]);
    return blanks;
}

static void take_back(column_rows *sheet) {
    for (list_row *row = sheet->list.rows; row < rows_end(&sheet->list); row++)
        if (row->is_filled) {
            row->name = LABEL_BLANK;
            row->is_filled = false;
        }
}

/* Returns how many cells there are up to the last item's. */
static size_t find_neighbours(const column_rows *sheet, label_cell *cells) {
    static const neighbour neighbours[] = {
        [ROW_ITEM] = BESIDE_ITEM, [ROW_HEADER] = BESIDE_HEADER, [ROW_TOTALS] = BESIDE_TOTAL};
    size_t end = 0;
    for (const list_row *row = sheet->list.rows; row < rows_end(&sheet->list); row++) {
        const size_t place = label_place(sheet, row);
        if (neighbours[row->kind] > cells[place].beside)
            cells[place].beside = neighbours[row->kind];
        if (row->kind == ROW_ITEM && place >= end)
            end = place + 1;
    }
    return end;
}

/* Returns where a label is written a second time, or NOWHERE. */
static size_t trace_labels(complaint *faults, column_rows *sheet, header_findings headers,
                           bool totals_known, label_cell *cells) {
    const size_t end = find_neighbours(sheet, cells);
    label_set seen = {0};
    uint32_t holds = LABEL_BLANK;
    size_t place = 0;
    for (; place < end; cells[place++].holds = holds) {
        const cell written = label_at(sheet->view.arguments, place);
        const neighbour beside = cells[place].beside;
        if (is_blank(written))
            continue;
        if (beside == BESIDE_TOTAL || (beside == BESIDE_HEADER && !headers.names_groups)) {
            /* A heading holds across a header that each group or page has, but a title does not. */
            if (beside == BESIDE_TOTAL || !headers.is_repeated)
                holds = LABEL_BLANK;
            continue;
        }
        const uint32_t known = seen.count;
        const uint32_t index = labels_add(&seen, written, place);
        holds = labels_add(&sheet->labels, written, place);
        if (!has_memory(faults, index != LABEL_NO_MEMORY && holds != LABEL_NO_MEMORY) ||
            (index < known && (totals_known || summary_word_in(written) == WORD_NONE)))
            break;
    }
    labels_release(&seen);
    return place < end ? place : NOWHERE;
}

static size_t hand_out_labels(column_rows *sheet, const label_cell *cells) {
    size_t filled = 0;
    for (list_row *row = sheet->list.rows; row < rows_end(&sheet->list); row++) {
        const uint32_t holds = cells[label_place(sheet, row)].holds;
        if (is_unlabelled_item(row) && is_label(holds)) {
            row->name = holds;
            row->is_filled = true;
            filled++;
        }
    }
    return filled;
}

static void complain_of_blanks(complaint *faults, const column_rows *sheet, size_t again) {
    for (const list_row *row = sheet->list.rows; row < rows_end(&sheet->list); row++)
        if (is_unlabelled_item(row) && !row->is_excused)
            complain(faults, ARGUMENT_DIVISION, label_place(sheet, row),
                     N_("The item has no division. Type one. Labels hold for the blanks below them "
                        "only if each is written once, and {label} comes again in cell {number}. "
                        "If that row is a subtotal, write Total into its label."),
                     VALUES(a_name(label_at(sheet->view.arguments, again)),
                            a_name(count_cell(again + 1))));
}

size_t fill_down(complaint *faults, column_rows *sheet, header_findings headers,
                 bool totals_known) {
    /* In a block of labels, nothing says whether one holds downward or across. */
    const range *labels = &sheet->view.arguments[ARGUMENT_DIVISION];
    if (sheet->blank_labels < 2 || is_block(labels))
        return 0;
    take_back(sheet);
    if (count_blanks(sheet) < 2)
        return 0;
    label_cell *cells = calloc(cell_count(labels), sizeof *cells);
    if (!has_memory(faults, cells != NULL))
        return 0;
    const size_t again = trace_labels(faults, sheet, headers, totals_known, cells);
    const size_t filled = again == NOWHERE ? hand_out_labels(sheet, cells) : 0;
    free(cells);
    if (again != NOWHERE && totals_known)
        complain_of_blanks(faults, sheet, again);
    if (filled >= 2)
        return filled;
    take_back(sheet);
    return 0;
}
