/* A search on a program is run only if the memo does not have its result. */
#ifndef TABLE_RECALL_H
#define TABLE_RECALL_H

#include "results/memo.h"
#include "table/translate/program.h"

typedef struct search_task {
    search_kind kind;
    mdlk_status (*run)(void *context);
    void *context;
    double effort;
    double gap; /* 0 if the result does not depend on it */
    struct {
        const void *data;
        size_t size;
    } inputs[2]; /* what else it depends on */
    struct {
        void *data;
        size_t size;
    } outputs[2];
} search_task;

mdlk_status recall_or_run(memo *recent, const program *stated, search_task task);

#endif
