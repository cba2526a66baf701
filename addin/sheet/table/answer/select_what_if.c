/* MDLK.SELECT.ITEMS and MDLK.SELECT.TOP. */
#include "table/answer/handlers.h"
#include "table/answer/lined_up.h"
#include "table/answer/searches.h"

#include <stdlib.h>

/* They compare close values, so by default they show only what is proved. */
#define WHAT_IF_GAP 0.0

enum {
    MOST_TOP_CELLS = 4 * MAX_CELLS
};

static cell loss_cell(mdlk_reversal reversal, bool is_unreadable) {
    if (is_unreadable)
        return (cell){.kind = CELL_UNREACHABLE};
    if (reversal.proof == MDLK_GAVE_UP)
        return (cell){.kind = CELL_UNPROVED};
    return isinf(reversal.loss) ? (cell){.kind = CELL_UNREACHABLE} : number_cell(reversal.loss);
}

outcome answer_select_items(const sheet_call *request, answer *result) {
    choice read;
    found_reversals found = {0};
    outcome verdict = choice_read(&read, request->arguments, WHAT_IF_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(search_reversals(request->recent, &read, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = found.rank.proof == MDLK_GAVE_UP ? OUTCOME_GAVE_UP
                                                   : answer_beside_table(result, &read, 2);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < read.items.count; item++) {
        cell *row = row_of_item(result, &read, item);
        row[0] = number_cell(found.items[item].x);
        row[1] = loss_cell(found.items[item], read.bounds.is_unreadable[item]);
    }
    free(found.items);
    choice_release(&read);
    return verdict;
}

/* 0 if it is no count. */
static size_t read_count(const range *cells, size_t table_rows) {
    double count = 0;
    if (cells->rows != 1 || cells->columns != 1 ||
        read_number(cell_of(cells, 0), &count) != READ_NUMBER)
        return 0;
    count = as_shown(count);
    return count >= 1 && count <= MDLK_MAX_PLANS && count == floor(count) &&
                   count * (double)table_rows <= MOST_TOP_CELLS
               ? (size_t)count
               : 0;
}

static void write_plan(answer *result, const choice *read, const found_plans *found, size_t plan) {
    const standing rank = found->ranks[plan];
    if (rank.proof == MDLK_GAVE_UP || isnan(rank.value)) {
        for (size_t row = 0; row < result->rows; row++)
            result->cells[row * result->columns + plan] =
                (cell){.kind = rank.proof == MDLK_GAVE_UP ? CELL_UNPROVED : CELL_UNREACHABLE};
        return;
    }
    result->cells[read->header.row * result->columns + plan] = number_cell(rank.value);
    for (size_t item = 0; item < read->items.count; item++)
        row_of_item(result, read, item)[plan] =
            number_cell(found->x[plan * read->items.count + item]);
}

outcome answer_select_top(const sheet_call *request, answer *result) {
    const range *arguments = request->arguments + 1;
    found_plans found = {.count = read_count(request->arguments, arguments[CHOICE_TABLE].rows)};
    if (found.count == 0)
        return OUTCOME_BAD_INPUT;
    choice read;
    outcome verdict = choice_read(&read, arguments, WHAT_IF_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(search_best(request->recent, &read, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = answer_beside_table(result, &read, found.count);
    for (size_t plan = 0; verdict == OUTCOME_ANSWERED && plan < found.count; plan++)
        write_plan(result, &read, &found, plan);
    free(found.x);
    choice_release(&read);
    return verdict;
}
