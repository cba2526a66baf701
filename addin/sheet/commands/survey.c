/* The columns of a list: their headings, and what they hold. */
#include "cells/labels.h"
#include "commands.h"
#include "commands/sample.h"
#include "text/characters.h"
#include "text/heading.h"
#include "text/words.h"

#include <math.h>
#include <stdlib.h>

static bool survey_column(const sheet_sample *sample, size_t header, size_t column,
                          list_column *found) {
    label_set values = {0};
    bool has_room = true;
    double last = NAN;
    for (size_t row = header + 1; has_room && row < sample->place.rows; row++) {
        const cell value = sampled(sample, row, column);
        if (is_blank_or_dash(value) || !has_figure(sample, row))
            continue;
        has_room = labels_add(&values, value, row) != LABEL_NO_MEMORY;
        if (is_figure(value) && found->figures++ == 0)
            found->first_figure_row = sample->place.top + row;
        if (value.kind == CELL_NUMBER) {
            found->codes += value.number == last + 1;
            last = value.number;
        } else if (!is_figure(value)) {
            found->texts++;
            found->longest = value.length > found->longest ? value.length : found->longest;
            found->codes += is_code(value);
        }
    }
    found->distinct = values.count;
    labels_release(&values);
    return has_room;
}

static outcome survey_sample(const sheet_sample *sample, list_survey *survey) {
    const size_t header = next_header(sample, 0);
    if (header == NO_ROW)
        return OUTCOME_BAD_INPUT;
    survey->header_row = sample->place.top + header;
    for (size_t column = 0; column < sample->place.columns; column++) {
        const cell heading = heading_of(sample, header, column);
        if (is_blank(heading) || (heading.kind == CELL_NUMBER && isnan(heading.number)))
            continue;
        list_column *found = &survey->columns[survey->count++];
        *found = (list_column){.heading = heading, .place = sample->place.left + column};
        if (!survey_column(sample, header, column, found))
            return OUTCOME_NO_MEMORY;
    }
    return OUTCOME_ANSWERED;
}

outcome survey_list(const reference *list, list_survey *survey) {
    survey->count = 0;
    if (!list->access)
        return OUTCOME_BAD_INPUT;
    const rectangle first_rows = {list->whole.top, list->whole.left,
                                  list->used_rows < SAMPLE_ROWS ? list->used_rows : SAMPLE_ROWS,
                                  list->used_columns < MOST_HEADINGS ? list->used_columns
                                                                     : MOST_HEADINGS};
    sheet_sample sample;
    const outcome verdict =
        take_sample(list, first_rows, &sample) ? survey_sample(&sample, survey) : OUTCOME_NO_MEMORY;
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
        if (search.is_found) {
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
