/* Guessing what each column is for. A wrong cost or benefit gives a wrong plan that looks right, so
 * those two are guessed only on evidence that no other column rivals. */
#include "commands.h"
#include "commands/clues.h"
#include "results/result.h"

enum {
    TELLING = CLUE_COST | CLUE_REQUEST | CLUE_BENEFIT
};

static bool holds_figures(const list_column *column) {
    return column->figures > 0 && 2 * column->figures >= column->texts;
}

static bool holds_codes(const list_column *column) {
    return 3 * column->codes > 2 * column->texts || clues_in(column->heading) & CLUE_IDENTIFIER;
}

static bool may_be_amount(const list_column *column) {
    return holds_figures(column) && !column->is_no_amount &&
           !(clues_in(column->heading) & (CLUE_IDENTIFIER | CLUE_RUNNING));
}

/* A sum whose own heading does not tell is what its parts are. Over years, it is a cost. */
static unsigned clues_of(const list_survey *survey, const list_column *column) {
    unsigned clues = clues_in(column->heading) | (clues_in(column->unit) & TELLING);
    if (clues & TELLING || column->parts == 0)
        return clues;
    unsigned shared = ~0U;
    for (size_t i = 0; i < column->parts; i++) {
        const unsigned own = clues_in(survey->columns[column->first_part + i].heading);
        clues |= own & CLUE_BENEFIT;
        shared &= own;
    }
    return clues | (shared & (CLUE_COST | CLUE_REQUEST | CLUE_YEAR) ? CLUE_COST : 0);
}

/* The clues of a column that has something to speak for it as the cost or the benefit, or else 0.
 * For a cost, it is enough to be money. */
static unsigned evidence_for(role part, const list_survey *survey, const list_column *column) {
    const unsigned clues = clues_of(survey, column);
    if (!may_be_amount(column) || clues & CLUE_OTHER_FIGURE)
        return 0;
    if (clues & CLUE_BENEFIT)
        return part == ROLE_BENEFIT ? clues & (CLUE_BENEFIT | CLUE_TOTAL) : 0;
    return part == ROLE_COST && (clues & TELLING || column->is_money)
               ? clues | (column->is_money ? CLUE_MONEY : 0)
               : 0;
}

/* A sum outweighs its parts, "Total cost" outweighs "Cost 2027", and a word outweighs a format.
 * But what is asked of a fund may be its cost, however large the project's total is. */
static bool outweighs(const list_survey *survey, const unsigned *evidence, size_t own,
                      size_t rival) {
    const list_column *column = &survey->columns[own];
    const unsigned lacking = evidence[rival] & ~evidence[own];
    if (lacking & CLUE_REQUEST)
        return false;
    if (rival - column->first_part < column->parts)
        return true;
    if (lacking & CLUE_MONEY || !(evidence[own] & TELLING))
        return false;
    return !(evidence[rival] & TELLING) ||
           (evidence[own] & ~evidence[rival] & CLUE_TOTAL &&
            clues_in_both(column->heading, survey->columns[rival].heading) & TELLING);
}

static size_t guess_amount(role part, const list_survey *survey) {
    unsigned evidence[MOST_HEADINGS];
    for (size_t i = 0; i < survey->count; i++)
        evidence[i] = evidence_for(part, survey, &survey->columns[i]);
    for (size_t i = 0; i < survey->count; i++) {
        bool is_clear = evidence[i] != 0;
        for (size_t rival = 0; rival < survey->count && is_clear; rival++)
            is_clear = rival == i || !evidence[rival] || outweighs(survey, evidence, i, rival);
        if (is_clear)
            return i;
    }
    return NO_COLUMN;
}

/* Names are words, that differ from row to row, under a heading that may say so. */
static size_t fit_as_name(const list_column *column, unsigned clues) {
    if (column->texts <= column->figures || 2 * column->distinct <= column->texts)
        return 0;
    const size_t kind = holds_codes(column)                    ? 1
                        : clues & CLUE_DETAIL                  ? 2
                        : clues & (CLUE_DIVISION | CLUE_GROUP) ? 3
                                                               : 4;
    return (kind + (clues & CLUE_NAME ? 2 : 0)) * column->distinct;
}

/* 0 if the column does not fit. */
static size_t fit_of(role part, const list_column *column) {
    const unsigned clues = clues_in(column->heading);
    switch (part) {
    case ROLE_NAME:
        return fit_as_name(column, clues);
    case ROLE_DIVISION:
        return column->texts == 0 ? 0 : clues & CLUE_DIVISION ? 2 : (clues & CLUE_GROUP) != 0;
    case ROLE_STATUS:
        return (clues & CLUE_STATUS) != 0;
    default:
        return (clues & CLUE_NEEDS) != 0;
    }
}

static size_t best_free(role part, const list_survey *survey, const size_t columns[ROLE_COUNT]) {
    size_t best = NO_COLUMN;
    size_t best_fit = 0;
    for (size_t i = 0; i < survey->count; i++) {
        size_t fit = fit_of(part, &survey->columns[i]);
        for (size_t other = 0; other < ROLE_COUNT; other++)
            fit = columns[other] == i ? 0 : fit;
        if (fit > best_fit) {
            best = i;
            best_fit = fit;
        }
    }
    return best;
}

void guess_roles(const list_survey *survey, size_t columns[ROLE_COUNT]) {
    static const role order[] = {ROLE_STATUS, ROLE_NEEDS, ROLE_NAME, ROLE_DIVISION};
    for (size_t part = 0; part < ROLE_COUNT; part++)
        columns[part] = NO_COLUMN;
    columns[ROLE_COST] = guess_amount(ROLE_COST, survey);
    columns[ROLE_BENEFIT] = guess_amount(ROLE_BENEFIT, survey);
    for (size_t i = 0; i < sizeof order / sizeof *order; i++)
        columns[order[i]] = best_free(order[i], survey, columns);
}

outcome name_candidates(const language *spoken, const list_survey *survey, size_t taken,
                        answer *line) {
    message headings = {.spoken = spoken};
    for (size_t i = 0; i < survey->count; i++)
        if (i != taken && may_be_amount(&survey->columns[i]))
            say_listed(&headings, ',', a_name(survey->columns[i].heading));
    if (headings.length == 0)
        say(&headings, NC_("columns", "none"), NULL);
    return answer_line(line, &headings);
}
