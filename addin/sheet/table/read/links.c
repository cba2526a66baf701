#include "table/read/links.h"

#include "cells/room.h"
#include "table/read/choice.h"
#include "table/read/item_names.h"
#include "table/read/picks.h"
#include "text/parts.h"

#include <stdlib.h>

typedef struct link_reader {
    choice *read;
    item_names directory;
    size_t room;
    bool has_unlisted;

    /* The cell at hand. */
    const question_line *line;
    uint32_t item;
} link_reader;

static size_t cell_position(const link_reader *reader) {
    return field_position(&reader->line->cells, reader->read->items.row[reader->item]);
}

/* Returns whether it is the first fault. */
static bool complain_of_cell(const link_reader *reader, const char *wording, const cell *values) {
    choice *read = reader->read;
    return !excuse(&read->bounds, reader->item) &&
           complain(&read->faults, reader->line->cells.argument, cell_position(reader), wording,
                    values);
}

static bool reserve_link(link_reader *reader) {
    link_list *list = &reader->read->links;
    item_link *links = with_room(list->links, list->count, &reader->room, sizeof *links);
    list->links = links ? links : list->links;
    return has_memory(&reader->read->faults, links != NULL);
}

static void add_link(link_reader *reader, named_row named) {
    choice *read = reader->read;
    if (read->links.count == MDLK_MAX_RULES)
        complain(&read->faults, reader->line->cells.argument, WHOLE_ARGUMENT,
                 "there are more than the limit of {} links.", VALUES(count_cell(MDLK_MAX_RULES)));
    else if (reserve_link(reader))
        read->links.links[read->links.count++] =
            (item_link){reader->item, named.item, (uint32_t)named.row};
}

static void add_exclusion(link_reader *reader, named_row named) {
    const double *upper = reader->read->bounds.upper;
    const uint32_t larger = upper[named.item] > upper[reader->item] ? named.item : reader->item;
    if (upper[larger] > 1)
        complain_of_cell(reader,
                         "excludes is for items taken at most once, but {#} may be taken {} times. "
                         "Let it need a new item that costs nothing, and exclude that one.",
                         VALUES(shown_name(reader->read, larger), number_cell(upper[larger])));
    else
        add_link(reader, named);
}

static void add_need(link_reader *reader, named_row named, cell written) {
    choice *read = reader->read;
    if (named.item == NONE && !reader->has_unlisted && read->bounds.upper[reader->item] > 0) {
        reader->has_unlisted = true;
        say(&read->notes, " Note: {#} cannot be funded, as it needs {#}, which Only leaves out.",
            VALUES(shown_name(read, reader->item), written));
    }
    add_link(reader, named);
}

static void complain_of_name(const link_reader *reader, cell written) {
    choice *read = reader->read;
    if (written.kind == CELL_NUMBER && isnan(written.number)) {
        if (!excuse(&read->bounds, reader->item))
            complain_of_number(&read->faults, reader->line->cells.argument, cell_position(reader),
                               READ_ERROR);
    } else if (complain_of_cell(reader,
                                reader->line->kind == LINE_EXCLUDES
                                    ? "{#} excludes {#}, but no item has that name."
                                    : "{#} needs {#}, but no item has that name.",
                                VALUES(shown_name(read, reader->item), written))) {
        const uint32_t length = read->faults.line.length;
        say_nearest_name(&read->faults.line, &reader->directory, written);
        if (read->faults.line.length == length && read->faults.places)
            say(&read->faults.line,
                " Type a name from {#}, or add a line Name for the column that has this one.",
                VALUES(column_title(read, read->name_column)));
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
    link_reader *reader = context;
    const complaint *faults = &reader->read->faults;
    const named_row named = find_named(&reader->directory, written);
    if (named.row == 0) {
        if (!means_no_link(written))
            complain_of_name(reader, written);
    } else if (named.twin) {
        complain_of_cell(reader, "{#} fits two items, in rows {#} and {#}. Rename one of them.",
                         VALUES(written, row_number(faults, CHOICE_TABLE, named.row),
                                row_number(faults, CHOICE_TABLE, named.twin)));
    } else if (named.item != reader->item) { /* so that all of a group can hold the same list */
        if (reader->line->kind == LINE_NEEDS)
            add_need(reader, named, written);
        else if (named.item != NONE)
            add_exclusion(reader, named);
    }
}

static bool is_full(const choice *read) {
    return read->faults.verdict == OUTCOME_NO_MEMORY ||
           (read->links.count == MDLK_MAX_RULES && !is_clean(&read->faults));
}

static void read_column(choice *read, const picked_line *found, void *context) {
    link_reader *reader = context;
    reader->line = found->line;
    for (size_t i = 0; i < found->picked.count && !is_full(read); i++) {
        reader->item = member_of(found->picked, i);
        visit_parts(field_cell(&found->line->cells, read->items.row[reader->item]),
                    (part_visitor){is_name, read_name, reader});
    }
}

void read_links(choice *read) {
    link_reader reader = {.read = read, .directory = {.read = read}};
    visit_picks(read, LINE_NEEDS, read_column, &reader);
    read->links.need_count = read->links.count;
    visit_picks(read, LINE_EXCLUDES, read_column, &reader);
    item_names_release(&reader.directory);
}

void link_list_release(link_list *list) {
    free(list->links);
}
