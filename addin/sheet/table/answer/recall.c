#include "table/answer/recall.h"

#include <stdlib.h>

/* A rule without its pointers. */
typedef struct rule_shape {
    double term_count;
    double at_least;
    double at_most;
} rule_shape;

/* That there is no plan may be as slow to find as a plan, so it is remembered too. */
mdlk_status recall_or_run(memo *recent, const program *stated, search_task task) {
    rule_shape *shapes = calloc(stated->rule_count + 1, sizeof *shapes);
    if (!shapes)
        return MDLK_OUT_OF_MEMORY;
    for (size_t i = 0; i < stated->rule_count; i++)
        shapes[i] = (rule_shape){(double)stated->rules[i].term_count, stated->rules[i].at_least,
                                 stated->rules[i].at_most};
    double settings[2 + MOST_STATED_GOALS] = {task.effort, task.gap};
    for (size_t goal = 0; goal < stated->goal_count; goal++)
        settings[2 + goal] = stated->goals[goal].maximise + 2 * stated->goals[goal].breaks_ties;
    const size_t pieces = stated->pieces.count;
    mdlk_status status = MDLK_OK;
    const memo_search search = {
        task.kind,
        {{settings, sizeof settings},
         {task.inputs[0].data, task.inputs[0].size},
         {task.inputs[1].data, task.inputs[1].size},
         MEMO_PART(shapes, stated->rule_count),
         MEMO_PART(stated->origin, stated->rule_count),
         MEMO_PART(stated->pieces.all, pieces),
         MEMO_PART(stated->values, stated->goal_count * pieces),
         MEMO_PART(stated->pieces.lower, pieces),
         MEMO_PART(stated->pieces.upper, pieces),
         MEMO_PART(stated->item, stated->term_count),
         MEMO_PART(stated->amount, stated->term_count)},
        {{&status, sizeof status},
         {task.outputs[0].data, task.outputs[0].size},
         {task.outputs[1].data, task.outputs[1].size}},
    };
    if (!memo_recall(recent, &search)) {
        status = task.run(task.context);
        if (status == MDLK_OK || status == MDLK_IMPOSSIBLE)
            memo_store(recent, &search);
    }
    free(shapes);
    return status;
}
