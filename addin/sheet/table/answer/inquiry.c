#include "table/answer/inquiry.h"

#include "table/translate/misses.h"

#include <stdlib.h>

bool start_inquiry(inquiry *made, const solution *best, const program *stated, double gap) {
    made->x = calloc(stated->pieces.count + 1, sizeof *made->x);
    if (!made->x)
        return false;
    pieces_of(&stated->pieces, best->problem->items.count, best->plan, made->x);
    add_misses(stated, made->x);
    made->asked = (mdlk_inquiry){.selection = &stated->selection,
                                 .goal_count = stated->goal_count - 1,
                                 .goals = stated->goals + 1,
                                 .gap = gap,
                                 .effort = best->problem->settings.effort,
                                 .x = made->x,
                                 .proof = graded(best->ranks[0], gap).proof};
    return true;
}
