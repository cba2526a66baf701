#include "table/plan/read/references.h"

#include "table/plan/read/lines.h"
#include "table/plan/read/list_columns.h"
#include "table/plan/read/list_header.h"

#include <stdlib.h>

static const char *const argument_names[] = {
    [CHOICE_TABLE] = "The list", [CHOICE_RULES] = "The question"};

static cell question_cell(const void *source, size_t row, size_t column) {
    return ((const cell *)source)[row * QUESTION_COLUMNS + column];
}

/* Down to the last line that says what it is. The sheet may be in use far below that. */
static size_t count_question_rows(complaint *faults, const reference *asked) {
    const size_t used = asked->used_columns > 0 ? asked->used_rows : 0;
    cell *words = calloc(used + 1, sizeof *words);
    size_t rows = 0;
    if (has_memory(faults, words && (used == 0 ||
                                     asked->access->read(
                                         asked->host,
                                         (rectangle){asked->whole.top, asked->whole.left, used, 1},
                                         words))))
        rows = used;
    while (rows > 0 && is_blank(words[rows - 1]))
        rows--;
    free(words);
    return rows;
}

static void fetch_question(plan_input *input) {
    complaint *faults = &input->read.faults;
    const reference *asked = &input->places[CHOICE_RULES];
    if (asked->whole.columns != QUESTION_COLUMNS) {
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "the range has {} column{s}. Select six: Line, Column, Where, Is, At least and At "
                 "most.",
                 VALUES(count_cell(asked->whole.columns)));
        return;
    }
    const size_t rows = count_question_rows(faults, asked);
    if (rows > MOST_QUESTION_ROWS) {
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "{} rows are more than the limit of {}. Select only its lines.",
                 VALUES(count_cell(rows), count_cell(MOST_QUESTION_ROWS)));
        return;
    }
    input->question_cells = calloc(rows * QUESTION_COLUMNS + 1, sizeof *input->question_cells);
    const rectangle part = {asked->whole.top, asked->whole.left, rows, QUESTION_COLUMNS};
    has_memory(faults,
               input->question_cells &&
                   (rows == 0 || asked->access->read(asked->host, part, input->question_cells)));
    input->arguments[CHOICE_RULES] =
        (range){rows, QUESTION_COLUMNS, input->question_cells, question_cell};
}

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
        fetch_question(input);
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
