/* MDLK.DIVISIONS and MDLK.ITEMS. */
#include "cells/range.h"
#include "columns/answer/answer.h"

#include <stdlib.h>
#include <string.h>

enum {
    DIVISION_COLUMNS = 7,
    ITEM_COLUMNS = 4
};

static void write_margin(cell *row, cell name, double minimum, mdlk_margin margin) {
    row[0] = name;
    row[1] = number_cell(minimum);
    row[2] = number_cell(margin.delivered);
    row[3] = number_cell(margin.cost);
    row[4] = number_if_finite(margin.marginal_cost);
    row[5] = number_if_finite(margin.holds_from);
    row[6] = number_if_finite(margin.holds_to);
}

static outcome write_divisions(const model *read, mdlk_margin total, const mdlk_margin *margins,
                               answer *result) {
    static const cell header[DIVISION_COLUMNS] = {
        LITERAL(u"Division"),      LITERAL(u"Minimum"),    LITERAL(u"Delivered"), LITERAL(u"Cost"),
        LITERAL(u"Marginal cost"), LITERAL(u"Holds from"), LITERAL(u"Holds to")};
    memcpy(result->cells, header, sizeof header);
    cell *row = result->cells + DIVISION_COLUMNS;
    write_margin(row, (cell)LITERAL(u"Total"), read->targets[0], total);
    for (size_t entry = 0; entry < read->divisions.listed_count; entry++) {
        const size_t division = read->divisions.listed[entry];
        cell name = read->divisions.names.labels[division].written;
        if (name.kind == CELL_NUMBER) {
            message digits;
            digits.length = spell_number(name.number, digits.text);
            if (!answer_keep(result, &digits, &name))
                return OUTCOME_NO_MEMORY;
        }
        row += DIVISION_COLUMNS;
        write_margin(row, name, read->divisions.limit[division], margins[division]);
    }
    return OUTCOME_ANSWERED;
}

static outcome report_divisions(const sheet_call *request, model *read, answer *result) {
    (void)request;
    const size_t count = read->divisions.names.count;
    mdlk_margin total;
    mdlk_margin *margins = calloc(count, sizeof *margins);
    if (!margins)
        return OUTCOME_NO_MEMORY;
    const mdlk_problem problem = problem_of(read);
    outcome verdict = outcome_of(mdlk_margins(&problem, &total, margins, NULL));
    if (verdict == OUTCOME_ANSWERED)
        verdict = answer_table(result, read->divisions.listed_count + 2, DIVISION_COLUMNS);
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_divisions(read, total, margins, result);
    free(margins);
    return verdict;
}

static outcome write_items(const model *read, const mdlk_break_even *items, answer *result) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    const size_t positions = cell_count(costs);
    const size_t used = read->items.position[read->items.count - 1] + (size_t)1;
    const bool across = costs->rows == 1 && costs->columns > 1;
    const outcome verdict = across
                                ? answer_table(result, ITEM_COLUMNS, positions)
                                : answer_lined_up(result, positions, ITEM_COLUMNS, used, positions);
    const size_t step = across ? positions : 1;
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < read->items.count; item++) {
        cell *first =
            result->cells + (size_t)read->items.position[item] * (across ? 1 : ITEM_COLUMNS);
        first[0] = number_cell(items[item].x);
        first[step] = number_if_finite(items[item].lowest_cost);
        first[2 * step] = number_if_finite(items[item].highest_cost);
        first[3 * step] = number_cell(items[item].tied);
    }
    return verdict;
}

static outcome report_items(const sheet_call *request, model *read, answer *result) {
    (void)request;
    mdlk_break_even *items = calloc(read->items.count, sizeof *items);
    if (!items)
        return OUTCOME_NO_MEMORY;
    const mdlk_problem problem = problem_of(read);
    outcome verdict = outcome_of(mdlk_break_evens(&problem, items, NULL));
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_items(read, items, result);
    free(items);
    return verdict;
}

outcome answer_divisions(const sheet_call *request, answer *result) {
    return with_model(request, &for_one_target, report_divisions, result);
}

outcome answer_items(const sheet_call *request, answer *result) {
    return with_model(request, &for_one_target, report_items, result);
}
