/* Headings that several parts use. */
#ifndef PLAN_TITLES_H
#define PLAN_TITLES_H

#include "table/read/choice.h"

static inline cell names_title(const choice *read) {
    const cell title = column_title(read, read->name_column);
    return is_blank(title) ? (cell)LITERAL(u"Project") : title;
}

/* Of a slot, or for NONE of the count. */
static inline cell total_title(const choice *read, uint32_t slot) {
    return slot == NONE ? (cell)LITERAL(u"Count") : figure_title(read, slot);
}

#endif
