/* Limits as a plain list, or as one number for all. */
#ifndef SHEET_LIMIT_LIST_H
#define SHEET_LIMIT_LIST_H

#include "columns/read/divisions.h"

void read_limit_list(complaint *faults, const limit_kind *kind, division_list *divisions);

#endif
