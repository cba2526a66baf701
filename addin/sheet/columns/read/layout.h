/* How the ranges that describe the items line up with `costs`. */
#ifndef SHEET_LAYOUT_H
#define SHEET_LAYOUT_H

#include "cells/complaint.h"
#include "columns/read/arguments.h"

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

/* The name of the one division that all items are in if none is given. */
cell sole_division(void);

/* The label at a position in `division`, which may be left out. */
cell label_at(const range *arguments, size_t position);

/* The cell of `lower` or `upper` for a position in `costs`. */
cell bound_at(const range *bounds, size_t position);

/* How many positions stand side by side: a block's columns, or else 1. */
size_t line_width(const range *arguments);

/* Complains of a range that does not line up with `costs`. All the above rely on that. */
void check_shapes(complaint *faults);

#endif
