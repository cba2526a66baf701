#include "table/select/arguments.h"

#include "table/select/goal.h"
#include "table/select/rule_table.h"

/* Only the columns in use are read, so the table may be as large as 64 whole columns. */
enum {
    MOST_TABLE_CELLS = 1 << 26,
    MOST_TABLE_COLUMNS = 16384
};

static const char *const argument_names[CHOICE_ARGUMENTS] = {"The table",
                                                             "The goal",
                                                             "The rules",
                                                             "The commitments (lower)",
                                                             "The most of each (upper)",
                                                             "The prerequisites (needs)",
                                                             "The conflicts (excludes)",
                                                             "The gap",
                                                             "The effort"};

static void check_sizes(complaint *faults) {
    for (choice_argument which = CHOICE_TABLE; which <= CHOICE_EXCLUDES; which++) {
        const range *cells = &faults->arguments[which];
        const bool is_wide = which == CHOICE_TABLE || which == CHOICE_RULES;
        if (which <= CHOICE_RULES && (cells->rows == 0 || cells->columns == 0))
            complain(faults, which, WHOLE_ARGUMENT,
                     "the argument is missing. Give table; goal; rules, with five blank cells if "
                     "you need no rule.",
                     NULL);
        else if (!is_wide)
            check_size(faults, which);
        else if (cells->rows > MAX_CELLS || cells->columns > MOST_TABLE_COLUMNS ||
                 cells->columns > MOST_TABLE_CELLS / cells->rows)
            complain(faults, which, WHOLE_ARGUMENT,
                     "{} rows of {} columns are more than the limit. Select only the cells in use.",
                     VALUES(count_cell(cells->rows), count_cell(cells->columns)));
    }
}

static void find_header(choice *read) {
    complaint *faults = &read->faults;
    label_set wanted = {0};
    want_columns(&read->asked, faults, &wanted);
    for (choice_argument which = CHOICE_LOWER; which <= CHOICE_EXCLUDES; which++)
        has_memory(faults, labels_add(&wanted, field_name(faults, which), 0) != LABEL_NO_MEMORY);
    if (is_clean(faults))
        read_header(&read->header, faults, locate_header(faults, &wanted));
    labels_release(&wanted);
}

static void read_fields(choice *read) {
    read->lower = read_field(&read->faults, &read->header, CHOICE_LOWER);
    read->upper = read_field(&read->faults, &read->header, CHOICE_UPPER);
    for (choice_argument which = CHOICE_NEEDS; which <= CHOICE_EXCLUDES; which++) {
        const field links = read_field(&read->faults, &read->header, which);
        if (links.cells)
            question_add(&read->asked, which == CHOICE_NEEDS ? LINE_NEEDS : LINE_EXCLUDES, which, 0)
                ->cells = links;
    }
}

static void read_question(choice *read) {
    enum {
        OTHER_LINES = 3 /* the goal, needs and excludes */
    };
    complaint *faults = &read->faults;
    const rule_rows rules = find_rules(faults);
    if (!has_memory(faults, question_start(&read->asked, rules.count + OTHER_LINES)))
        return;
    read_goal(&read->asked, faults);
    read_rules(&read->asked, faults, rules);
    if (is_clean(faults))
        find_header(read);
    if (is_clean(faults))
        check_rule_headers(faults, &read->header, rules);
    if (is_clean(faults))
        read_fields(read);
}

outcome read_arguments(choice *read, const range *arguments, double default_gap) {
    *read = (choice){.faults = {.arguments = arguments, .names = argument_names},
                     .table = &arguments[CHOICE_TABLE]};
    complaint *faults = &read->faults;
    check_sizes(faults);
    if (is_clean(faults))
        read->settings = read_settings(faults, CHOICE_GAP, default_gap);
    if (is_clean(faults))
        read_question(read);
    if (is_clean(faults))
        find_columns(read);
    return read_items(read);
}
