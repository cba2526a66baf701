/* Settings that Calc's Undo does not record, or that its Redo gets wrong. */
#ifndef COMMANDS_REPLAY_H
#define COMMANDS_REPLAY_H

#include "errand.h"

typedef struct replay replay;

/* NULL, and a failure, if out of memory. */
replay *start_replay(errand *job, any document);

/* Sets a property of some cells of a new sheet: without columns of their rows, and without rows of
 * the sheet itself. */
void set_and_keep(errand *job, replay *record, any sheet_name, rectangle part, const char *property,
                  any value);

/* Hands it over to the document's Undo. */
void end_replay(errand *job, replay *record);

#endif
