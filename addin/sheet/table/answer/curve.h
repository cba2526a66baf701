/* The best plans as the budget or the target varies. */
#ifndef TABLE_CURVE_H
#define TABLE_CURVE_H

#include "table/answer/solution.h"

enum {
    CURVE_POINTS = 21
};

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

/* The rule that varies: the first overall Total with an At most under Most, or an At least under
 * Least. NULL if there is none. */
const scope *varied_rule(const choice *read);

/* `varied` is that rule. The solution may have no plan. */
mdlk_status find_curve(solution *best, const scope *varied, bool has_plan, plan_curve *found);

#endif
