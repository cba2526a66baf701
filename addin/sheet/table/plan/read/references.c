#include "table/plan/read/references.h"

#include "table/plan/read/lines.h"
#include "table/plan/read/list_columns.h"
#include "table/plan/read/list_header.h"
#include "table/plan/read/question_cells.h"

#include <stdlib.h>

static const wording argument_names[] = {[TABLE_LIST] = N_("The list"),
                                         [TABLE_RULES] = N_("The question"),
                                         [TABLE_INSTEAD] = N_("The lines to try instead")};

/* Some lines, as a part of the list's sheet. */
static rectangle lines_beside_list(const range *lines, const reference *list) {
    if (!lines->place || !read_alike(lines->place->sheet_name, list->sheet_name))
        return (rectangle){0};
    return (rectangle){lines->place->whole.top, lines->place->whole.left, lines->rows,
                       QUESTION_COLUMNS};
}

static bool check_range(complaint *faults, table_argument argument, const reference *cells) {
    if (!cells->access)
        complain(faults, argument, WHOLE_ARGUMENT,
                 N_("The argument is missing, or no range of cells on one sheet. Select one."),
                 NULL);
    return is_clean(faults);
}

/* A view that has failed shows blanks, so whatever was said of them does not hold. */
static void check_view(plan_input *input) {
    complaint *faults = &input->reader.faults;
    if (input->view.is_too_large) {
        *faults = (complaint){.arguments = faults->arguments,
                              .names = faults->names,
                              .line = part_for(&faults->line)};
        complain(faults, TABLE_LIST, WHOLE_ARGUMENT,
                 N_("The {rows} rows in use, in the columns that are read, are more than the limit "
                    "of {most} cells. Select fewer rows."),
                 VALUES(a_count(input->view.end), a_count(MOST_FETCHED_CELLS)));
    } else {
        has_memory(faults, !input->view.has_failed);
    }
}

outcome read_references(plan_input *input, plan_source source) {
    *input = (plan_input){0};
    input->problem = (table_problem){.table = &input->arguments[TABLE_LIST],
                                     .settings = {INFINITY, MDLK_DEFAULT_EFFORT}};
    input->reader =
        (table_reader){.problem = &input->problem,
                       .table = input->problem.table,
                       .faults = {.arguments = input->arguments, .names = argument_names},
                       .is_amended = source.is_amended};
    table_reader *reader = &input->reader;
    complaint *faults = &reader->faults;
    range *arguments = input->arguments;
    if (check_range(faults, TABLE_LIST, source.list) &&
        check_range(faults, TABLE_RULES, source.question))
        input->question_cells =
            fetch_question(faults, TABLE_RULES, source.question, &arguments[TABLE_RULES]);
    if (source.instead && is_clean(faults) && check_range(faults, TABLE_INSTEAD, source.instead))
        input->instead_cells =
            fetch_question(faults, TABLE_INSTEAD, source.instead, &arguments[TABLE_INSTEAD]);
    if (is_clean(faults))
        read_lines(reader, source.is_off);
    if (is_clean(faults)) {
        arguments[TABLE_LIST] = view_start(
            &input->view, source.list, lines_beside_list(&arguments[TABLE_RULES], source.list),
            lines_beside_list(&arguments[TABLE_INSTEAD], source.list));
        find_list_header(reader, &input->view);
    }
    if (is_clean(faults))
        find_columns(reader);
    if (is_clean(faults)) {
        arguments[TABLE_LIST].rows = input->view.end = count_rows_in_use(reader, &input->view);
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
    free(input->instead_cells);
}
