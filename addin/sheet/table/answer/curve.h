/* The best plans as the budget or the target varies. */
#ifndef TABLE_CURVE_H
#define TABLE_CURVE_H

#include "saved_sheets.h"
#include "table/answer/solution.h"

typedef struct curve_point {
    double limit;
    double value; /* NaN without a plan, as is the next */
    double used;
    bool is_proved;
} curve_point;

/* The caller frees `times_funded` whatever the status. */
typedef struct plan_curve {
    curve_point points[CURVE_POINTS];
    unsigned char *times_funded; /* per item */
} plan_curve;

/* For a problem that has a rule to vary. The solution may have no plan. */
mdlk_status find_curve(solution *best, bool has_plan, plan_curve *found);

#endif
