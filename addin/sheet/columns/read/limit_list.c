#include "columns/read/limit_list.h"

#include "cells/range.h"
#include "cells/sums.h"
#include "text/characters.h"
#include "text/heading.h"

/* The positions of a list that hold its entries. */
typedef struct list {
    size_t start;
    size_t end;
    size_t length;
    bool counts_blanks; /* as blank limits; otherwise they are skipped */
} list;

/* Finds the numbers, and in `top` the first position below the headers. */
static list find_numbers(complaint *faults, size_t *top) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    list numbers = {0};
    *top = 0;
    for (size_t position = 0; position < cell_count(cells); position++) {
        double unused;
        const reading verdict = read_amount(cell_of(cells, position), &unused);
        if (verdict == READ_WORDS && numbers.length == 0) {
            *top = position + 1;
        } else if (verdict != READ_BLANK) {
            if (verdict != READ_NUMBER)
                complain_of_number(faults, ARGUMENT_LIMITS, position, verdict);
            if (numbers.length++ == 0)
                numbers.start = position;
            numbers.end = position + 1;
        }
    }
    if (*top > 0 && (numbers.length == 0 || is_failed_number(cell_of(cells, *top - 1))))
        complain_of_number(faults, ARGUMENT_LIMITS, *top - 1, READ_WORDS);
    return numbers;
}

/* The highest label if all are whole numbers from 1, else more than any list is long. */
static size_t highest_label(const division_list *divisions) {
    double highest = 0;
    for (uint32_t division = 0; division < divisions->staffed_count; division++) {
        double number;
        if (!label_number(&divisions->names, division, &number) || number < 1 ||
            number > MAX_CELLS || number != floor(number))
            return SIZE_MAX;
        highest = fmax(highest, number);
    }
    return (size_t)highest;
}

/* A blank may be a gap or a blank limit. It is a gap, unless only counting it gives each division
 * exactly its entry. */
static list choose_entries(complaint *faults, const division_list *divisions, list numbers,
                           size_t top, size_t highest) {
    if (numbers.length >= highest || numbers.length == divisions->staffed_count)
        return numbers;
    const size_t bottom = cell_count(&faults->arguments[ARGUMENT_LIMITS]);
    const list with_blanks[] = {{numbers.start, numbers.end, numbers.end - numbers.start, true},
                                {top, bottom, bottom - top, true}};
    for (size_t i = 0; i < 2; i++)
        if (with_blanks[i].length == highest || with_blanks[i].length == divisions->staffed_count)
            return with_blanks[i];
    return numbers;
}

static double number_at(const range *cells, size_t position) {
    double number = 0;
    (void)read_amount(cell_of(cells, position), &number);
    return number;
}

/* One number more than there are divisions, which adds up the others, is a row of totals. */
static bool drop_total(const range *cells, const division_list *divisions, list *numbers) {
    if (numbers->length != divisions->staffed_count + (size_t)1)
        return false;
    double sum = 0;
    double size = 0;
    size_t terms = 0;
    size_t end = numbers->start;
    for (size_t position = numbers->start; position + 1 < numbers->end; position++) {
        sum += number_at(cells, position);
        terms += number_at(cells, position) != 0;
        size += fabs(number_at(cells, position));
        end = is_blank(cell_of(cells, position)) ? end : position + 1;
    }
    if (terms < 2 || !is_same_sum(number_at(cells, numbers->end - 1), sum, size))
        return false;
    numbers->end = end;
    numbers->length--;
    return true;
}

/* A year over the list would shift every limit to the next division. */
static void check_first_number(complaint *faults, const division_list *divisions, list numbers) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    if (numbers.length == divisions->staffed_count + (size_t)1 &&
        is_year(number_at(cells, numbers.start)) && number_at(cells, numbers.end - 1) != 0)
        complain(faults, ARGUMENT_LIMITS, numbers.start,
                 N_("{number} may be a header, as it looks like a year and there is one limit too "
                    "many. Leave it out of the range."),
                 VALUES(a_name(cell_of(cells, numbers.start))));
}

