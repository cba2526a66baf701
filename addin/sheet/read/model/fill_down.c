#include "read/model/fill_down.h"

#include "read/range.h"
#include "text/characters.h"
#include "text/words.h"

#include <stdlib.h>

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

/* Takes back any earlier filling, and returns how many items have no label. */
static size_t count_blanks(row_list *sheet) {
    size_t blanks = 0;
    for (sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        if (row->is_filled)
            row->label = LABEL_BLANK;
        row->is_filled = false;
        blanks += row->role == ROLE_ITEM && row->label == LABEL_BLANK;
    }
    return blanks;
}

/* Returns how many cells there are up to the last item's. */
static size_t find_neighbours(const row_list *sheet, label_cell *cells) {
    static const neighbour neighbours[] = {
        [ROLE_ITEM] = BESIDE_ITEM, [ROLE_HEADER] = BESIDE_HEADER, [ROLE_TOTAL] = BESIDE_TOTAL};
    size_t end = 0;
    for (const sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        const size_t place = label_place(sheet, row);
        if (neighbours[row->role] > cells[place].beside)
            cells[place].beside = neighbours[row->role];
        if (row->role == ROLE_ITEM && place >= end)
            end = place + 1;
    }
    return end;
}

/* False if a label is written twice. */
static bool trace_labels(complaint *faults, row_list *sheet, header_findings headers,
                         bool totals_known, label_cell *cells) {
    const size_t end = find_neighbours(sheet, cells);
    label_set seen = {0};
    uint32_t holds = LABEL_BLANK;
    size_t place = 0;
    for (; place < end; cells[place++].holds = holds) {
        const cell written = label_at(sheet->arguments, place);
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
            (index < known && (totals_known || !has_word_for_total(written))))
            break;
    }
    labels_release(&seen);
    return place == end;
}

size_t fill_down(complaint *faults, row_list *sheet, header_findings headers, bool totals_known) {
    /* In a block of labels, nothing says whether one holds downward or across. */
    const range *labels = &sheet->arguments[ARGUMENT_DIVISION];
    if (count_blanks(sheet) < 2 || is_block(labels))
        return 0;
    label_cell *cells = calloc(cell_count(labels), sizeof *cells);
    size_t filled = 0;
    if (has_memory(faults, cells != NULL) &&
        trace_labels(faults, sheet, headers, totals_known, cells))
        for (sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
            const uint32_t holds = cells[label_place(sheet, row)].holds;
            if (row->role == ROLE_ITEM && row->label == LABEL_BLANK && is_label(holds)) {
                row->label = holds;
                row->is_filled = true;
                filled++;
            }
        }
    free(cells);
    if (filled >= 2)
        return filled;
    count_blanks(sheet);
    return 0;
}
