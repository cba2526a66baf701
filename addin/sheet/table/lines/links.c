/* Needs and Excludes: from names in cells to pairs of items. */
#include "cells/room.h"
#include "table/read/columns.h"
#include "table/read/item_names.h"
#include "table/read/picks.h"
#include "table/read/sentences.h"
#include "text/parts.h"

typedef struct link_reader {
    table_reader *reader;
    item_names directory;
    bool is_need;
    bool has_unlisted;

    /* The cell at hand. */
    const field *cells;
    uint32_t item;
} link_reader;

static size_t cell_position(const link_reader *links) {
    return field_position(links->cells, links->reader->problem->items.row[links->item]);
}

/* Returns whether it is the first fault. */
static bool complain_of_cell(const link_reader *links, wording words, const filling *values) {
    return !excuse(&links->reader->problem->bounds, links->item) &&
           complain(&links->reader->faults, links->cells->argument, cell_position(links), words,
                    values);
}

static void add_link(const link_reader *links, named_row named) {
    table_reader *reader = links->reader;
    table_problem *problem = reader->problem;
    if (problem->link_count == MDLK_MAX_RULES) {
        complain(&reader->faults, links->cells->argument, WHOLE_ARGUMENT,
                 N_("There are more than the limit of {most} links."),
                 VALUES(a_count(MDLK_MAX_RULES)));
        return;
    }
    item_link *grown =
        with_room(problem->links, problem->link_count, &reader->link_room, sizeof *grown);
    if (!has_memory(&reader->faults, grown != NULL))
        return;
    problem->links = grown;
    grown[problem->link_count++] =
        (item_link){links->item, named.item, (uint32_t)named.row, links->is_need};
}

static void add_exclusion(const link_reader *links, named_row named) {
    const table_problem *problem = links->reader->problem;
    const double *upper = problem->bounds.upper;
    const uint32_t larger = upper[named.item] > upper[links->item] ? named.item : links->item;
    if (upper[larger] > 1)
        complain_of_cell(
            links,
            N_("Excludes is for projects taken at most once, but {project} may be taken {quantity} "
               "times. Let it need a new project that costs nothing, and exclude that one."),
            VALUES(a_name(shown_name(problem, larger)), an_amount(upper[larger])));
    else
        add_link(links, named);
}

static void add_need(link_reader *links, named_row named, cell written) {
    table_problem *problem = links->reader->problem;
    if (named.item == NONE && !links->has_unlisted && problem->bounds.upper[links->item] > 0) {
        links->has_unlisted = true;
        note(&problem->notes,
             N_("{project} cannot be funded, as it needs {other}, which Only leaves out."),
             VALUES(a_name(shown_name(problem, links->item)), a_name(written)));
    }
    add_link(links, named);
}

static void complain_of_name(const link_reader *links, cell written) {
    table_problem *problem = links->reader->problem;
    complaint *faults = &links->reader->faults;
    if (written.kind == CELL_NUMBER && isnan(written.number)) {
        if (!excuse(&problem->bounds, links->item))
            complain_of_number(faults, links->cells->argument, cell_position(links), READ_ERROR);
    } else if (complain_of_cell(
                   links,
                   links->is_need ? N_("{project} needs {other}, but no project has that name.")
                                  : N_("{project} excludes {other}, but no project has that name."),
                   VALUES(a_name(shown_name(problem, links->item)), a_name(written)))) {
        const uint32_t length = faults->line.length;
        say_nearest_name(&faults->line, &links->directory, written);
        if (faults->line.length == length && problem->table->place)
            say(&faults->line,
                N_("Type a name from {column}, or add a line Name for the column that has this "
                   "one."),
                VALUES(a_name(column_title(problem, problem->name_column))));
    }
}

/* A formula that copies a blank cell gives 0. */
static bool means_no_link(cell written) {
    return written.kind == CELL_NUMBER ? written.number == 0
                                       : is_one_of(written, WORDS("none", "n/a", "n.a.", "na"));
}

static bool is_name(void *context, cell written) {
    return find_named(&((link_reader *)context)->directory, written).row > 0;
}

static void read_name(void *context, cell written) {
    link_reader *links = context;
    const range *table = links->reader->table;
    const named_row named = find_named(&links->directory, written);
    if (named.row == 0) {
        if (!means_no_link(written))
            complain_of_name(links, written);
    } else if (named.twin) {
        complain_of_cell(
            links,
            N_("{name} fits two projects, in rows {first} and {second}. Rename one of them."),
            VALUES(a_name(written), row_number(table, named.row), row_number(table, named.twin)));
    } else if (named.item != links->item) { /* so that all of a group can hold the same list */
        if (links->is_need)
            add_need(links, named, written);
        else if (named.item != NONE)
            add_exclusion(links, named);
    }
}

static bool is_full(const table_reader *reader) {
    return reader->faults.verdict == OUTCOME_NO_MEMORY ||
           (reader->problem->link_count == MDLK_MAX_RULES && !is_clean(&reader->faults));
}

static void read_column(table_reader *reader, const picked_line *found, void *context) {
    link_reader *links = context;
    links->cells = &found->line->cells;
    for (size_t i = 0; i < found->picked.count && !is_full(reader); i++) {
        links->item = member_of(found->picked, i);
        visit_parts(field_cell(links->cells, reader->problem->items.row[links->item]),
                    (part_visitor){is_name, read_name, links});
    }
}

static void read_links(table_reader *reader, const line_kind *kind, bool is_need) {
    link_reader links = {.reader = reader, .directory = {.reader = reader}, .is_need = is_need};
    visit_picks(reader, kind, read_column, &links);
    item_names_release(&links.directory);
}

static void read_needs(table_reader *reader, const line_kind *kind) {
    read_links(reader, kind, true);
}

static void read_exclusions(table_reader *reader, const line_kind *kind) {
    read_links(reader, kind, false);
}

static void take_links(table_reader *reader, question_line *line) {
    take_cells(reader, line);
    reader->has_links = true;
    if (field_column(&line->cells) != NONE)
        reader->uses[field_column(&line->cells)] |= USE_LINKS;
}

static void describe_needs(message *text, const stated_line *stated) {
    say_of_picked(
        text, stated,
        N_("For {projects}: each is funded only with those that it names under {column}."));
}

const line_kind needs_line = {
    .word = NC_("line", "Needs"),
    .column_prompt =
        N_("Under Column, choose the column of your list that names each project's prerequisites."),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .needs = TAKES_COLUMN,
    .take_column = take_links,
    .read[WITH_LINKS] = read_needs,
    .describe = describe_needs,
};

static void describe_excludes(message *text, const stated_line *stated) {
    say_of_picked(
        text, stated,
        N_("For {projects}: none is funded together with one that it names under {column}."));
}

const line_kind excludes_line = {
    .word = NC_("line", "Excludes"),
    .column_prompt = N_("Under Column, choose the column of your list that names the projects "
                        "which each rules out."),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .needs = TAKES_COLUMN,
    .take_column = take_links,
    .read[WITH_LINKS] = read_exclusions,
    .describe = describe_excludes,
};
