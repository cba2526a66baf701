#include "table/read/condition.h"

#include "table/read/comparison.h"
#include "table/read/missing.h"
#include "text/heading.h"
#include "text/language.h"
#include "text/parts.h"

#include <stdlib.h>

/* Items and values that may be looked at, for all lines together: about a second. */
enum {
    MOST_WORK = 200000000,
    WORK_PER_VALUE = 20
};

typedef struct condition {
    picker *state;
    grouping *groups;
    const question_line *line;
    bool *is_picked; /* per item */
    size_t parts;
    bool is_negated;
    const label *unfit; /* a value that the condition cannot judge */
} condition;

bool charge_line(picker *state, const question_line *line, uint64_t work) {
    state->work += work;
    if (state->work > MOST_WORK)
        complain_of_line(state->faults, line, UNDER_IS,
                         N_("The lines up to this one look at the projects more often than the "
                            "limit for a table this long. Use fewer."),
                         NULL);
    return is_clean(state->faults);
}

static bool can_afford(const condition *test, uint64_t work) {
    return charge_line(test->state, test->line, work);
}

static uint32_t find_value(const condition *test, value_index *index, cell text) {
    const uint32_t found = labels_find(&index->values, text);
    has_memory(test->state->faults, found != LABEL_NO_MEMORY);
    return found;
}

static bool mark(condition *test, const value_index *index, uint32_t value) {
    const pick picked = is_label(value) ? pick_value(index, value) : (pick){0};
    for (size_t i = 0; i < picked.count; i++)
        test->is_picked[picked.members[i]] = true;
    test->state->work += picked.count;
    return picked.count > 0;
}

