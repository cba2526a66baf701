#include "table/list/doubts.h"

#include "table/list/hidden_totals.h"

#include <stdlib.h>

enum {
    MOST_PACKAGES = 200 /* summaries whose other figures are added up; any more stay in doubt */
};

typedef struct row_review {
    item_rows *items;
    const range *table;
    const row_sources *from;
} row_review;

static cell figure_in(const row_review *review, size_t row, size_t slot) {
    return cell_in(review->table, row, review->from->figures->column[slot]);
}

/* 0 for anything but a number. */
static double number_in(const row_review *review, size_t row, size_t slot) {
    const cell value = figure_in(review, row, slot);
    double number = 0;
    reading verdict = read_number(value, &number);
    if (verdict == READ_AMBIGUOUS)
        verdict = parse_with_mark(value, review->items->marks[slot], &number);
    return verdict == READ_NUMBER ? number : 0;
}

/* Marks the items from `first` on, in the direction `step`, if the row before them is their total.
 */
static void mark_added_up(const row_review *review, compared_item *compared, size_t first,
                          ptrdiff_t step) {
    const item_rows *items = review->items;
    const size_t total = items->row[first] - (size_t)step;
    if (total >= items->end || items->kind[total] != ROW_TOTALS)
        return;
    const double stated = number_in(review, total, 0);
    partial_sum sum = {0};
    for (size_t item = first;
         item < items->count && items->row[item] - items->row[first] == (uint32_t)(item - first);
         item += (size_t)step) {
        partial_add(&sum, (addend){.number = compared[item].figures[0]});
        if (!partial_matches(sum, stated))
            continue;
        for (; item != first - (size_t)step; item -= (size_t)step)
            compared[item].known_total = (signed char)step;
        return;
    }
}

/* A row without a name could not be planned anyway, so a doubt is enough there. */
static bool is_total(const row_review *review, size_t row, suspicion verdict) {
    return !(known_of(review->from, row) & (KNOWN_KEPT | KNOWN_RULED_OUT)) &&
           (verdict == IS_TOTAL ||
            (verdict == MAY_BE_TOTAL &&
             is_blank(cell_in(review->table, row, review->items->name_column))));
}

static bool mark_hidden_totals(const row_review *review, bool may_skip) {
    item_rows *items = review->items;
    const size_t count = items->count;
    compared_item *compared = calloc(count + 1, sizeof *compared);
    for (size_t item = 0; compared && item < count; item++) {
        const size_t row = items->row[item];
        for (size_t slot = 0; slot < COMPARED_FIGURES && slot < review->from->figures->count;
             slot++)
            compared[item].figures[slot] = number_in(review, row, slot);
        compared[item].starts_stretch = items->kind[row - 1] < ROW_ITEM;
        compared[item].is_ruled_out = known_of(review->from, row) & KNOWN_RULED_OUT;
    }
    for (size_t item = 0; compared && review->from->figures->count > 1 && item < count; item++) {
        mark_added_up(review, compared, item, 1);
        mark_added_up(review, compared, item, -1);
    }
    const bool has_room = compared && find_hidden_totals(compared, count);
    items->count = has_room ? 0 : count;
    for (size_t item = 0; has_room && item < count; item++) {
        const uint32_t row = items->row[item];
        const bool is_skipped = may_skip && is_total(review, row, compared[item].verdict);
        if (compared[item].verdict != NOT_SUSPECTED)
            items->remark[row] = is_skipped ? SKIPPED_HIDDEN_TOTAL : PLANNED_HIDDEN_TOTAL;
        if (is_skipped)
            items->kind[row] = ROW_TOTALS;
        else
            items->row[items->count++] = row;
    }
    free(compared);
    return has_room;
}

/* Whether some run of items that starts next to the row, on that side, comes to its figure. */
static bool adds_up_side(const row_review *review, size_t row, size_t slot, ptrdiff_t step) {
    const double total = number_in(review, row, slot);
    partial_sum sum = {0};
    while (!partial_matches(sum, total) && (row += (size_t)step) > review->items->header &&
           row < review->items->end)
        if (review->items->kind[row] >= ROW_ITEM)
            partial_add(&sum, (addend){.number = number_in(review, row, slot)});
    return partial_matches(sum, total);
}

