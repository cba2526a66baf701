/* Current: the planner's own plan, and a limit on the changes to it. */
#include "table/read/picks.h"
#include "table/read/rules.h"
#include "table/read/sentences.h"

static void mark_current(table_reader *reader, const picked_line *found, void *context) {
    (void)context;
    for (size_t i = 0; i < found->picked.count; i++)
        reader->problem->is_current[member_of(found->picked, i)] = true;
}

static void read_current(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    problem->is_current = new_per_item(problem, sizeof *problem->is_current);
    if (has_memory(&reader->faults, problem->is_current != NULL))
        visit_picks(reader, kind, mark_current, NULL);
}

/* A plan of nothing drops every current item. */
static void state_changes(table_reader *reader, const question_line *line) {
    item_sum changes = {.line = line, .what = OF_CHANGES, .slot = NONE};
    for (size_t item = 0; item < reader->problem->items.count; item++)
        changes.constant += reader->problem->is_current[item];
    if (has_limit(line))
        add_rules(reader, changes);
}

static void describe_current(message *text, const stated_line *stated) {
    say_of_picked(text, stated, N_("Your current plan has {projects}."));
    say_how_to_pick(text, stated);
    if (has_limit(stated->line))
        say(text,
            PLURAL("At most {count} project is added or dropped.",
                   "At most {count} projects are added or dropped."),
            VALUES(an_amount(stated->line->limit[AT_MOST])));
}

const line_kind current_line = {
    .word = NC_("line", "Current"),
    .takes = TAKES_PICK | TAKES_AT_MOST,
    .check = check_count,
    .read[WITH_COMMITMENTS] = read_current,
    .state = state_changes,
    .describe = describe_current,
};
