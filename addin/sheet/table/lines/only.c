/* Only: the rows that are in the list at all. Totals that it picks by name may become the items. */

#include "cells/sums.h"

#include "table/read/picks.h"
#include "table/read/sentences.h"

#include <stdlib.h>

/* What the lines say of the items and the totals. */
typedef struct sieve {
    item_rows rows;
    size_t line_count;
    const question_line *line; /* the first */
    uint32_t *picks;           /* per one of the rows: how many lines pick it */
    bool *stands_in;           /* a total that is picked in place of the rows that it adds up */
} sieve;

/* A blank may yet prove to have the label of a heading. */
static void excuse_rows(table_reader *reader, const picked_line *found, void *context) {
    const item_rows *rows = context;
    for (size_t index = 0, next = 0; index < rows->count; index++) {
        const size_t row = rows->row[index];
        if (next < found->picked.count && member_of(found->picked, next) == index)
            next++;
        else if (!is_blank(cell_in(reader->table, row, found->line->where)))
            reader->known[row] |= KNOWN_UNLISTED;
    }
}

/* Rows that are left out must raise no doubts in the recogniser. */
static void foresee_only(table_reader *reader, const line_kind *kind) {
    foresee_picks(reader, kind, excuse_rows);
}

static bool is_total(const table_reader *reader, const sieve *sifted, size_t index) {
    return reader->problem->items.kind[sifted->rows.row[index]] == ROW_TOTALS;
}

/* Whether the items from `first` up to `end` come to the total's figures. */
static bool adds_up(const table_reader *reader, const sieve *sifted, size_t total, size_t first,
                    size_t end) {
    for (uint32_t slot = 0; slot < reader->problem->figure_columns.count; slot++) {
        const uint32_t column = reader->problem->figure_columns.column[slot];
        partial_sum sum = {0};
        double figure = NAN;
        for (size_t index = first; index < end; index++)
            if (!is_total(reader, sifted, index) &&
                read_number(cell_in(reader->table, sifted->rows.row[index], column), &figure) ==
                    READ_NUMBER)
                partial_add(&sum, (addend){.number = figure});
        if (sum.size > 0 && read_number(cell_in(reader->table, sifted->rows.row[total], column),
                                        &figure) == READ_NUMBER)
            return partial_matches(sum, figure);
    }
    return false;
}

/* Whether a picked total is that of the unpicked items between it and the next picked row. */
static bool stands_for_items(const table_reader *reader, const sieve *sifted, pick picked,
                             size_t member) {
    const size_t total = member_of(picked, member);
    const bool is_above = reader->known[sifted->rows.row[total]] & KNOWN_ABOVE_ITEMS;
    const bool has_neighbour = is_above ? member + 1 < picked.count : member > 0;
    const size_t neighbour = member_of(picked, !has_neighbour ? member
                                               : is_above     ? member + 1
                                                              : member - 1);
    const size_t first = is_above ? total + 1 : has_neighbour ? neighbour + 1 : 0;
    const size_t end = !is_above ? total : has_neighbour ? neighbour : sifted->rows.count;
    if (first == end)
        return false;
    return (is_total(reader, sifted, neighbour) &&
            !is_total(reader, sifted, is_above ? first : end - 1)) ||
           adds_up(reader, sifted, total, first, end);
}

static void apply_only(table_reader *reader, const picked_line *found, void *context) {
    sieve *sifted = context;
    sifted->line = sifted->line && sifted->line < found->line ? sifted->line : found->line;
    for (size_t index = 0; found->line->where != NONE && index < sifted->rows.count; index++)
        if (!is_total(reader, sifted, index) &&
            !(reader->known[sifted->rows.row[index]] & KNOWN_RULED_OUT))
            check_where(reader, found->line, sifted->rows.row[index]);
    for (size_t i = 0; i < found->picked.count; i++) {
        const size_t index = member_of(found->picked, i);
        sifted->picks[index]++;
        sifted->stands_in[index] |= found->has_named_value && is_total(reader, sifted, index) &&
                                    stands_for_items(reader, sifted, found->picked, i);
    }
}

/* A total that becomes an item is the planner's own choice, like one under Keep. */
static void keep_picked(table_reader *reader, const sieve *sifted) {
    item_rows *items = &reader->problem->items;

    items->count = 0;
    for (size_t index = 0; index < sifted->rows.count; index++) {
        const uint32_t row = sifted->rows.row[index];
        const bool is_picked = sifted->picks[index] == sifted->line_count;
        if (is_total(reader, sifted, index) && !(is_picked && sifted->stands_in[index]))
            continue;
        reader->known[row] |= is_total(reader, sifted, index) ? KNOWN_KEPT : 0;
        items->kind[row] = is_picked ? ROW_ITEM : ROW_UNLISTED;
        if (is_picked)
            items->row[items->count++] = row;
    }
}

/* A list may have no such item today. But one with only totals in their place is not just empty. */
static void review_empty_list(table_reader *reader, const sieve *sifted) {
    for (size_t index = 0; index < sifted->rows.count; index++)
        if (sifted->picks[index] == sifted->line_count) {
            complain_of_line(&reader->faults, sifted->line, UNDER_IS,
                             N_("Only leaves no project, but a row of totals, row {row}. Pick its "
                                "projects, or name a value that only totals have."),
                             VALUES(row_number(reader->table, sifted->rows.row[index])));
            return;
        }
    note(&reader->problem->notes, N_("Only leaves no project in the list."), NULL);
}

static void sift(table_reader *reader, const line_kind *kind) {
    const item_rows *items = &reader->problem->items;
    sieve sifted = {.line_count = count_lines(&reader->problem->asked, kind),
                    .picks = calloc(items->end, sizeof *sifted.picks),
                    .stands_in = calloc(items->end, sizeof *sifted.stands_in)};
    if (list_candidates(reader, items, &sifted.rows) &&
        has_memory(&reader->faults, sifted.picks && sifted.stands_in))
        visit_picked_rows(reader, &sifted.rows, kind, apply_only, &sifted);
    if (is_clean(&reader->faults))
        keep_picked(reader, &sifted);
    if (is_clean(&reader->faults) && items->count == 0)
        review_empty_list(reader, &sifted);
    check_item_count(&reader->faults, items);
    item_rows_release(&sifted.rows);
    free(sifted.picks);
    free(sifted.stands_in);
}

static void describe_only(message *text, const stated_line *stated) {
    say_of_picked(text, stated, N_("The list has only {projects}."));
    say_how_to_pick(text, stated);
}

const line_kind only_line = {
    .word = NC_("line", "Only"),
    .takes = TAKES_PICK,
    .read[BEFORE_ROWS] = foresee_only,
    .read[WITH_ROWS] = sift,
    .describe = describe_only,
};
