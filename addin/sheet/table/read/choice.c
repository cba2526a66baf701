#include "table/read/choice.h"

#include "table/read/figures.h"

#include <stdlib.h>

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

static void read_header(choice *read) {
    complaint *faults = &read->faults;
    label_set wanted = {0};
    read->aim = read_goal(faults);
    if (is_clean(faults))
        find_rules(&read->rules, faults, &wanted);
    has_memory(faults, labels_add(&wanted, read->aim.name, 0) != LABEL_NO_MEMORY);
    for (choice_argument which = CHOICE_LOWER; which <= CHOICE_EXCLUDES; which++)
        has_memory(faults, labels_add(&wanted, field_name(faults, which), 0) != LABEL_NO_MEMORY);
    if (is_clean(faults))
        find_header(&read->header, faults, &wanted);
    labels_release(&wanted);
}

/* `fields` has a place for each argument. */
static void read_columns(choice *read, field *fields) {
    complaint *faults = &read->faults;
    if (!has_memory(faults, columns_start(&read->figure_columns, read->table) &&
                                columns_start(&read->group_columns, read->table)))
        return;
    const size_t name_position = cell_count(&faults->arguments[CHOICE_GOAL]) - 1;
    read->goal_slot =
        columns_add(&read->figure_columns, column_named(&read->header, faults, CHOICE_GOAL,
                                                        name_position, read->aim.name));
    read_rules(&read->rules, faults, &read->header, &read->figure_columns, &read->group_columns);
    for (choice_argument which = CHOICE_LOWER; which <= CHOICE_EXCLUDES; which++)
        fields[which] = read_field(faults, &read->header, which);
}

static void read_rows(choice *read, const field *fields) {
    column_set details = {0};
    if (has_memory(&read->faults, columns_start(&details, read->table))) {
        for (uint32_t slot = 0; slot < read->group_columns.count; slot++)
            columns_add(&details, read->group_columns.column[slot]);
        columns_add(&details, field_column(&fields[CHOICE_NEEDS]));
        columns_add(&details, field_column(&fields[CHOICE_EXCLUDES]));
        find_items(&read->items, &read->faults, &read->notes,
                   (row_sources){read->header.row, read->header.row, 0, &read->figure_columns,
                                 &details, &fields[CHOICE_UPPER], NULL});
    }
    columns_release(&details);
}

static void read_groupings(choice *read) {
    const column_set *columns = &read->group_columns;
    read->groupings = calloc(columns->count + 1U, sizeof *read->groupings);
    has_memory(&read->faults, read->groupings != NULL);
    for (uint32_t slot = 0; slot < columns->count && is_clean(&read->faults); slot++)
        read_groups(&read->groupings[slot], &read->faults, &read->notes, &read->items,
                    &read->bounds, columns->column[slot]);
}

static mdlk_selection selection_of(const choice *read) {
    const size_t count = read->items.count;
    return (mdlk_selection){
        .item_count = count,
        .value = read->goal_slot == NONE ? NULL : read->amounts + read->goal_slot * count,
        .maximise = read->aim.maximise,
        .lower = read->bounds.lower,
        .upper = read->bounds.upper,
        .rule_count = read->stated.count,
        .rules = read->stated.rules,
    };
}

outcome choice_read(choice *read, const range *arguments, double default_gap) {
    *read = (choice){.faults = {.arguments = arguments, .names = argument_names},
                     .table = &arguments[CHOICE_TABLE]};
    complaint *faults = &read->faults;
    field fields[CHOICE_ARGUMENTS] = {{0}};
    check_sizes(faults);
    if (is_clean(faults))
        read->settings = read_settings(faults, CHOICE_GAP, default_gap);
    if (is_clean(faults))
        read_header(read);
    if (is_clean(faults))
        read_columns(read, fields);
    if (is_clean(faults))
        read_rows(read, fields);
    if (is_clean(faults))
        read_quantities(&read->bounds, faults, &read->notes, &read->items, &fields[CHOICE_LOWER],
                        &fields[CHOICE_UPPER]);
    if (is_clean(faults))
        read->amounts = read_figures(faults, &read->items, &read->bounds,
                                     (figure_uses){&read->figure_columns, read->goal_slot,
                                                   read->aim.maximise, &read->rules});
    if (is_clean(faults))
        read_groupings(read);
    if (is_clean(faults))
        read_links(&read->links, faults, &read->items, &read->bounds, &fields[CHOICE_NEEDS],
                   &fields[CHOICE_EXCLUDES]);
    if (is_clean(faults))
        state_rules(&read->stated, faults, &read->notes,
                    (rule_sources){&read->rules, read->items.count, read->amounts, read->groupings,
                                   read->bounds.upper, &read->links});
    if (is_clean(faults))
        read->selection = selection_of(read);
    say_more(&faults->line, faults->more);
    return faults->verdict;
}

void choice_release(choice *read) {
    for (uint32_t slot = 0; read->groupings && slot < read->group_columns.count; slot++)
        grouping_release(&read->groupings[slot]);
    free(read->groupings);
    rule_table_release(&read->rules);
    header_release(&read->header);
    columns_release(&read->figure_columns);
    columns_release(&read->group_columns);
    item_rows_release(&read->items);
    quantities_release(&read->bounds);
    free(read->amounts);
    link_list_release(&read->links);
    inequalities_release(&read->stated);
}

cell column_title(const choice *read, const column_set *set, uint32_t slot) {
    return slot == NONE ? (cell){.kind = CELL_EMPTY}
                        : cell_in(read->table, read->header.row, set->column[slot]);
}

static cell limit_cell(double limit) {
    return isfinite(limit) ? number_cell(limit) : (cell){.kind = CELL_EMPTY};
}

void spell_rule(const choice *read, size_t rule, cell parts[RULE_PARTS]) {
    const rule_origin origin = read->stated.origin[rule];
    const rule_line *line = &read->rules.lines[origin.line];
    parts[RULE_TOTAL_OF] = column_title(read, &read->figure_columns, line->figure);
    parts[RULE_WHERE] = column_title(read, &read->group_columns, line->grouping);
    parts[RULE_IS] = origin.group == NONE
                         ? (cell){.kind = CELL_EMPTY}
                         : read->groupings[line->grouping].values.labels[origin.group].written;
    parts[RULE_AT_LEAST] = limit_cell(read->stated.rules[rule].at_least);
    parts[RULE_AT_MOST] = limit_cell(read->stated.rules[rule].at_most);
}
