/* The divisions: the items name them, and then the limits may name some more. */
#ifndef SHEET_DIVISIONS_H
#define SHEET_DIVISIONS_H

#include "cells/complaint.h"
#include "cells/labels.h"
#include "columns/read/arguments.h"

/* Starts zeroed. */
typedef struct division_list {
    label_set names; /* numbered as they first appear, so those without items come last */
    uint32_t staffed_count;
    double *limit;    /* each one's minimum, or its cap */
    uint32_t *listed; /* the divisions in the order of their limits */
    size_t listed_count;
    size_t totals_skipped; /* among the limits */
} division_list;

/* The division with that label, if is_label says there is one. Notes a lack of memory. */
uint32_t find_division(complaint *faults, division_list *divisions, cell written);

/* Makes room for the limits of the divisions so far and `extra` more. All start blank. */
bool reserve_limits(complaint *faults, const limit_kind *kind, division_list *divisions,
                    size_t extra);

/* Also lists the division. Once for each. */
void set_limit(division_list *divisions, uint32_t division, double limit);

void divisions_release(division_list *divisions);

#endif
