#include "whole/proof.h"

#include <math.h>

bool are_gap_and_effort_valid(double gap, double effort) {
    return gap >= 0 && effort > 0 && effort <= MDLK_MAX_EFFORT;
}

double relative_gap(double value, double bound) {
    if (value == bound)
        return 0;
    return value != 0 ? fabs(value - bound) / fabs(value) : 1;
}

mdlk_proof grade_proof(double gap, double accepted_gap) {
    if (gap == 0)
        return MDLK_OPTIMAL;
    return gap <= accepted_gap ? MDLK_WITHIN_GAP : MDLK_GAVE_UP;
}
