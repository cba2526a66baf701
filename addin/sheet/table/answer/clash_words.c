#include "table/answer/clash_words.h"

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

static void say_limits(message *line, cell at_least, cell at_most) {
    const bool has_both = at_least.kind == CELL_NUMBER && at_most.kind == CELL_NUMBER;
    if (has_both && at_least.number == at_most.number)
        say(line, " exactly {}", VALUES(at_least));
    else if (has_both)
        say(line, " at least {} and at most {}", VALUES(at_least, at_most));
    else if (at_least.kind == CELL_NUMBER)
        say(line, " at least {}", VALUES(at_least));
    else if (at_most.kind == CELL_NUMBER)
        say(line, " at most {}", VALUES(at_most));
}

/* The rules from `first` to `end` come from one line, and the first of them is in the clash. */
static void say_line(message *line, const choice *read, const unsigned char *clashes, size_t first,
                     size_t end) {
    cell parts[RULE_PARTS];
    spell_rule(read, first, parts);
    say(line, parts[RULE_TOTAL_OF].kind == CELL_EMPTY ? "the number of items" : "{#}", parts);
    say_limits(line, parts[RULE_AT_LEAST], parts[RULE_AT_MOST]);
    if (parts[RULE_WHERE].kind != CELL_EMPTY) {
        size_t groups = 0;
        for (size_t rule = first; rule < end; rule++)
            groups += clashes[rule];
        say(line, groups > 1 ? " where {#} is each of " : " where {#} is ", &parts[RULE_WHERE]);
        for (size_t rule = first, listed = 0; rule < end; rule++) {
            spell_rule(read, rule, parts);
            if (clashes[rule])
                say_listed(line, listed++, parts[RULE_IS]);
        }
        say_rest(line, groups, " and {} more");
    }
    say(line, " (row {#} of the rules)",
        VALUES(count_cell(read->rules.lines[read->stated.origin[first].line].row + 1)));
}

static void say_rules(clause_list *clauses, const choice *read, const unsigned char *clashes) {
    const inequalities *stated = &read->stated;
    size_t lines = 0;
    for (size_t first = 0, end = 1; first < stated->from_table; first = end++) {
        if (!clashes[first])
            continue;
        while (end < stated->from_table && stated->origin[end].line == stated->origin[first].line)
            end++;
        if (lines++ < MOST_LISTED) {
            open_clause(clauses);
            say_line(clauses->line, read, clashes, first, end);
        }
    }
    say_rest(clauses->line, lines, "; {} more rule{s}");
}

static void say_links(clause_list *clauses, const choice *read, const unsigned char *clashes) {
    size_t count = 0;
    for (size_t i = 0; i < read->links.count; i++) {
        const item_link link = read->links.links[i];
        if (!clashes[i] || count++ >= MOST_LISTED)
            continue;
        open_clause(clauses);
        say(clauses->line, i < read->links.need_count ? "{#} needs {#}" : "{#} excludes {#}",
            VALUES(item_name(read->table, &read->items, link.item),
                   item_name(read->table, &read->items, link.named)));
    }
    say_rest(clauses->line, count, "; {} more link{s}");
}

static void say_bounds(clause_list *clauses, const choice *read, const unsigned char *clashes,
                       bool committed) {
    size_t count = 0;
    for (size_t item = 0; item < read->items.count; item++) {
        if (!clashes[item] || (read->bounds.lower[item] > 0) != committed)
            continue;
        if (count == 0) {
            open_clause(clauses);
            say(clauses->line, committed ? "lower commits " : "upper rules out ", NULL);
        }
        say_listed(clauses->line, count++, item_name(read->table, &read->items, item));
    }
    say_rest(clauses->line, count, " and {} more");
}

/* How far a rule is out of reach, if it is. */
static void say_reach(message *line, const choice *read, const mdlk_rule *rule) {
    double least = 0;
    double most = 0;
    for (size_t term = 0; term < rule->term_count; term++) {
        const double low = rule->amount[term] * read->bounds.lower[rule->item[term]];
        const double high = rule->amount[term] * read->bounds.upper[rule->item[term]];
        least += fmin(low, high);
        most += fmax(low, high);
    }
    if (as_shown(most) < rule->at_least)
        say(line, " Its items give at most {~}.", VALUES(number_cell(most)));
    else if (as_shown(least) > rule->at_most)
        say(line, " Its items come to at least {~}.", VALUES(number_cell(least)));
}

void say_clash(message *line, const choice *read, const unsigned char *clashes) {
    const inequalities *stated = &read->stated;
    const mdlk_rule *last_rule = NULL;
    size_t rules = 0;
    size_t all = 0;
    for (size_t i = 0; i < stated->count + read->items.count; i++) {
        all += clashes[i];
        if (clashes[i] && i < stated->from_table) {
            last_rule = &stated->rules[i];
            rules++;
        }
    }
    say(line, all == 1 ? "No plan keeps this rule: " : "No plan keeps all of these: ", NULL);
    clause_list clauses = {line, 0};
    say_rules(&clauses, read, clashes);
    say_links(&clauses, read, clashes + stated->from_table);
    say_bounds(&clauses, read, clashes + stated->count, true);
    say_bounds(&clauses, read, clashes + stated->count, false);
    say(line, ".", NULL);
    if (rules == 1)
        say_reach(line, read, last_rule);
    say(line, all == 1 ? " Loosen it, or change the items." : " Loosen one of them.", NULL);
}
