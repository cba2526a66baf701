#include "table/answer/clash_words.h"

#include "cells/places.h"

enum {
    MOST_LISTED = 8 /* of one sort; the rest are counted */
};

typedef struct clause_list {
    message *line;
    size_t count;
} clause_list;

static void open_clause(clause_list *clauses) {
    say(clauses->line, clauses->count++ ? "; " : "", NULL);
}

static void say_listed(message *line, size_t index, cell name) {
    if (index < MOST_LISTED)
        say(line, index ? ", {#}" : "{#}", VALUES(name));
}

/* `wording` takes the number of those left out. */
static void say_rest(message *line, size_t count, const char *wording) {
    if (count > MOST_LISTED)
        say(line, wording, VALUES(count_cell(count - MOST_LISTED)));
}

static void say_limit(message *line, const choice *read, const scope *over, limit_side side) {
    if (line_of(read, over)->basis[side] == LIMIT_OF_PLAN)
        say(line, "{~}% of the plan's", VALUES(number_cell(100 * over->limit[side])));
    else if (line_of(read, over)->kind == LINE_AVERAGE)
        say(line, "{}",
            VALUES(shown_part(&read->faults, line_of(read, over), part_of_limit(side))));
    else
        say(line, "{}", VALUES(number_cell(over->limit[side])));
}

static void say_limits(message *line, const choice *read, const scope *over) {
    const question_line *asked = line_of(read, over);
    const bool is_exact = over->limit[AT_LEAST] == over->limit[AT_MOST];
    if (asked->kind == LINE_CURRENT)
        say(line, "the changes from the current plan", NULL);
    else if (asked->figure == NONE)
        say(line, "the number of items", NULL);
    else
        say(line, asked->kind == LINE_AVERAGE ? "the average {#}" : "{#}",
            VALUES(figure_title(read, asked->figure)));
    if (isfinite(over->limit[AT_LEAST])) {
        say(line, is_exact ? " exactly " : " at least ", NULL);
        say_limit(line, read, over, AT_LEAST);
    }
    if (isfinite(over->limit[AT_MOST]) && !is_exact) {
        say(line, isfinite(over->limit[AT_LEAST]) ? " and at most " : " at most ", NULL);
        say_limit(line, read, over, AT_MOST);
    }
}

/* The `count` scopes come from one line. The first is named, and those that are flagged. */
static void say_line(message *line, const choice *read, const scope *first,
                     const unsigned char *flags, size_t count) {
    const question_line *asked = line_of(read, first);
    say_limits(line, read, first);
    if (asked->grouping != NONE) {
        size_t groups = 1;
        for (size_t i = 1; i < count; i++)
            groups += flags[i];
        say(line, groups > 1 ? " where {#} is each of " : " where {#} is ",
            VALUES(column_title(read, asked->where)));
        for (size_t i = 0, listed = 0; i < count && listed < MOST_LISTED; i++)
            if (i == 0 || flags[i])
                say_listed(line, listed++, scope_label(read, first + i));
        say_rest(line, groups, " and {} more");
    }
    say(line, " (", NULL);
    say_line_place(line, &read->faults, asked,
                   isfinite(asked->limit[AT_MOST]) ? PART_AT_MOST : PART_AT_LEAST);
    say(line, ")", NULL);
}

void say_rule(message *line, const choice *read, const scope *over) {
    say_line(line, read, over, NULL, 1);
}

static void say_rules(clause_list *clauses, const choice *read, const unsigned char *flags) {
    const scope_list *scopes = &read->scopes;
    size_t lines = 0;
    for (size_t first = 0, end = 1; first < scopes->count; first = end++) {
        if (!flags[first])
            continue;
        while (end < scopes->count && scopes->rules[end].line == scopes->rules[first].line)
            end++;
        if (lines++ < MOST_LISTED) {
            open_clause(clauses);
            say_line(clauses->line, read, scopes->rules + first, flags + first, end - first);
        }
    }
    say_rest(clauses->line, lines, "; {} more rule{s}");
}

