#include "table/plan/read/lines.h"

#include "cells/spelling.h"
#include "table/lines/kinds.h"
#include "text/language.h"

static const wording cell_titles[LINE_CELLS] = {NC_("heading", "Column"), NC_("heading", "Where"),
                                                NC_("heading", "Is"), NC_("heading", "At least"),
                                                NC_("heading", "At most")};

static void complain_of_word(complaint *faults, const label_set *words, table_argument argument,
                             size_t position) {
    const cell word = cell_of(&faults->arguments[argument], position);
    if (word.kind == CELL_NUMBER && isnan(word.number)) {
        complain_of_number(faults, argument, position, READ_ERROR);
        return;
    }
    if (!complain(faults, argument, position, N_("{word} is no kind of line."),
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
            complain_of_line(faults, line, part,
                             part == UNDER_COLUMN
                                 ? kind->column_prompt
                                 : N_("{kind} needs a number under {heading}. Type one."),
                             VALUES(word, a_phrase(cell_titles[part], NULL)));
}

typedef struct line_reader {
    table_reader *reader;
    const bool *is_off;
    label_set words; /* each at the position of its kind */
    bool has_all_languages;
} line_reader;

static void add_words(line_reader *lines, const language *spoken) {
    for (size_t kind = 0; line_kinds[kind]; kind++)
        has_memory(&lines->reader->faults,
                   labels_add(&lines->words, text_in(spoken, line_kinds[kind]->word), kind) !=
                       LABEL_NO_MEMORY);
}

/* NULL for a header, a line that is switched off, and a word that is none of ours. */
static const line_kind *kind_in(line_reader *lines, const range *cells, size_t position,
                                bool *is_unknown) {
    const cell word = cell_of(cells, position);
    uint32_t found = is_dash(word) ? LABEL_BLANK : labels_find(&lines->words, word);
    *is_unknown =
        !is_label(found) && found != LABEL_BLANK && !is_header_of_lines(cells, position + 1);
    if (*is_unknown && !lines->has_all_languages) {
        for (const language *other = languages; other->code; other++)
            add_words(lines, other);
        lines->has_all_languages = true;
        found = labels_find(&lines->words, word);
        *is_unknown = !is_label(found);
    }
    has_memory(&lines->reader->faults, found != LABEL_NO_MEMORY);
    return is_label(found) ? line_kinds[lines->words.labels[found].position] : NULL;
}

static void add_line(table_reader *reader, const line_kind *kind, table_argument argument,
                     size_t position) {
    complaint *faults = &reader->faults;
    question_line *line =
        question_add(&reader->problem->asked, kind, faults, argument, position + 1);
    line->shown_row = argument == TABLE_RULES ? position / QUESTION_COLUMNS : SIZE_MAX;
    line->has_where_first = !(kind->takes & TAKES_COLUMN) && kind->takes & TAKES_PICK &&
                            !kind->is_rule && is_blank_or_dash(written_cell(line, UNDER_WHERE)) &&
                            !is_blank_or_dash(written_cell(line, UNDER_COLUMN));
    check_form(faults, line);
    read_line(line, faults, kind->is_goal || kind->is_rule);
    if (kind->check)
        kind->check(faults, line);
}

static void read_block(line_reader *lines, table_argument argument, bool only_prepares) {
    complaint *faults = &lines->reader->faults;
    const range *cells = &faults->arguments[argument];

    for (size_t row = 0; row < cells->rows && faults->verdict != OUTCOME_NO_MEMORY; row++) {
        const size_t position = row * QUESTION_COLUMNS;
        bool is_unknown;
        const line_kind *kind = kind_in(lines, cells, position, &is_unknown);
        if (only_prepares && kind && kind->prepare)
            kind->prepare(lines->reader, cell_of(cells, position + 1));
        if (only_prepares ||
            (lines->is_off && lines->is_off[stacked_row(faults->arguments, argument, row)]))
            continue;
        if (kind)
            add_line(lines->reader, kind, argument, position);
        else if (is_unknown && faults->verdict != OUTCOME_NO_MEMORY)
            complain_of_word(faults, &lines->words, argument, position);
    }
}

static bool replaces(const question_line *line, const question_line *old) {
    return ask_alike(line, old) || (line->kind->is_goal && old->kind->is_goal) ||
           (line->kind == old->kind && line->kind->most_lines == 1);
}

/* The lines from `own_count` on amend those before. Each takes the place of the first that it
 * replaces, so that the budget stays the budget. A line that is gone has no kind. */
static void amend(question *asked, size_t own_count) {
    for (question_line *line = asked->lines + own_count; line < asked->lines + asked->count;
         line++) {
        const question_line amendment = *line;
        for (question_line *old = asked->lines; old < asked->lines + own_count; old++) {
            if (!old->kind || old->argument != TABLE_RULES || !replaces(&amendment, old))
                continue;
            const size_t row = old->shown_row;
            *old = *line;
            old->shown_row = row;
            line->kind = NULL;
        }
    }
    size_t count = 0;
    for (size_t i = 0; i < asked->count; i++)
        if (asked->lines[i].kind) {
            asked->lines[count] = asked->lines[i];
            asked->lines[count].index = (uint32_t)count;
            count++;
        }
    asked->count = count;
}

static void check_counts(complaint *faults, const question *asked) {
    for (size_t i = 0; i < asked->count && is_clean(faults); i++) {
        const question_line *line = &asked->lines[i];
        const line_kind *kind = line->kind;
        if (kind->most_lines > 0 &&
            count_lines(&(question){i + 1, asked->lines}, kind) > kind->most_lines)
            complain(faults, line->argument, line->position - 1,
                     PLURAL("A question has at most {count} line {kind}. Clear this cell.",
                            "A question has at most {count} lines {kind}. Clear this cell."),
                     VALUES(a_count(kind->most_lines), a_phrase(kind->word, NULL)));
    }
}

static void check_goals(complaint *faults, question *asked, bool needs_goal) {
    size_t goals = 0;
    for (size_t i = 0; i < asked->count && goals == 0; i++)
        goals = asked->lines[i].kind->may_be_missed;
    for (const question_line *line = asked->lines; line < asked->lines + asked->count; line++)
        if (line->kind->is_goal && ++goals > MOST_GOALS)
            complain(faults, line->argument, line->position - 1,
                     N_("A question has at most {most} goals. Clear this cell."),
                     VALUES(a_count(MOST_GOALS)));
    const range *cells = &faults->arguments[TABLE_RULES];
    if (goals == 0 && needs_goal)
        complain(faults, TABLE_RULES,
                 cells->rows < cells->place->whole.rows ? cell_count(cells) : 0,
                 N_("There is no goal. Add a line such as Most, Benefit or Least, Cost."), NULL);
    else if (goals == 0)
        question_add(asked, &most_line, faults, TABLE_RULES, 0)->shown_row = SIZE_MAX;
}

void read_lines(table_reader *reader, const bool *is_off) {
    complaint *faults = &reader->faults;
    question *asked = &reader->problem->asked;
    line_reader lines = {.reader = reader, .is_off = is_off};
    if (!has_memory(faults, question_start(asked, faults->arguments[TABLE_RULES].rows +
                                                      faults->arguments[TABLE_INSTEAD].rows)))
        return;
    add_words(&lines, NULL);
    read_block(&lines, TABLE_RULES, true);
    read_block(&lines, TABLE_INSTEAD, true);
    read_block(&lines, TABLE_RULES, false);
    const size_t own_count = asked->count;
    if (reader->is_amended) {
        read_block(&lines, TABLE_INSTEAD, false);
        amend(asked, own_count);
    }
    labels_release(&lines.words);
    check_counts(faults, asked);
    if (is_clean(faults))
        check_goals(faults, asked, !is_off);
}
