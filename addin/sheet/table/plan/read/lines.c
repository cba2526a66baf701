#include "table/plan/read/lines.h"

#include "cells/spelling.h"
#include "table/lines/kinds.h"

enum {
    MOST_GOALS = MDLK_MAX_GOALS - TIE_BREAKS
};

static const wording cell_titles[LINE_CELLS] = {NC_("heading", "Column"), NC_("heading", "Where"),
                                                NC_("heading", "Is"), NC_("heading", "At least"),
                                                NC_("heading", "At most")};

static void complain_of_word(complaint *faults, const label_set *words, size_t position) {
    const cell word = cell_of(&faults->arguments[TABLE_RULES], position);
    if (word.kind == CELL_NUMBER && isnan(word.number)) {
        complain_of_number(faults, TABLE_RULES, position, READ_ERROR);
        return;
    }
    if (!complain(faults, TABLE_RULES, position, N_("{word} is no kind of line."),
                  VALUES(a_name(word))))
        return;
    message kinds = part_for(&faults->line);
    for (const line_kind *const *kind = line_kinds; *kind; kind++)
        say_listed(&kinds, ',', a_phrase((*kind)->word, NULL));
    if (is_label(nearest_label(words, word)))
        say_nearest(&faults->line, words, word);
    else
        say(&faults->line, N_("Use one of these: {kinds}."), VALUES(a_message(&kinds)));
    say(&faults->line, N_("A blank here switches the line off."), NULL);
}

static wording cure_for_extra(const line_kind *kind, line_cell part) {
    if (part == UNDER_COLUMN && kind->is_rule)
        return N_("To add that column up, make the line a Total.");
    if (part == UNDER_COLUMN && kind->takes & TAKES_PICK)
        return N_("Name the column under Where, and its value under Is.");
    if (part == UNDER_WHERE && kind->takes & TAKES_COLUMN)
        return N_("Name the column under Column.");
    if (part >= UNDER_AT_LEAST && kind->is_goal)
        return N_("Give the limit a line Total of its own.");
    return N_("Clear this cell.");
}

static void check_form(complaint *faults, const question_line *line) {
    const line_kind *kind = line->kind;
    const filling word = a_phrase(kind->word, NULL);
    for (line_cell part = 0; part < LINE_CELLS; part++)
        if (!is_blank_or_dash(written_cell(line, part)) && !(kind->takes & 1U << part) &&
            complain_of_line(faults, line, part, N_("{kind} takes nothing under {heading}."),
                             VALUES(word, a_phrase(cell_titles[part], NULL))))
            say(&faults->line, cure_for_extra(kind, part), NULL);
    for (line_cell part = 0; part < LINE_CELLS; part++)
        if (kind->needs & 1U << part && is_blank_or_dash(written_cell(line, part)))
            complain_of_line(
                faults, line, part,
                part == UNDER_COLUMN
                    ? N_("{kind} needs a heading of the list under {heading}. Type one.")
                    : N_("{kind} needs a number under {heading}. Type one."),
                VALUES(word, a_phrase(cell_titles[part], NULL)));
}

static void add_line(table_reader *reader, const line_kind *kind, size_t position) {
    complaint *faults = &reader->faults;
    question *asked = &reader->problem->asked;
    question_line *line = question_add(asked, kind, faults, TABLE_RULES, position + 1);
    check_form(faults, line);
    read_line(line, faults, kind->is_goal || kind->is_rule);
    if (kind->check)
        kind->check(faults, line);
    if (kind->most_lines > 0 && is_clean(faults) && count_lines(asked, kind) > kind->most_lines)
        complain(faults, TABLE_RULES, position,
                 PLURAL("A question has at most {count} line {kind}. Clear this cell.",
                        "A question has at most {count} lines {kind}. Clear this cell."),
                 VALUES(a_count(kind->most_lines), a_phrase(kind->word, NULL)));
}

static void check_goals(complaint *faults, const question *asked) {
    size_t goals = 0;
    for (size_t i = 0; i < asked->count && goals == 0; i++)
        goals = asked->lines[i].kind->may_be_missed;
    for (const question_line *line = asked->lines; line < asked->lines + asked->count; line++)
        if (line->kind->is_goal && ++goals > MOST_GOALS)
            complain(faults, line->argument, line->position - 1,
                     N_("A question has at most {most} goals. Clear this cell."),
                     VALUES(a_count(MOST_GOALS)));
    if (goals == 0)
        complain(
            faults, TABLE_RULES, 0,
            N_("There is no goal from here on. Add a line such as Most, Benefit or Least, Cost."),
            NULL);
}

void read_lines(table_reader *reader) {
    complaint *faults = &reader->faults;
    const range *cells = &faults->arguments[TABLE_RULES];
    label_set words = {0};
    has_memory(faults, question_start(&reader->problem->asked, cells->rows));
    for (const line_kind *const *kind = line_kinds; *kind; kind++)
        has_memory(faults, labels_add(&words, text_in(NULL, (*kind)->word), 0) != LABEL_NO_MEMORY);
    for (size_t row = 0; row < cells->rows && faults->verdict != OUTCOME_NO_MEMORY; row++) {
        const size_t position = row * QUESTION_COLUMNS;
        const cell word = cell_of(cells, position);
        const uint32_t found = is_dash(word) ? LABEL_BLANK : labels_find(&words, word);
        if (is_label(found))
            add_line(reader, line_kinds[found], position);
        else if (has_memory(faults, found != LABEL_NO_MEMORY) && found != LABEL_BLANK &&
                 !is_header_of_lines(cells, position + 1))
            complain_of_word(faults, &words, position);
    }
    labels_release(&words);
    if (is_clean(faults))
        check_goals(faults, &reader->problem->asked);
}
