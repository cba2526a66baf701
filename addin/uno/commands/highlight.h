/* Showing in the list itself which projects are funded. */
#ifndef COMMANDS_HIGHLIGHT_H
#define COMMANDS_HIGHLIGHT_H

#include "commands/subject.h"

/* `marks` is that cell of the plan. A list that an earlier plan marked follows this one instead.
 * False if the planner's own conditional formats left no column to highlight, and none was added.
 */
bool mark_list(errand *job, any document, const subject *chosen, any marks);

#endif