static void check_order(complaint *faults, const division_list *divisions) {
    const label *labels = divisions->names.labels;
    for (uint32_t division = 1; division < divisions->staffed_count; division++)
        if (!label_precedes(&divisions->names, division - 1, division)) {
            complain(
                faults, ARGUMENT_LIMITS, WHOLE_ARGUMENT,
                N_("It is unclear which limit is whose, as division {first} comes before {second}. "
                   "Select the names too: a table of division and limit."),
                VALUES(a_name(labels[division - 1].written), a_name(labels[division].written)));
            return;
        }
}

static void assign_entries(complaint *faults, const limit_kind *kind, division_list *divisions,
                           list entries, bool by_number) {
    for (size_t position = entries.start; position < entries.end; position++) {
        double limit = kind->if_blank;
        if (read_optional(faults, ARGUMENT_LIMITS, position, kind->read, &limit) == READ_BLANK &&
            !entries.counts_blanks)
            continue;
        const size_t entry = divisions->listed_count;
        const uint32_t division =
            by_number ? labels_add(&divisions->names, count_cell(entry + 1), position)
                      : (uint32_t)entry;
        if (!has_memory(faults, is_label(division)))
            return;
        set_limit(divisions, division, limit);
    }
}

/* One number under a division's name, or among blanks, may not be meant for all. */
static void check_lone_number(complaint *faults, division_list *divisions, size_t top) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    const bool is_named =
        top > 0 && is_label(find_division(faults, divisions, cell_of(cells, top - 1)));
    if (divisions->staffed_count > 1 &&
        (is_named || cell_count(cells) - top >= divisions->staffed_count))
        complain(faults, ARGUMENT_LIMITS, WHOLE_ARGUMENT,
                 N_("It is unclear whether its one number is for one division or for all. Select "
                    "that cell alone, or a table of division and limit."),
                 NULL);
}

static void assign_to_all(complaint *faults, const limit_kind *kind, division_list *divisions,
                          list numbers) {
    double limit = kind->if_blank;
    if (numbers.length > 0)
        read_optional(faults, ARGUMENT_LIMITS, numbers.start, kind->read, &limit);
    for (uint32_t division = 0; division < divisions->staffed_count; division++)
        set_limit(divisions, division, limit);
}

void read_limit_list(complaint *faults, const limit_kind *kind, division_list *divisions) {
    size_t top;
    list numbers = find_numbers(faults, &top);
    const size_t highest = highest_label(divisions);
    if (highest != numbers.length) {
        divisions->totals_skipped =
            drop_total(&faults->arguments[ARGUMENT_LIMITS], divisions, &numbers);
        check_first_number(faults, divisions, numbers);
    }
    const list entries = choose_entries(faults, divisions, numbers, top, highest);
    if (!is_clean(faults) || !reserve_limits(faults, kind, divisions, entries.length))
        return;
    if (entries.length == 1)
        check_lone_number(faults, divisions, top);
    if (numbers.length == 0 || entries.length == 1) {
        assign_to_all(faults, kind, divisions, numbers);
    } else if (entries.length >= highest) {
        assign_entries(faults, kind, divisions, entries, true);
    } else if (entries.length == divisions->staffed_count) {
        check_order(faults, divisions);
        assign_entries(faults, kind, divisions, entries, false);
    } else {
        complain(faults, ARGUMENT_LIMITS, WHOLE_ARGUMENT,
                 PLURAL("The list has {limits} limits, but the items have {count} division. Select "
                        "the names too: a table of division and limit.",
                        "The list has {limits} limits, but the items have {count} divisions. "
                        "Select the names too: a table of division and limit."),
                 VALUES(a_count(entries.length), a_count(divisions->staffed_count)));
    }
}
