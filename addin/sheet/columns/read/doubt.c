#include "columns/read/doubt.h"

enum {
    MANY_ITEMS = 4,
    SMALL_NUMBER = 20
};

static bool is_round_number(double number) {
    double digits = round(fabs(number) * 1e6);
    while (digits > SMALL_NUMBER && fmod(digits, 10) == 0)
        digits /= 10;
    return digits <= SMALL_NUMBER;
}

static bool lacks_figure(const sheet_row *row) {
    return !(fabs(row->figure[ARGUMENT_COSTS]) > 0 && fabs(row->figure[ARGUMENT_WEIGHTS]) > 0);
}

bool is_round(const sheet_row *row) {
    return lacks_figure(row) || (is_round_number(row->figure[ARGUMENT_COSTS]) &&
                                 is_round_number(row->figure[ARGUMENT_WEIGHTS]));
}

bool is_beyond_chance(const row_list *sheet, const sheet_row *row, size_t added) {
    if (added >= CROWD_OF_ITEMS && !sheet->has_negatives)
        return !lacks_figure(row);
    return added >= MANY_ITEMS && !is_round(row);
}

void complain_of_doubt(complaint *faults, const sheet_row *row, size_t added) {
    const cell cure = is_unlabelled(labelling_of(faults->arguments))
                          ? (cell)LITERAL(u"leave it out of the ranges")
                          : (cell)LITERAL(u"write Total into its label, or leave it out");
    if (!row->is_ruled_out)
        complain(faults, ARGUMENT_COSTS, row->position,
                 "the row adds up {} item{s}, so it may be a total. If it is, {w}. If it is an "
                 "item, move it in among the others.",
                 VALUES(count_cell(added), cure));
}
