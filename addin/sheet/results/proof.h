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

/* Appends that the plan is proved best, or how close it is. */
void say_proof(message *line, standing found, filling bound);

/* The same for a function with a gap, or else why it gives Err:523 and what to change. */
void say_standing(message *line, standing found, double allowed_gap);

/* Appends why the core has refused a problem that the reader has let through. */
void say_failure(message *line, mdlk_status status);

#endif
