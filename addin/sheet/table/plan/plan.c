#include "table/plan/plan.h"

#include "table/plan/parts/current.h"
#include "table/plan/parts/original.h"
#include "table/plan/parts/padding.h"
#include "table/plan/parts/parts.h"

#include <stdlib.h>

/* The columns to which a part is padded. */
typedef enum part_shape {
    LINED_UP, /* one, beside the list */
    ONE_COLUMN,
    TWO_COLUMNS,
    NOTES = NOTES_COLUMNS,
    TABLE = PADDED_COLUMNS,
    REPORT = REPORT_COLUMNS
} part_shape;

typedef enum part_need {
    NEEDS_PLAN,
    NEEDS_STANDING, /* a search that has not proved that there is no plan */
    NEEDS_SEARCH,   /* with any outcome */
    NEEDS_READING,
    NEEDS_NOTHING,    /* it answers a faulty question too */
    NEEDS_NO_QUESTION /* which is then not even read */
} part_need;

/* A part has one of the two handlers. */
typedef struct plan_part {
    const char *name; /* workbooks store it */
    part_shape shape;
    part_need need;
    outcome (*show)(solution *best, answer *result);
    outcome (*explain)(plan_inquiry *asked, answer *result);
    wording (*objection)(const plan_inquiry *asked); /* why the question has no such part */
    bool is_in_words;
} plan_part;

static wording with_ranking(const plan_inquiry *asked) {
    return asked->best.problem->ranking
               ? N_("This part has no meaning under a ranking, which gives a plan no value to "
                    "compare. Use Most or Least for it.")
               : NULL;
}

static wording without_curve(const plan_inquiry *asked) {
    if (has_curve(asked->best.problem) || asked->best.problem->ranking)
        return with_ranking(asked);
    return asked->best.problem->varied ? N_("There is no curve while an aim is a share of the "
                                            "limit that it would vary. Type the aim as an amount.")
                                       : N_("For a curve, add a line Total with no Where: with an "
                                            "At most under Most, or an At least under Least.");
}

static wording without_current(const plan_inquiry *asked) {
    return asked->best.problem->is_current || asked->original
               ? NULL
               : N_("To compare with your own plan, add a line Current.");
}

static wording without_runners_up(const plan_inquiry *asked) {
    if (asked->best.problem->aims && !asked->best.problem->ranking)
        return N_("Under Aim, no second best plans are sought. For them, make each Aim a Total "
                  "with a limit that this plan keeps.");
    return asked->best.paper.is_asked ? N_("With exact shares, there is no second best plan.")
                                      : with_ranking(asked);
}

static outcome explain_curve(plan_inquiry *asked, answer *result) {
    return show_curve(&asked->best, is_answered(asked), result);
}

static outcome explain_changes(plan_inquiry *asked, answer *result) {
    return asked->original ? show_changes_to_original(asked, result)
                           : show_changes_to_current(&asked->best, result);
}

