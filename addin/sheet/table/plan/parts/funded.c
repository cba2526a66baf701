/* The part `plan`: the funded items by group, with their figures, subtotals and the total.
 * `report` goes on with the items left out, and `totals` has only the total. */
#include "saved_sheets.h"
#include "table/plan/parts/parts.h"
#include "table/problem/phrases.h"

#include <stdlib.h>
#include <string.h>

typedef struct funded_table {
    const solution *best;
    answer *result;
    size_t levels;
    size_t count;
    uint32_t *order;    /* the funded items */
    size_t rows;        /* so far; they are only counted until the result has cells */
    size_t columns;     /* of the part `plan` */
    bool *has_no_total; /* per slot */
    bool has_quantities;
    bool is_report; /* its last column has the kind of each row */
    bool out_of_memory;
} funded_table;

static const grouping *groups_at(const funded_table *table, size_t level) {
    return &table->best->problem->groupings[table->best->problem->levels[level]];
}

/* Of the item at that place in the order. Those in no group come after all others. */
static uint32_t group_at(const funded_table *table, size_t index, size_t level) {
    const grouping *groups = groups_at(table, level);
    const uint32_t value = groups->value_of[table->order[index]];
    return value == NONE ? groups->cells.values.count : value;
}

/* A counting sort, which keeps the order within a group. */
static bool sort_by_group(funded_table *table, size_t level) {
    const size_t groups = groups_at(table, level)->cells.values.count + (size_t)1;
    size_t *next = calloc(groups + 1, sizeof *next);
    uint32_t *sorted = calloc(table->count + 1, sizeof *sorted);
    const bool has_room = next && sorted;
    if (has_room) {
        for (size_t index = 0; index < table->count; index++)
            next[group_at(table, index, level) + 1]++;
        for (size_t group = 0; group < groups; group++)
            next[group + 1] += next[group];
        for (size_t index = 0; index < table->count; index++)
            sorted[next[group_at(table, index, level)]++] = table->order[index];
        memcpy(table->order, sorted, table->count * sizeof *sorted);
    }
    free(next);
    free(sorted);
    return has_room;
}

static bool order_items(funded_table *table) {
    const table_problem *problem = table->best->problem;

    for (uint32_t item = 0; item < problem->items.count; item++)
        if (table->best->plan[item].share > 0)
            table->order[table->count++] = item;
    for (size_t level = table->levels; level-- > 0;)
        if (!sort_by_group(table, level))
            return false;
    return true;
}

/* NULL while the rows are only counted. */
static cell *add_row(funded_table *table, result_row_kind kind) {
    const answer *result = table->result;
    const size_t row = table->rows++;
    if (result->cells && table->is_report)
        result->cells[(row + 1) * result->columns - 1] = count_cell(kind);
    return result->cells ? result->cells + row * result->columns : NULL;
}

/* A report's second header stands among figures, whose format would show a year as 2,027. */
static cell heading_for(funded_table *table, uint32_t slot) {
    cell title = figure_title(table->best->problem, slot);
    if (table->is_report && title.kind == CELL_NUMBER) {
        message year = part_for(&table->best->problem->notes);
        say_listed(&year, ' ', a_name(title));
        table->out_of_memory |= !answer_keep(table->result, &year, &title);
    }
    return title;
}

static void add_header(funded_table *table, cell title) {
    const table_problem *problem = table->best->problem;
    cell *next = add_row(table, KIND_HEADER);
    if (!next)
        return;
    *next++ = title;
    for (uint32_t slot = 0; slot < count_slots(problem); slot++)
        *next++ = heading_for(table, slot);
    if (table->has_quantities)
        *next++ = problem->least_steps ? own_title(problem, NC_("heading", "Share"))
                                       : own_title(problem, NC_("heading", "Quantity"));
    if (problem->delays.most)
        *next++ = own_title(problem, NC_("heading", "Delay"));
    if (table->is_report) /* a page by itself must tell the two sections apart */
        *next = own_title(problem, NC_("heading", "Funded"));
}

