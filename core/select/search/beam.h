/* Beam search: it decides one stage after another, and keeps the partial plans that have paid least
 * in reduced costs and leave the budgets as the later stages can best fill them. It only finds
 * plans, and proves nothing. */
#ifndef MDLK_SELECT_BEAM_H
#define MDLK_SELECT_BEAM_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* Takes about so many steps, on a solved relaxation. False if the program does not suit it. */
bool beam_search(const relaxation *relaxed, incumbent *best, uint64_t *seed, int64_t steps);

#endif
