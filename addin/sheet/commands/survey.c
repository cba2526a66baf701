/* The columns of a list: their headings, and what they hold. */
#include "commands.h"
#include "commands/sample.h"
#include "text/heading.h"

#include <stdlib.h>

enum {
    LONGEST_CODE = 12,
    COMPARED_ROWS = 24, /* in which the columns are compared with each other */
    MOST_PARTS = 30     /* of a sum */
};

/* The rows of a sample that have figures. */
typedef struct figure_rows {
    const sheet_sample *sample;
    size_t count;
    size_t rows[SAMPLE_ROWS];
} figure_rows;

/* 0 for anything else. A text with two readings gets the same one in every column. */
static double number_in(const figure_rows *found, size_t index, const list_column *column) {
    const cell value = cell_in(&found->sample->table, found->rows[index],
                               column->place - found->sample->place.left);
    double number = 0;
    const reading verdict = value.kind == CELL_TEXT ? parse_with_mark(value, MARK_POINT, &number)
                                                    : read_number(value, &number);
    return verdict == READ_NUMBER ? number : 0;
}

static bool has_currency_sign(cell text) {
    for (size_t i = 0; text.kind == CELL_TEXT && i < text.length; i++)
        if (is_currency_sign(text.text[i]))
            return true;
    return false;
}

static bool survey_column(const figure_rows *found, list_column *column) {
    const sheet_sample *sample = found->sample;
    label_set values = {0};
    bool has_room = true;
    size_t steps = 0;
    size_t years = 0;
    for (size_t i = 0; has_room && i < found->count; i++) {
        const cell value =
            cell_in(&sample->table, found->rows[i], column->place - sample->place.left);
        if (is_blank_or_dash(value))
            continue;
        has_room = labels_add(&values, value, i) != LABEL_NO_MEMORY;
        if (!is_figure(value)) {
            column->texts++;
            column->longest = value.length > column->longest ? value.length : column->longest;
            column->codes += value.length <= LONGEST_CODE && is_code(value);
            continue;
        }
        column->is_money |= has_currency_sign(value);
        if (column->figures++ == 0)
            column->first_figure_row = sample->place.top + found->rows[i];
        steps += i > 0 && number_in(found, i, column) == number_in(found, i - 1, column) + 1;
        years += is_year(number_in(found, i, column));
    }
    column->is_no_amount =
        (steps >= 2 && 3 * steps > 2 * (column->figures - 1)) || years == column->figures;
    column->distinct = values.count;
    labels_release(&values);
    return has_room;
}

static bool read_format(const reference *list, list_column *column) {
    number_format format = FORMAT_PLAIN;
    cell shown = {0};
    if (column->figures > 0 &&
        !(list->access->format(list->host, column->first_figure_row, column->place, &format) &&
          list->access->shown(list->host, column->first_figure_row, column->place, &shown)))
        return false;
    column->is_no_amount |= format >= FORMAT_DATE;
    column->is_money |= format == FORMAT_MONEY || has_currency_sign(shown) ||
                        has_currency_sign(column->heading) || has_currency_sign(column->unit);
    return true;
}

static bool is_near(double first, double second) {
    return first != 0 && fabs(first - second) <= 1e-6 * fabs(first);
}

/* Totals between the projects break the pattern in some rows, so more than half are enough. */
static bool is_running_total(const figure_rows *found, const list_column *column,
                             const list_column *other) {
    const size_t count = at_most(found->count, COMPARED_ROWS);
    size_t fitting = 0;
    for (size_t i = 1; i < count && 2 * (i - fitting) <= count + 1; i++)
        fitting += is_near(number_in(found, i, other),
                           number_in(found, i, column) - number_in(found, i - 1, column));
    return fitting >= 2 && 2 * fitting > count - 1;
}

/* Looks for the columns that add up to this one, next to it on the side that `step` leads to. */
static void find_parts(const figure_rows *found, list_survey *survey, size_t whole,
                       ptrdiff_t step) {
    const size_t count = at_most(found->count, COMPARED_ROWS);
    list_column *column = &survey->columns[whole];
    double sums[COMPARED_ROWS] = {0};
    size_t part = whole + (size_t)step;
    for (size_t parts = 1; column->parts == 0 && parts <= MOST_PARTS && part < survey->count;
         parts++, part += (size_t)step) {
        size_t fitting = 0;
        for (size_t i = 0; i < count; i++) {
            sums[i] += number_in(found, i, &survey->columns[part]);
            fitting += is_near(sums[i], number_in(found, i, column));
        }
        if (parts >= 2 && fitting >= 2 && 4 * fitting > 3 * count) {
            column->first_part = at_most(part, whole + 1);
            column->parts = parts;
        }
    }
}

