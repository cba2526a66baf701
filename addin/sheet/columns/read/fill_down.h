/* A label written once per group, as in a merged cell, holds for the blank labels below it. */
#ifndef SHEET_FILL_DOWN_H
#define SHEET_FILL_DOWN_H

#include "cells/rows/recognise.h"
#include "columns/read/rows.h"

/* Gives the items their labels, if no label is written twice and two or more items rely on that.
 * Returns how many do, or 0. It starts afresh each time: until the rows of totals are known, a
 * label with a word for a summary may come twice. */
size_t fill_down(complaint *faults, column_rows *sheet, header_findings headers, bool totals_known);

#endif
