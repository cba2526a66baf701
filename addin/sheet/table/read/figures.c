#include "table/read/figures.h"

#include "table/read/columns.h"
#include "table/read/condition.h"

#include <stdlib.h>

static cell item_cell(const table_problem *problem, size_t item, uint32_t slot) {
    return cell_in(problem->table, problem->items.row[item], problem->figure_columns.column[slot]);
}

static size_t figure_position(const table_problem *problem, size_t item, uint32_t slot) {
    return table_position(problem, item, problem->figure_columns.column[slot]);
}

/* Among several budgets a blank is 0, and a line for all blanks would rule out sound items. */
static bool takes_blanks(const table_reader *reader, uint32_t slot) {
    size_t added = 0;
    for (uint32_t other = 0; other < reader->problem->figure_columns.count; other++)
        added +=
            (*uses_of(reader, other) & USE_ADDED) != 0 && other != reader->problem->goals->sum.slot;
    return added > 1 && *uses_of(reader, slot) & USE_ADDED &&
           slot != reader->problem->goals->sum.slot;
}

/* Adds to the first complaint how many more items lack a number, and what sets them aside. */
static void say_how_to_set_aside(table_reader *reader, size_t first, uint32_t slot) {
    const table_problem *problem = reader->problem;
    message *line = &reader->faults.line;
    if (!reader->table->place) {
        say(line, N_("Or rule the project out with upper."), NULL);
        return;
    }
    size_t more = 0;
    size_t blanks = 0;
    bool has_number = false;
    for (size_t item = 0; item < problem->items.count; item++)
        if (!is_no_number(item_cell(problem, item, slot))) {
            has_number = true;
        } else if (item != first && problem->bounds.upper[item] > 0) {
            more++;
            blanks += is_blank_or_dash(item_cell(problem, item, slot));
        }
    if (!has_number && more > blanks) {
        say(line, N_("No project has a number there. Does the question name the right column?"),
            NULL);
        reader->faults.words = NULL;
        return;
    }
    if (problem->bounds.lower[first] > 0) /* a line Never would clash with its Must */
        return;
    const bool by_name = blanks > 0 && takes_blanks(reader, slot);
    if (!by_name && more > 0)
        say(line,
            PLURAL("{count} more project has no number there.",
                   "{count} more projects have no number there."),
            VALUES(a_count(more)));
    say(line,
        N_("To plan without such projects, add a line Never with {column} under Where and {value} "
           "under Is."),
        by_name ? VALUES(a_name(names_title(problem)), a_name(shown_name(problem, first)))
                : VALUES(a_name(figure_title(problem, slot)),
                         a_name(own_title(problem, NOT_A_NUMBER))));
    reader->faults.words = by_name ? reader->faults.words : NULL; /* the others are counted */
}

static void complain_of_missing(table_reader *reader, size_t item, uint32_t slot) {
    table_problem *problem = reader->problem;
    if (!excuse(&problem->bounds, item) &&
        complain(
            &reader->faults, TABLE_LIST, figure_position(problem, item, slot),
            *uses_of(reader, slot) & USE_RANK
                ? N_("{project} has no {column}, and so no place in the ranking. Type a number.")
            : is_dash(item_cell(problem, item, slot))
                ? N_("{project} has a dash for {column}, which may mean free or unknown. Type a "
                     "number.")
                : N_("{project} has no {column}. Type a number, even if it is 0."),
            VALUES(a_name(shown_name(problem, item)), a_name(figure_title(problem, slot)))))
        say_how_to_set_aside(reader, item, slot);
}

/* Returns whether the cell says anything. A dash for a cost does not: it may mean unknown. */
static bool read_figure(table_reader *reader, size_t item, uint32_t slot, bool is_cost) {
    table_problem *problem = reader->problem;
    const cell value = item_cell(problem, item, slot);
    double amount = 0;
    reading verdict = read_amount(value, &amount);
    if (verdict == READ_AMBIGUOUS)
        verdict = parse_with_mark(value, problem->items.marks[slot], &amount);
    if (verdict == READ_NUMBER) {
        problem->amounts[slot * problem->items.count + item] = amount;
        return !is_cost || !is_dash(value);
    }
    if (verdict != READ_BLANK && !excuse(&problem->bounds, item)) {
        const bool is_first = is_clean(&reader->faults);
        complain_of_number(&reader->faults, TABLE_LIST, figure_position(problem, item, slot),
                           verdict);
        if (is_first && !is_blank(shown_name(problem, item)))
            say(&reader->faults.line, N_("It is the {column} of {project}."),
                VALUES(a_name(figure_title(problem, slot)), a_name(shown_name(problem, item))));
        if (is_first && is_no_number(value))
            say_how_to_set_aside(reader, item, slot);
    }
    return verdict != READ_BLANK;
}