static void compare_columns(const figure_rows *found, list_survey *survey) {
    for (size_t i = 0; i < survey->count; i++) {
        list_column *column = &survey->columns[i];
        for (size_t other = 0; other < survey->count && !column->is_no_amount; other++)
            column->is_no_amount =
                other != i && is_running_total(found, column, &survey->columns[other]);
        find_parts(found, survey, i, -1);
        find_parts(found, survey, i, 1);
    }
}

static outcome survey_sample(const reference *list, const sheet_sample *sample,
                             list_survey *survey) {
    const range *table = &sample->table;
    const size_t header = next_header(table, 0);
    if (header == NO_ROW)
        return OUTCOME_BAD_INPUT;
    figure_rows found = {.sample = sample};
    for (size_t row = header; (row = next_figures(table, row + 1)) != NO_ROW;)
        found.rows[found.count++] = row;
    survey->header_row = sample->place.top + header;
    survey->last_row =
        sample->place.top +
        (list->used_rows > table->rows ? list->used_rows - 1 : found.rows[found.count - 1]);
    const bool has_units = may_hold_headings(table, header + 1);
    for (size_t place = 0; place < table->columns; place++) {
        const cell heading = heading_of(table, header, place);
        if (is_blank(heading) || (heading.kind == CELL_NUMBER && isnan(heading.number)))
            continue;
        list_column *column = &survey->columns[survey->count++];
        *column = (list_column){heading, has_units ? cell_in(table, header + 1, place) : (cell){0},
                                .place = sample->place.left + place};
        if (!survey_column(&found, column) || !read_format(list, column))
            return OUTCOME_NO_MEMORY;
    }
    compare_columns(&found, survey);
    return OUTCOME_ANSWERED;
}

outcome survey_list(const reference *list, list_survey *survey) {
    survey->count = 0;
    if (!list->access)
        return OUTCOME_BAD_INPUT;
    const rectangle first_rows = {list->whole.top, list->whole.left,
                                  at_most(list->used_rows, SAMPLE_ROWS),
                                  at_most(list->used_columns, MOST_HEADINGS)};
    sheet_sample sample;
    const outcome verdict = take_sample(list, first_rows, &sample)
                                ? survey_sample(list, &sample, survey)
                                : OUTCOME_NO_MEMORY;
    free(sample.cells);
    return verdict;
}

static bool is_same_heading(cell first, cell second) {
    label_set one = {0};
    const uint32_t known = labels_add(&one, first, 0);
    const bool is_same = is_label(known) && labels_find(&one, second) == known;
    labels_release(&one);
    return is_same;
}

typedef struct stem_search {
    cell wanted;
    bool is_found;
} stem_search;

static void compare_stem(void *context, cell stem) {
    stem_search *search = context;
    search->is_found |= is_same_heading(stem, search->wanted);
}

size_t column_headed(const list_survey *survey, cell heading) {
    size_t with_unit = NO_COLUMN;
    size_t fitting = 0;
    for (size_t i = 0; i < survey->count; i++) {
        if (is_same_heading(survey->columns[i].heading, heading))
            return i;
        stem_search search = {heading, false};
        visit_stems(survey->columns[i].heading, compare_stem, &search);
        if (search.is_found || is_same_heading(survey->columns[i].unit, heading)) {
            with_unit = i;
            fitting++;
        }
    }
    return fitting == 1 ? with_unit : NO_COLUMN;
}

static ruling ruling_of(cell word) {
    if (is_one_of(word, WORDS("must", "committed", "mandatory", "statutory", "contracted")))
        return RULING_MUST;
    if (is_one_of(word,
                  WORDS("never", "excluded", "rejected", "cancelled", "canceled", "withdrawn")))
        return RULING_NEVER;
    return RULING_OPEN;
}

outcome read_status_words(const reference *list, const list_survey *survey, size_t column,
                          status_words *status) {
    status->count = 0;
    if (column == NO_COLUMN)
        return OUTCOME_ANSWERED;
    const rectangle from_header = {survey->header_row, survey->columns[column].place,
                                   list->whole.top + list->used_rows - survey->header_row, 1};
    sheet_sample sample;
    label_set seen = {0};
    bool has_room = take_sample(list, from_header, &sample);
    for (size_t row = 1; has_room && row < from_header.rows && status->count < MOST_WORDS; row++) {
        const cell word = sample.cells[row];
        if (is_blank_or_dash(word) || read_alike(word, survey->columns[column].heading))
            continue;
        has_room = labels_add(&seen, word, row) != LABEL_NO_MEMORY;
        if (has_room && seen.count > status->count) {
            status->words[status->count] = word;
            status->rulings[status->count++] = ruling_of(word);
        }
    }
    labels_release(&seen);
    free(sample.cells);
    return has_room ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}
