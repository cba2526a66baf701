#include "columns/read/lines.h"

static list_row *line_of(const line_list *lines, const list_row *member) {
    return &lines->list.rows[member->place / lines->view.row_step % lines->list.count];
}

static void join_line(line_list *lines, const row_list *members, const list_row *member) {
    row_list *list = &lines->list;
    list_row *line = line_of(lines, member);
    if (line->kind != ROW_ITEM)
        *line = *member;
    line->place = (uint32_t)(line - list->rows);
    line->forms |= member->forms;
    if (member->name != line->name && member->name != LABEL_BLANK && line->name != LABEL_BLANK)
        line->name = LABEL_ERROR; /* several labels, so it is no total */
    if (line->name == LABEL_ERROR || !has_names(list))
        line->word = WORD_NONE;
    const size_t slot = member->place / lines->view.member_step % lines->view.members;
    for (size_t figure = 0; figure < PAIR; figure++) {
        figures_of(list, line)[PAIR * slot + figure] = figures_of(members, member)[figure];
        texts_of(list, line)[PAIR * slot + figure] = texts_of(members, member)[figure];
    }
}

row_list *start_lines(line_list *lines, column_rows *sheet, bool are_columns) {
    const row_list *members = &sheet->list;
    const size_t width = line_width(sheet->view.arguments);
    if (width == 1)
        return &sheet->list;
    const size_t height = rows_end(members)[-1].place / width + 1;
    *lines = (line_list){.view = {sheet->view.arguments, sheet->view.layout,
                                  are_columns ? height : width, are_columns ? 1 : width,
                                  are_columns ? width : 1}};
    row_list *list = &lines->list;
    *list = list_over(members->faults, &lines->view, &sheet->labels);
    list->cells.rows = are_columns ? width : height;
    list->has_negatives = members->has_negatives;
    list->has_words = members->has_words;
    if (!are_columns && sheet->view.layout == LABEL_PER_COLUMN)
        list->named_by = ONE_LABEL;
    if (!rows_start(list, list->cells.rows))
        return NULL;
    for (; list->count < list->cells.rows; list->count++)
        list->rows[list->count] = (list_row){.kind = ROW_NO_FIGURES};
    for (size_t i = 0; i < list->count * list->width; i++) {
        list->figures[i] = NAN;
        list->is_text[i] = false;
    }
    for (const list_row *member = members->rows; member < rows_end(members); member++)
        if (member->kind == ROW_ITEM)
            join_line(lines, members, member);
    return list;
}

void end_lines(line_list *lines, row_list *members) {
    for (list_row *member = members->rows; lines->list.count > 0 && member < rows_end(members);
         member++)
        if (member->kind == ROW_ITEM) {
            member->kind = line_of(lines, member)->kind;
            member->is_apart = line_of(lines, member)->is_apart;
            member->adds_up = true; /* or not: it has been judged as a part of its line */
        }
    rows_release(&lines->list);
}
