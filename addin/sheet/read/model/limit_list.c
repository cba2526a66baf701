#include "read/model/limit_list.h"

#include "read/model/arguments.h"
#include "read/range.h"
#include "text/heading.h"

/* The positions of a list that hold its entries. */
typedef struct list {
    size_t start;
    size_t end;
    size_t length;
    bool counts_blanks; /* as minimums of 0; otherwise they are skipped */
} list;

/* Finds the numbers, and in `top` the first position below the headers. */
static list find_numbers(complaint *faults, size_t *top) {
    const range *cells = &faults->arguments[ARGUMENT_MINIMUMS];
    list numbers = {0};
    *top = 0;
    for (size_t position = 0; position < cell_count(cells); position++) {
        double unused;
        const reading verdict = read_number(cell_of(cells, position), &unused);
        if (verdict == READ_WORDS && numbers.length == 0) {
            *top = position + 1;
        } else if (verdict != READ_BLANK) {
            if (verdict != READ_NUMBER)
                complain_of_number(faults, ARGUMENT_MINIMUMS, position, verdict);
            if (numbers.length++ == 0)
                numbers.start = position;
            numbers.end = position + 1;
        }
    }
    if (*top > 0 && (numbers.length == 0 || is_failed_number(cell_of(cells, *top - 1))))
        complain_of_number(faults, ARGUMENT_MINIMUMS, *top - 1, READ_WORDS);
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

/* A blank may be a gap or a minimum of 0. It is a gap, unless only counting it gives each division
 * exactly its entry. */
static list choose_entries(complaint *faults, const division_list *divisions, list numbers,
                           size_t top, size_t highest) {
    if (numbers.length >= highest || numbers.length == divisions->staffed_count)
        return numbers;
    const size_t bottom = cell_count(&faults->arguments[ARGUMENT_MINIMUMS]);
    const list with_blanks[] = {{numbers.start, numbers.end, numbers.end - numbers.start, true},
                                {top, bottom, bottom - top, true}};
    for (size_t i = 0; i < 2; i++)
        if (with_blanks[i].length == highest || with_blanks[i].length == divisions->staffed_count)
            return with_blanks[i];
    return numbers;
}

static void check_order(complaint *faults, const division_list *divisions) {
    const label *labels = divisions->names.labels;
    for (uint32_t division = 1; division < divisions->staffed_count; division++)
        if (!label_precedes(&divisions->names, division - 1, division)) {
            complain(faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                     "it is unclear which minimum is whose, as division {} comes before {}. Select "
                     "the names too: a table of division and minimum.",
                     VALUES(labels[division - 1].written, labels[division].written));
            return;
        }
}

static void assign_entries(complaint *faults, division_list *divisions, list entries,
                           bool by_number) {
    uint32_t entry = 0;
    for (size_t position = entries.start; position < entries.end; position++) {
        double minimum = 0;
        if (read_optional(faults, ARGUMENT_MINIMUMS, position, read_number, &minimum) ==
                READ_BLANK &&
            !entries.counts_blanks)
            continue;
        const uint32_t division =
            by_number ? labels_add(&divisions->names, count_cell(entry + 1), position) : entry;
        if (!has_memory(faults, is_label(division)))
            return;
        divisions->limit[division] = minimum;
        divisions->listed[entry++] = division;
    }
}

/* One number under a division's name, or among blanks, may not be meant for all. */
static void check_lone_number(complaint *faults, division_list *divisions, size_t top) {
    const range *cells = &faults->arguments[ARGUMENT_MINIMUMS];
    const bool is_named =
        top > 0 && is_label(find_division(faults, divisions, cell_of(cells, top - 1)));
    if (divisions->staffed_count > 1 &&
        (is_named || cell_count(cells) - top >= divisions->staffed_count))
        complain(faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                 "it is unclear whether its one number is for one division or for all. Select that "
                 "cell alone, or a table of division and minimum.",
                 NULL);
}

static void assign_to_all(complaint *faults, division_list *divisions, list entries) {
    double minimum = 0;
    read_optional(faults, ARGUMENT_MINIMUMS, entries.start, read_number, &minimum);
    for (uint32_t division = 0; division < divisions->staffed_count; division++) {
        divisions->limit[division] = minimum;
        divisions->listed[division] = division;
    }
}

void read_limit_list(complaint *faults, division_list *divisions) {
    size_t top;
    const list numbers = find_numbers(faults, &top);
    const size_t highest = highest_label(divisions);
    const list entries = choose_entries(faults, divisions, numbers, top, highest);
    if (!is_clean(faults) || !reserve_limits(faults, divisions, entries.length))
        return;
    if (entries.length == 1)
        check_lone_number(faults, divisions, top);
    if (numbers.length == 0 || entries.length == 1) {
        assign_to_all(faults, divisions, numbers);
    } else if (entries.length >= highest) {
        assign_entries(faults, divisions, entries, true);
    } else if (entries.length == divisions->staffed_count) {
        check_order(faults, divisions);
        assign_entries(faults, divisions, entries, false);
    } else {
        complain(faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                 "the list has {} minimums, but the items have {} division{s}. Select the names "
                 "too: a table of division and minimum.",
                 VALUES(count_cell(entries.length), count_cell(divisions->staffed_count)));
    }
}
