/* A question that has been read and answered, as far as that was possible. */
#ifndef PARTS_INQUIRY_H
#define PARTS_INQUIRY_H

#include "table/answer/solution.h"
#include "table/plan/read/references.h"

typedef struct plan_inquiry {
    plan_source source;
    plan_input input;
    outcome verdict;    /* of the reading */
    mdlk_status status; /* of the search */
    solution best;
    const struct plan_inquiry *original; /* for MDLK.WHATIF: the question as it stands; or NULL */
} plan_inquiry;

/* The inquiry must stay where it is. Release it whatever the verdict. `original`
 * may be NULL. */
void read_inquiry(plan_inquiry *asked, plan_source source, const plan_inquiry *original);
void search_inquiry(plan_inquiry *asked, memo *recent);
void inquiry_release(plan_inquiry *asked);

static inline bool is_answered(const plan_inquiry *asked) {
    return asked->verdict == OUTCOME_ANSWERED && asked->best.plan &&
           is_planned(&asked->best, asked->status);
}

/* The plan in the items of another problem, for the caller to free. NULL if out of memory. */
decision *carried_over(const solution *from, const table_problem *problem);

#endif
