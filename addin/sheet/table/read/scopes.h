/* Each goal and each rule with the items that it adds up. A rule for each value has many. */
#ifndef TABLE_SCOPES_H
#define TABLE_SCOPES_H

#include "table/read/question.h"
#include "table/read/values.h"

typedef struct scope {
    uint32_t line;
    pick picked;
    double limit[SIDES]; /* an amount, or for LIMIT_OF_PLAN a share; see limits.h */
} scope;

/* Starts zeroed. */
typedef struct scope_list {
    size_t goal_count;
    scope goals[MDLK_MAX_GOALS];
    size_t count;
    scope *rules; /* in the order of their lines; a limit on the changes is one too */
} scope_list;

void read_scopes(choice *read);
void scope_list_release(scope_list *scopes);

#endif
