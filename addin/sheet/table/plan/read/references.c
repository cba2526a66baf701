#include "table/plan/read/references.h"

#include "table/plan/read/lines.h"
#include "table/plan/read/list_columns.h"
#include "table/plan/read/list_header.h"
#include "table/plan/read/question_cells.h"

#include <stdlib.h>

static const wording argument_names[] = {
    [TABLE_LIST] = N_("The list"), [TABLE_RULES] = N_("The question")};

/* The question's lines, as a part of the list's sheet. */
static rectangle question_beside_list(const plan_input *input) {
    const reference *asked = &input->places[TABLE_RULES];
    if (!read_alike(asked->sheet_name, input->places[TABLE_LIST].sheet_name))
        return (rectangle){0};
    return (rectangle){asked->whole.top, asked->whole.left, input->arguments[TABLE_RULES].rows,
                       QUESTION_COLUMNS};
}

/* A view that has failed shows blanks, so whatever was said of them does not hold. */
static void check_view(plan_input *input) {
    complaint *faults = &input->reader.faults;
    if (input->view.is_too_large) {
        *faults = (complaint){.arguments = faults->arguments, .names = faults->names};
        complain(faults, TABLE_LIST, WHOLE_ARGUMENT,
                 N_("The {rows} rows in use, in the columns that are read, are more than the limit "
                    "of {most} cells. Select fewer rows."),
                 VALUES(a_count(input->view.end), a_count(MOST_FETCHED_CELLS)));
    } else {
        has_memory(faults, !input->view.has_failed);
    }
}

outcome read_references(plan_input *input, const reference *list, const reference *asked) {
    *input = (plan_input){.places = {[TABLE_LIST] = *list, [TABLE_RULES] = *asked}};
    input->problem = (table_problem){.table = &input->arguments[TABLE_LIST],
                                     .settings = {INFINITY, MDLK_DEFAULT_EFFORT}};
    input->reader =
        (table_reader){.problem = &input->problem,
                       .table = input->problem.table,
                       .faults = {.arguments = input->arguments, .names = argument_names}};
    table_reader *reader = &input->reader;
    complaint *faults = &reader->faults;
    if (!list->access || !asked->access)
        complain(faults, list->access ? TABLE_RULES : TABLE_LIST, WHOLE_ARGUMENT,
                 N_("The argument is missing, or no range of cells on one sheet. Select one."),
                 NULL);
    else
        input->question_cells =
            fetch_question(faults, &input->places[TABLE_RULES], &input->arguments[TABLE_RULES]);
    if (is_clean(faults))
        read_lines(reader);
    if (is_clean(faults)) {
        input->arguments[TABLE_LIST] =
            view_start(&input->view, &input->places[TABLE_LIST], question_beside_list(input));
        find_list_header(reader, &input->view);
    }
    if (is_clean(faults))
        find_columns(reader);
    if (is_clean(faults)) {
        input->arguments[TABLE_LIST].rows = input->view.end =
            count_rows_in_use(reader, &input->view);
        fetch_columns(reader, &input->view);
    }
    has_memory(faults, !input->view.has_failed);
    read_items(reader);
    check_view(input);
    return faults->verdict;
}

void plan_input_release(plan_input *input) {
    reader_release(&input->reader);
    problem_release(&input->problem);
    view_release(&input->view);
    free(input->question_cells);
}
