/* Which rows are totals and other summaries, known by their figures and by what their names say. */
#ifndef ROWS_TOTALS_H
#define ROWS_TOTALS_H

#include "cells/rows/list.h"

/* Complains of a row that is as likely a total as an item. Returns the item that adds up the most
 * others, if that is worth a note, or NULL. */
const list_row *mark_totals(row_list *list);

#endif
