#include "table/plan/parts/original.h"

#include "table/plan/parts/changes.h"
#include "table/problem/phrases.h"
#include "table/read/sentences.h"

#include <stdlib.h>

static earlier_plan original_plan(const plan_inquiry *asked) {
    const solution *original = &asked->original->best;
    const decision *plan = is_answered(asked->original) ? original->plan : NULL;
    const decision *anchor = asked->best.problem->anchor;
    return (earlier_plan){original->problem, plan, anchor ? anchor : plan,
                          NC_("plan", "As it stands"), true};
}

/* `plan` was made for another goal than the problem's. */
static void say_value(message *line, const table_problem *problem, const decision *plan,
                      wording words) {
    const item_sum *goal = &main_goal(problem)->sum;
    if (goal->what != OF_FIGURES)
        return;
    const message total = total_phrase(problem, plan, goal);
    say(line, words, VALUES(a_message(&total)));
}

static bool say_both_values(message *line, const solution *best, const solution *original) {
    const item_sum *goals[] = {&main_goal(best->problem)->sum, &main_goal(original->problem)->sum};
    if (!best->problem->anchor ||
        (goals[0]->line && goals[1]->line && ask_alike(goals[0]->line, goals[1]->line)))
        return true;
    decision *plan = carried_over(best, original->problem);
    if (!plan)
        return false;
    say_value(line, best->problem, best->problem->anchor,
              N_("By the new goal, that plan has {total}."));
    say_value(line, original->problem, plan, N_("By the old goal, the new plan has {total}."));
    note_unreadable(line, original->problem, plan);
    free(plan);
    return true;
}

/* Such a line was meant to replace the other, but does not have the same first four cells. */
static void note_idle_line(message *line, const table_problem *problem) {
    for (const table_rule *rule = problem->rules; rule < problem->rules + problem->rule_count;
         rule++) {
        limit_side side;
        const table_rule *tighter =
            rule->sum.line->argument == TABLE_INSTEAD ? tighter_rule(problem, rule, &side) : NULL;
        if (!tighter || tighter->sum.line->argument == TABLE_INSTEAD)
            continue;
        const message places[] = {line_label(rule->sum.line, cell_of_limit(side)),
                                  line_label(tighter->sum.line, cell_of_limit(side))};
        note(line,
             N_("{cell} has no effect, as {other} still holds. To replace a line, repeat its first "
                "four cells."),
             VALUES(a_message(&places[0]), a_message(&places[1])));
        return;
    }
}

bool say_original(message *line, const plan_inquiry *asked) {
    const solution *original = &asked->original->best;
    if (!is_answered(asked->original)) {
        say(line, N_("The question as it stands has no plan."), NULL);
        return true;
    }
    const message totals = main_totals_phrase(original->problem, original->plan);
    say(line,
        PLURAL("The question as it stands funds {count} project, with {totals}.",
               "The question as it stands funds {count} projects, with {totals}."),
        VALUES(a_count(count_funded(original->problem, original->plan)), a_message(&totals)));
    if (!is_fully_proved(original)) {
        say(line, N_("That plan is not proved best."), NULL);
        line->has_doubt = true;
    }
    if (!is_answered(asked))
        return true;
    const bool has_room = say_both_values(line, &asked->best, original);
    say_changes(line, &asked->best, original_plan(asked));
    note_idle_line(line, asked->best.problem);
    return has_room;
}

outcome show_changes_to_original(const plan_inquiry *asked, answer *result) {
    return show_changes_from(&asked->best, original_plan(asked), NC_("plan", "What if"), result);
}
