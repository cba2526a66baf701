#include "table/answer/clash_words.h"

#include "table/problem/phrases.h"

enum {
    MOST_LISTED = 8 /* of one sort; the rest are counted */
};

/* Starts zeroed but for the language. */
typedef struct name_list {
    message text;
    size_t count;
} name_list;

static void list_name(name_list *names, cell name) {
    if (names->count++ < MOST_LISTED)
        say_listed(&names->text, ',', a_name(name));
}

/* `rest` counts those that a list of `count` has left out. */
static void close_list(message *list, char separator, size_t count, wording rest) {
    if (count > MOST_LISTED)
        say_listed(list, separator, a_phrase(rest, VALUES(a_count(count - MOST_LISTED))));
}

/* The rules from `first` to `end` come from one line. */
static void list_line(message *clauses, const table_problem *problem, const unsigned char *flags,
                      size_t first, size_t end) {
    name_list groups = {part_for(clauses), 0};
    for (size_t i = first; i < end; i++)
        if (flags[i])
            list_name(&groups, group_label(problem, &problem->rules[i].sum));
    close_list(&groups.text, ' ', groups.count, N_("and {others} more"));
    const message rule =
        rule_phrase(problem, &problem->rules[first], groups.count > 1 ? &groups.text : NULL);
    say_listed(clauses, ';', a_message(&rule));
}

static void list_rules(message *clauses, const table_problem *problem, const unsigned char *flags) {
    size_t lines = 0;
    for (size_t first = 0, end = 1; first < problem->rule_count; first = end++) {
        if (!flags[first])
            continue;
        while (end < problem->rule_count &&
               problem->rules[end].sum.line == problem->rules[first].sum.line)
            end++;
        if (lines++ < MOST_LISTED)
            list_line(clauses, problem, flags, first, end);
    }
    close_list(clauses, ';', lines, PLURAL("{count} more rule", "{count} more rules"));
}

static void list_links(message *clauses, const table_problem *problem, const unsigned char *flags) {
    size_t count = 0;
    for (size_t i = 0; i < problem->link_count; i++)
        if (flags[i] && count++ < MOST_LISTED) {
            const message link = link_phrase(problem, problem->links[i]);
            say_listed(clauses, ';', a_message(&link));
        }
    close_list(clauses, ';', count, PLURAL("{count} more link", "{count} more links"));
}

static void list_bounds(message *clauses, const table_problem *problem, const unsigned char *flags,
                        bool committed, wording clause) {
    name_list names = {part_for(clauses), 0};
    for (size_t item = 0; item < problem->items.count; item++)
        if (flags[item] && (problem->bounds.lower[item] > 0) == committed)
            list_name(&names, shown_name(problem, item));
    close_list(&names.text, ' ', names.count, N_("and {others} more"));
    if (names.count > 0)
        say_listed(clauses, ';', a_phrase(clause, VALUES(a_message(&names.text))));
}

/* How far a plain total of whole items is out of reach, if it is. */
static void say_reach(message *line, const table_problem *problem, const table_rule *rule) {
    const item_sum *sum = &rule->sum;
    if (sum->what != OF_FIGURES || is_ratio(rule, AT_LEAST) || is_ratio(rule, AT_MOST) ||
        problem->least_steps || problem->delays.most)
        return;
    double least = 0;
    double most = 0;
    for (size_t i = 0; i < sum->picked.count; i++) {
        const uint32_t item = member_of(sum->picked, i);
        const double low = figure_of(problem, item, sum->slot, 0) * problem->bounds.lower[item];
        const double high = figure_of(problem, item, sum->slot, 0) * problem->bounds.upper[item];
        least += fmin(low, high);
        most += fmax(low, high);
    }
    if (as_shown(most) < rule->limit[AT_LEAST])
        say(line, N_("Its projects give at most {total}."),
            VALUES(a_figure(problem, sum->slot, most)));
    else if (as_shown(least) > rule->limit[AT_MOST])
        say(line, N_("Its projects come to at least {total}."),
            VALUES(a_figure(problem, sum->slot, least)));
}

static bool could_be_aim(const table_rule *rule) {
    return rule->sum.what == OF_FIGURES && isfinite(rule->limit[AT_LEAST]) &&
           rule->limit[AT_LEAST] != 0 && rule->limit[AT_MOST] != 0 && !is_ratio(rule, AT_LEAST) &&
           !is_ratio(rule, AT_MOST);
}

static void say_clash(message *line, const table_problem *problem, const clash *found) {
    const table_rule *last_rule = NULL;
    const table_rule *minimum = NULL;
    size_t rules = 0;
    size_t all = 0;
    for (size_t i = 0; i < found->count; i++) {
        all += found->of_rule[i];
        if (found->of_rule[i] && i < problem->rule_count) {
            last_rule = &problem->rules[i];
            minimum = could_be_aim(last_rule) ? last_rule : minimum;
            rules++;
        }
    }
    const bool has_lines = problem->table->place != NULL;
    message clauses = part_for(line);
    list_rules(&clauses, problem, found->of_rule);
    list_links(&clauses, problem, found->of_link);
    list_bounds(&clauses, problem, found->of_item, true,
                has_lines ? N_("Must commits {projects}") : N_("lower commits {projects}"));
    list_bounds(&clauses, problem, found->of_item, false,
                has_lines ? N_("the question rules out {projects}")
                          : N_("upper rules out {projects}"));
    say(line,
        all == 1 ? N_("No plan keeps this rule: {rule}.")
                 : N_("No plan keeps all of these: {rules}."),
        VALUES(a_message(&clauses)));
    if (rules == 1)
        say_reach(line, problem, last_rule);
    say(line, all == 1 ? N_("Loosen it, or change the list.") : N_("Loosen one of them."), NULL);
    if (minimum && has_lines) {
        const message place = line_label(minimum->sum.line, UNDER_AT_LEAST);
        say(line, N_("To come as near to {cell} as possible, make its line an Aim."),
            VALUES(a_message(&place)));
    }
}

mdlk_status explain_clash(message *line, memo *recent, const table_problem *problem, clash *found) {
    const mdlk_status status = find_clash(recent, problem, found);
    if (status == MDLK_OK)
        say_clash(line, problem, found);
    else
        say(line, N_("No plan keeps all the rules."), NULL);
    return status;
}