static void complain_of_name(table_reader *reader, size_t item) {
    if (complain(&reader->faults, TABLE_LIST,
                 table_position(reader->problem, item, reader->problem->name_column),
                 N_("The row has figures but no name, and does not add up the projects above. Name "
                    "the project in this cell, or leave the row out."),
                 NULL) &&
        reader->table->place)
        say(&reader->faults.line, N_("If the names are in another column, add a line Name."), NULL);
}

/* `goal` is the slot in which every item needs a figure, or NONE. */
static void read_item(table_reader *reader, size_t item, uint32_t goal) {
    const table_problem *problem = reader->problem;
    bool has_goal = goal == NONE;
    bool has_added = reader->first_added == NONE;
    bool has_cost = false;
    uint32_t dashed_cost = NONE;
    uint32_t unranked = NONE;
    for (uint32_t slot = 0; slot < problem->figure_columns.count; slot++) {
        const bool is_cost = *uses_of(reader, slot) & USE_COST;
        const bool is_given = read_figure(reader, item, slot, is_cost);
        has_goal |= is_given && slot == goal;
        has_added |= is_given && *uses_of(reader, slot) & USE_ADDED;
        has_cost |= is_given && is_cost;
        if (*uses_of(reader, slot) & USE_RANK && is_blank_or_dash(item_cell(problem, item, slot)))
            unranked = slot;
        if (is_cost && !is_given && is_dash(item_cell(problem, item, slot)))
            dashed_cost = slot;
    }
    if (is_blank_or_dash(item_name(reader->table, &problem->items, item)) &&
        problem->bounds.upper[item] > 0)
        complain_of_name(reader, item);
    else if (unranked != NONE)
        complain_of_missing(reader, item, unranked);
    else if (!has_goal || !has_added)
        complain_of_missing(reader, item, has_goal ? reader->first_added : goal);
    else if (!has_cost && dashed_cost != NONE)
        complain_of_missing(reader, item, dashed_cost);
}

/* In a goal or an average, a blank would pass for the best or the worst of figures. Among
 * several columns that are added up, it is 0. */
static void require_figures(table_reader *reader, const item_sum *sum, bool takes_dashes) {
    if (sum->slot >= reader->problem->figure_columns.count ||
        *uses_of(reader, sum->slot) & USE_PERIOD)
        return;
    for (size_t i = 0; i < sum->picked.count; i++) {
        const uint32_t item = member_of(sum->picked, i);
        const cell value = item_cell(reader->problem, item, sum->slot);
        if (is_blank(value) || (!takes_dashes && is_dash(value)))
            complain_of_missing(reader, item, sum->slot);
    }
}

/* The slot of the first goal, if that is of all items. The goal then decides if it is a cost. */
static uint32_t settle_goal(table_reader *reader) {
    const table_goal *goal = reader->problem->goals;
    if (goal->sum.slot >= reader->problem->figure_columns.count || goal->sum.line->where != NONE ||
        *uses_of(reader, goal->sum.slot) & USE_PERIOD)
        return NONE;
    unsigned char *uses = uses_of(reader, goal->sum.slot);
    *uses = (unsigned char)((*uses & ~USE_COST) | (goal->maximise ? 0 : USE_COST));
    return goal->sum.slot;
}

void read_figures(table_reader *reader) {
    table_problem *problem = reader->problem;
    problem->amounts =
        calloc(problem->figure_columns.count * problem->items.count + 1, sizeof *problem->amounts);
    if (!has_memory(&reader->faults, problem->amounts != NULL))
        return;
    const uint32_t goal = settle_goal(reader);
    for (size_t item = 0; item < problem->items.count; item++)
        read_item(reader, item, goal);
    for (size_t i = goal != NONE; i < problem->goal_count && is_clean(&reader->faults); i++)
        require_figures(reader, &problem->goals[i].sum, problem->goals[i].maximise);
    for (size_t i = 0; i < problem->rule_count && is_clean(&reader->faults); i++)
        if (problem->rules[i].sum.line->is_average)
            require_figures(reader, &problem->rules[i].sum, false);
}
