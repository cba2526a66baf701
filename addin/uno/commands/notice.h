/* In a copy, the sheets of a plan say that they are frozen, and no longer invite edits. */
#ifndef COMMANDS_NOTICE_H
#define COMMANDS_NOTICE_H

#include "errand.h"

#define FROZEN                                                                                     \
    N_("Frozen copy: the figures on this sheet do not follow edits. To try another plan, ask for " \
       "the original workbook.")

/* False, and it does nothing, if that is no sheet of a plan or of a template. */
bool put_notice(errand *job, any document, any sheet, any notice);

bool is_title(errand *job, any cells);

#endif
