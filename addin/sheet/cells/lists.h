/* Whether a column's cells list several values, as in "green, play", or hold names with a comma. */
#ifndef SHEET_LISTS_H
#define SHEET_LISTS_H

#include "cells/labels.h"

/* Whether two parts of one of the values each stand alone among them. */
bool holds_lists(label_set *values, bool *out_of_memory);

/* The same. Sets `is_name`, one per value, for a value with a separator that is a part of another
 * and no list itself, as is "Parks, Lakes" beside "Parks, Lakes; Roads". */
bool find_lists(label_set *values, bool *is_name, bool *out_of_memory);

#endif
