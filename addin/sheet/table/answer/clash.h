/* A few rules, links, commitments and exclusions that cannot hold together. */
#ifndef TABLE_CLASH_H
#define TABLE_CLASH_H

#include "table/problem/problem.h"

/* Flags, in one array that the caller frees by `of_rule` whatever the status. */
typedef struct clash {
    size_t count; /* of flags */
    unsigned char *of_rule;
    unsigned char *of_link;
    unsigned char *of_item; /* its commitment or its exclusion */
} clash;

/* For a problem without a plan. */
mdlk_status find_clash(memo *recent, const table_problem *problem, clash *found);

#endif
