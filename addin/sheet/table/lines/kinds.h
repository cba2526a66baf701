/* The kinds of line that a question may have. */
#ifndef LINES_KINDS_H
#define LINES_KINDS_H

#include "table/read/state.h"

/* In the order of the drop-down, and ended by NULL. */
extern const line_kind *const line_kinds[];

/* Those that the arguments of MDLK.SELECT and the dialog's choices come to. */
extern const line_kind most_line, least_line, highest_first_line, lowest_first_line, total_line,
    count_line, must_line, never_line, needs_line, excludes_line, in_part_line, name_line,
    group_by_line, search_line, language_line;

#endif
