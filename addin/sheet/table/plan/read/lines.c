#include "table/plan/read/lines.h"

#include "cells/spelling.h"

enum {
    TIE_BREAKS = 3, /* the fewest changes, the least delay and the least spent follow the goals */
    MOST_GOALS = MDLK_MAX_GOALS - TIE_BREAKS
};

/* As flags. */
enum {
    COLUMN = 1 << PART_COLUMN,
    PICK = 1 << PART_WHERE | 1 << PART_IS,
    LEAST = 1 << PART_AT_LEAST,
    MOST = 1 << PART_AT_MOST
};

typedef struct line_form {
    cell word; /* workbooks store it */
    unsigned takes;
    unsigned needs;
    size_t most_lines; /* or 0 */
} line_form;

static const line_form forms[LINE_KINDS] = {
    [LINE_MOST] = {LITERAL(u"Most"), COLUMN | PICK, 0, 0},
    [LINE_LEAST] = {LITERAL(u"Least"), COLUMN | PICK, 0, 0},
    [LINE_TOTAL] = {LITERAL(u"Total"), COLUMN | PICK | LEAST | MOST, 0, 0},
    [LINE_COUNT] = {LITERAL(u"Count"), PICK | LEAST | MOST, 0, 0},
    [LINE_AVERAGE] = {LITERAL(u"Average"), COLUMN | PICK | LEAST | MOST, COLUMN, 0},
    [LINE_MUST] = {LITERAL(u"Must"), PICK, 0, 0},
    [LINE_NEVER] = {LITERAL(u"Never"), PICK, 0, 0},
    [LINE_ONLY] = {LITERAL(u"Only"), PICK, 0, 0},
    [LINE_NEEDS] = {LITERAL(u"Needs"), COLUMN | PICK, COLUMN, 0},
    [LINE_EXCLUDES] = {LITERAL(u"Excludes"), COLUMN | PICK, COLUMN, 0},
    [LINE_QUANTITY] = {LITERAL(u"Quantity"), COLUMN | PICK, COLUMN, 0},
    [LINE_NAME] = {LITERAL(u"Name"), COLUMN, COLUMN, 1},
    [LINE_GROUP_BY] = {LITERAL(u"Group by"), COLUMN, COLUMN, MOST_GROUP_LINES},
    [LINE_SEARCH] = {LITERAL(u"Search"), MOST, MOST, 1},
    [LINE_CURRENT] = {LITERAL(u"Current"), PICK | MOST, 0, 0},
    [LINE_IN_PART] = {LITERAL(u"In part"), PICK | LEAST, 0, 0},
    [LINE_DELAY] = {LITERAL(u"Delay"), COLUMN | PICK | MOST, COLUMN, 0},
    [LINE_DISCOUNT] = {LITERAL(u"Discount"), COLUMN | PICK | MOST, COLUMN | MOST, 0},
};

static const cell part_titles[LINE_PARTS] = {LITERAL(u"Column"), LITERAL(u"Where"), LITERAL(u"Is"),
                                             LITERAL(u"At least"), LITERAL(u"At most")};

static void complain_of_word(complaint *faults, const label_set *words, size_t position) {
    const cell word = cell_of(&faults->arguments[CHOICE_RULES], position);
    if (word.kind == CELL_NUMBER && isnan(word.number)) {
        complain_of_number(faults, CHOICE_RULES, position, READ_ERROR);
        return;
    }
    if (!complain(faults, CHOICE_RULES, position, "{#} is no kind of line.", &word))
        return;
    say_nearest(&faults->line, words, word);
    if (!is_label(nearest_label(words, word)))
        for (line_kind kind = 0; kind < LINE_KINDS; kind++)
            say(&faults->line,
                kind == 0               ? " Use {w}"
                : kind + 1 < LINE_KINDS ? ", {w}"
                                        : " or {w}.",
                &forms[kind].word);
    say(&faults->line, " A blank here switches the line off.", NULL);
}

static void complain_of_extra(complaint *faults, const question_line *line, line_part part) {
    const line_form *form = &forms[line->kind];
    const char *wording = "{w} takes nothing under {w}. Clear this cell.";
    if (part == PART_COLUMN && line->kind == LINE_COUNT)
        wording = "{w} takes nothing under {w}. To add that column up, make the line a Total.";
    else if (part == PART_COLUMN && form->takes & PICK)
        wording =
            "{w} takes nothing under {w}. Name the column under Where, and its value under Is.";
    else if (part == PART_WHERE && form->takes & COLUMN)
        wording = "{w} takes nothing under {w}. Name the column under Column.";
    else if (part >= PART_AT_LEAST && is_goal(line))
        wording = "{w} takes nothing under {w}. Give the limit a line Total of its own.";
    complain_of_line(faults, line, part, wording, VALUES(form->word, part_titles[part]));
}

