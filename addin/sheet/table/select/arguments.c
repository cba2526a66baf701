#include "table/select/arguments.h"

#include "table/lines/kinds.h"
#include "table/read/columns.h"
#include "table/reader.h"
#include "table/select/goal.h"
#include "table/select/rule_table.h"

/* Only the columns in use are read, so the table may be as large as 64 whole columns. */
enum {
    MOST_TABLE_CELLS = 1 << 26,
    MOST_TABLE_COLUMNS = 16384
};

static const wording argument_names[TABLE_ARGUMENTS] = {N_("The table"),
                                                        N_("The goal"),
                                                        N_("The rules"),
                                                        N_("The commitments (lower)"),
                                                        N_("The most of each (upper)"),
                                                        N_("The prerequisites (needs)"),
                                                        N_("The conflicts (excludes)"),
                                                        N_("The gap"),
                                                        N_("The effort")};

static void check_sizes(complaint *faults) {
    for (table_argument which = TABLE_LIST; which <= TABLE_EXCLUDES; which++) {
        const range *cells = &faults->arguments[which];
        const bool is_wide = which == TABLE_LIST || which == TABLE_RULES;
        if (which <= TABLE_RULES && (cells->rows == 0 || cells->columns == 0))
            complain(faults, which, WHOLE_ARGUMENT,
                     N_("The argument is missing. Give table; goal; rules, with five blank cells "
                        "if you need no rule."),
                     NULL);
        else if (!is_wide)
            check_size(faults, which);
        else if (cells->rows > MAX_CELLS || cells->columns > MOST_TABLE_COLUMNS ||
                 cells->columns > MOST_TABLE_CELLS / cells->rows)
            complain(faults, which, WHOLE_ARGUMENT,
                     N_("{rows} by {columns} cells are more than the limit. Select only the cells "
                        "in use."),
                     VALUES(a_count(cells->rows), a_count(cells->columns)));
    }
}

static void find_header(table_reader *reader) {
    complaint *faults = &reader->faults;
    label_set wanted = {0};
    want_columns(reader, &wanted, false);
    for (table_argument which = TABLE_LOWER; which <= TABLE_EXCLUDES; which++)
        has_memory(faults, labels_add(&wanted, field_name(faults, which), 0) != LABEL_NO_MEMORY);
    if (is_clean(faults))
        read_header(&reader->problem->header, faults, locate_header(faults, &wanted));
    labels_release(&wanted);
}

static void read_fields(table_reader *reader) {
    reader->lower = read_field(&reader->faults, &reader->problem->header, TABLE_LOWER);
    reader->upper = read_field(&reader->faults, &reader->problem->header, TABLE_UPPER);
    for (table_argument which = TABLE_NEEDS; which <= TABLE_EXCLUDES; which++) {
        const field links = read_field(&reader->faults, &reader->problem->header, which);
        if (links.cells)
            question_add(&reader->problem->asked,
                         which == TABLE_NEEDS ? &needs_line : &excludes_line, &reader->faults,
                         which, 0)
                ->cells = links;
    }
}

static void read_question(table_reader *reader) {
    enum {
        OTHER_LINES = 3 /* the goal, needs and excludes */
    };
    complaint *faults = &reader->faults;
    const rule_rows rules = find_rules(faults);
    if (!has_memory(faults, question_start(&reader->problem->asked, rules.count + OTHER_LINES)))
        return;
    read_goal(&reader->problem->asked, faults);
    read_rules(&reader->problem->asked, faults, rules);
    if (is_clean(faults))
        find_header(reader);
    if (is_clean(faults))
        check_rule_headers(faults, &reader->problem->header, rules);
    if (is_clean(faults))
        read_fields(reader);
}

static void read_all(table_reader *reader, double default_gap) {
    complaint *faults = &reader->faults;
    check_sizes(faults);
    if (is_clean(faults))
        reader->problem->settings = read_settings(faults, TABLE_GAP, default_gap);
    if (is_clean(faults))
        read_question(reader);
    if (is_clean(faults))
        find_columns(reader);
    read_items(reader);
}

outcome read_arguments(table_problem *problem, message *line, const range *arguments,
                       double default_gap) {
    *problem = (table_problem){.table = &arguments[TABLE_LIST]};
    table_reader reader = {.problem = problem,
                           .table = problem->table,
                           .faults = {.arguments = arguments, .names = argument_names}};
    read_all(&reader, default_gap);
    reader_release(&reader);
    *line = reader.faults.line;
    return reader.faults.verdict;
}
