#include "table/read/listed.h"

#include "cells/sums.h"
#include "table/read/choice.h"
#include "table/read/picks.h"

#include <stdlib.h>

/* What the lines say of some rows. */
typedef struct sieve {
    item_rows rows;
    uint32_t *picks; /* per one of them: how many lines pick it */
    bool *stands_in; /* a total that is picked in place of the rows that it adds up */
} sieve;

/* The rows under the header: all, or once they are recognised, the items and the totals. */
static bool sieve_start(sieve *mesh, choice *read, const item_rows *recognised) {
    const size_t end = recognised ? recognised->end : read->table->rows;
    *mesh = (sieve){{.header = read->header.row,
                     .end = end,
                     .kind = calloc(end, sizeof *mesh->rows.kind),
                     .row = calloc(end, sizeof *mesh->rows.row)},
                    calloc(end, sizeof *mesh->picks),
                    calloc(end, sizeof *mesh->stands_in)};
    item_rows *rows = &mesh->rows;
    if (!has_memory(&read->faults, rows->kind && rows->row && mesh->picks && mesh->stands_in))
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

static void sieve_release(sieve *mesh) {
    item_rows_release(&mesh->rows);
    free(mesh->picks);
    free(mesh->stands_in);
}

static void foresee_never(choice *read, const picked_line *found, void *context) {
    const sieve *mesh = context;
    for (size_t i = 0; i < found->picked.count; i++)
        read->known[mesh->rows.row[member_of(found->picked, i)]] |= KNOWN_RULED_OUT;
}

/* A blank may yet prove to have the label of a heading. */
static void foresee_only(choice *read, const picked_line *found, void *context) {
    const sieve *mesh = context;
    for (size_t index = 0, next = 0; index < mesh->rows.count; index++) {
        const size_t row = mesh->rows.row[index];
        if (next < found->picked.count && member_of(found->picked, next) == index)
            next++;
        else if (!is_blank(cell_in(read->table, row, found->line->where)))
            read->known[row] |= KNOWN_UNLISTED;
    }
}

/* Rows that are ruled out or left out must raise no doubts in the recogniser. */
static void foresee(choice *read) {
    sieve mesh;
    if (sieve_start(&mesh, read, NULL)) {
        visit_picked_rows(read, &mesh.rows, true, LINE_NEVER, foresee_never, &mesh);
        visit_picked_rows(read, &mesh.rows, true, LINE_ONLY, foresee_only, &mesh);
    }
    sieve_release(&mesh);
}

static bool is_total(const choice *read, const sieve *mesh, size_t index) {
    return read->items.kind[mesh->rows.row[index]] == ROW_TOTALS;
}

/* Whether the items from `first` up to `end` come to the total's figures. */
static bool adds_up(const choice *read, const sieve *mesh, size_t total, size_t first, size_t end) {
    for (uint32_t slot = 0; slot < read->figure_columns.count; slot++) {
        const uint32_t column = read->figure_columns.column[slot];
        partial_sum sum = {0};
        double figure = NAN;
        for (size_t index = first; index < end; index++)
            if (!is_total(read, mesh, index) &&
                read_number(cell_in(read->table, mesh->rows.row[index], column), &figure) ==
                    READ_NUMBER)
                partial_add(&sum, (addend){.number = figure});
        if (sum.size > 0 && read_number(cell_in(read->table, mesh->rows.row[total], column),
                                        &figure) == READ_NUMBER)
            return partial_matches(sum, figure);
    }
    return false;
}

/* Whether a picked total is that of the unpicked items between it and the next picked row. */
static bool stands_for_items(const choice *read, const sieve *mesh, pick picked, size_t member) {
    const size_t total = member_of(picked, member);
    const bool is_above = read->known[mesh->rows.row[total]] & KNOWN_ABOVE_ITEMS;
    const bool has_neighbour = is_above ? member + 1 < picked.count : member > 0;
    const size_t neighbour = member_of(picked, !has_neighbour ? member
                                               : is_above     ? member + 1
                                                              : member - 1);
    const size_t first = is_above ? total + 1 : has_neighbour ? neighbour + 1 : 0;
    const size_t end = !is_above ? total : has_neighbour ? neighbour : mesh->rows.count;
    if (first == end)
        return false;
    return (is_total(read, mesh, neighbour) && !is_total(read, mesh, is_above ? first : end - 1)) ||
           adds_up(read, mesh, total, first, end);
}

static void apply_only(choice *read, const picked_line *found, void *context) {
    const sieve *mesh = context;
    for (size_t index = 0; found->line->where != NONE && index < mesh->rows.count; index++)
        if (!is_total(read, mesh, index) && !(read->known[mesh->rows.row[index]] & KNOWN_RULED_OUT))
            check_where(read, found->line, mesh->rows.row[index]);
    for (size_t i = 0; i < found->picked.count; i++) {
        const size_t index = member_of(found->picked, i);
        mesh->picks[index]++;
        mesh->stands_in[index] |= found->has_named_value && is_total(read, mesh, index) &&
                                  stands_for_items(read, mesh, found->picked, i);
    }
}

/* Returns whether any total has become an item. */
static bool keep_picked(choice *read, const sieve *mesh) {
    item_rows *items = &read->items;
    bool has_total = false;
    items->count = 0;
    for (size_t index = 0; index < mesh->rows.count; index++) {
        const uint32_t row = mesh->rows.row[index];
        const bool is_picked = mesh->picks[index] == read->asked.of_kind[LINE_ONLY];
        if (is_total(read, mesh, index) && !(is_picked && mesh->stands_in[index]))
            continue;
        has_total |= is_total(read, mesh, index);
        items->kind[row] = is_picked ? ROW_ITEM : ROW_UNLISTED;
        if (is_picked)
            items->row[items->count++] = row;
    }
    return has_total;
}

/* A list may have no such item today. But one with only totals in their place is not just empty. */
static void review_empty_list(choice *read, const sieve *mesh) {
    for (size_t index = 0; index < mesh->rows.count; index++)
        if (mesh->picks[index] == read->asked.of_kind[LINE_ONLY]) {
            complain_of_line(
                &read->faults, first_line(&read->asked, LINE_ONLY), PART_IS,
                "Only leaves no item, but a row of totals, row {#}. Pick its items, or name a "
                "value that only totals have.",
                VALUES(row_number(&read->faults, CHOICE_TABLE, mesh->rows.row[index])));
            return;
        }
    say(&read->notes, " Note: Only leaves no item in the list.", NULL);
}

static bool sift(choice *read) {
    sieve mesh;
    bool has_total = false;
    if (sieve_start(&mesh, read, &read->items))
        visit_picked_rows(read, &mesh.rows, false, LINE_ONLY, apply_only, &mesh);
    if (is_clean(&read->faults))
        has_total = keep_picked(read, &mesh);
    if (is_clean(&read->faults) && read->items.count == 0)
        review_empty_list(read, &mesh);
    sieve_release(&mesh);
    if (read->items.count > MDLK_MAX_SELECT_ITEMS)
        complain(&read->faults, CHOICE_TABLE, WHOLE_ARGUMENT,
                 "{} items are more than the limit of {}.",
                 VALUES(count_cell(read->items.count), count_cell(MDLK_MAX_SELECT_ITEMS)));
    return has_total;
}

void read_listed_rows(choice *read) {
    const bool has_only = read->asked.of_kind[LINE_ONLY] > 0;
    if (has_only || read->asked.of_kind[LINE_NEVER] > 0)
        foresee(read);
    message notes = {0};
    if (is_clean(&read->faults))
        find_items(&read->items, &read->faults, &notes,
                   (row_sources){read->header.top, read->header.row, read->name_column,
                                 &read->figure_columns, &read->details, &read->upper, read->known});
    /* The recogniser's notes do not hold once its totals are the items. */
    if (!has_only || (is_clean(&read->faults) && !sift(read)))
        say_message(&read->notes, &notes);
}
