#include "table/plan/parts/goals.h"

#include "table/problem/phrases.h"

enum {
    MOST_MISSES_TOLD = 3
};

static void say_misses(message *line, const solution *best) {
    const table_problem *problem = best->problem;
    size_t count = 0;
    for (const table_rule *aim = problem->aims; aim < problem->aims + problem->aim_count; aim++)
        for (limit_side side = AT_LEAST; side < SIDES; side++) {
            const double miss = miss_of(problem, best->plan, aim, side);
            if (miss == 0 || count++ >= MOST_MISSES_TOLD)
                continue;
            const message total = total_phrase(problem, best->plan, &aim->sum);
            const message place = line_label(aim->sum.line, cell_of_limit(side));
            say(line,
                side == AT_LEAST ? N_("It has {total}, which is {miss} short of the aim in {cell}.")
                                 : N_("It has {total}, which is {miss} over the aim in {cell}."),
                VALUES(a_message(&total), a_figure(problem, aim->sum.slot, miss),
                       a_message(&place)));
        }
    if (count > MOST_MISSES_TOLD)
        say(line,
            PLURAL("It misses {count} more aim, which the table of rules shows.",
                   "It misses {count} more aims, which the table of rules shows."),
            VALUES(a_count(count - MOST_MISSES_TOLD)));
    if (best->ranks[0].proof == MDLK_OPTIMAL)
        say(line, N_("It is proved best."), NULL);
    else
        say(line,
            N_("It is not proved best, but no plan has misses of less than {percent}% in all."),
            VALUES(a_percentage(best->ranks[0].bound)));
}

/* A project is passed over if it gets nothing, though it may be funded and a later one is. */
static void say_ranking(message *line, const solution *best, standing rank) {
    const table_problem *problem = best->problem;
    size_t unfunded = 0;
    size_t passed_over = 0;
    uint32_t first = NONE;
    for (size_t place = 0; place < problem->items.count; place++) {
        const uint32_t item = problem->ranking[place];
        if (best->plan[item].share > 0)
            passed_over = unfunded;
        else if (problem->bounds.upper[item] > 0 && unfunded++ == 0)
            first = item;
    }
    if (passed_over > 0)
        say(line,
            PLURAL("On the way down the ranking it passes over {count} project: {first}.",
                   "On the way down the ranking it passes over {count} projects, from {first} on."),
            VALUES(a_count(passed_over), a_name(shown_name(problem, first))));
    say(line,
        rank.proof == MDLK_OPTIMAL
            ? N_("It is proved to follow the ranking.")
            : N_("It keeps every rule, but is not proved to follow the ranking."),
        NULL);
}

static void say_further_goal(message *line, const solution *best, size_t goal) {
    const item_sum *sum = &best->problem->goals[goal].sum;
    const message total = total_phrase(best->problem, best->plan, sum);
    say(line,
        best->ranks[goal].proof == MDLK_OPTIMAL
            ? N_("Among such plans it has {total}, which is proved best.")
            : N_("Among such plans it has {total}, which is not proved best: none beats {bound}."),
        VALUES(a_message(&total), a_figure(best->problem, sum->slot, best->ranks[goal].bound)));
}

void say_goals(message *line, const solution *best) {
    for (size_t goal = 0; goal < best->problem->goal_count; goal++) {
        const measure what = best->problem->goals[goal].sum.what;
        if (what == OF_MISSES)
            say_misses(line, best);
        else if (what == OF_FUNDED)
            say_ranking(line, best, best->ranks[goal]);
        else if (goal == 0)
            say_proof(
                line, best->ranks[0],
                a_figure(best->problem, best->problem->goals->sum.slot, best->ranks[0].bound));
        else
            say_further_goal(line, best, goal);
    }
}
