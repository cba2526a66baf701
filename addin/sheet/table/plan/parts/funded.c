/* The part `plan`: the funded items by group, with their figures, subtotals and the total. */
#include "table/answer/totals.h"
#include "table/plan/parts/parts.h"
#include "table/plan/parts/titles.h"
#include "table/plan/read/lines.h"

#include <stdlib.h>
#include <string.h>

typedef struct report {
    const solution *best;
    answer *result;
    size_t levels;
    const question_line *group_lines[MOST_GROUP_LINES];
    size_t count;
    uint32_t *order;   /* the funded items */
    size_t rows;       /* so far; they are only counted until the result has cells */
    bool *is_averaged; /* per slot */
    bool has_quantities;
    bool out_of_memory;
} report;

static const grouping *groups_at(const report *table, size_t level) {
    return &table->best->read->groupings[table->group_lines[level]->grouping];
}

/* Of the item at that place in the order. Those in no group come after all others. */
static uint32_t group_at(const report *table, size_t index, size_t level) {
    const grouping *groups = groups_at(table, level);
    const uint32_t value = groups->value_of[table->order[index]];
    return value == NONE ? groups->cells.values.count : value;
}

/* A counting sort, which keeps the order within a group. */
static bool sort_by_group(report *table, size_t level) {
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

static bool order_items(report *table) {
    const choice *read = table->best->read;
    for (size_t i = 0; i < read->asked.count; i++)
        if (read->asked.lines[i].kind == LINE_GROUP_BY)
            table->group_lines[table->levels++] = &read->asked.lines[i];
    for (uint32_t item = 0; item < read->items.count; item++)
        if (table->best->plan[item].share > 0)
            table->order[table->count++] = item;
    for (size_t level = table->levels; level-- > 0;)
        if (!sort_by_group(table, level))
            return false;
    return true;
}

/* NULL while the rows are only counted. */
static cell *add_row(report *table) {
    const size_t row = table->rows++;
    return table->result->cells ? table->result->cells + row * table->result->columns : NULL;
}

static void add_header(report *table) {
    const choice *read = table->best->read;
    cell *next = add_row(table);
    if (!next)
        return;
    *next++ = names_title(read);
    for (uint32_t slot = 0; slot < read->figure_columns.count; slot++)
        *next++ = figure_title(read, slot);
    if (table->has_quantities)
        *next++ = read->leeway.least_steps ? (cell)LITERAL(u"Share") : (cell)LITERAL(u"Quantity");
    if (read->leeway.most_delay)
        *next = (cell)LITERAL(u"Delay");
}

static void add_item(report *table, uint32_t item) {
    const choice *read = table->best->read;
    const decision decided = table->best->plan[item];
    cell *next = add_row(table);
    if (!next)
        return;
    *next++ = shown_name(read, item);
    for (uint32_t slot = 0; slot < read->figure_columns.count; slot++)
        *next++ = number_cell(planned_figure(read, item, slot, decided));
    if (table->has_quantities)
        *next++ = number_cell(decided.share);
    if (read->leeway.most_delay)
        *next = number_cell(decided.delay);
}

/* Only an average makes sense of a column that the question only averages. */
static bool is_only_averaged(const choice *read, uint32_t slot) {
    bool is_averaged = false;
    for (size_t i = 0; i < read->asked.count; i++) {
        const question_line *line = &read->asked.lines[i];
        if (line->figure == slot && line->kind != LINE_AVERAGE)
            return false;
        is_averaged |= line->figure == slot;
    }
    return is_averaged;
}

static cell *add_totals(report *table, size_t first, size_t end) {
    const choice *read = table->best->read;
    const pick picked = {.count = end - first, .members = table->order + first};
    cell *row = add_row(table);
    for (uint32_t slot = 0; row && slot < read->figure_columns.count; slot++)
        if (!table->is_averaged[slot])
            row[slot + 1] = number_cell(total_of(read, table->best->plan, picked, slot));
    return row;
}

static cell group_label(const report *table, size_t index, size_t level) {
    const label_set *values = &groups_at(table, level)->cells.values;
    const uint32_t value = group_at(table, index, level);
    if (value == values->count)
        return (cell)LITERAL(u"(none)");
    return shown_value(table->best->read, &values->labels[value],
                       field_column(&table->group_lines[level]->cells));
}

static void close_group(report *table, size_t first, size_t end, size_t level) {
    cell *row = add_totals(table, first, end);
    if (!row)
        return;
    message title = {0};
    say(&title, "Total {w}", VALUES(group_label(table, first, level)));
    table->out_of_memory |= !answer_keep(table->result, &title, row);
}

/* The first level at which the item is in another group than the one before it. */
static size_t level_of_change(const report *table, size_t index) {
    size_t level = 0;
    while (index > 0 && index < table->count && level < table->levels &&
           group_at(table, index, level) == group_at(table, index - 1, level))
        level++;
    return level;
}

static void add_limits(report *table, limit_side side) {
    const choice *read = table->best->read;
    cell *row = NULL;
    bool has_row = false;
    for (size_t rule = 0; rule < read->scopes.count; rule++) {
        const scope *over = &read->scopes.rules[rule];
        const question_line *line = line_of(read, over);
        if (!is_overall(line) || line->figure == NONE || !isfinite(over->limit[side]))
            continue;
        row = has_row ? row : add_row(table);
        has_row = true;
        if (!row)
            return;
        cell *shown = &row[line->figure + 1];
        row[0] = side == AT_MOST ? (cell)LITERAL(u"At most") : (cell)LITERAL(u"At least");
        if (shown->kind == CELL_EMPTY || (over->limit[side] < shown->number) == (side == AT_MOST))
            *shown = number_cell(over->limit[side]);
    }
}

static void add_rows(report *table) {
    size_t first[MOST_GROUP_LINES] = {0};
    table->rows = 0;
    add_header(table);
    for (size_t index = 0; index < table->count; index++) {
        for (size_t level = level_of_change(table, index); level < table->levels; level++) {
            cell *heading = add_row(table);
            first[level] = index;
            if (heading)
                *heading = group_label(table, index, level);
        }
        add_item(table, table->order[index]);
        for (size_t level = table->levels; level-- > level_of_change(table, index + 1);)
            close_group(table, first[level], index + 1, level);
    }
    cell *total = add_totals(table, 0, table->count);
    if (total)
        *total = (cell)LITERAL(u"Total");
    for (limit_side side = SIDES; table->best->read->leeway.most_delay && side-- > 0;)
        add_limits(table, side);
}

outcome show_funded(solution *best, answer *result) {
    const choice *read = best->read;
    const size_t slots = read->figure_columns.count;
    report table = {.best = best,
                    .result = result,
                    .order = new_per_item(read, sizeof *table.order),
                    .is_averaged = calloc(slots + 1, sizeof *table.is_averaged),
                    .has_quantities =
                        read->leeway.least_steps || read->asked.of_kind[LINE_QUANTITY] > 0};
    outcome verdict = OUTCOME_NO_MEMORY;
    if (table.order && table.is_averaged && order_items(&table)) {
        for (uint32_t slot = 0; slot < slots; slot++)
            table.is_averaged[slot] = is_only_averaged(read, slot);
        add_rows(&table);
        verdict =
            answer_table(result, table.rows,
                         1 + slots + table.has_quantities + (read->leeway.most_delay != NULL));
    }
    if (verdict == OUTCOME_ANSWERED)
        add_rows(&table);
    free(table.order);
    free(table.is_averaged);
    return table.out_of_memory ? OUTCOME_NO_MEMORY : verdict;
}

outcome show_delays(solution *best, answer *result) {
    const outcome verdict = answer_beside_table(result, best->read, 1);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < best->read->items.count; item++)
        *row_of_item(result, best->read, item) = number_cell(best->plan[item].delay);
    return verdict;
}
