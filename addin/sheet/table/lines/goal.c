/* Most and Least. */
#include "table/read/columns.h"
#include "table/read/rules.h"

static void state_most(table_reader *reader, const question_line *line) {
    add_goal(reader, line, true);
}

static void state_least(table_reader *reader, const question_line *line) {
    add_goal(reader, line, false);
}

const line_kind most_line = {
    .word = NC_("line", "Most"),
    .help = N_("The goal: as much of a column as possible."),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .is_goal = true,
    .take_column = take_figures,
    .state = state_most,
};

const line_kind least_line = {
    .word = NC_("line", "Least"),
    .help = N_("The goal: as little of a column as possible."),
    .takes = TAKES_COLUMN | TAKES_PICK,
    .is_goal = true,
    .take_column = take_figures,
    .state = state_least,
};
