/* Group by: the order of the table of funded items. */
#include "table/read/columns.h"
#include "table/read/sentences.h"

#include <assert.h>

static void take_level(table_reader *reader, question_line *line) {
    table_problem *problem = reader->problem;
    take_cells(reader, line);
    assert(problem->level_count < MOST_LEVELS);
    problem->levels[problem->level_count++] =
        columns_add(&problem->group_columns, field_column(&line->cells));
}

static void describe_group_by(message *text, const stated_line *stated) {
    say(text, N_("The funded projects are listed by {column}, with subtotals."),
        VALUES(a_title(line_title(stated))));
}

const line_kind group_by_line = {
    .word = NC_("line", "Group by"),
    .column_prompt =
        N_("Under Column, choose the column by which the funded projects are to be listed."),
    .takes = TAKES_COLUMN,
    .needs = TAKES_COLUMN,
    .most_lines = MOST_LEVELS,
    .take_column = take_level,
    .describe = describe_group_by,
};
