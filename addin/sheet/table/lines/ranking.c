/* Highest first and Lowest first: funding down a ranking. */
#include "table/read/columns.h"
#include "table/read/sentences.h"

#include <stdlib.h>

extern const line_kind highest_first_line;

typedef struct ranked_item {
    double key;     /* the least comes first */
    uint32_t place; /* so far, which decides among equals */
    uint32_t item;
} ranked_item;

static void take_ranks(table_reader *reader, question_line *line) {
    take_figures(reader, line);

    line->is_ranking = true;
    if (line->figure <
        reader->problem->figure_columns.count) /* among several columns, a blank is 0 */
        *uses_of(reader, line->figure) |= USE_RANK;
}

/* All lines of the ranking are one goal, whose value is the number of items funded. */
static void state_ranking(table_reader *reader, const question_line *line) {
    table_problem *problem = reader->problem;
    if (problem->goal_count > 0 && main_goal(problem)->sum.what == OF_FUNDED)
        return;
    for (size_t i = 0; i < problem->asked.count; i++) {
        const question_line *other = &problem->asked.lines[i];
        if (other->kind->is_goal && !other->is_ranking)
            complain(&reader->faults, other->argument, other->position - 1,
                     N_("{ranking} decides the whole plan, so it cannot be combined with {goal}. "
                        "Clear this cell, or compare the two with MDLK.WHATIF."),
                     VALUES(a_phrase(line->kind->word, NULL), a_phrase(other->kind->word, NULL)));
    }
    table_goal funded = {sum_of_all(problem, OF_FUNDED, NONE), true};
    funded.sum.line = line;
    problem->goals[problem->goal_count++] = funded;
}

static int compare_ranks(const void *first_item, const void *second_item) {
    const ranked_item *first = first_item;
    const ranked_item *second = second_item;
    if (first->key != second->key)
        return first->key < second->key ? -1 : 1;
    return (first->place > second->place) - (first->place < second->place);
}

/* Figures are compared as a sheet shows them, so that rounding in a formula breaks no tie. */
static void sort_by(const table_problem *problem, const question_line *line, ranked_item *items) {
    const double sign = line->kind == &highest_first_line ? -1 : 1;
    for (uint32_t place = 0; place < problem->items.count; place++) {
        const uint32_t item = problem->ranking[place];
        items[place] =
            (ranked_item){sign * as_shown(figure_of(problem, item, line->figure, 0)), place, item};
    }
    qsort(items, problem->items.count, sizeof *items, compare_ranks);
    for (size_t place = 0; place < problem->items.count; place++)
        problem->ranking[place] = items[place].item;
}

/* The last line sorts first, so that the first has the last word. */
static void rank_items(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    (void)kind;
    if (problem->ranking)
        return;
    problem->ranking = new_per_item(problem, sizeof *problem->ranking);
    ranked_item *items = new_per_item(problem, sizeof *items);
    if (has_memory(&reader->faults, problem->ranking && items)) {
        for (uint32_t item = 0; item < problem->items.count; item++)
            problem->ranking[item] = item;
        for (size_t i = problem->asked.count; i-- > 0;)
            if (problem->asked.lines[i].is_ranking)
                sort_by(problem, &problem->asked.lines[i], items);
    }
    free(items);
}

static void describe_ranking(message *text, const stated_line *stated) {
    const bool is_falling = stated->line->kind == &highest_first_line;
    say(text,
        follows_goal(stated) ? (is_falling ? N_("Among equals, the highest {column} comes first.")
                                           : N_("Among equals, the lowest {column} comes first."))
        : is_falling ? N_("Take the projects in order of {column}, highest first, and fund each "
                          "that still fits.")
                     : N_("Take the projects in order of {column}, lowest first, and fund each "
                          "that still fits."),
        VALUES(a_title(line_title(stated))));
}

const line_kind highest_first_line = {
    .word = NC_("line", "Highest first"),
    .column_prompt = N_("Under Column, choose the column of your list that ranks the projects."),
    .takes = TAKES_COLUMN,
    .needs = TAKES_COLUMN,
    .is_goal = true,
    .take_column = take_ranks,
    .read[AFTER_FIGURES] = rank_items,
    .state = state_ranking,
    .describe = describe_ranking,
};

const line_kind lowest_first_line = {
    .word = NC_("line", "Lowest first"),
    .column_prompt = N_("Under Column, choose the column of your list that ranks the projects."),
    .takes = TAKES_COLUMN,
    .needs = TAKES_COLUMN,
    .is_goal = true,
    .take_column = take_ranks,
    .read[AFTER_FIGURES] = rank_items,
    .state = state_ranking,
    .describe = describe_ranking,
};
