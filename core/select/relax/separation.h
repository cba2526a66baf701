/* Finding cuts: inequalities that every plan within a domain keeps, but its linear solution not. */
#ifndef MDLK_SEPARATION_H
#define MDLK_SEPARATION_H

#include "select/relax/relaxation.h"

/* The solved relaxation `old`, shrunk and with a round of cuts. Where it finds none, it returns
 * STILL_OPEN and leaves `made` NULL. */
outcome relaxation_with_cuts(relaxation *old, relaxation **made);

#endif
