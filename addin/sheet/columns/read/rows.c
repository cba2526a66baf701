#include "columns/read/rows.h"

static cell view_cell(const void *source, size_t row, size_t column) {
    const row_view *view = source;
    const size_t first = row * view->row_step;
    if (column == PAIR * view->members)
        return label_at(view->arguments,
                        label_position(view->layout, &view->arguments[ARGUMENT_COSTS], first));
    return cell_of(&view->arguments[column % PAIR], first + column / PAIR * view->member_step);
}

row_list list_over(complaint *faults, const row_view *view, label_set *labels) {
    const size_t width = PAIR * view->members;
    return (row_list){
        .faults = faults,
        .argument = ARGUMENT_COSTS,
        .stride = view->row_step,
        .cells = {cell_count(&view->arguments[ARGUMENT_COSTS]) / view->members, width + 1, view,
                  view_cell, NULL},
        .named_by = view->layout == LABELS_OMITTED  ? NO_LABELS
                    : view->layout == LABEL_FOR_ALL ? ONE_LABEL
                                                    : LABELS,
        .names = labels,
        .name_column = width,
        .width = width,
    };
}

size_t label_place(const column_rows *sheet, const list_row *row) {
    return label_position(sheet->view.layout, &sheet->view.arguments[ARGUMENT_COSTS], row->place);
}

static void add_row(column_rows *sheet, size_t position, const cell *figures) {
    const range *arguments = sheet->view.arguments;
    const range *upper = &arguments[ARGUMENT_UPPER];
    const size_t place = label_position(sheet->view.layout, &arguments[ARGUMENT_COSTS], position);
    const uint32_t name = labels_add(&sheet->labels, label_at(arguments, place), place);
    has_memory(sheet->list.faults, name != LABEL_NO_MEMORY);
    sheet->blank_labels += name == LABEL_BLANK;
    const bool is_ruled_out = !is_omitted(upper) && rules_out(bound_at(upper, position));
    rows_add(&sheet->list, position, name, is_ruled_out ? KNOWN_RULED_OUT : 0, figures);
}

void read_column_rows(complaint *faults, column_rows *sheet) {
    const range *arguments = faults->arguments;
    const size_t cells = cell_count(&arguments[ARGUMENT_COSTS]);
    row_list *list = &sheet->list;
    sheet->view = (row_view){arguments, labelling_of(arguments), 1, 1, 0};
    *list = list_over(faults, &sheet->view, &sheet->labels);
    rows_start(list, cells);
    for (size_t position = 0; position < cells && is_clean(faults); position++) {
        const cell figures[PAIR] = {cell_of(&arguments[ARGUMENT_COSTS], position),
                                    cell_of(&arguments[ARGUMENT_WEIGHTS], position)};
        if (!is_blank_or_dash(figures[ARGUMENT_COSTS]) ||
            !is_blank_or_dash(figures[ARGUMENT_WEIGHTS]))
            add_row(sheet, position, figures);
    }
}

void column_rows_release(column_rows *sheet) {
    rows_release(&sheet->list);
    labels_release(&sheet->labels);
}