/* A logical cell reaches us as 1 or 0. Y and N are yes and no. */
static uint32_t find_synonym(const condition *test, value_index *index, cell text) {
    static const struct {
        const char *word;
        cell synonym;
    } pairs[] = {{"true", {.kind = CELL_NUMBER, .number = 1}},
                 {"false", {.kind = CELL_NUMBER, .number = 0}},
                 {"yes", LITERAL(u"y")},
                 {"y", LITERAL(u"yes")},
                 {"no", LITERAL(u"n")},
                 {"n", LITERAL(u"no")}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
        if (is_one_of(text, WORDS(pairs[i].word)))
            return find_value(test, index, pairs[i].synonym);
    return LABEL_UNKNOWN;
}

static bool mark_equal(condition *test, value_index *index, cell text) {
    const bool as_synonym = mark(test, index, find_synonym(test, index, text));
    return mark(test, index, find_value(test, index, text)) || as_synonym;
}

static uint32_t values_to_scan(const condition *test) {
    const uint32_t count = test->groups->cells.values.count;
    return can_afford(test, (uint64_t)count * WORK_PER_VALUE) ? count : 0;
}

static bool mark_yes(condition *test) {
    const value_index *cells = &test->groups->cells;
    const uint32_t count = values_to_scan(test);
    bool has_any = false;
    for (uint32_t value = 0; value < count; value++) {
        const cell written = cells->values.labels[value].written;
        const language *spoken = test->state->faults->line.spoken;
        double number = spoken && read_alike(written, text_in(spoken, N_("yes")));
        const bool is_translated =
            number > 0 || (spoken && read_alike(written, text_in(spoken, N_("no"))));
        if (!is_translated && read_lower(written, &number) != READ_NUMBER)
            test->unfit = test->unfit ? test->unfit : &cells->values.labels[value];
        else if (number > 0)
            has_any |= mark(test, cells, value);
    }
    test->state->has_named_value |= has_any;
    return has_any;
}

/* For a yes or a no that no item has in that spelling, as when TRUE is text in the column. */
static bool mark_same_answer(condition *test, cell text) {
    if (is_one_of(text, WORDS("yes", "true")))
        return mark_yes(test);
    const bool is_no = is_one_of(text, WORDS("no", "false"));
    if (!is_no && !(text.kind == CELL_NUMBER && (text.number == 0 || text.number == 1)))
        return false;
    const value_index *cells = &test->groups->cells;
    const uint32_t count = values_to_scan(test);
    bool has_any = false;
    for (uint32_t value = 0; value < count; value++) {
        double number;
        if (read_upper(cells->values.labels[value].written, &number) == READ_NUMBER &&
            number == (is_no ? 0 : text.number))
            has_any |= mark(test, cells, value);
    }
    return has_any;
}

/* The other values may settle a text such as 1,200. */
static bool read_value(const label_set *values, uint32_t value, decimal_mark mark, double *number) {
    const cell written = values->labels[value].written;
    return label_number(values, value, number) ||
           (written.kind == CELL_TEXT && parse_with_mark(written, mark, number) == READ_NUMBER);
}

static void mark_numbers(condition *test, const comparison *wanted) {
    const value_index *cells = &test->groups->cells;
    const uint32_t count = values_to_scan(test);
    decimal_mark shown = MARK_UNKNOWN;
    for (uint32_t value = 0; value < count; value++)
        shown |= mark_shown_by(cells->values.labels[value].written);
    for (uint32_t value = 0; value < count; value++) {
        double number;
        if (read_value(&cells->values, value, shown, &number)) {
            if (admits_number(wanted, number))
                mark(test, cells, value);
        } else if (!test->unfit && wanted->admits != IS_EQUAL) {
            test->unfit = &cells->values.labels[value];
        }
    }
}

static void refuse(const condition *test, wording words, cell text) {
    if (test->state->notes)
        complain_of_line(test->state->faults, test->line, UNDER_IS, words, VALUES(a_value(text)));
}

/* The operand joins a copy of the values, as only labels of one set can be compared. */
static void mark_texts(condition *test, const comparison *wanted) {
    const value_index *cells = &test->groups->cells;
    const uint32_t count = values_to_scan(test);
    label_set texts = {0};
    const uint32_t operand = labels_add(&texts, wanted->operand, 0);
    has_memory(test->state->faults, is_label(operand));
    for (uint32_t value = 0; value < count && can_afford(test, WORK_PER_VALUE); value++) {
        const cell written = cells->values.labels[value].written;
        const uint32_t text = labels_add(&texts, written, 0);
        if (!has_memory(test->state->faults, is_label(text)) || written.kind != CELL_TEXT)
            continue;
        const unsigned order = text == operand                         ? IS_EQUAL
                               : label_precedes(&texts, text, operand) ? IS_LESS
                               : label_precedes(&texts, operand, text) ? IS_GREATER
                                                                       : 0;
        if (order == 0)
            refuse(
                test,
                N_("Where {value} comes in the alphabet depends on the language. List the values."),
                written);
        else if (order & wanted->admits)
            mark(test, cells, value);
    }
    labels_release(&texts);
}

/* As in COUNTIF, the whole cell is compared, and a blank one is unequal to any value. */
static void mark_comparison(condition *test, comparison wanted) {
    value_index *cells = &test->groups->cells;
    const bool is_unequal = wanted.admits == IS_UNEQUAL;
    const bool by_equality = is_unequal || wanted.admits == IS_EQUAL;
    if (by_equality) {
        test->is_negated |= is_unequal != (wanted.read_as == READ_BLANK);
        wanted.admits = IS_EQUAL;
    }
    double unused;
    if (by_equality && wanted.read_as == READ_BLANK) {
        for (uint32_t value = values_to_scan(test); value-- > 0;)
            mark(test, cells, value);
    } else if (by_equality && wanted.read_as != READ_AMBIGUOUS) {
        mark_equal(test, cells, wanted.operand);
        if (wanted.read_as == READ_NUMBER)
            mark_numbers(test, &wanted);
    } else if (wanted.read_as == READ_NUMBER) {
        mark_numbers(test, &wanted);
    } else if (wanted.read_as == READ_AMBIGUOUS) {
        refuse(
            test,
            N_("{value} has two readings, as thousands or as a decimal. Type it without the mark."),
            wanted.operand);
    } else if (read_number(wanted.operand, &unused) == READ_WORDS && !has_digit(wanted.operand)) {
        mark_texts(test, &wanted);
    } else {
        refuse(test,
               N_("{value} is no number to compare with. Write it as in >50, or >2027-03-31 for a "
                  "date."),
               wanted.operand);
    }
}

bool asks_for_no_number(cell is) {
    return is_word_for(is, NOT_A_NUMBER);
}

bool is_no_number(cell value) {
    double unused;
    const reading verdict = read_number(value, &unused);
    return verdict == READ_BLANK || verdict == READ_WORDS || verdict == READ_ERROR;
}

/* Blanks, dashes and errors are no values, so these are picked by their cells. */
static void mark_cells(condition *test, bool (*is_wanted)(cell value)) {
    const item_rows *rows = test->state->rows;
    const range *table = &test->state->faults->arguments[TABLE_LIST];
    for (size_t item = 0; item < rows->count && can_afford(test, WORK_PER_VALUE); item++)
        test->is_picked[item] |= is_wanted(cell_in(table, rows->row[item], test->line->where));
}

static bool is_one_condition(void *context, cell text) {
    const condition *test = context;
    const comparison wanted = read_comparison(text);
    return is_label(find_value(test, named_values(test->groups), text)) ||
           (wanted.admits && (wanted.read_as != READ_WORDS ||
                              is_label(find_value(test, &test->groups->cells, wanted.operand))));
}

static void mark_part(void *context, cell text) {
    condition *test = context;
    if (!can_afford(test, 0))
        return;
    const comparison wanted = read_comparison(text);
    test->parts++;
    if (mark_equal(test, named_values(test->groups), text))
        test->state->has_named_value = true;
    else if (asks_for_no_number(text))
        mark_cells(test, is_no_number);
    else if (wanted.admits)
        mark_comparison(test, wanted);
    else if (!mark_same_answer(test, text) && test->state->notes &&
             can_afford(test, (uint64_t)test->state->rows->end * WORK_PER_VALUE))
        review_missing(test->state, &named_values(test->groups)->values, test->line, text);
}

static void mark_items(condition *test) {
    const question_line *line = test->line;
    message *notes = test->state->notes;
    bool has_yes = true;
    if (is_blank(line->is))
        has_yes = mark_yes(test);
    else if (is_dash(line->is))
        mark_cells(test, is_dash);
    else
        visit_parts(line->is, (part_visitor){is_one_condition, mark_part, test});
    if (test->is_negated && test->parts > 1)
        refuse(test, N_("{value} may mean either or both. Give <> or a lone = a line of its own."),
               line->is);
    else if (test->parts == 0 && !is_blank_or_dash(line->is))
        refuse(test, N_("{value} names no value. Type one, or clear the cell."), line->is);
    const cell where = shown_cell(line, UNDER_WHERE);
    if (notes && !has_yes)
        note(notes, N_("No project has yes as its {column}, which a blank Is asks for."),
             VALUES(a_name(where)));
    else if (notes && test->unfit)
        note(
            notes,
            read_comparison(line->is).admits
                ? N_("{value} under {column}, in row {row}, is not picked, as it is no number.")
                : N_("{value} under {column}, in row {row}, is not picked, as it is neither yes "
                     "nor no."),
            VALUES(a_name(test->unfit->written), a_name(where),
                   row_number(&test->state->faults->arguments[TABLE_LIST], test->unfit->position)));
}

static pick collect(const condition *test) {
    pick picked = {0};
    size_t count = 0;
    for (size_t item = 0; item < test->groups->item_count; item++)
        count += test->is_picked[item] != test->is_negated;
    picked.members = picked.owned = calloc(count + 1, sizeof *picked.owned);
    if (has_memory(test->state->faults, picked.owned != NULL))
        for (uint32_t item = 0; item < test->groups->item_count; item++)
            if (test->is_picked[item] != test->is_negated)
                picked.owned[picked.count++] = item;
    return picked;
}

pick pick_items(picker *state, grouping *groups, const question_line *line) {
    condition test = {.state = state, .groups = groups, .line = line};
    value_index *index = named_values(groups);
    const uint32_t value = find_value(&test, index, line->is);
    state->has_named_value = is_label(value);
    if (is_label(value) && !is_label(find_synonym(&test, index, line->is))) {
        const pick picked = pick_value(index, value);
        can_afford(&test, picked.count);
        return picked;
    }
    pick picked = {0};
    test.is_picked = calloc(groups->item_count + 1, sizeof *test.is_picked);
    if (has_memory(state->faults, test.is_picked != NULL) &&
        can_afford(&test, groups->item_count)) {
        mark_items(&test);
        picked = collect(&test);
    }
    free(test.is_picked);
    return picked;
}
