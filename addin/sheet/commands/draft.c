/* The planner's choices as a question of MDLK.PLAN. */
#include "commands/draft.h"

#include "results/result.h"
#include "table/lines/kinds.h"
#include "table/read/condition.h"
#include "text/language.h"

#include <string.h>

#define WORD(utf16) ((cell)LITERAL(utf16))
#define BLANK ((cell){.kind = CELL_EMPTY})
#define SHORT_SEARCH 0.1

static cell *add_line(question_draft *draft, const line_kind *kind, cell column, cell where) {
    cell *line = draft->lines[draft->count++];
    for (size_t i = 0; i < LINE_WIDTH; i++)
        line[i] = i == 0   ? text_in(draft->spoken, kind->word)
                  : i == 1 ? column
                  : i == 2 ? where
                           : BLANK;
    return line;
}

static const line_kind *goal_line(const plan_choices *choices) {
    if (choices->is_ranked)
        return choices->is_lowest_first ? &lowest_first_line : &highest_first_line;
    return choices->has_target ? &least_line : &most_line;
}

void draft_question(const reference *list, const list_survey *survey, const plan_choices *choices,
                    question_draft *draft) {
    cell headings[ROLE_COUNT];
    bool has[ROLE_COUNT];
    for (size_t part = 0; part < ROLE_COUNT; part++) {
        has[part] = choices->columns[part] != NO_COLUMN;
        headings[part] = has[part] ? survey->columns[choices->columns[part]].heading : BLANK;
    }
    const role goal = choices->has_target ? ROLE_COST : ROLE_BENEFIT;
    const role limited = choices->has_target ? ROLE_BENEFIT : ROLE_COST;
    const line_kind *rule = has[limited] ? &total_line : &count_line;
    draft->spoken = choices->spoken;
    draft->count = 0;
    add_line(draft, goal_line(choices), headings[goal], BLANK);
    add_line(draft, rule, headings[limited],
             BLANK)[choices->has_target ? AT_LEAST_COLUMN : AT_MOST_COLUMN] =
        number_cell(choices->limit);
    if (has[ROLE_DIVISION]) /* ready for a minimum or a cap */
        add_line(draft, rule, headings[limited], headings[ROLE_DIVISION]);
    if (has[ROLE_DIVISION] && choices->minimum != 0) {
        cell *line = choices->has_target
                         ? draft->lines[draft->count - 1]
                         : add_line(draft, has[ROLE_BENEFIT] ? &total_line : &count_line,
                                    headings[ROLE_BENEFIT], headings[ROLE_DIVISION]);
        line[AT_LEAST_COLUMN] = number_cell(choices->minimum);
    }
    for (size_t part = 0; part < ROLE_COUNT; part++)
        if (choices->sets_aside && choices->has_gaps[part] && has[part])
            add_line(draft, &never_line, BLANK, headings[part])[3] =
                text_in(draft->spoken, NOT_A_NUMBER);
    for (size_t i = 0; i < choices->status.count; i++)
        if (choices->status.rulings[i] != RULING_OPEN)
            add_line(draft, choices->status.rulings[i] == RULING_MUST ? &must_line : &never_line,
                     BLANK, headings[ROLE_STATUS])[3] = choices->status.words[i];
    if (has[ROLE_NEEDS])
        add_line(draft, &needs_line, headings[ROLE_NEEDS], BLANK);
    if (choices->in_part)
        add_line(draft, &in_part_line, BLANK, BLANK);
    if (has[ROLE_NAME] && survey->columns[choices->columns[ROLE_NAME]].place != list->whole.left)
        add_line(draft, &name_line, headings[ROLE_NAME], BLANK);
    if (has[ROLE_DIVISION])
        add_line(draft, &group_by_line, headings[ROLE_DIVISION], BLANK);
    if (draft->spoken)
        add_line(draft, &language_line, text_in(NULL, draft->spoken->code), BLANK);
}

bool name_kind(const language *spoken, size_t index, cell *word) {
    for (size_t i = 0; i <= index; i++)
        if (!line_kinds[i])
            return false;
    *word = text_in(spoken, line_kinds[index]->word);
    return true;
}

/* A draft as a sheet of typed cells. */
static bool read_draft(void *host, rectangle part, cell *cells) {
    const question_draft *draft = host;
    for (size_t row = 0; row < part.rows && part.top + row < draft->count; row++)
        for (size_t column = 0; column < part.columns; column++)
            cells[row * part.columns + column] = draft->lines[part.top + row][part.left + column];
    return true;
}

static bool no_formulas(void *host, rectangle part, formula_visitor visit, void *context) {
    (void)host, (void)part, (void)visit, (void)context;
    return true;
}

static bool no_merged(void *host, rectangle part, rectangle_visitor visit, void *context) {
    (void)host, (void)part, (void)visit, (void)context;
    return true;
}

static bool no_format(void *host, size_t row, size_t column, number_format *format) {
    (void)host, (void)row, (void)column;
    *format = FORMAT_PLAIN;
    return true;
}

static bool as_typed(void *host, size_t row, size_t column, cell *text) {
    *text = BLANK;
    return read_draft(host, (rectangle){row, column, 1, 1}, text);
}

reference draft_as_range(question_draft *draft) {
    static const sheet_access typed = {read_draft, read_draft, no_formulas, no_merged, no_format,
                                       as_typed,   NULL,       NULL,        NULL};
    return (reference){&typed,       draft,     WORD(u"Question"), {0, 0, draft->count, LINE_WIDTH},
                       draft->count, LINE_WIDTH};
}

static void no_lock(void *mutex) {
    (void)mutex;
}

static bool stands_at(cell text, size_t place, cell word) {
    return place + word.length <= text.length &&
           memcmp(text.text + place, word.text, word.length * sizeof *word.text) == 0;
}

/* The question has no cells yet, so that of its limit is called as the dialog calls it. */
static outcome name_the_limit(const language *spoken, answer *line) {
    const cell said = line->cells[0];
    const cell least = WORD(u"Question.E2");
    message reworded = {0};
    for (size_t i = 0; i < said.length;) {
        const bool is_limit = stands_at(said, i, least) || stands_at(said, i, WORD(u"Question.F2"));
        const cell next = is_limit ? text_in(spoken, N_("Amount"))
                                   : (cell){CELL_TEXT, 1, {.text = said.text + i}};
        for (size_t unit = 0; unit < next.length && reworded.length < MESSAGE_ROOM; unit++)
            reworded.text[reworded.length++] = next.text[unit];
        i += is_limit ? least.length : 1;
    }
    answer_release(line);
    *line = (answer){0};
    return answer_line(line, &reworded);
}

outcome check_draft(const reference *list, const question_draft *draft, answer *line) {
    question_draft brief = *draft;
    add_line(&brief, &search_line, BLANK, BLANK)[AT_MOST_COLUMN] = number_cell(SHORT_SEARCH);
    const sheet_call request = {.references = {*list, draft_as_range(&brief)},
                                .recent = memo_new((memo_lock){NULL, no_lock, no_lock})};
    outcome verdict = OUTCOME_NO_MEMORY;
    for (size_t i = 0; request.recent && i < sheet_function_count; i++)
        if (strcmp(sheet_functions[i].method, "plan") == 0)
            verdict = sheet_functions[i].handler(&request, line);
    memo_free(request.recent);
    return verdict == OUTCOME_ANSWERED ? name_the_limit(draft->spoken, line) : verdict;
}
