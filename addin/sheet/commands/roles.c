/* Guessing what each column is for: by its heading if that tells, and else by what it holds. */
#include "commands.h"
#include "text/characters.h"
#include "text/words.h"

#include <string.h>

enum {
    LONGEST_HEADING = 80,
    NAMED = 4 /* the fit that a telling word adds */
};

/* Lower-case ASCII letters without their accents, and a space before and after each word. */
typedef struct spelling {
    char text[LONGEST_HEADING * FOLD_GROWTH + 3];
} spelling;

static spelling spelling_of(cell heading) {
    uint32_t folded[LONGEST_HEADING * FOLD_GROWTH];
    spelling plain = {" "};
    size_t length = 1;
    heading.length = heading.length < LONGEST_HEADING ? heading.length : LONGEST_HEADING;
    const size_t count = heading.kind == CELL_TEXT ? fold_text(heading, folded) : 0;
    for (size_t i = 0; i < count; i++)
        if (!is_accent(folded[i]))
            plain.text[length++] =
                (char)((folded[i] >= 'a' && folded[i] <= 'z') || folded[i] == '/' ? folded[i]
                                                                                  : ' ');
    plain.text[length] = ' ';
    return plain;
}

/* A space in a part stands for the start or the end of a word. */
static bool has_any(const spelling *heading, const char *const *parts) {
    while (*parts && !strstr(heading->text, *parts))
        parts++;
    return *parts != NULL;
}

static bool holds_codes(const list_column *column, const spelling *heading) {
    return has_any(heading,
                   WORDS(" id ", " no ", " nr ", " ref", "code ", " number ", " nummer")) ||
           (column->codes >= 2 && 3 * column->codes > 2 * (column->figures + column->texts));
}

static int fit_as_figure(const list_column *column, const spelling *heading,
                         const char *const *words) {
    if (column->figures <= column->texts)
        return 0;
    if (has_any(heading, WORDS(" per ", " ratio", "/", " year ", " date ", " rank", "code ")))
        return 1 + has_any(heading, words);
    if (has_any(heading, words))
        return 2 + NAMED + has_any(heading, WORDS(" total", " gesamt"));
    return holds_codes(column, heading) ? 1 : 3;
}

static int fit_as_name(const list_column *column, const spelling *heading) {
    if (column->texts <= column->figures || 2 * column->distinct <= column->texts)
        return 0;
    const bool is_named = has_any(heading, WORDS("name", " title", " proje", " proye", " scheme",
                                                 " item", " initiative", " proposal", " nom "));
    return (holds_codes(column, heading) ? 1 : 4) + 2 * is_named;
}

static int fit_as_division(const list_column *column, const spelling *heading) {
    if (has_any(heading, WORDS(" division", " depart", " dept", " directorate", " abteilung",
                               "bereich", " unit ", " portfolio", " program", " service ")))
        return column->texts > 0 ? 2 * NAMED : 0;
    if (has_any(heading, WORDS(" region", " area", " categor", " group", " team", " district",
                               " ward", " sector", " theme", " site")))
        return column->texts > 0 ? NAMED : 0;
    return 0;
}

/* Not above 0 if the column does not fit. */
static int fit_of(role part, const list_column *column) {
    const spelling heading = spelling_of(column->heading);
    switch (part) {
    case ROLE_COST:
        return fit_as_figure(column, &heading,
                             WORDS(" cost", "kosten", " cout", " price", " capex", " budget",
                                   " spend", " outlay", " invest", " amount", " request", " bid"));
    case ROLE_BENEFIT:
        return fit_as_figure(column, &heading,
                             WORDS(" benefi", "nutzen", " value", " valeur", " valor", " npv",
                                   " score", " return", " profit", " saving", " impact", " points",
                                   " votes"));
    case ROLE_NAME:
        return fit_as_name(column, &heading);
    case ROLE_DIVISION:
        return fit_as_division(column, &heading);
    case ROLE_STATUS:
        return NAMED * has_any(&heading, WORDS("status", " stage", " statut", " estado"));
    default:
        return NAMED * has_any(&heading, WORDS(" needs ", " depend", " prerequisite", " requires",
                                               " predecessor", " voraussetzung"));
    }
}

static bool is_taken(const size_t columns[ROLE_COUNT], size_t column) {
    for (size_t part = 0; part < ROLE_COUNT; part++)
        if (columns[part] == column)
            return true;
    return false;
}

static void take_best(const list_survey *survey, role part, int least, size_t columns[ROLE_COUNT]) {
    size_t best = NO_COLUMN;
    for (size_t i = 0; i < survey->count && columns[part] == NO_COLUMN; i++) {
        const int fit = is_taken(columns, i) ? 0 : fit_of(part, &survey->columns[i]);
        if (fit >= least) {
            best = i;
            least = fit + 1;
        }
    }
    if (best != NO_COLUMN)
        columns[part] = best;
}

/* Every role has its pick by heading before any takes what is left. */
void guess_roles(const list_survey *survey, size_t columns[ROLE_COUNT]) {
    static const role order[] = {ROLE_COST,  ROLE_BENEFIT,  ROLE_STATUS,
                                 ROLE_NEEDS, ROLE_DIVISION, ROLE_NAME};
    for (size_t part = 0; part < ROLE_COUNT; part++)
        columns[part] = NO_COLUMN;
    for (size_t i = 0; i < ROLE_COUNT; i++)
        take_best(survey, order[i], NAMED, columns);
    take_best(survey, ROLE_COST, 1, columns);
    take_best(survey, ROLE_BENEFIT, 2, columns);
    take_best(survey, ROLE_NAME, 1, columns);
}