static bool adds_up(const row_review *review, size_t row) {
    bool does = true;
    for (size_t slot = 0; does && slot < review->from->figures->count; slot++)
        does = adds_up_side(review, row, slot, -1) || adds_up_side(review, row, slot, 1);
    return does;
}

static bool is_called_total(const row_review *review, size_t row) {
    const cell name = cell_in(review->table, row, review->items->name_column);
    bool is_so = is_blank_or_dash(name) || summary_word_in(name) != WORD_NONE;
    for (size_t column = 0; !is_so && column < review->table->columns; column++)
        is_so = has_word_for_total(cell_in(review->table, row, column));
    return is_so;
}

/* A row with a heading in place of each figure, or a year. Or one that stands well apart
 * and repeats the figures' headings, but calls the names something else. */
static bool is_another_header(const row_review *review, size_t row) {
    if (review->items->kind[row] == ROW_HEADER) {
        const uint32_t names = review->items->name_column;
        const cell heading = cell_in(review->table, row, names);
        bool is_known = is_blank(heading) || review->items->kind[row - 1] != ROW_NO_FIGURES ||
                        review->items->kind[row - 2] != ROW_NO_FIGURES;
        for (size_t top = review->from->header_top; top <= review->from->header; top++)
            is_known |= read_alike(heading, cell_in(review->table, top, names));
        return !is_known;
    }

    bool is_so = review->items->kind[row] >= ROW_ITEM &&
                 review->items->kind[row - 1] == ROW_NO_FIGURES && review->from->figures->count > 0;
    for (size_t slot = 0; is_so && slot < review->from->figures->count; slot++) {
        const cell value = figure_in(review, row, slot);
        double unused;
        is_so = read_amount(value, &unused) == READ_WORDS && !is_stand_in(value);
    }
    return is_so || review->items->remark[row] == PLANNED_YEARS;
}

/* Where another table starts: under a header of its own, or beyond a gap under the last total. */
static size_t end_of_list(const row_review *review) {
    const item_rows *items = review->items;
    size_t end = items->end;
    for (size_t row = items->count > 0 ? items->row[0] + 1 : end; row < items->end; row++)
        if (is_another_header(review, row))
            return row;
        else if (items->kind[row] == ROW_TOTALS)
            end = row + 1 < items->end && items->kind[row + 1] == ROW_NO_FIGURES &&
                          !(known_of(review->from, row) & KNOWN_ABOVE_ITEMS)
                      ? row
                      : items->end;
    return end;
}

void review_doubts(item_rows *items, complaint *faults, const row_sources *from, bool may_skip) {
    const row_review review = {items, &faults->arguments[TABLE_LIST], from};
    if (!has_memory(faults, mark_hidden_totals(&review, may_skip)))
        return;
    const size_t end = end_of_list(&review);
    size_t packages = 0;
    for (size_t row = items->header + 1; row < items->end; row++) {
        const unsigned known = known_of(from, row);
        unsigned char *remark = &items->remark[row];
        if (known & (KNOWN_KEPT | KNOWN_RULED_OUT | KNOWN_UNLISTED) ||
            items->kind[row] == ROW_UNLISTED)
            *remark = NO_REMARK;
        else if (*remark == SKIPPED_FORMULA && known & KNOWN_MIXED &&
                 !is_called_total(&review, row) &&
                 (packages++ >= MOST_PACKAGES || !adds_up(&review, row)))
            *remark = SKIPPED_PACKAGE;
        else if (*remark == NO_REMARK && items->kind[row] == ROW_ITEM)
            *remark = row > end               ? PLANNED_OTHER_TABLE
                      : known & KNOWN_DERIVED ? PLANNED_DERIVED
                      : hints_at_total(cell_in(review.table, row, items->name_column))
                          ? PLANNED_NAMED_TOTAL
                          : NO_REMARK;
    }
}