static void check_form(complaint *faults, const question_line *line) {
    const line_form *form = &forms[line->kind];
    for (line_part part = 0; part < LINE_PARTS; part++) {
        const cell value = cell_of(&faults->arguments[CHOICE_RULES], line->position + part);
        if (!is_blank_or_dash(value) && !(form->takes & 1U << part))
            complain_of_extra(faults, line, part);
    }
    for (line_part part = 0; part < LINE_PARTS; part++)
        if (form->needs & 1U << part &&
            is_blank_or_dash(cell_of(&faults->arguments[CHOICE_RULES], line->position + part)))
            complain_of_line(faults, line, part,
                             part == PART_COLUMN
                                 ? "{w} needs a heading of the list under {w}. Type one."
                                 : "{w} needs a number under {w}. Type one.",
                             VALUES(form->word, part_titles[part]));
}

/* What a line's number must be, if it is not. */
static const char *wrong_number(complaint *faults, const question_line *line) {
    const double least = line->limit[AT_LEAST];
    const double most = isfinite(line->limit[AT_MOST]) ? as_shown(line->limit[AT_MOST]) : 0;
    switch (line->kind) {
    case LINE_SEARCH:
        return most > 0 && most <= MDLK_MAX_EFFORT ? NULL
                                                   : "{} is no length of search. Use more than 0 "
                                                     "and at most 1000; 1 is up to 3 seconds.";
    case LINE_CURRENT:
    case LINE_DELAY:
        return most >= 0 && most == floor(most) && !is_typed_as_percentage(faults, line, AT_MOST)
                   ? NULL
                   : "{} is no count. Use a whole number of 0 or more, or leave it blank.";
    case LINE_IN_PART:
        return !isfinite(least) || (least >= 0 && least <= 1)
                   ? NULL
                   : "{} is no share. Use 0% to 100%, or leave it blank.";
    case LINE_DISCOUNT:
        return most < 1 || is_typed_as_percentage(faults, line, AT_MOST)
                   ? NULL
                   : "{} is no rate. Type it with a percent sign, as in 8%.";
    default:
        return NULL;
    }
}

static void add_line(choice *read, line_kind kind, size_t position) {
    complaint *faults = &read->faults;
    question *asked = &read->asked;
    question_line *line = question_add(asked, kind, CHOICE_RULES, position + 1);
    check_form(faults, line);
    read_line(line, faults);
    const char *wording = wrong_number(faults, line);
    const limit_side side = kind == LINE_IN_PART ? AT_LEAST : AT_MOST;
    if (wording)
        complain_of_line(faults, line, part_of_limit(side), wording,
                         VALUES(number_cell(line->limit[side])));
    if (kind == LINE_SEARCH)
        read->settings.effort = fmin(line->limit[AT_MOST], MDLK_MAX_EFFORT);
    if (forms[kind].most_lines > 0 && asked->of_kind[kind] > forms[kind].most_lines)
        complain(faults, CHOICE_RULES, position,
                 "a question has at most {} line{s} {w}. Clear this cell.",
                 VALUES(count_cell(forms[kind].most_lines), forms[kind].word));
    if (is_goal(line) && asked->of_kind[LINE_MOST] + asked->of_kind[LINE_LEAST] > MOST_GOALS)
        complain(faults, CHOICE_RULES, position,
                 "a question has at most {} goals. Clear this cell.",
                 VALUES(count_cell(MOST_GOALS)));
}

void read_lines(choice *read) {
    complaint *faults = &read->faults;
    const range *cells = &faults->arguments[CHOICE_RULES];
    label_set words = {0};
    has_memory(faults, question_start(&read->asked, cells->rows));
    for (line_kind kind = 0; kind < LINE_KINDS; kind++)
        has_memory(faults, labels_add(&words, forms[kind].word, 0) != LABEL_NO_MEMORY);
    for (size_t row = 0; row < cells->rows && faults->verdict != OUTCOME_NO_MEMORY; row++) {
        const size_t position = row * QUESTION_COLUMNS;
        const cell word = cell_of(cells, position);
        const uint32_t kind = is_dash(word) ? LABEL_BLANK : labels_find(&words, word);
        if (is_label(kind))
            add_line(read, (line_kind)kind, position);
        else if (has_memory(faults, kind != LABEL_NO_MEMORY) && kind != LABEL_BLANK &&
                 !is_header_of_lines(cells, position + 1))
            complain_of_word(faults, &words, position);
    }
    labels_release(&words);
    if (is_clean(faults) && read->asked.of_kind[LINE_MOST] + read->asked.of_kind[LINE_LEAST] == 0)
        complain(faults, CHOICE_RULES, 0,
                 "there is no goal from here on. Add a line such as Most, Benefit or Least, Cost.",
                 NULL);
}
