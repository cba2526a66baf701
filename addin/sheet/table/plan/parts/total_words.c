#include "table/plan/parts/total_words.h"

#include "table/answer/curve.h"
#include "table/answer/totals.h"

void say_total(message *line, const choice *read, const decision *plan, const scope *over) {
    const question_line *asked = line_of(read, over);
    const cell total = number_cell(measure_scope(read, plan, over));
    const cell title = figure_title(read, asked->figure);
    if (asked->figure == NONE)
        say(line, "a count of {~}", &total);
    else if (title.kind == CELL_NUMBER)
        say(line, "{~} in {#}", VALUES(total, title));
    else
        say(line, "{#} {~}", VALUES(title, total));
    if (asked->where != NONE)
        say(line, is_blank(asked->is) ? " where {#} is yes" : " where {#} is {#}",
            VALUES(column_title(read, asked->where), scope_label(read, over)));
}

void say_main_totals(message *line, const choice *read, const decision *plan) {
    const scope *varied = varied_rule(read);
    say_total(line, read, plan, read->scopes.goals);
    if (varied && line_of(read, varied)->figure != first_goal(&read->asked)->figure) {
        say(line, " and ", NULL);
        say_total(line, read, plan, varied);
    }
}