static void add_item(funded_table *table, uint32_t item) {
    const table_problem *problem = table->best->problem;
    const decision decided = table->best->plan[item];
    cell *next = add_row(table, KIND_PLAIN);
    if (!next)
        return;
    *next++ = shown_name(problem, item);
    for (uint32_t slot = 0; slot < count_slots(problem); slot++)
        *next++ = number_cell(table->has_no_total[slot]
                                  ? figure_of(problem, item, slot, (uint32_t)decided.delay)
                                  : planned_figure(problem, item, slot, decided));
    if (table->has_quantities)
        *next++ = number_cell(decided.share);
    if (problem->delays.most)
        *next++ = number_cell(decided.delay);
    if (table->is_report)
        *next = own_title(problem, N_("yes"));
}

/* A sum makes no sense of a column that the question only averages, or ranks by. */
static bool is_never_added(const table_problem *problem, uint32_t slot) {
    bool is_used = false;
    for (size_t i = 0; i < problem->asked.count; i++) {
        const question_line *line = &problem->asked.lines[i];
        if (line->figure == slot && !line->is_average && !line->is_ranking)
            return false;
        is_used |= line->figure == slot;
    }
    return is_used;
}

/* `row` is NULL while the rows are only counted. */
static void write_totals(const funded_table *table, size_t first, size_t end, cell *row) {
    const table_problem *problem = table->best->problem;
    item_sum sum = {.what = OF_FIGURES, .picked = {end - first, table->order + first, NULL, NULL}};
    for (; row && sum.slot < count_slots(problem); sum.slot++)
        if (!table->has_no_total[sum.slot])
            row[sum.slot + 1] = number_cell(total_of(problem, table->best->plan, &sum));
}

static cell group_title(const funded_table *table, size_t index, size_t level) {
    const table_problem *problem = table->best->problem;
    const label_set *values = &groups_at(table, level)->cells.values;
    const uint32_t value = group_at(table, index, level);
    if (value == values->count)
        return own_title(problem, NC_("heading", "(none)"));
    return shown_value(problem, &values->labels[value],
                       problem->group_columns.column[problem->levels[level]]);
}

/* A report saves a row, and has the totals in the group's heading. */
static void close_group(funded_table *table, cell *heading, size_t first, size_t end,
                        size_t level) {
    cell *row = table->is_report ? heading : add_row(table, KIND_TOTAL);
    write_totals(table, first, end, row);
    if (row == heading)
        return;
    message title = part_for(&table->best->problem->notes);
    say(&title, NC_("heading", "Total {group}"), VALUES(a_text(group_title(table, first, level))));
    table->out_of_memory |= !answer_keep(table->result, &title, row);
}

/* The first level at which the item is in another group than the one before it. */
static size_t level_of_change(const funded_table *table, size_t index) {
    size_t level = 0;
    while (index > 0 && index < table->count && level < table->levels &&
           group_at(table, index, level) == group_at(table, index - 1, level))
        level++;
    return level;
}

static void add_limits(funded_table *table, limit_side side) {
    const table_problem *problem = table->best->problem;
    cell *row = NULL;
    bool has_row = false;
    for (size_t i = 0; i < problem->rule_count; i++) {
        const table_rule *rule = &problem->rules[i];
        const question_line *line = rule->sum.line;
        if (!is_overall(rule) || line->figure == NONE || !isfinite(rule->limit[side]))
            continue;
        row = has_row ? row : add_row(table, KIND_PLAIN);
        has_row = true;
        if (!row)
            return;
        cell *shown = &row[line->figure + 1];
        row[0] = side == AT_MOST ? own_title(problem, NC_("heading", "At most"))
                                 : own_title(problem, NC_("heading", "At least"));
        if (shown->kind == CELL_EMPTY || (rule->limit[side] < shown->number) == (side == AT_MOST))
            *shown = number_cell(rule->limit[side]);
    }
}

/* With the figures that each would have if it were funded. */
static void add_left_out(funded_table *table) {
    const table_problem *problem = table->best->problem;
    table->rows++;
    add_header(table, own_title(problem, NC_("heading", "Not funded")));
    for (uint32_t item = 0; item < problem->items.count; item++) {
        cell *row = table->best->plan[item].share > 0 ? NULL : add_row(table, KIND_LEFT_OUT);
        if (!row)
            continue;
        *row = shown_name(problem, item);
        row[table->columns] = own_title(problem, N_("no"));
        for (uint32_t slot = 0; slot < count_slots(problem); slot++)
            if (!problem->bounds.is_unreadable[item])
                row[slot + 1] = number_if_finite(figure_of(problem, item, slot, 0));
    }
}

