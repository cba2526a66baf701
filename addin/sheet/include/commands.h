/* What the menu commands decide, with nothing of LibreOffice in it. */
#ifndef SHEET_COMMANDS_H
#define SHEET_COMMANDS_H

#include "sheet.h"

#define NO_COLUMN SIZE_MAX

enum {
    MOST_HEADINGS = 256,
    MOST_WORDS = 40,
    LINE_WIDTH = 6,
    MOST_LINES = MOST_WORDS + 8
};

/* The cells to give MDLK.PLAN for the list that has a part in `block`, the filled cells around the
 * cursor. They reach to the sheet's end, and well to the right, unless another table is in the
 * way. OUTCOME_BAD_INPUT if there is no list. */
outcome find_list(const reference *sheet, rectangle block, rectangle *list);

/* As far as the first rows tell. */
typedef struct list_column {
    cell heading;
    size_t place; /* on the sheet, as are all rows and columns here */
    size_t figures;
    size_t first_figure_row;
    size_t texts;
    size_t codes; /* texts with a digit and no space, and numbers one above the last */
    size_t distinct;
    size_t longest; /* of the texts */
} list_column;

/* Borrows the texts of the reference. */
typedef struct list_survey {
    size_t header_row;
    size_t count;
    list_column columns[MOST_HEADINGS]; /* those with a heading */
} list_survey;

/* OUTCOME_BAD_INPUT if the cells hold no header with figures under it. */
outcome survey_list(const reference *list, list_survey *survey);

/* The column with that heading, or the only one in which a unit follows it; else NO_COLUMN. */
size_t column_headed(const list_survey *survey, cell heading);

typedef enum role {
    ROLE_NAME,
    ROLE_COST,
    ROLE_BENEFIT,
    ROLE_DIVISION,
    ROLE_STATUS,
    ROLE_NEEDS,
    ROLE_COUNT
} role;

/* For each role a column of the survey, or NO_COLUMN. */
void guess_roles(const list_survey *survey, size_t columns[ROLE_COUNT]);

typedef enum ruling {
    RULING_OPEN,
    RULING_MUST,
    RULING_NEVER
} ruling;

typedef struct status_words {
    size_t count;
    cell words[MOST_WORDS];
    ruling rulings[MOST_WORDS];
} status_words;

/* The first different values of a column, with a ruling where the word leaves no doubt. */
outcome read_status_words(const reference *list, const list_survey *survey, size_t column,
                          status_words *status);

typedef struct plan_choices {
    size_t columns[ROLE_COUNT]; /* of the survey; without a benefit, projects are counted */
    bool has_target;            /* or else a budget */
    double limit;
    bool in_part;
    status_words status;
} plan_choices;

enum {
    LIMIT_LINE = 1,
    AT_LEAST_COLUMN = 4,
    AT_MOST_COLUMN = 5
};

/* The question of MDLK.PLAN. Its line LIMIT_LINE has the budget or the target. */
typedef struct question_draft {
    size_t count;
    cell lines[MOST_LINES][LINE_WIDTH];
} question_draft;

void draft_question(const reference *list, const list_survey *survey, const plan_choices *choices,
                    question_draft *draft);

/* The word and the help of each kind of line, in the order of the drop-down. False past the last.
 */
bool describe_kind(size_t index, cell *word, cell *help);

/* The check line, after a search that is short enough to follow typing. */
outcome check_draft(const reference *list, const question_draft *draft, answer *line);

/* Whether the formula calls a function of MDLK. */
bool calls_mdlk(cell formula);

/* Whether a copy for colleagues needs the formula's value instead: it calls MDLK, uses one of the
 * names, or would give another result there, as NOW and MULTIPLE.OPERATIONS do. */
bool must_be_frozen(cell formula, const cell *names, size_t name_count);

#endif
