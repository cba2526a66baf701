#include "read/model/doubt.h"

enum {
    MANY_ITEMS = 4,
    SMALL_NUMBER = 20 /* whole numbers up to this often add up by chance */
};

bool is_beyond_chance(const sheet_row *row, size_t added) {
    bool is_small = true;
    for (size_t figure = 0; figure < FIGURES; figure++) {
        const double size = fabs(row->figure[figure]);
        if (!(size > 0))
            return false;
        is_small = is_small && size <= SMALL_NUMBER && size == floor(size);
    }
    return added >= MANY_ITEMS && !is_small;
}

void complain_of_doubt(complaint *faults, const sheet_row *row, size_t added) {
    if (!row->is_ruled_out)
        complain(faults, ARGUMENT_COSTS, row->position,
                 "the row adds up {} item{s}, so it may be a total. If it is, write Total into its "
                 "label, or leave it out. If it is an item, move it in among the others.",
                 VALUES(count_cell(added)));
}
