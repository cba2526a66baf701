/* Finding cuts: inequalities that every plan within a domain keeps, but its linear solution not. */
#ifndef MDLK_SEPARATION_H
#define MDLK_SEPARATION_H

#include "select/relax/relaxation.h"

/* The solved relaxation `old`, shrunk and with a round of cuts. NULL, with `found_cuts` set, if
 * that leaves no plan or the allowance runs out. */
relaxation *relaxation_with_cuts(relaxation *old, bool *found_cuts);

#endif
