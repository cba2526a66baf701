/* What a command does about Undo where Calc's own record would be missing or wrong. */
#ifndef COMMANDS_UNDO_H
#define COMMANDS_UNDO_H

#include "errand.h"

any undo_manager_of(errand *job, any document);

/* Whether Calc keeps a record of this workbook, and can take a sheet away by it. */
bool can_undo(any document);

/* Between these two, Calc records nothing: neither for Undo nor under Record Changes. What it has
 * recorded stays. Pass the result of the first to the second. */
bool pause_undo(any document);
void resume_undo(any document, bool is_paused);

typedef void (*undo_step)(errand *job, any document, any arguments);

/* Takes the step `forward` now and at each Redo, and `back` at each Undo. Either may be NULL. */
void take_step(errand *job, any document, undo_step forward, undo_step back, any arguments);

/* The same, but `forward` is not taken now. */
void record_step(errand *job, any document, undo_step forward, undo_step back, any arguments);

#endif
