/* Name: the column that names the items. */
#include "table/read/columns.h"
#include "table/read/sentences.h"

static void take_names(table_reader *reader, question_line *line) {
    const uint32_t column = find_column(reader, line, UNDER_COLUMN);
    reader->has_name_line = true;
    if (column != NONE)
        reader->problem->name_column = column;
}

static void describe_name(message *text, const stated_line *stated) {
    say(text, N_("The projects have their names under {column}."),
        VALUES(a_title(line_title(stated))));
}

const line_kind name_line = {
    .word = NC_("line", "Name"),
    .column_prompt = N_("Under Column, choose the column of your list that names the projects."),
    .takes = TAKES_COLUMN,
    .needs = TAKES_COLUMN,
    .most_lines = 1,
    .take_column = take_names,
    .describe = describe_name,
};
