#include "table/plan/plan.h"

#include "table/plan/parts/padding.h"
#include "table/plan/parts/parts.h"
#include "table/plan/read/references.h"

enum {
    ARGUMENT_PART = 2,
    ARGUMENT_ROWS
};

typedef enum part_shape {
    ONE_LINE,
    ONE_COLUMN,
    LINED_UP,
    TABLE
} part_shape;

typedef struct plan_part {
    const char *name; /* workbooks store it */
    part_shape shape;
    outcome (*show)(solution *best, answer *result); /* NULL for the two that need no plan */
    wording (*objection)(const solution *best);      /* why the question has no such part */
} plan_part;

static wording with_ranking(const solution *best) {
    return best->problem->ranking ? N_("This part has no meaning under a ranking, which gives a "
                                       "plan no value to compare. Use Most or Least for it.")
                                  : NULL;
}

static wording without_curve(const solution *best) {
    if (has_curve(best->problem) || best->problem->ranking)
        return with_ranking(best);
    return best->problem->varied ? N_("There is no curve while an aim is a share of the limit that "
                                      "it would vary. Type the aim as an amount.")
                                 : N_("For a curve, add a line Total with no Where: with an At "
                                      "most under Most, or an At least under Least.");
}

static wording without_current(const solution *best) {
    return best->problem->is_current ? NULL
                                     : N_("To compare with your own plan, add a line Current.");
}

static wording without_runners_up(const solution *best) {
    if (best->problem->aims && !best->problem->ranking)
        return N_("Under Aim, no second best plans are sought. For them, make each Aim a Total "
                  "with a limit that this plan keeps.");
    return best->paper.is_asked ? N_("With exact shares, there is no second best plan.")
                                : with_ranking(best);
}

static const plan_part parts[] = {
    {"check", ONE_LINE, NULL, NULL},
    {"x", LINED_UP, show_shares, NULL},
    {"delay", LINED_UP, show_delays, NULL},
    {"info", ONE_COLUMN, show_standing, NULL},
    {"rules", TABLE, show_rules, NULL},
    {"plan", TABLE, show_funded, NULL},
    {"items", TABLE, show_items, with_ranking},
    {"top", TABLE, show_top, without_runners_up},
    {"curve", TABLE, NULL, without_curve},
    {"changes", TABLE, show_changes, without_current},
    {"skipped", TABLE, show_skipped, NULL},
};

/* A reference to one blank cell arrives as 0. */
static bool is_left_out(const range *argument) {
    if (cell_count(argument) != 1)
        return is_omitted(argument);
    const cell value = cell_of(argument, 0);
    return is_blank(value) || (value.kind == CELL_NUMBER && value.number == 0);
}

static const plan_part *read_part(const range *argument) {
    if (is_left_out(argument))
        return parts;
    for (size_t i = 0; cell_count(argument) == 1 && i < sizeof parts / sizeof *parts; i++)
        if (is_one_of(cell_of(argument, 0), WORDS(parts[i].name)))
            return &parts[i];
    return NULL;
}

/* 0 if it is left out. */
static bool read_rows(const range *argument, const plan_part *part, size_t *rows) {
    double count = 0;
    if (!is_left_out(argument) &&
        (cell_count(argument) != 1 || read_number(cell_of(argument, 0), &count) != READ_NUMBER))
        return false;
    count = as_shown(count);
    if (count < 0 || count != floor(count) ||
        count > (part->shape == LINED_UP ? MOST_LINED_UP_ROWS : MOST_PADDED_ROWS))
        return false;
    *rows = (size_t)count;
    return true;
}

static outcome answer_check(plan_input *input, outcome verdict, solution *best, mdlk_status status,
                            answer *result) {
    message *line = &input->reader.faults.line;
    if (verdict == OUTCOME_ANSWERED)
        verdict = describe_solution(line, best, status);
    return verdict == OUTCOME_NO_MEMORY ? verdict : answer_line(result, line);
}

/* A padded table is there to be looked at, so it can say why it is empty. */
static outcome show_part(const plan_part *part, bool is_padded, solution *best, mdlk_status status,
                         answer *result) {
    if (status != MDLK_OK && status != MDLK_IMPOSSIBLE)
        return outcome_of(status);
    const wording objection = part->objection ? part->objection(best) : NULL;
    if (objection) {
        message line = part_for(&best->problem->notes);
        say(&line, objection, NULL);
        return is_padded ? answer_line(result, &line) : OUTCOME_BAD_INPUT;
    }
    const bool has_plan = is_planned(best, status);
    if (!part->show)
        return show_curve(best, has_plan, result);
    if (has_plan || part->show == show_skipped ||
        (status == MDLK_OK && part->show == show_standing))
        return part->show(best, result);
    return status == MDLK_OK ? OUTCOME_GAVE_UP : OUTCOME_UNREACHABLE;
}

/* A padded table shows an error once, and not in each of its cells. */
static outcome pad_part(const plan_part *part, outcome verdict, size_t used_rows, size_t rows,
                        answer *result) {
    static const cell_kind errors[] = {[OUTCOME_BAD_INPUT] = CELL_REFUSED,
                                       [OUTCOME_UNREACHABLE] = CELL_UNREACHABLE,
                                       [OUTCOME_GAVE_UP] = CELL_UNPROVED};
    if (verdict == OUTCOME_NO_MEMORY || (verdict != OUTCOME_ANSWERED && part->shape == LINED_UP))
        return verdict;
    if (verdict != OUTCOME_ANSWERED) {
        answer_release(result);
        *result = (answer){0};
        if (answer_table(result, 1, 1) != OUTCOME_ANSWERED)
            return OUTCOME_NO_MEMORY;
        result->cells->kind = errors[verdict];
    }
    return pad_answer(result, part->shape == LINED_UP ? used_rows : result->rows, rows,
                      part->shape == TABLE ? PADDED_COLUMNS : 1);
}

outcome answer_plan_part(const sheet_call *request, answer *result) {
    const plan_part *part = read_part(&request->arguments[ARGUMENT_PART]);
    size_t rows = 0;
    if (!part || !read_rows(&request->arguments[ARGUMENT_ROWS], part, &rows))
        return OUTCOME_BAD_INPUT;
    plan_input input;
    solution best = {0};
    mdlk_status status = MDLK_OK;
    outcome verdict = read_references(&input, &request->references[0], &request->references[1]);
    if (verdict == OUTCOME_ANSWERED)
        status = find_solution(&best, &input.problem, request->recent);
    if (part->shape == ONE_LINE)
        verdict = answer_check(&input, verdict, &best, status, result);
    else if (verdict == OUTCOME_ANSWERED)
        verdict = show_part(part, rows > 0, &best, status, result);
    if (rows > 0)
        verdict = pad_part(part, verdict, input.problem.items.end, rows, result);
    solution_release(&best);
    plan_input_release(&input);
    return verdict;
}
