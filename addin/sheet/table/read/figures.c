#include "table/read/figures.h"

#include "table/read/choice.h"

#include <stdlib.h>

/* What the question does with a column. */
enum {
    ADDED = 1,
    IS_COST = 2,
    IS_PERIOD = 4 /* where a blank is plainly 0, whatever the line */
};

typedef struct figure_reader {
    choice *read;
    unsigned char *role; /* per slot */
    uint32_t goal;       /* the slot of the first goal, if that is of all items */
    uint32_t first_added;
} figure_reader;

static cell item_cell(const choice *read, size_t item, uint32_t slot) {
    return cell_in(read->table, read->items.row[item], read->figure_columns.column[slot]);
}

static void complain_of_missing(choice *read, size_t item, uint32_t slot) {
    if (!excuse(&read->bounds, item))
        complain(
            &read->faults, CHOICE_TABLE,
            table_position(read, item, read->figure_columns.column[slot]),
            is_dash(item_cell(read, item, slot))
                ? "{#} has a dash for {#}, which may mean free or unknown. Type a number, or "
                  "rule the item out with {w}."
                : "{#} has no {#}. Type a number, also if it is 0, or rule the item out with {w}.",
            VALUES(shown_name(read, item), figure_title(read, slot),
                   read->faults.places ? (cell)LITERAL(u"a line Never") : (cell)LITERAL(u"upper")));
}

/* Returns whether the cell says anything. A dash for a cost does not: it may mean unknown. */
static bool read_figure(choice *read, size_t item, uint32_t slot, bool is_cost) {
    const cell value = item_cell(read, item, slot);
    double amount = 0;
    reading verdict = read_amount(value, &amount);
    if (verdict == READ_AMBIGUOUS)
        verdict = parse_with_mark(value, read->items.marks[slot], &amount);
    if (verdict == READ_NUMBER) {
        read->amounts[slot * read->items.count + item] = amount;
        return !is_cost || !is_dash(value);
    }
    if (verdict != READ_BLANK && !excuse(&read->bounds, item)) {
        const bool is_first = is_clean(&read->faults);
        complain_of_number(&read->faults, CHOICE_TABLE,
                           table_position(read, item, read->figure_columns.column[slot]), verdict);
        if (is_first && !is_blank(shown_name(read, item)))
            say(&read->faults.line, " It is the {#} of {#}.",
                VALUES(figure_title(read, slot), shown_name(read, item)));
    }
    return verdict != READ_BLANK;
}

static void read_item(const figure_reader *reader, size_t item) {
    choice *read = reader->read;
    bool has_goal = reader->goal == NONE;
    bool has_added = reader->first_added == NONE;
    bool has_cost = false;
    uint32_t dashed_cost = NONE;
    for (uint32_t slot = 0; slot < read->figure_columns.count; slot++) {
        const bool is_cost = reader->role[slot] & IS_COST;
        const bool is_given = read_figure(read, item, slot, is_cost);
        has_goal |= is_given && slot == reader->goal;
        has_added |= is_given && reader->role[slot] & ADDED;
        has_cost |= is_given && is_cost;
        if (is_cost && !is_given && is_dash(item_cell(read, item, slot)))
            dashed_cost = slot;
    }
    if (is_blank_or_dash(item_name(read->table, &read->items, item)) &&
        read->bounds.upper[item] > 0)
        complain(
            &read->faults, CHOICE_TABLE, table_position(read, item, read->name_column),
            "the row has figures but no name, and does not add up the items above. Name the "
            "item in this cell, or leave the row out.{w}",
            VALUES(read->faults.places
                       ? (cell)LITERAL(u" If the names are in another column, add a line Name.")
                       : (cell){0}));
    else if (!has_goal || !has_added)
        complain_of_missing(read, item, has_goal ? reader->first_added : reader->goal);
    else if (!has_cost && dashed_cost != NONE)
        complain_of_missing(read, item, dashed_cost);
}

/* In a goal or an average, a blank would pass for the best or the worst of figures. */
static void require_figures(const figure_reader *reader, const scope *over) {
    choice *read = reader->read;
    const question_line *line = line_of(read, over);
    if (line->figure == NONE || reader->role[line->figure] & IS_PERIOD)
        return;
    for (size_t i = 0; i < over->picked.count; i++) {
        const uint32_t item = member_of(over->picked, i);
        const cell value = item_cell(read, item, line->figure);
        if (is_blank(value) || (line->kind != LINE_MOST && is_dash(value)))
            complain_of_missing(read, item, line->figure);
    }
}

static void assign_roles(figure_reader *reader) {
    const question *asked = &reader->read->asked;
    for (size_t i = asked->count; i-- > 0;) {
        const question_line *line = &asked->lines[i];
        uint32_t periods[MOST_PERIODS];
        for (size_t period = line->kind == LINE_DELAY ? read_periods(reader->read, line, periods)
                                                      : 0;
             period-- > 0;)
            reader->role[periods[period]] |= ADDED | IS_PERIOD;
        if (line->kind != LINE_TOTAL || line->figure == NONE)
            continue;
        reader->role[line->figure] |= isfinite(line->limit[AT_MOST]) ? ADDED | IS_COST : ADDED;
        reader->first_added = line->figure;
    }
    const question_line *goal = first_goal(asked);
    const bool is_period = goal->figure != NONE && reader->role[goal->figure] & IS_PERIOD;
    reader->goal = goal->where == NONE && !is_period ? goal->figure : NONE;
    if (reader->goal != NONE)
        reader->role[reader->goal] =
            (reader->role[reader->goal] & ADDED) | (goal->kind == LINE_LEAST ? IS_COST : 0);
}

void read_figures(choice *read) {
    const size_t slots = read->figure_columns.count;
    figure_reader reader = {read, calloc(slots + 1, sizeof *reader.role), NONE, NONE};
    read->amounts = calloc(slots * read->items.count + 1, sizeof *read->amounts);
    if (has_memory(&read->faults, reader.role && read->amounts)) {
        assign_roles(&reader);
        for (size_t item = 0; item < read->items.count; item++)
            read_item(&reader, item);
    }
    const scope_list *scopes = &read->scopes;
    for (size_t goal = reader.goal != NONE; goal < scopes->goal_count && is_clean(&read->faults);
         goal++)
        require_figures(&reader, &scopes->goals[goal]);
    for (size_t rule = 0; rule < scopes->count && is_clean(&read->faults); rule++)
        if (line_of(read, &scopes->rules[rule])->kind == LINE_AVERAGE)
            require_figures(&reader, &scopes->rules[rule]);
    free(reader.role);
}
