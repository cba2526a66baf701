/* One of a series of like searches can guess its cutoff from their integrality gaps. That fixes
 * most items before any plan is known, and a guess that was too low still raises the bound. */
#ifndef MDLK_GUESS_H
#define MDLK_GUESS_H

#include "select/search/search.h"

#define NO_USUAL_GAP (-1.0)

/* As search_relaxation, for a solved relaxation and an incumbent of one plan. Reads and updates
 * `usual_gap`, from the linear bound to the optimum in units. */
int64_t search_with_guesses(relaxation *relaxed, search_task task, double *usual_gap);

#endif
