/* How a plan differs from an earlier one. */
#ifndef PARTS_CHANGES_H
#define PARTS_CHANGES_H

#include "table/answer/solution.h"

/* The earlier plan belongs to a problem of its own, which may be the same. */
typedef struct earlier_plan {
    const table_problem *problem;
    const decision *plan; /* per item of that problem; NULL if it has none */
    const decision
        *as_here; /* the same per item of the later problem, or NULL if that is the same */
    wording title;
    bool has_quantities; /* the planner's own plan only says which items it has */
} earlier_plan;

/* Of a plan from elsewhere, which may have an item that is ruled out here. */
void note_unreadable(message *line, const table_problem *problem, const decision *plan);

/* Appends what the plan gains, and counts its changes. */
void say_changes(message *line, const solution *best, earlier_plan before);

/* The totals of both plans, and then a row for each change. */
outcome show_changes_from(const solution *best, earlier_plan before, wording title, answer *result);

#endif
