/* How good a whole-item plan is known to be, as every whole-item function reports it. */
#ifndef SHEET_PROOF_H
#define SHEET_PROOF_H

#include "mdlk.h"
#include "text/message.h"

typedef struct standing {
    mdlk_proof proof;
    double value; /* NaN without a plan */
    double bound;
    double gap;
} standing;

/* The gap does not change a search, so one remembered result serves every gap. */
standing graded(standing found, double allowed_gap);

/* The column of an INFO function: status, value, bound, gap. What is not known is #N/A. */
outcome answer_standing(answer *result, standing found);

/* For a CHECK line, a sentence with a space before it: that the plan is proved best, how close it
 * is, or why the function gives Err:523 and what to change. */
void say_standing(message *line, standing found, double allowed_gap);

#endif
