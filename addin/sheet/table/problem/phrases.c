#include "table/problem/phrases.h"

enum {
    PERCENT_DIGITS = 4
};

/* Of a number as some format shows it, without the zeros at either end. */
static double digits_in(cell shown) {
    double digits = 0;
    for (uint32_t i = 0; i < shown.length; i++)
        if (digit_value(shown.text[i]) >= 0)
            digits = 10 * digits + digit_value(shown.text[i]);
    while (digits > 0 && fmod(digits, 10) == 0)
        digits /= 10;
    return digits;
}

filling a_figure(const table_problem *problem, uint32_t slot, double number) {
    size_t item = 0;
    while (slot != NONE && item < problem->items.count && figure_of(problem, item, slot, 0) == 0)
        item++;
    if (slot == NONE || item == problem->items.count)
        return a_result(number);
    const combination *several = combination_in(problem, slot);
    for (size_t i = 0; several && i < several->count; i++)
        if (figure_of(problem, item, several->slots[i], 0) != 0)
            slot = several->slots[i];
    const cell shown = in_format_of(problem->table, problem->items.row[item],
                                    column_of_slot(problem, slot), number);
    const bool is_telling = shown.kind == CELL_TEXT && (number == 0 || digits_in(shown) > 0);
    return is_telling ? a_title(shown) : a_result(number);
}

message amount_phrase(const table_problem *problem, filling amount, cell title) {
    const bool is_period =
        title.kind == CELL_NUMBER || (title.length > 0 && digit_value(title.text[0]) >= 0);
    message phrase = part_for(&problem->notes);
    say(&phrase,
        is_blank(title) ? N_("{amount} of the projects")
        : is_period     ? N_("{amount} in {year}")
                        : N_("{amount} of {column}"),
        VALUES(amount, a_title(title)));
    return phrase;
}

filling a_percentage(double fraction) {
    return a_result(round_to_digits(100 * fraction, PERCENT_DIGITS));
}

static message misses_phrase(const table_problem *problem, double misses) {
    message phrase = part_for(&problem->notes);
    say(&phrase, misses > 0 ? N_("misses of {percent}% in all") : N_("every aim met"),
        VALUES(a_percentage(misses)));
    return phrase;
}

message total_phrase(const table_problem *problem, const decision *plan, const item_sum *sum) {
    if (sum->what == OF_MISSES)
        return misses_phrase(problem, total_of(problem, plan, sum));
    const filling figure = a_figure(problem, sum->slot, total_of(problem, plan, sum));
    const message amount = amount_phrase(problem, figure, figure_title(problem, sum->slot));
    const filling total =
        sum->slot == NONE ? a_phrase(N_("a count of {total}"), &figure) : a_message(&amount);
    message phrase = part_for(&problem->notes);
    if (sum->line->where == NONE)
        say_listed(&phrase, ' ', total);
    else
        say(&phrase,
            is_blank(group_label(problem, sum)) ? N_("{total} where {column} says yes")
                                                : N_("{total} where {column} is {value}"),
            VALUES(total, a_title(column_title(problem, sum->line->where)),
                   a_title(group_label(problem, sum))));
    return phrase;
}

message main_totals_phrase(const table_problem *problem, const decision *plan) {
    if (problem->varied && problem->goals->sum.what == OF_FUNDED)
        return total_phrase(problem, plan, &problem->varied->sum);
    const message goal = total_phrase(problem, plan, &problem->goals->sum);
    if (!problem->varied || problem->varied->sum.slot == problem->goals->sum.slot)
        return goal;
    const message varied = total_phrase(problem, plan, &problem->varied->sum);
    message phrase = part_for(&goal);
    say(&phrase, N_("{first} and {second}"), VALUES(a_message(&goal), a_message(&varied)));
    return phrase;
}

/* A format must not round a limit. An average, and a rule without a slot, show it as it is typed.
 */
