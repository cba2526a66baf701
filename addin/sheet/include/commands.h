/* What the menu commands decide, with nothing of LibreOffice in it. */
#ifndef SHEET_COMMANDS_H
#define SHEET_COMMANDS_H

#include "sheet.h"

#define NO_COLUMN SIZE_MAX

enum {
    MOST_HEADINGS = 256,
    MOST_WORDS = 40,
    LINE_WIDTH = 6,
    MOST_LINES = MOST_WORDS + 13
};

/* The cells to give MDLK.PLAN for the list that has a part in `block`, the filled cells around the
 * cursor. They reach to the sheet's end, and well to the right, unless another table is in the
 * way. OUTCOME_BAD_INPUT if there is no list. */
outcome find_list(const reference *sheet, rectangle block, rectangle *list);

/* As far as the first rows tell. */
typedef struct list_column {
    cell heading;
    cell unit;    /* what a second row of the header has under it */
    size_t place; /* on the sheet, as are all rows here */
    size_t figures;
    size_t first_figure_row;
    size_t texts;
    size_t codes; /* short texts with a digit, or with no word */
    size_t distinct;
    size_t longest; /* of the texts */
    bool is_money;
    bool is_no_amount; /* a running number, a running total, years or dates */
    size_t parts;      /* how many of its neighbours add up to it, or 0 */
    size_t first_part; /* among the columns of the survey */
} list_column;

/* Borrows the texts of the reference. */
typedef struct list_survey {
    size_t header_row;
    size_t last_row;
    size_t count;
    list_column columns[MOST_HEADINGS]; /* those with a heading */
} list_survey;

/* OUTCOME_BAD_INPUT if the cells hold no header with figures under it. */
outcome survey_list(const reference *list, list_survey *survey);

/* Says which rows of its sheet a list takes, and whether figures below them are left out. */
outcome describe_extent(const language *spoken, const reference *sheet, const reference *list,
                        const list_survey *survey, answer *line);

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

/* For each role a column of the survey, or NO_COLUMN where the evidence does not settle it. */
void guess_roles(const list_survey *survey, size_t columns[ROLE_COUNT]);

/* The headings of the columns that could be a cost or a benefit, but for `taken`, in one cell. */
outcome name_candidates(const language *spoken, const list_survey *survey, size_t taken,
                        answer *line);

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
    bool is_ranked;             /* by the benefit, under a budget */
    bool is_lowest_first;
    double limit;
    double minimum;            /* of the benefit in each division, or 0 */
    bool sets_aside;           /* the projects that lack a number */
    bool has_gaps[ROLE_COUNT]; /* some lack one in that column */
    bool in_part;
    status_words status;
    const language *spoken; /* by the question and its sheets */
} plan_choices;

enum {
    LIMIT_LINE = 1,
    AT_LEAST_COLUMN = 4,
    AT_MOST_COLUMN = 5
};

/* The question of MDLK.PLAN. Its line LIMIT_LINE has the budget or the target. */
typedef struct question_draft {
    const language *spoken;
    size_t count;
    cell lines[MOST_LINES][LINE_WIDTH];
} question_draft;

void draft_question(const reference *list, const list_survey *survey, const plan_choices *choices,
                    question_draft *draft);

/* The word of each kind of line, in the order of the drop-down. False past the last. */
bool name_kind(const language *spoken, size_t index, cell *word);

/* What the dialog shows of the chosen figures, a cell each. The first two have a few values and
 * their total. */
typedef enum preview_cell {
    PREVIEW_COSTS,
    PREVIEW_BENEFITS,
    PREVIEW_AMOUNT, /* as it was read, and whether it pays for everything */
    PREVIEW_GAPS,   /* the offer to set aside the projects that lack a number */
    PREVIEW_CELLS
} preview_cell;

/* Reads the list as MDLK.PLAN will, and sets `has_gaps`. The cells are blank if that finds a fault.
 */
outcome preview_figures(const reference *list, const list_survey *survey, plan_choices *choices,
                        answer *preview);

/* An amount such as "2 500 000" or "2.5m". NaN if it is none. Only "1,200" needs to be told whether
 * the planner's decimals follow a comma. */
double read_typed_amount(cell text, bool has_decimal_comma);

/* The check line, after a search that is short enough to follow typing. */
outcome check_draft(const reference *list, const question_draft *draft, answer *line);

/* Whether the formula calls a function of MDLK. */
bool calls_mdlk(cell formula);

/* Whether a copy for colleagues needs the formula's value instead: it calls MDLK, uses one of the
 * names, or would give another result there, as NOW and MULTIPLE.OPERATIONS do. */
bool must_be_frozen(cell formula, const cell *names, size_t name_count);

#endif
