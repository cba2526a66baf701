#include "table/read/sentences.h"

#include "table/problem/phrases.h"
#include "table/read/comparison.h"
#include "text/parts.h"

enum {
    MOST_COMPARISONS = 10000000 /* of lines with rules */
};

cell line_title(const stated_line *stated) {
    const question_line *line = stated->line;
    if (line->figure != NONE)
        return figure_title(stated->problem, line->figure);
    return is_blank(line->column_name) ? line->column_name : shown_cell(line, UNDER_COLUMN);
}

bool follows_goal(const stated_line *stated) {
    for (uint32_t i = 0; i < stated->line->index; i++)
        if (stated->problem->asked.lines[i].kind->is_goal)
            return true;
    return false;
}

message picked_phrase(const stated_line *stated) {
    const question_line *line = stated->line;
    const bool is_counted = line->picked_count != SIZE_MAX;
    const filling count = a_count(line->picked_count);
    const filling column = a_title(shown_cell(line, UNDER_WHERE));
    const filling value =
        is_blank(line->is) ? a_phrase(N_("yes"), NULL) : a_title(shown_cell(line, UNDER_IS));
    message phrase = part_for(&stated->problem->notes);
    if (is_blank(line->where_name))
        say(&phrase, N_("all projects"), NULL);
    else if (is_counted && line->picked_count > 0 && line->where == stated->problem->name_column &&
             !read_comparison(line->is).admits)
        say_listed(&phrase, ' ', value);
    else if (is_counted)

        say(&phrase,
            PLURAL("the {count} project whose {column} is {value}",
                   "the {count} projects whose {column} is {value}"),
            VALUES(count, column, value));
    else
        say(&phrase, N_("the projects whose {column} is {value}"), VALUES(column, value));
    return phrase;
}

void say_of_picked(message *text, const stated_line *stated, wording words) {
    const message projects = picked_phrase(stated);
    say(text, words, VALUES(a_message(&projects), a_title(line_title(stated))));
}

void say_how_to_pick(message *text, const stated_line *stated) {
    if (is_blank(stated->line->where_name))
        say(text, N_("To pick some, choose a column under Where, and its value under Is."), NULL);
    else if (is_blank(stated->line->is) && stated->line->picked_count == 0)
        say(text, N_("To pick others, choose their value under Is."), NULL);
}

static message subject_phrase(const stated_line *stated) {
    const question_line *line = stated->line;
    const filling column = a_title(shown_cell(line, UNDER_WHERE));
    const cell is = shown_cell(line, UNDER_IS);
    message phrase = part_for(&stated->problem->notes);
    if (is_blank(line->where_name))
        say(&phrase, N_("The whole plan"), NULL);
    else if (is_blank(line->is))
        say(&phrase, stated->rules ? N_("Each {column} ({groups} in all)") : N_("Each {column}"),
            VALUES(column, a_count(stated->rule_count)));
    else if (is.kind == CELL_TEXT && !has_separator(is) && !read_comparison(is).admits)
        say_listed(&phrase, ' ', a_title(is));
    else
        say(&phrase, N_("The group whose {column} is {value}"), VALUES(column, a_title(is)));
    return phrase;
}

const table_rule *tighter_rule(const table_problem *problem, const table_rule *own,
                               limit_side *side) {
    for (size_t i = 0;
         i < problem->rule_count && problem->asked.count * problem->rule_count < MOST_COMPARISONS;
         i++) {
        const table_rule *other = &problem->rules[i];
        if (other->sum.what != own->sum.what || other->sum.slot != own->sum.slot ||
            other->sum.picked.members != own->sum.picked.members)
            continue;
        for (*side = AT_LEAST; *side < SIDES; ++*side) {
            const double excess = own->limit[*side] - other->limit[*side];
            if (isfinite(excess) && (*side == AT_MOST ? excess > 0 : excess < 0) &&
                is_ratio(own, *side) == is_ratio(other, *side))
                return other;
        }
    }
    return NULL;
}

/* A line for one group does not lift a tighter limit on each group, though planners expect that. */
static void say_if_outdone(message *text, const table_problem *problem, const table_rule *own) {
    limit_side side;
    const table_rule *tighter = tighter_rule(problem, own, &side);
    if (!tighter)
        return;
    const message place = line_label(tighter->sum.line, cell_of_limit(side));
    const message limits = limits_phrase(problem, tighter);
    say(text, N_("But {cell} already holds it to {limits}."),
        VALUES(a_message(&place), a_message(&limits)));
    if (is_blank(tighter->sum.line->is) && !is_blank(own->sum.line->is))
        say(text, N_("Give each group its own line instead."), NULL);
}

void say_rule(message *text, const stated_line *stated, wording words) {
    const table_problem *problem = stated->problem;
    const question_line *line = stated->line;
    if (!has_limit(line)) {
        say(text,
            is_blank(line->where_name) || !is_blank(line->is)
                ? N_("This line only shows its total. For a limit, type one under At least or At "
                     "most.")
                : N_("This line sets no limit yet. For one on each {column}, type it under At "
                     "least or At most. For just one, choose it under Is."),
            VALUES(a_title(shown_cell(line, UNDER_WHERE))));
        return;
    }
    const table_rule as_typed = {.sum = {.line = line, .slot = NONE},
                                 .limit = {line->limit[AT_LEAST], line->limit[AT_MOST]}};
    const message subject = subject_phrase(stated);
    const message limits =
        limits_phrase(problem, stated->rule_count > 0 ? stated->rules : &as_typed);
    const message amount = amount_phrase(problem, a_message(&limits), line_title(stated));
    say(text, words, VALUES(a_message(&subject), a_message(&amount)));
    if (combination_in(problem, line->figure))
        say(text, N_("That adds up {columns} columns."),
            VALUES(a_count(combination_in(problem, line->figure)->count)));
    if (stated->rule_count > 0 && stated->rules->limit[AT_LEAST] > stated->rules->limit[AT_MOST] &&
        is_ratio(stated->rules, AT_LEAST) == is_ratio(stated->rules, AT_MOST))
        say(text, N_("At least is above At most. Change one of them."), NULL);
    else if (stated->rule_count == 1)
        say_if_outdone(text, problem, stated->rules);
}