static filling a_limit(const table_problem *problem, const table_rule *rule, limit_side side) {
    const question_line *line = rule->sum.line;
    const double limit = rule->limit[side];
    const size_t position = position_of_cell(line, cell_of_limit(side));
    const size_t columns = line->block->columns;
    if (line->is_average && shown_cell(line, cell_of_limit(side)).kind == CELL_TEXT)
        return a_title(shown_cell(line, cell_of_limit(side)));
    const cell shown =
        rule->sum.slot != NONE ? a_figure(problem, rule->sum.slot, limit).value
        : line->basis[side] == LIMIT_AMOUNT
            ? in_format_of(line->block, position / columns, position % columns, limit)
            : number_cell(limit);
    uint16_t plain[NUMBER_ROOM];
    const cell in_full = {CELL_TEXT, spell_number(limit, plain), {.text = plain}};
    const bool is_exact = shown.kind == CELL_TEXT && digits_in(shown) == digits_in(in_full);
    return is_exact ? a_title(shown) : an_amount(limit);
}

static message limit_phrase(const table_problem *problem, const table_rule *rule, limit_side side) {
    message phrase = part_for(&problem->notes);
    if (rule->sum.line->basis[side] == LIMIT_OF_PLAN)
        say(&phrase, N_("{share}% of the plan's total"), VALUES(a_result(100 * rule->limit[side])));
    else
        say_listed(&phrase, ' ', a_limit(problem, rule, side));
    return phrase;
}

message limits_phrase(const table_problem *problem, const table_rule *rule) {
    const message least = limit_phrase(problem, rule, AT_LEAST);
    const message most = limit_phrase(problem, rule, AT_MOST);
    message phrase = part_for(&least);
    if (!isfinite(rule->limit[AT_LEAST]))
        say(&phrase, N_("at most {most}"), VALUES(a_message(&most)));
    else
        say(&phrase,
            !isfinite(rule->limit[AT_MOST]) ? N_("at least {least}")
            : rule->limit[AT_LEAST] == rule->limit[AT_MOST]
                ? N_("exactly {limit}")
                : N_("at least {least} and at most {most}"),
            VALUES(a_message(&least), a_message(&most)));
    return phrase;
}

message rule_phrase(const table_problem *problem, const table_rule *rule, const message *groups) {
    const question_line *line = rule->sum.line;
    const filling column = a_title(figure_title(problem, rule->sum.slot));
    const filling total =
        rule->sum.what == OF_CHANGES ? a_phrase(N_("the changes to the current plan"), NULL)
        : rule->sum.slot == NONE     ? a_phrase(N_("the number of projects"), NULL)
        : rule->sum.line->is_average ? a_phrase(N_("the average {column}"), &column)
                                     : column;
    const message limits = limits_phrase(problem, rule);
    const message place =
        line_label(line, isfinite(line->limit[AT_MOST]) ? UNDER_AT_MOST : UNDER_AT_LEAST);
    message phrase = part_for(&limits);
    if (line->grouping == NONE)
        say(&phrase, N_("{total} {limits} ({cell})"),
            VALUES(total, a_message(&limits), a_message(&place)));
    else
        say(&phrase,
            groups ? N_("{total} {limits} where {column} is each of {values} ({cell})")
                   : N_("{total} {limits} where {column} is {value} ({cell})"),
            VALUES(total, a_message(&limits), a_title(column_title(problem, line->where)),
                   groups ? a_message(groups) : a_name(group_label(problem, &rule->sum)),
                   a_message(&place)));
    return phrase;
}

message link_phrase(const table_problem *problem, item_link link) {
    message phrase = part_for(&problem->notes);
    say(&phrase,
        !link.is_need        ? N_("{project} excludes {other}")
        : link.named != NONE ? N_("{project} needs {other}")
                             : N_("{project} needs {other}, which Only leaves out"),
        VALUES(a_name(shown_name(problem, link.item)),
               a_name(as_displayed(problem->table, link.named_row, problem->name_column))));
    return phrase;
}
