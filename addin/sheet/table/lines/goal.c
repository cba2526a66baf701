/* Most and Least. */
#include "table/read/columns.h"
#include "table/read/rules.h"
#include "table/read/sentences.h"

static void state_most(table_reader *reader, const question_line *line) {
    add_goal(reader, line, true);
}

static void state_least(table_reader *reader, const question_line *line) {
    add_goal(reader, line, false);
}

static void describe_goal(message *text, const stated_line *stated, wording of_column,
                          wording of_count) {
    const cell title = line_title(stated);
    say(text, is_blank(title) ? of_count : of_column, VALUES(a_title(title)));
    if (follows_goal(stated))
        say(text, N_("This only decides where the goals above leave a tie."), NULL);
    if (!is_blank(stated->line->where_name))
        say_of_picked(text, stated, N_("This counts only {projects}."));
    if (is_blank(title))
        say(text, N_("For a figure instead, choose it under Column."), NULL);
}

static void describe_most(message *text, const stated_line *stated) {
    describe_goal(text, stated, N_("Get as much {column} as possible."),
                  N_("Fund as many projects as possible."));
}

const line_kind most_line = {
    .word = NC_("line", "Most"),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .is_goal = true,
    .take_column = take_figures,
    .state = state_most,
    .describe = describe_most,
};

static void describe_least(message *text, const stated_line *stated) {
    describe_goal(text, stated, N_("Keep {column} as low as possible."),
                  N_("Fund as few projects as possible."));
}

const line_kind least_line = {
    .word = NC_("line", "Least"),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .is_goal = true,
    .take_column = take_figures,
    .state = state_least,
    .describe = describe_least,
};
