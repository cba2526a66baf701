/* bi as a plain list, or as one number for all. */
#include "read/model.h"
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
static list find_numbers(model *read, size_t *top) {
    const range *cells = &read->arguments[ARGUMENT_MINIMUMS];
    list numbers = {0};
    *top = 0;
    for (size_t position = 0; position < cell_count(cells); position++) {
        double unused;
        const reading verdict = read_number(cell_of(cells, position), &unused);
        if (verdict == READ_WORDS && numbers.length == 0) {
            *top = position + 1;
        } else if (verdict != READ_BLANK) {
            if (verdict != READ_NUMBER)
                complain_of_number(&read->faults, ARGUMENT_MINIMUMS, position, verdict);
            if (numbers.length++ == 0)
                numbers.start = position;
            numbers.end = position + 1;
        }
    }
    if (*top > 0 && (numbers.length == 0 || is_failed_number(cell_of(cells, *top - 1))))
        complain_of_number(&read->faults, ARGUMENT_MINIMUMS, *top - 1, READ_WORDS);
    return numbers;
}

/* The highest label if all are whole numbers from 1, else more than any list is long. */
static size_t highest_label(const model *read) {
    double highest = 0;
    for (uint32_t division = 0; division < read->staffed_count; division++) {
        double number;
        if (!label_number(&read->divisions, division, &number) || number < 1 ||
            number > MAX_CELLS || number != floor(number))
            return SIZE_MAX;
        highest = fmax(highest, number);
    }
    return (size_t)highest;
}

/* A blank may be a gap or a minimum of 0. It is a gap, unless only counting it gives each division
 * exactly its entry. */
static list choose_entries(const model *read, list numbers, size_t top, size_t highest) {
    if (numbers.length >= highest || numbers.length == read->staffed_count)
        return numbers;
    const size_t bottom = cell_count(&read->arguments[ARGUMENT_MINIMUMS]);
    const list with_blanks[] = {{numbers.start, numbers.end, numbers.end - numbers.start, true},
                                {top, bottom, bottom - top, true}};
    for (size_t i = 0; i < 2; i++)
        if (with_blanks[i].length == highest || with_blanks[i].length == read->staffed_count)
            return with_blanks[i];
    return numbers;
}

static void check_order(model *read) {
    const label *labels = read->divisions.labels;
    for (uint32_t division = 1; division < read->staffed_count; division++)
        if (!label_precedes(&read->divisions, division - 1, division)) {
            complain(&read->faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                     "it is unclear which minimum is whose, as division {} comes before {}. Select "
                     "the names too: a table of division and minimum.",
                     VALUES(labels[division - 1].written, labels[division].written));
            return;
        }
}

static void assign_entries(model *read, list entries, bool by_number) {
    uint32_t entry = 0;
    for (size_t position = entries.start; position < entries.end; position++) {
        double minimum = 0;
        if (read_optional(&read->faults, ARGUMENT_MINIMUMS, position, read_number, &minimum) ==
                READ_BLANK &&
            !entries.counts_blanks)
            continue;
        const uint32_t division =
            by_number ? labels_add(&read->divisions, count_cell(entry + 1), position) : entry;
        if (!has_memory(&read->faults, is_label(division)))
            return;
        read->minimum[division] = minimum;
        read->listed[entry++] = division;
    }
}

/* One number under a division's name, or among blanks, may not be meant for all. */
static void check_lone_number(model *read, size_t top) {
    const range *cells = &read->arguments[ARGUMENT_MINIMUMS];
    const bool is_named = top > 0 && is_label(find_division(read, cell_of(cells, top - 1)));
    if (read->staffed_count > 1 && (is_named || cell_count(cells) - top >= read->staffed_count))
        complain(&read->faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                 "it is unclear whether its one number is for one division or for all. Select that "
                 "cell alone, or a table of division and minimum.",
                 NULL);
}

static void assign_to_all(model *read, list entries) {
    double minimum = 0;
    read_optional(&read->faults, ARGUMENT_MINIMUMS, entries.start, read_number, &minimum);
    for (uint32_t division = 0; division < read->staffed_count; division++) {
        read->minimum[division] = minimum;
        read->listed[division] = division;
    }
}

void read_list(model *read) {
    size_t top;
    const list numbers = find_numbers(read, &top);
    const size_t highest = highest_label(read);
    const list entries = choose_entries(read, numbers, top, highest);
    if (!is_clean(&read->faults) || !reserve_minimums(read, entries.length))
        return;
    if (entries.length == 1)
        check_lone_number(read, top);
    if (numbers.length == 0 || entries.length == 1) {
        assign_to_all(read, numbers);
    } else if (entries.length >= highest) {
        assign_entries(read, entries, true);
    } else if (entries.length == read->staffed_count) {
        check_order(read);
        assign_entries(read, entries, false);
    } else {
        complain(&read->faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                 "the list has {} minimums, but the items have {} division{s}. Select the names "
                 "too: a table of division and minimum.",
                 VALUES(count_cell(entries.length), count_cell(read->staffed_count)));
    }
}
