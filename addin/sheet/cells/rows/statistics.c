#include "cells/rows/apart.h"

#include <stdlib.h>

/* Bounds on the work for a list in which thousands of rows have such a name. */
enum {
    MOST_SURVEYS = 32,  /* of the whole list */
    MOST_SUMMARIES = 12 /* in a run */
};

void suppose_statistics(row_list *list) {
    for (list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && is_word_for_statistic(row->word))
            set_apart(row, true);
}

static void sift_down(double *heap, size_t count, size_t place) {
    const double value = heap[place];
    for (size_t child = 2 * place + 1; child < count; place = child, child = 2 * child + 1) {
        child += child + 1 < count && heap[child + 1] > heap[child];
        if (heap[child] <= value)
            break;
        heap[place] = heap[child];
    }
    heap[place] = value;
}

/* Takes the larger half off a heap. */
static double median(double *values, size_t count) {
    for (size_t place = count / 2; place-- > 0;)
        sift_down(values, count, place);
    double above = values[0];
    for (size_t left = count; left > (count + 1) / 2; sift_down(values, left, 0)) {
        above = values[0];
        values[0] = values[--left];
    }
    return count % 2 ? values[0] : (values[0] + above) / 2;
}

static double statistic(summary_word word, double *values, size_t count) {
    if (word == WORD_MEDIAN)
        return median(values, count);
    double result = values[0];
    for (size_t i = 1; i < count; i++)
        result = word == WORD_MEAN      ? result + values[i]
                 : word == WORD_MINIMUM ? fmin(result, values[i])
                                        : fmax(result, values[i]);
    return word == WORD_MEAN ? result / (double)count : result;
}

/* To its last decimal, or to tens and so on as long as two digits are left. */
static bool is_rounding_of(double shown, double exact) {
    const double size = fabs(shown);
    double unit = 1;
    while (100 * unit <= size && fmod(size, 10 * unit) == 0)
        unit *= 10;
    while (!is_same_sum(size / unit, round(size / unit), size / unit))
        unit /= 10;
    return fabs(shown - exact) <= unit / 2 + 1e-9 * size;
}

/* Of the items from `first` up to `end`. */
static bool is_statistic_of(const row_list *list, const list_row *row, const list_row *first,
                            const list_row *end, double *values) {
    for (size_t figure = 0; figure < list->width; figure++) {
        const double shown = figures_of(list, row)[figure];
        size_t count = 0;
        for (const list_row *item = first; !isnan(shown) && item < end; item++)
            if (item->kind == ROW_ITEM && !isnan(figures_of(list, item)[figure]))
                values[count++] = figures_of(list, item)[figure];
        if (!isnan(shown) &&
            (count == 0 || !is_rounding_of(shown, statistic(row->word, values, count))))
            return false;
    }
    return row->forms & FORMS_OF_NUMBERS;
}

/* The run of items, with one label if they have labels, that ends just above the row. */
static const list_row *section_above(const row_list *list, const list_row *row) {
    const list_row *end = row;
    while (end > list->rows && row - end < MOST_SUMMARIES && end[-1].kind != ROW_ITEM)
        end--;
    const list_row *first = end;
    while (first > list->rows && first[-1].kind == ROW_ITEM &&
           (list->named_by != LABELS || first[-1].name == end[-1].name))
        first--;
    return first;
}

static bool is_supposed(const list_row *row) {
    return row->is_apart && is_word_for_statistic(row->word);
}

bool refute_statistics(row_list *list) {
    double *values = NULL;
    size_t surveys = 0;
    unsigned refuted = 0; /* a flag for each word */
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        if (!is_supposed(row) || refuted & 1U << row->word)
            continue;
        values = values ? values : malloc(list->count * sizeof *values);
        if (!has_memory(list->faults, values != NULL))
            return false;
        if (!is_statistic_of(list, row, section_above(list, row), row, values) &&
            (surveys++ >= MOST_SURVEYS ||
             !is_statistic_of(list, row, list->rows, rows_end(list), values)))
            refuted |= 1U << row->word;
    }
    free(values);
    for (list_row *row = list->rows; refuted && row < rows_end(list); row++)
        if (is_supposed(row) && refuted & 1U << row->word)
            set_apart(row, false);
    return refuted != 0;
}
