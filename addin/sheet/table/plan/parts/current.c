#include "table/plan/parts/current.h"

#include "table/plan/parts/changes.h"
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
        say(line, N_("It breaks at least one rule, with {total}: {rule}."),
            VALUES(a_figure(problem, broken->sum.slot, rule_total(problem, plan, broken)),
                   a_message(&rule)));
    } else if (!say_broken_link(line, problem) && !say_broken_bound(line, problem)) {
        say(line, N_("It keeps every rule."), NULL);
    }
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
        say_changes(line, best, (earlier_plan){.problem = problem, .plan = plan});
    else
        note_unreadable(line, problem, plan);
    free(plan);
    return true;
}

outcome show_changes_to_current(const solution *best, answer *result) {
    decision *plan = current_plan(best->problem);
    const earlier_plan current = {
        .problem = best->problem, .plan = plan, .title = NC_("plan", "Current")};
    const outcome verdict = plan
                                ? show_changes_from(best, current, NC_("plan", "Best plan"), result)
                                : OUTCOME_NO_MEMORY;
    free(plan);
    return verdict;
}