static void add_rows(funded_table *table) {
    size_t first[MOST_LEVELS] = {0};
    cell *headings[MOST_LEVELS] = {0};
    table->rows = 0;
    add_header(table, names_title(table->best->problem));
    for (size_t index = 0; index < table->count; index++) {
        for (size_t level = level_of_change(table, index); level < table->levels; level++) {
            headings[level] = add_row(table, KIND_TOTAL);
            first[level] = index;
            if (headings[level])
                *headings[level] = group_title(table, index, level);
        }
        add_item(table, table->order[index]);
        for (size_t level = table->levels; level-- > level_of_change(table, index + 1);)
            close_group(table, headings[level], first[level], index + 1, level);
    }
    cell *total = add_row(table, KIND_TOTAL);
    write_totals(table, 0, table->count, total);
    if (total)
        *total = own_title(table->best->problem, NC_("heading", "Total"));
    for (limit_side side = SIDES; table->best->problem->delays.most && side-- > 0;)
        add_limits(table, side);
    if (table->is_report && table->count < table->best->problem->items.count)
        add_left_out(table);
}

static outcome show_table(solution *best, bool is_report, answer *result) {
    const table_problem *problem = best->problem;
    const size_t slots = count_slots(problem);
    funded_table table = {.best = best,
                          .result = result,
                          .is_report = is_report,
                          .levels = problem->level_count,
                          .order = new_per_item(problem, sizeof *table.order),
                          .has_no_total = calloc(slots + 1, sizeof *table.has_no_total),
                          .has_quantities = problem->least_steps || problem->bounds.is_from_lines};
    outcome verdict = OUTCOME_NO_MEMORY;
    if (table.order && table.has_no_total && order_items(&table)) {
        for (uint32_t slot = 0; slot < slots; slot++)
            table.has_no_total[slot] = is_never_added(problem, slot);
        add_rows(&table);
        table.columns = 1 + slots + table.has_quantities + (problem->delays.most != NULL);
        verdict =
            answer_table(result, table.rows, table.columns + (is_report ? REPORT_COLUMNS : 0));
    }
    if (verdict == OUTCOME_ANSWERED)
        add_rows(&table);
    free(table.order);
    free(table.has_no_total);
    return table.out_of_memory ? OUTCOME_NO_MEMORY : verdict;
}

outcome show_funded(solution *best, answer *result) {
    return show_table(best, false, result);
}

/* Figures that do not fit before the column of kinds are cut off. */
outcome show_report(solution *best, answer *result) {
    const outcome verdict = show_table(best, true, result);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    for (size_t row = 0; row < result->rows; row++) {
        const cell *from = result->cells + row * result->columns;
        cell *to = result->cells + row * REPORT_COLUMNS;
        memmove(to, from, REPORT_KIND_COLUMN * sizeof *to);
        to[REPORT_KIND_COLUMN] = from[result->columns - 1];
    }
    result->columns = REPORT_COLUMNS;
    return verdict;
}

outcome explain_totals(plan_inquiry *asked, answer *result) {
    const table_problem *problem = asked->best.problem;
    const decision *plan = is_answered(asked) ? asked->best.plan : NULL;
    const size_t slots = plan ? count_slots(problem) : 0;
    if (asked->verdict == OUTCOME_NO_MEMORY ||
        answer_table(result, 2, 1 + slots) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    cell *figures = result->cells + result->columns;
    *result->cells = own_title(problem, NC_("heading", "Projects funded"));
    for (uint32_t slot = 0; slot < slots; slot++) {
        const item_sum sum = sum_of_all(problem, OF_FIGURES, slot);
        result->cells[slot + 1] = figure_title(problem, slot);
        if (!is_never_added(problem, slot))
            figures[slot + 1] = number_cell(total_of(problem, plan, &sum));
    }
    message count = part_for(&problem->notes);
    say(&count, plan ? N_("{funded} of {count}") : N_("no plan"),
        VALUES(a_count(plan ? count_funded(problem, plan) : 0), a_count(problem->items.count)));
    return answer_keep(result, &count, figures) ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome show_delays(solution *best, answer *result) {
    const outcome verdict = answer_beside_table(result, best->problem, 1);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < best->problem->items.count; item++)
        *row_of_item(result, best->problem, item) = number_cell(best->plan[item].delay);
    return verdict;
}
