#include "read/model/limits.h"

#include "read/model/arguments.h"
#include "read/model/limit_list.h"
#include "read/model/limit_table.h"
#include "read/range.h"

/* Two cells: a division with its minimum, or a heading over one number, or a list of two? */
static bool is_table_of_one(complaint *faults, division_list *divisions) {
    const range *cells = &faults->arguments[ARGUMENT_MINIMUMS];
    const uint32_t first = find_division(faults, divisions, cell_of(cells, 0));
    double number;
    if (first == LABEL_NO_MEMORY)
        return false;
    if (!is_label(first)) /* a word beside the number is a name, if a wrong one */
        return cells->rows == 1 && read_number(cell_of(cells, 0), &number) == READ_WORDS;
    if (!label_number(&divisions->names, first, &number))
        return true;
    return divisions->staffed_count == 1 && number != 1 && number != 2;
}

void read_limits(complaint *faults, const item_list *items, division_list *divisions) {
    const range *cells = &faults->arguments[ARGUMENT_MINIMUMS];
    if (cells->rows > 2 && cells->columns > 2)
        complain(faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                 "the range has {} rows and {} columns. Select two columns: the names of the "
                 "divisions and their minimums.",
                 VALUES(count_cell(cells->rows), count_cell(cells->columns)));
    else if (is_block(cells) || (cell_count(cells) == 2 && is_table_of_one(faults, divisions)))
        read_limit_table(faults, items, divisions);
    else if (is_clean(faults))
        read_limit_list(faults, divisions);
}
