#include "table/read/several.h"

#include "cells/room.h"
#include "text/language.h"
#include "text/parts.h"

#include <string.h>

enum {
    FIRST_COMBINATION = 1 << 20 /* beyond any column */
};

typedef struct column_span {
    cell first;
    cell last;
} column_span;

/* Splits at the next dash or "to" from `*place` on, and moves past it. */
static bool next_span(cell text, size_t *place, column_span *span) {
    for (; text.kind == CELL_TEXT && *place + 1 < text.length; ++*place) {
        const uint16_t *start = text.text + *place;
        const uint16_t *end = start + 1;
        while (is_space(*start) && end < text.text + text.length && !is_space(*end))
            end++;
        const cell joint = trimmed(start, end);
        if (*place > 0 &&
            (is_dash(joint) || is_word_for(joint, NC_("between two columns", "to")))) {
            *span = (column_span){trimmed(text.text, start), trimmed(end, text.text + text.length)};
            ++*place;
            return true;
        }
    }
    return false;
}

typedef struct column_lister {
    table_reader *reader;
    const question_line *line; /* NULL if the headings are only counted */
    combination found;
} column_lister;

static bool is_heading(void *context, cell name) {
    table_reader *reader = ((column_lister *)context)->reader;
    return is_column_name(&reader->problem->header, &reader->faults, name);
}

/* One with a heading at each end is best. One with a single heading has a typo at the other. */
static bool find_span(column_lister *lister, cell text, column_span *best) {
    int most = 0;
    column_span span;
    for (size_t place = 0; !is_heading(lister, text) && next_span(text, &place, &span);) {
        const int headings = is_heading(lister, span.first) + is_heading(lister, span.last);
        *best = headings > most ? span : *best;
        most = headings > most ? headings : most;
    }
    return most > 0;
}

static void count_heading(void *context, cell name) {
    column_lister *lister = context;
    column_span span = {0};
    lister->found.count += is_heading(lister, name) || find_span(lister, name, &span);
}

bool names_several(table_reader *reader, cell text) {
    column_lister lister = {.reader = reader};
    if (text.kind == CELL_TEXT && !is_heading(&lister, text))
        visit_parts(text, (part_visitor){is_heading, count_heading, &lister});
    return lister.found.count > 0;
}

static void add_column(column_lister *lister, uint32_t column) {
    table_problem *problem = lister->reader->problem;
    complaint *faults = &lister->reader->faults;
    combination *found = &lister->found;
    const uint32_t slot = columns_add(&problem->figure_columns, column);
    for (size_t i = 0; i < found->count; i++)
        if (found->slots[i] == slot)
            complain_of_line(faults, lister->line, UNDER_COLUMN,
                             N_("{heading} is named twice. Name each column once."),
                             VALUES(a_name(column_title(problem, column))));
    if (found->count == MOST_PERIODS)
        complain_of_line(faults, lister->line, UNDER_COLUMN,
                         N_("There are more than the limit of {most} columns. Name fewer."),
                         VALUES(a_count(MOST_PERIODS)));
    else
        found->slots[found->count++] = slot;
}

static void add_columns(void *context, cell name) {
    column_lister *lister = context;
    table_problem *problem = lister->reader->problem;
    complaint *faults = &lister->reader->faults;
    const question_line *line = lister->line;
    column_span span = {name, name};
    const bool is_span = find_span(lister, name, &span);
    const uint32_t first =
        column_named(&problem->header, faults, line->argument, line->position, span.first);
    const uint32_t last =
        is_span ? column_named(&problem->header, faults, line->argument, line->position, span.last)
                : first;
    if (first == NONE || last == NONE)
        return;
    if (last < first)
        complain_of_line(faults, line, UNDER_COLUMN,
                         N_("{first} stands to the right of {last}. Name the left one first."),
                         VALUES(a_name(span.first), a_name(span.last)));
    for (uint32_t column = first;
         column <= last && lister->found.count < MOST_PERIODS + (size_t)is_clean(faults); column++)
        if (column == first || !is_blank(column_title(problem, column)))
            add_column(lister, column);
}

combination take_several(table_reader *reader, const question_line *line) {
    column_lister lister = {reader, line, {.title = line->column_name}};
    visit_parts(line->column_name, (part_visitor){is_heading, add_columns, &lister});
    return lister.found;
}

/* Lines that name the same columns share a slot, so that one's limit may be a share of another's.
 */
uint32_t take_combination(table_reader *reader, const question_line *line) {
    table_problem *problem = reader->problem;
    const combination several = take_several(reader, line);
    if (several.count < 2)
        return several.count == 1 ? several.slots[0] : NONE;
    size_t index = 0;
    while (index < problem->combination_count &&
           (problem->combinations[index].count != several.count ||
            memcmp(problem->combinations[index].slots, several.slots, sizeof several.slots) != 0))
        index++;
    combination *grown =
        with_room(problem->combinations, index, &reader->combination_room, sizeof *grown);
    if (!has_memory(&reader->faults, grown != NULL))
        return NONE;
    problem->combinations = grown;
    if (index == problem->combination_count)
        grown[problem->combination_count++] = several;
    return FIRST_COMBINATION + (uint32_t)index;
}

const combination *combination_taken(const table_problem *problem, const question_line *line) {
    return line->figure == NONE || line->figure < FIRST_COMBINATION
               ? NULL
               : &problem->combinations[line->figure - FIRST_COMBINATION];
}

void number_combinations(table_problem *problem) {
    for (size_t i = 0; i < problem->asked.count; i++)
        if (combination_taken(problem, &problem->asked.lines[i]))
            problem->asked.lines[i].figure -= FIRST_COMBINATION - problem->figure_columns.count;
}

typedef struct wish_list {
    complaint *faults;
    label_set *wanted;
    cell whole;
    bool takes_spans;
} wish_list;

/* Until the header is known, only the strongest separator parts names. */
static bool is_within_list(void *context, cell text) {
    return text.length < ((const wish_list *)context)->whole.length;
}

static void want(void *context, cell name) {
    const wish_list *wishes = context;
    column_span span = {name, name};
    size_t place = 0;
    if (wishes->takes_spans)
        next_span(name, &place, &span);
    has_memory(wishes->faults, labels_add(wishes->wanted, span.first, 0) != LABEL_NO_MEMORY &&
                                   labels_add(wishes->wanted, span.last, 0) != LABEL_NO_MEMORY);
}

void want_several(complaint *faults, label_set *wanted, cell text, bool takes_spans) {
    wish_list wishes = {faults, wanted, text, takes_spans};
    visit_parts(text, (part_visitor){is_within_list, want, &wishes});
}
