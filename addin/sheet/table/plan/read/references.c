#include "table/plan/read/references.h"

#include "table/plan/read/lines.h"
#include "table/plan/read/list_columns.h"
#include "table/plan/read/list_header.h"
#include "table/plan/read/question_cells.h"

#include <stdlib.h>

static const char *const argument_names[] = {
    [CHOICE_TABLE] = "The list", [CHOICE_RULES] = "The question"};

/* The question's lines, as a part of the list's sheet. */
static rectangle question_beside_list(const plan_input *input) {
    const reference *asked = &input->places[CHOICE_RULES];
    if (!read_alike(asked->sheet_name, input->places[CHOICE_TABLE].sheet_name))
        return (rectangle){0};
    return (rectangle){asked->whole.top, asked->whole.left, input->arguments[CHOICE_RULES].rows,
                       QUESTION_COLUMNS};
}

/* A view that has failed shows blanks, so whatever was said of them does not hold. */
static void check_view(plan_input *input) {
    complaint *faults = &input->read.faults;
    if (input->view.is_too_large) {
        *faults = (complaint){
            .arguments = faults->arguments, .names = faults->names, .places = faults->places};
        complain(faults, CHOICE_TABLE, WHOLE_ARGUMENT,
                 "the {} rows in use, in the columns that are read, are more than the limit of {} "
                 "cells. Select fewer rows.",
                 VALUES(count_cell(input->view.source->used_rows), count_cell(MOST_FETCHED_CELLS)));
    } else {
        has_memory(faults, !input->view.has_failed);
    }
}

outcome read_references(plan_input *input, const reference *list, const reference *asked) {
    *input = (plan_input){.places = {[CHOICE_TABLE] = *list, [CHOICE_RULES] = *asked}};
    choice *read = &input->read;
    complaint *faults = &read->faults;
    *faults = (complaint){
        .arguments = input->arguments, .names = argument_names, .places = input->places};
    read->table = &input->arguments[CHOICE_TABLE];
    read->settings = (search_settings){INFINITY, MDLK_DEFAULT_EFFORT};
    if (!list->access || !asked->access)
        complain(faults, list->access ? CHOICE_RULES : CHOICE_TABLE, WHOLE_ARGUMENT,
                 "it is missing, or no range of cells on one sheet. Select one.", NULL);
    else
        input->question_cells = fetch_question(faults, &input->arguments[CHOICE_RULES]);
    if (is_clean(faults))
        read_lines(read);
    if (is_clean(faults)) {
        input->arguments[CHOICE_TABLE] =
            view_start(&input->view, &input->places[CHOICE_TABLE], question_beside_list(input));
        find_list_header(read, &input->view);
    }
    if (is_clean(faults))
        find_columns(read);
    if (is_clean(faults))
        fetch_columns(read, &input->view);
    has_memory(faults, !input->view.has_failed);
    read_items(read);
    check_view(input);
    return faults->verdict;
}

void plan_input_release(plan_input *input) {
    choice_release(&input->read);
    view_release(&input->view);
    free(input->question_cells);
}
