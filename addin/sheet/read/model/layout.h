/* How the ranges that describe the items line up with `costs`. */
#ifndef SHEET_LAYOUT_H
#define SHEET_LAYOUT_H

#include "read/complaint.h"
#include "read/model/arguments.h"

typedef enum labelling {
    LABEL_PER_ITEM,
    LABEL_FOR_ALL,
    LABELS_OMITTED,
    LABEL_PER_ROW,
    LABEL_PER_COLUMN,
    LABELS_MISFIT
} labelling;

labelling labelling_of(const range *arguments);

/* The position in `division` of the label of the item at `position` in `costs`. */
size_t label_position(labelling layout, const range *costs, size_t position);

/* The label at a position in `division`. Without that argument, all items are in one division. */
cell label_at(const range *arguments, size_t position);

/* Of a range that does not line up with `costs`. */
void complain_of_shape(complaint *faults, argument which);

#endif
