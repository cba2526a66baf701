#include "cells/rows/apart.h"

#include "cells/rows/groups.h"

#include <stdlib.h>

/* Bounds on the work for a list in which thousands of names have such a word. */
#define MOST_COMPARISONS 2e7
enum {
    MOST_SURVEYS = 32,  /* of the whole list */
    MOST_SUMMARIES = 12 /* in a run */
};

typedef struct suspect {
    list_row *row;
    size_t added;
    bool is_total;
} suspect;

/* Its name is written in the first row of its group, at least. */
static bool is_suspect(const row_list *list, const name_groups *groups, const list_row *row) {
    return row->kind == ROW_ITEM && is_label(row->name) &&
           is_word_for_total(list->rows[groups->of[row->name].first].word);
}

static void compare(const row_list *list, const running_sums *sums, suspect *suspects,
                    size_t count) {
    for (suspect *next = suspects; next < suspects + count; next++)
        if (next->added == 0 && next->row->forms & (FORM_YEAR | FORM_AMOUNT))
            next->added = sums_match(sums, figures_of(list, next->row));
}

static void find_sums(const row_list *list, name_groups *groups, suspect *suspects, size_t count) {
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && !is_suspect(list, groups, row) && is_label(row->name))
            sums_add_item(&groups->sums, figures_of(list, row));
    compare(list, &groups->sums, suspects, count);
    for (size_t other = 1; other < count; other++) /* which may be items, as is a total station */
        sums_add_item(&groups->sums, figures_of(list, suspects[other].row));
    compare(list, &groups->sums, suspects, 1);
    /* The first needs no others of its name to agree if it adds up all the rest. */
    suspects->is_total = suspects->added == groups->sums.items[0] && suspects->added > 2;
    const size_t fewest = list->named_by == LABELS ? 1 : 2; /* one name makes no group */
    double comparisons = 0;
    for (size_t name = 0; name < list->names->count && comparisons < MOST_COMPARISONS; name++)
        if (groups->of[name].count >= fewest &&
            !is_word_for_total(list->rows[groups->of[name].first].word)) {
            add_up_group(groups, list, groups->of[name]);
            compare(list, &groups->sums, suspects, count);
            comparisons += (double)count;
        }
}

static bool confirm_totals(name_groups *groups, suspect *suspects, size_t count) {
    size_t evidence = 0; /* two items add up to a third too easily */
    for (suspect *next = suspects; next < suspects + count; next++) {
        next->row->adds_up = next->added > 0;
        groups->of[next->row->name].count -= next->row->adds_up;
    }
    for (suspect *next = suspects; next < suspects + count; next++) {
        next->is_total |= groups->of[next->row->name].count == 0;
        evidence += next->is_total ? next->added - 1 : 0;
    }
    for (suspect *next = suspects; evidence >= 2 && next < suspects + count; next++)
        if (next->is_total) {
            next->row->kind = ROW_TOTALS;
            next->row->is_apart = true;
        }
    return evidence >= 2;
}

bool set_totals_apart(row_list *list) {
    bool has_any = false;
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        has_any |= row->kind == ROW_ITEM && is_word_for_total(row->word);
    if (!has_any)
        return false;
    suspect *suspects = malloc(list->count * sizeof *suspects);
    name_groups groups = {0};
    has_any = has_memory(list->faults, suspects != NULL) && groups_start(&groups, list);
    if (has_any) {
        size_t count = 0;
        for (list_row *row = list->rows; row < rows_end(list); row++)
            if (is_suspect(list, &groups, row))
                suspects[count++] = (suspect){.row = row};
        find_sums(list, &groups, suspects, count);
        has_any = confirm_totals(&groups, suspects, count);
    }
    groups_release(&groups);
    free(suspects);
    return has_any;
}

void suppose_statistics(row_list *list) {
    for (list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && is_word_for_statistic(row->word)) {
            row->kind = ROW_TOTALS;
            row->is_apart = true;
        }
}

static int by_value(const void *first, const void *second) {
    const double difference = *(const double *)first - *(const double *)second;
    return (difference > 0) - (difference < 0);
}

static double statistic(summary_word word, double *values, size_t count) {
    if (word == WORD_MEDIAN) {
        qsort(values, count, sizeof *values, by_value);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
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
        const double shown = figures_of(list, row)[figure].number;
        size_t count = 0;
        for (const list_row *item = first; !isnan(shown) && item < end; item++)
            if (item->kind == ROW_ITEM && !isnan(figures_of(list, item)[figure].number))
                values[count++] = figures_of(list, item)[figure].number;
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
        if (is_supposed(row) && refuted & 1U << row->word) {
            row->kind = ROW_ITEM;
            row->is_apart = false;
        }
    return refuted != 0;
}
