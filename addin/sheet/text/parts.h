/* Several values in one cell, parted by line breaks, then by semicolons, then by commas. */
#ifndef SHEET_PARTS_H
#define SHEET_PARTS_H

#include "sheet.h"

typedef struct part_visitor {
    bool (*is_whole)(void *context, cell text); /* such a text is not parted; may be NULL */
    void (*visit)(void *context, cell part);
    void *context;
} part_visitor;

/* The text from `first` to `end`, without the spaces around it. */
cell trimmed(const uint16_t *first, const uint16_t *end);

bool has_separator(cell value);

/* Visits each part that is neither blank nor a dash. The parts borrow the cell's text. */
void visit_parts(cell value, part_visitor visitor);

#endif
