#include "table/plan/parts/original.h"

#include "table/plan/parts/changes.h"
#include "table/problem/phrases.h"

static earlier_plan original_plan(const plan_inquiry *asked) {
    const solution *original = &asked->original->best;
    const decision *plan = is_answered(asked->original) ? original->plan : NULL;
    const decision *anchor = asked->best.problem->anchor;
    return (earlier_plan){original->problem, plan, anchor ? anchor : plan,
                          NC_("plan", "As it stands"), true};
}

void say_original(message *line, const plan_inquiry *asked) {
    const solution *original = &asked->original->best;
    if (!is_answered(asked->original)) {
        say(line, N_("The question as it stands has no plan."), NULL);
        return;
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
    if (is_answered(asked))
        say_changes(line, &asked->best, original_plan(asked));
}

outcome show_changes_to_original(const plan_inquiry *asked, answer *result) {
    return show_changes_from(&asked->best, original_plan(asked), NC_("plan", "What if"), result);
}
