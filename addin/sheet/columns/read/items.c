#include "columns/read/items.h"

#include "text/heading.h"
#include "text/words.h"

#include <stdlib.h>

static void complain_of_figure(complaint *faults, const column_rows *sheet, const list_row *row,
                               size_t figure) {
    const cell value = figure_cell(&sheet->list, row, figure);
    double unused;
    if (is_dash(value))
        complain(faults, figure, row->place,
                 N_("{text} may mean free or unknown. Type 0 if the item is free, or rule it out "
                    "(upper)."),
                 VALUES(a_value(value)));
    else
        complain_of_number(faults, figure, row->place, read_number(value, &unused));
}

static void complain_of_figures(complaint *faults, const column_rows *sheet, const list_row *row) {
    const unsigned cost = form_of(&sheet->list, row, ARGUMENT_COSTS);
    const unsigned weight = form_of(&sheet->list, row, ARGUMENT_WEIGHTS);
    const bool has_cost = cost & FORMS_OF_NUMBERS;
    const bool has_weight = weight & (FORMS_OF_NUMBERS | FORM_DASH);
    const bool is_first_fault = is_clean(faults);
    /* Beside a stray word, the word is the fault and not the blank. */
    if (!has_cost && (cost != FORM_BLANK || has_weight))
        complain_of_figure(faults, sheet, row, ARGUMENT_COSTS);
    if (!has_weight && (weight != FORM_BLANK || has_cost))
        complain_of_figure(faults, sheet, row, ARGUMENT_WEIGHTS);
    if (is_first_fault && cost == FORM_WORD && weight & (FORM_WORD | FORM_MISTYPED))
        say(&faults->line, N_("If this row repeats a header, select the first one too."), NULL);
}

static void check_figures(complaint *faults, const argument_list *list, const column_rows *sheet,
                          const list_row *row) {
    if (row->is_partial)
        complain_of_figures(faults, sheet, row);
    if (figures_of(&sheet->list, row)[ARGUMENT_WEIGHTS] < 0 && !list->takes_negative_weights)
        complain(faults, ARGUMENT_WEIGHTS, row->place,
                 N_("{weight} is negative. An item delivers 0 or more."),
                 VALUES(a_value(figure_cell(&sheet->list, row, ARGUMENT_WEIGHTS))));
}

static void check_label(complaint *faults, const column_rows *sheet, const list_row *row) {
    if (row->name == LABEL_BLANK)
        complain(faults, ARGUMENT_DIVISION, label_place(sheet, row),
                 N_("The item has no division. Type one. A label holds for the blanks below it, as "
                    "in merged cells, only if two or more items rely on that."),
                 NULL);
    else if (row->name == LABEL_ERROR)
        complain_of_number(faults, ARGUMENT_DIVISION, label_place(sheet, row), READ_ERROR);
}

/* `successor` has, per label, its division plus one. An item that is ruled out and names no
 * division weighs nothing in any, so it may as well be in the first. */
static uint32_t division_of(complaint *faults, const column_rows *sheet, const list_row *row,
                            uint32_t *successor, division_list *divisions) {
    if (!is_label(row->name))
        return 0;
    if (successor[row->name] == 0) {
        const size_t place =
            row->is_filled ? sheet->labels.labels[row->name].position : label_place(sheet, row);
        const cell written = label_at(sheet->view.arguments, place);
        if (row->is_excused && (is_stand_in(written) || is_dash(written)))
            return 0;
        const uint32_t division = labels_add(&divisions->names, written, place);
        if (!has_memory(faults, is_label(division)))
            return 0;
        successor[row->name] = division + 1;
    }
    return successor[row->name] - 1;
}

static void append(const argument_list *list, const list_row *row, const double *figures,
                   uint32_t division, item_list *items) {
    const double cost = figures[ARGUMENT_COSTS];
    const double weight = figures[ARGUMENT_WEIGHTS];
    items->position[items->count] = row->place;
    items->cost[items->count] = isnan(cost) ? 0 : cost;
    items->weight[items->count] =
        isnan(weight) || (weight < 0 && !list->takes_negative_weights) ? 0 : weight;
    items->division[items->count++] = division;
}

static bool reserve_items(item_list *items, size_t room) {
    items->position = malloc(room * sizeof *items->position);
    items->cost = malloc(room * sizeof *items->cost);
    items->weight = malloc(room * sizeof *items->weight);
    items->division = malloc(room * sizeof *items->division);
    return items->position && items->cost && items->weight && items->division;
}

void collect_items(complaint *faults, const argument_list *list, const column_rows *sheet,
                   item_list *items, division_list *divisions) {
    uint32_t *successor = calloc(sheet->labels.count + (size_t)1, sizeof *successor);
    if (has_memory(faults, successor && reserve_items(items, sheet->list.count + 1)))
        for (size_t index = 0; index < sheet->list.count; index++) {
            const list_row *row = &sheet->list.rows[index];
            if (row->kind != ROW_ITEM)
                continue;
            if (!row->is_excused) {
                check_figures(faults, list, sheet, row);
                check_label(faults, sheet, row);
            }
            append(list, row, figures_of(&sheet->list, row),
                   division_of(faults, sheet, row, successor, divisions), items);
        }
    free(successor);
    if (items->count == 0)
        complain(faults, ARGUMENT_COSTS, WHOLE_ARGUMENT,
                 N_("There are no items. Select the cells that hold the numbers."), NULL);
    if (is_clean(faults) && divisions->names.count == 0)
        has_memory(faults, is_label(labels_add(&divisions->names, sole_division(), 0)));
    divisions->staffed_count = divisions->names.count;
}

void items_release(item_list *items) {
    free(items->position);
    free(items->cost);
    free(items->weight);
    free(items->division);
}