void say_link(message *line, const choice *read, size_t link) {
    const item_link pair = read->links.links[link];
    say(line, link < read->links.need_count ? "{#} needs {#}" : "{#} excludes {#}",
        VALUES(shown_name(read, pair.item),
               as_displayed(&read->faults, CHOICE_TABLE, pair.named_row, read->name_column)));
    if (pair.named == NONE)
        say(line, ", which Only leaves out", NULL);
}

static void say_links(clause_list *clauses, const choice *read, const unsigned char *flags) {
    size_t count = 0;
    for (size_t link = 0; link < read->links.count; link++)
        if (flags[link] && count++ < MOST_LISTED) {
            open_clause(clauses);
            say_link(clauses->line, read, link);
        }
    say_rest(clauses->line, count, "; {} more link{s}");
}

static void say_bounds(clause_list *clauses, const choice *read, const unsigned char *flags,
                       bool committed) {
    const char *const openings[2][2] = {{"the question rules out ", "Must commits "},
                                        {"upper rules out ", "lower commits "}};
    size_t count = 0;
    for (size_t item = 0; item < read->items.count; item++) {
        if (!flags[item] || (read->bounds.lower[item] > 0) != committed)
            continue;
        if (count == 0) {
            open_clause(clauses);
            say(clauses->line,
                openings[(committed ? read->lower : read->upper).cells != NULL][committed], NULL);
        }
        if (count++ < MOST_LISTED)
            say_listed(clauses->line, count - 1, shown_name(read, item));
    }
    say_rest(clauses->line, count, " and {} more");
}

/* How far a plain total of whole items is out of reach, if it is. */
static void say_reach(message *line, const choice *read, const scope *over) {
    const question_line *asked = line_of(read, over);
    if (asked->kind > LINE_COUNT || asked->basis[AT_LEAST] == LIMIT_OF_PLAN ||
        asked->basis[AT_MOST] == LIMIT_OF_PLAN || read->leeway.least_steps ||
        read->leeway.most_delay)
        return;
    double least = 0;
    double most = 0;
    for (size_t i = 0; i < over->picked.count; i++) {
        const uint32_t item = member_of(over->picked, i);
        const double low = figure_of(read, item, asked->figure, 0) * read->bounds.lower[item];
        const double high = figure_of(read, item, asked->figure, 0) * read->bounds.upper[item];
        least += fmin(low, high);
        most += fmax(low, high);
    }
    if (as_shown(most) < over->limit[AT_LEAST])
        say(line, " Its items give at most {~}.", VALUES(number_cell(most)));
    else if (as_shown(least) > over->limit[AT_MOST])
        say(line, " Its items come to at least {~}.", VALUES(number_cell(least)));
}

static void say_clash(message *line, const choice *read, const clash *found) {
    const scope *last_rule = NULL;
    size_t rules = 0;
    size_t all = 0;
    for (size_t i = 0; i < found->count; i++) {
        all += found->of_scope[i];
        if (found->of_scope[i] && i < read->scopes.count) {
            last_rule = &read->scopes.rules[i];
            rules++;
        }
    }
    say(line, all == 1 ? "No plan keeps this rule: " : "No plan keeps all of these: ", NULL);
    clause_list clauses = {line, 0};
    say_rules(&clauses, read, found->of_scope);
    say_links(&clauses, read, found->of_link);
    say_bounds(&clauses, read, found->of_item, true);
    say_bounds(&clauses, read, found->of_item, false);
    say(line, ".", NULL);
    if (rules == 1)
        say_reach(line, read, last_rule);
    say(line, all == 1 ? " Loosen it, or change the items." : " Loosen one of them.", NULL);
}

mdlk_status explain_clash(message *line, memo *recent, const choice *read, clash *found) {
    const mdlk_status status = find_clash(recent, read, found);
    if (status == MDLK_OK)
        say_clash(line, read, found);
    else
        say(line, "No plan keeps all the rules.", NULL);
    return status;
}
