#include "cells/settings.h"

#include "cells/range.h"

static double read_setting(complaint *faults, size_t which, double if_blank) {
    const range *cells = &faults->arguments[which];
    double setting = if_blank;
    if (cells->rows > 1 || cells->columns > 1)
        complain(faults, which, WHOLE_ARGUMENT, N_("Give one number, or leave it out."), NULL);
    else if (cell_count(cells) == 1)
        read_optional(faults, which, 0, read_number, &setting);
    return setting;
}

search_settings read_settings(complaint *faults, size_t gap_argument, double default_gap) {
    const double gap = read_setting(faults, gap_argument, default_gap);
    if (gap < 0)
        complain(faults, gap_argument, WHOLE_ARGUMENT,
                 N_("{gap} is negative. Use 0 or more: 0.01 accepts a plan within 1% of the best."),
                 VALUES(an_amount(gap)));
    const double effort = read_setting(faults, gap_argument + 1, MDLK_DEFAULT_EFFORT);
    if (effort <= 0 || effort > MDLK_MAX_EFFORT)
        complain(
            faults, gap_argument + 1, WHOLE_ARGUMENT,
            N_("{effort} is out of range. Use more than 0 and at most {most}, or leave it out."),
            VALUES(an_amount(effort), an_amount(MDLK_MAX_EFFORT)));
    return (search_settings){gap, effort};
}