static const plan_part parts[] = {
    {"check", ONE_COLUMN, NEEDS_NOTHING, .explain = explain_check},
    {"level", ONE_COLUMN, NEEDS_NOTHING, .explain = explain_level},
    {"lines", TWO_COLUMNS, NEEDS_NOTHING, .explain = explain_lines},
    {"header", ONE_COLUMN, NEEDS_NO_QUESTION, .explain = explain_header},
    {"skipped", TABLE, NEEDS_READING, .show = show_skipped},
    {"x", LINED_UP, NEEDS_PLAN, .show = show_shares},
    {"delay", LINED_UP, NEEDS_PLAN, .show = show_delays},
    {"info", ONE_COLUMN, NEEDS_STANDING, .show = show_standing},
    {"rules", TABLE, NEEDS_PLAN, .show = show_rules},
    {"plan", TABLE, NEEDS_PLAN, .show = show_funded},
    {"items", TABLE, NEEDS_PLAN, .show = show_items, .objection = with_ranking},
    {"top", TABLE, NEEDS_PLAN, .show = show_top, .objection = without_runners_up},
    {"curve", TABLE, NEEDS_SEARCH, .explain = explain_curve, .objection = without_curve},
    {"changes", TABLE, NEEDS_PLAN, .explain = explain_changes, .objection = without_current},
    {"notes", NOTES, NEEDS_NOTHING, .explain = explain_notes},
    {"terms", ONE_COLUMN, NEEDS_PLAN, .explain = explain_terms},
    {"totals", TABLE, NEEDS_NOTHING, .explain = explain_totals},
    {"report", REPORT, NEEDS_PLAN, .show = show_report},
    {"items in words", TABLE, NEEDS_PLAN, show_items_in_words, NULL, with_ranking, true},
    {"top in words", TABLE, NEEDS_PLAN, show_top_in_words, NULL, without_runners_up, true},
    {"curve in words", TABLE, NEEDS_SEARCH, NULL, explain_curve, without_curve, true},
    {"changes in words", TABLE, NEEDS_PLAN, NULL, explain_changes, without_current, true},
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

/* What stands in the way of the part, if anything. */
static outcome obstacle(const plan_part *part, const plan_inquiry *asked) {
    if (part->need >= NEEDS_NOTHING)
        return OUTCOME_ANSWERED;
    if (asked->verdict != OUTCOME_ANSWERED)
        return asked->verdict;
    if (asked->status != MDLK_OK)
        return asked->status == MDLK_IMPOSSIBLE && part->need >= NEEDS_SEARCH
                   ? OUTCOME_ANSWERED
                   : outcome_of(asked->status);
    return part->need == NEEDS_PLAN && !is_answered(asked) ? OUTCOME_GAVE_UP : OUTCOME_ANSWERED;
}

/* A padded table is there to be looked at, so it can say why it is empty. */
static outcome show_part(const plan_part *part, bool is_padded, plan_inquiry *asked,
                         answer *result) {
    const outcome verdict = obstacle(part, asked);
    const bool is_sound = verdict != OUTCOME_BAD_INPUT && verdict != OUTCOME_NO_MEMORY;
    const wording objection = is_sound && part->objection ? part->objection(asked) : NULL;
    if (objection) {
        message line = part_for(&asked->best.problem->notes);
        say(&line, objection, NULL);
        return is_padded ? answer_line(result, &line) : OUTCOME_BAD_INPUT;
    }
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    return part->show ? part->show(&asked->best, result) : part->explain(asked, result);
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
                      part->shape == LINED_UP ? 1 : part->shape);
}

/* `options` are the arguments part and rows. */
static outcome answer_part(plan_source source, const range *options, memo *recent, answer *result) {
    const plan_part *part = read_part(&options[0]);
    size_t rows = 0;
    if (!part || !read_rows(&options[1], part, &rows))
        return OUTCOME_BAD_INPUT;
    plan_inquiry *original = calloc(2, sizeof *original);
    if (!original)
        return OUTCOME_NO_MEMORY;
    plan_inquiry *asked = original;
    original->source = source;
    original->verdict = OUTCOME_BAD_INPUT; /* until it is read */
    if (part->need != NEEDS_NO_QUESTION)
        read_inquiry(original, source, NULL);
    if (part->need != NEEDS_READING)
        search_inquiry(original, recent);
    /* Only its own part can show the lines to try beside a fault in the question. */
    if (source.instead &&
        (original->verdict == OUTCOME_ANSWERED ||
         (original->verdict == OUTCOME_BAD_INPUT && part->explain == explain_lines))) {
        source.is_amended = true;
        read_inquiry(++asked, source, original);
        if (part->need != NEEDS_READING)
            search_inquiry(asked, recent);
    }
    outcome verdict = show_part(part, rows > 0, asked, result);
    if (verdict == OUTCOME_ANSWERED && part->is_in_words)
        word_errors(asked->best.problem, result);
    if (rows > 0)
        verdict = pad_part(part, verdict, asked->input.problem.items.end, rows, result);
    inquiry_release(&original[0]);
    inquiry_release(&original[1]);
    free(original);
    return verdict;
}

outcome answer_plan_part(const sheet_call *request, answer *result) {
    const reference *ranges = request->references;
    return answer_part((plan_source){.list = &ranges[0], .question = &ranges[1]},
                       &request->arguments[2], request->recent, result);
}

outcome answer_what_if_part(const sheet_call *request, answer *result) {
    const reference *ranges = request->references;
    return answer_part(
        (plan_source){.list = &ranges[0], .question = &ranges[1], .instead = &ranges[2]},
        &request->arguments[3], request->recent, result);
}
