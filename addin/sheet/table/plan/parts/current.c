#include "table/plan/parts/current.h"

#include "table/answer/clash_words.h"
#include "table/answer/curve.h"
#include "table/answer/totals.h"
#include "table/plan/parts/parts.h"
#include "table/plan/parts/titles.h"
#include "table/plan/parts/total_words.h"

#include <stdlib.h>

enum {
    CHANGE_COLUMNS = 4
};

/* It has one of each of its items, whole and on time. NULL if out of memory. */
static decision *current_plan(const choice *read) {
    decision *plan = new_per_item(read, sizeof *plan);
    for (size_t item = 0; plan && item < read->items.count; item++)
        plan[item].share = read->bounds.is_current[item];
    return plan;
}

static bool say_broken_link(message *line, const choice *read) {
    const bool *is_current = read->bounds.is_current;
    for (size_t i = 0; i < read->links.count; i++) {
        const item_link link = read->links.links[i];
        const bool has_named = link.named != NONE && is_current[link.named];
        if (is_current[link.item] && has_named != (i < read->links.need_count)) {
            say(line, " It breaks a link: ", NULL);
            say_link(line, read, i);
            say(line, ".", NULL);
            return true;
        }
    }
    return false;
}

static bool say_broken_bound(message *line, const choice *read) {
    for (size_t item = 0; item < read->items.count; item++) {
        const bool is_in = read->bounds.is_current[item];
        if (is_in ? read->bounds.upper[item] == 0 : read->bounds.lower[item] > 0) {
            say(line,
                is_in ? " It has {#}, which is ruled out." : " It lacks {#}, which is under Must.",
                VALUES(shown_name(read, item)));
            return true;
        }
    }
    return false;
}

static void say_breach(message *line, const choice *read, const decision *plan) {
    const scope *broken = first_broken(read, plan, NULL);
    if (broken) {
        say(line, " It breaks a rule, with {~}: ",
            VALUES(number_cell(measure_scope(read, plan, broken))));
        say_rule(line, read, broken);
        say(line, ".", NULL);
    } else if (!say_broken_link(line, read) && !say_broken_bound(line, read)) {
        say(line, " It keeps every rule.", NULL);
    }
}

static size_t count_changes(const solution *best, bool to_add) {
    size_t count = 0;
    for (size_t item = 0; item < best->read->items.count; item++)
        count +=
            (best->plan[item].share > 0) == to_add && best->read->bounds.is_current[item] != to_add;
    return count;
}

static void say_gain(message *line, const solution *best, double current) {
    const double value = measure_scope(best->read, best->plan, best->read->scopes.goals);
    const bool is_more_better = first_goal(&best->read->asked)->kind == LINE_MOST;
    if (value == current)
        say(line, " The best plan gains nothing", NULL);
    else if ((value > current) == is_more_better)
        say(line, is_more_better ? " The best plan gains {~}" : " The best plan saves {~}",
            VALUES(number_cell(fabs(value - current))));
    else
        say(line, " The best plan is {~} worse", VALUES(number_cell(fabs(value - current))));
    say(line, ": add {} and drop {}.",
        VALUES(count_cell(count_changes(best, true)), count_cell(count_changes(best, false))));
}

bool say_current(message *line, const solution *best, bool has_plan) {
    const choice *read = best->read;
    decision *plan = current_plan(read);
    if (!plan)
        return false;
    say(line, " The current plan has {} project{s}, with ",
        VALUES(count_cell(count_funded(read, plan))));
    say_main_totals(line, read, plan);
    say(line, ".", NULL);
    say_breach(line, read, plan);
    if (has_plan)
        say_gain(line, best, measure_scope(read, plan, read->scopes.goals));
    for (size_t item = 0; item < read->items.count; item++)
        if (read->bounds.is_current[item] && read->bounds.is_unreadable[item]) {
            say(line, " Note: its totals lack what cannot be read of {#}.",
                VALUES(shown_name(read, item)));
            break;
        }
    free(plan);
    return true;
}

static cell *write_totals(cell *row, const choice *read, cell title, const decision *plan) {
    const scope *varied = varied_rule(read);
    row[0] = title;
    row[2] = number_cell(measure_scope(read, plan, read->scopes.goals));
    if (varied)
        row[3] = number_cell(measure_scope(read, plan, varied));
    return row + CHANGE_COLUMNS;
}

static cell *write_changes(cell *row, const solution *best, const decision *current, bool to_add) {
    const choice *read = best->read;
    const scope *varied = varied_rule(read);
    const decision *having = to_add ? best->plan : current;
    for (size_t item = 0; item < read->items.count; item++) {
        if (having[item].share == 0 || (to_add ? current : best->plan)[item].share > 0)
            continue;
        row[0] = to_add ? (cell)LITERAL(u"Add") : (cell)LITERAL(u"Drop");
        row[1] = shown_name(read, item);
        row[2] =
            number_cell(planned_figure(read, item, first_goal(&read->asked)->figure, having[item]));
        if (varied)
            row[3] = number_cell(
                planned_figure(read, item, line_of(read, varied)->figure, having[item]));
        row += CHANGE_COLUMNS;
    }
    return row;
}

outcome show_changes(solution *best, answer *result) {
    const choice *read = best->read;
    const size_t rows = 3 + count_changes(best, true) + count_changes(best, false);
    decision *current = current_plan(read);
    const outcome verdict =
        current ? answer_table(result, rows, CHANGE_COLUMNS) : OUTCOME_NO_MEMORY;
    if (current && verdict == OUTCOME_ANSWERED) {
        cell *row = result->cells;
        row[0] = (cell)LITERAL(u"Change");
        row[1] = names_title(read);
        row[2] = total_title(read, first_goal(&read->asked)->figure);
        if (varied_rule(read))
            row[3] = total_title(read, line_of(read, varied_rule(read))->figure);
        row = write_totals(row + CHANGE_COLUMNS, read, (cell)LITERAL(u"Current"), current);
        row = write_totals(row, read, (cell)LITERAL(u"Best plan"), best->plan);
        write_changes(write_changes(row, best, current, true), best, current, false);
    }
    free(current);
    return verdict;
}
