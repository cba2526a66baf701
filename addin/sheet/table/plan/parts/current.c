#include "table/plan/parts/current.h"

#include "saved_sheets.h"
#include "table/plan/parts/parts.h"
#include "table/problem/phrases.h"

#include <stdlib.h>

/* It has one of each of its items, whole and on time. NULL if out of memory. */
static decision *current_plan(const table_problem *problem) {
    decision *plan = new_per_item(problem, sizeof *plan);
    for (size_t item = 0; plan && item < problem->items.count; item++)
        plan[item].share = problem->is_current[item];
    return plan;
}

static bool say_broken_link(message *line, const table_problem *problem) {
    const bool *is_current = problem->is_current;
    for (size_t i = 0; i < problem->link_count; i++) {
        const item_link link = problem->links[i];
        const bool has_named = link.named != NONE && is_current[link.named];
        if (is_current[link.item] && has_named != link.is_need) {
            const message broken = link_phrase(problem, link);
            say(line, N_("It breaks a link: {link}."), VALUES(a_message(&broken)));
            return true;
        }
    }
    return false;
}

static bool say_broken_bound(message *line, const table_problem *problem) {
    for (size_t item = 0; item < problem->items.count; item++) {
        const bool is_in = problem->is_current[item];
        if (is_in ? problem->bounds.upper[item] == 0 : problem->bounds.lower[item] > 0) {
            say(line,
                is_in ? N_("It has {project}, which is ruled out.")
                      : N_("It lacks {project}, which is under Must."),
                VALUES(a_name(shown_name(problem, item))));
            return true;
        }
    }
    return false;
}

static void say_breach(message *line, const table_problem *problem, const decision *plan) {
    const table_rule *broken = first_broken(problem, plan, NULL);
    if (broken) {
        const message rule = rule_phrase(problem, broken, NULL);
        say(line, N_("It breaks a rule, with {total}: {rule}."),
            VALUES(a_figure(problem, broken->sum.slot, rule_total(problem, plan, broken)),
                   a_message(&rule)));
    } else if (!say_broken_link(line, problem) && !say_broken_bound(line, problem)) {
        say(line, N_("It keeps every rule."), NULL);
    }
}

static size_t count_changes(const solution *best, bool to_add) {
    size_t count = 0;
    for (size_t item = 0; item < best->problem->items.count; item++)
        count +=
            (best->plan[item].share > 0) == to_add && best->problem->is_current[item] != to_add;
    return count;
}

static void say_gain(message *line, const solution *best, double current) {
    const double value = value_of(best->problem, best->plan);
    const bool is_more_better = best->problem->goals->maximise;
    if (best->problem->goals->sum.what == OF_FIGURES)
        say(line,
            value == current                      ? N_("The best plan gains nothing.")
            : (value > current) != is_more_better ? N_("The best plan is {difference} worse.")
            : is_more_better                      ? N_("The best plan gains {difference}.")
                                                  : N_("The best plan saves {difference}."),
            VALUES(a_figure(best->problem, best->problem->goals->sum.slot, fabs(value - current))));
    say(line, N_("It adds {added} and drops {dropped}."),
        VALUES(a_count(count_changes(best, true)), a_count(count_changes(best, false))));
}

bool say_current(message *line, const solution *best, bool has_plan) {
    const table_problem *problem = best->problem;
    decision *plan = current_plan(problem);
    if (!plan)
        return false;
    const message totals = main_totals_phrase(problem, plan);
    say(line,
        PLURAL("The current plan has {count} project, with {totals}.",
               "The current plan has {count} projects, with {totals}."),
        VALUES(a_count(count_funded(problem, plan)), a_message(&totals)));
    say_breach(line, problem, plan);
    if (has_plan)
        say_gain(line, best, value_of(problem, plan));
    for (size_t item = 0; item < problem->items.count; item++)
        if (problem->is_current[item] && problem->bounds.is_unreadable[item]) {
            note(line, N_("Its totals lack what cannot be read of {project}."),
                 VALUES(a_name(shown_name(problem, item))));
            break;
        }
    free(plan);
    return true;
}

static cell *write_totals(cell *row, const table_problem *problem, cell title,
                          const decision *plan) {
    const table_rule *varied = problem->varied;
    row[0] = title;
    row[CHANGES_VALUE_COLUMN] = number_cell(value_of(problem, plan));
    if (varied)
        row[CHANGES_USED_COLUMN] = number_cell(rule_total(problem, plan, varied));
    return row + CHANGES_COLUMNS;
}

static cell *write_changes(cell *row, const solution *best, const decision *current, bool to_add) {
    const table_problem *problem = best->problem;
    const table_rule *varied = problem->varied;
    const decision *having = to_add ? best->plan : current;
    for (size_t item = 0; item < problem->items.count; item++) {
        if (having[item].share == 0 || (to_add ? current : best->plan)[item].share > 0)
            continue;
        row[0] = to_add ? own_title(problem, NC_("heading", "Add"))
                        : own_title(problem, NC_("heading", "Drop"));
        row[CHANGES_NAME_COLUMN] = shown_name(problem, item);
        if (!problem->aims)
            row[CHANGES_VALUE_COLUMN] =
                number_cell(planned_figure(problem, item, problem->goals->sum.slot, having[item]));
        if (varied)
            row[CHANGES_USED_COLUMN] =
                number_cell(planned_figure(problem, item, varied->sum.slot, having[item]));
        row += CHANGES_COLUMNS;
    }
    return row;
}

outcome show_changes(solution *best, answer *result) {
    const table_problem *problem = best->problem;
    const size_t rows = 3 + count_changes(best, true) + count_changes(best, false);
    decision *current = current_plan(problem);
    const outcome verdict =
        current ? answer_table(result, rows, CHANGES_COLUMNS) : OUTCOME_NO_MEMORY;
    if (current && verdict == OUTCOME_ANSWERED) {
        cell *row = result->cells;
        row[0] = own_title(problem, NC_("heading", "Change"));
        row[CHANGES_NAME_COLUMN] = names_title(problem);
        row[CHANGES_VALUE_COLUMN] = goal_title(problem);
        if (problem->varied)
            row[CHANGES_USED_COLUMN] = total_title(problem, problem->varied->sum.slot);
        row = write_totals(row + CHANGES_COLUMNS, problem,
                           own_title(problem, NC_("heading", "Current")), current);
        row =
            write_totals(row, problem, own_title(problem, NC_("heading", "Best plan")), best->plan);
        write_changes(write_changes(row, best, current, true), best, current, false);
    }
    free(current);
    return verdict;
}
