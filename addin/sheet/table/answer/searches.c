#include "table/answer/searches.h"

#include "results/memo.h"
#include "table/answer/clash.h"

#include <stdlib.h>

/* What sets one kind of search apart. */
typedef struct search_task {
    search_kind kind;
    mdlk_status (*run)(const choice *read, void *found);
    void *found;
    double gap; /* 0 if the result does not depend on it */
    struct {
        void *data;
        size_t size;
    } outputs[2];
} search_task;

/* A rule without its pointers. */
typedef struct rule_shape {
    double term_count;
    double at_least;
    double at_most;
} rule_shape;

/* That there is no plan may be as slow to find as a plan, so it is remembered too. */
static mdlk_status recall_or_run(memo *recent, const choice *read, search_task task) {
    const mdlk_selection *problem = &read->selection;
    const inequalities *stated = &read->stated;
    rule_shape *shapes = calloc(stated->count + 1, sizeof *shapes);
    if (!shapes)
        return MDLK_OUT_OF_MEMORY;
    for (size_t i = 0; i < stated->count; i++)
        shapes[i] = (rule_shape){(double)stated->rules[i].term_count, stated->rules[i].at_least,
                                 stated->rules[i].at_most};
    const double settings[] = {problem->maximise, read->settings.effort, task.gap,
                               (double)read->links.need_count};
    mdlk_status status = MDLK_OK;
    const memo_search search = {
        task.kind,
        {{settings, sizeof settings},
         MEMO_PART(shapes, stated->count),
         MEMO_PART(stated->origin, stated->from_table),
         MEMO_PART(problem->value, problem->item_count),
         MEMO_PART(problem->lower, problem->item_count),
         MEMO_PART(problem->upper, problem->item_count),
         MEMO_PART(stated->item, stated->term_count),
         MEMO_PART(stated->amount, stated->term_count)},
        {{&status, sizeof status},
         {task.outputs[0].data, task.outputs[0].size},
         {task.outputs[1].data, task.outputs[1].size}},
    };
    if (!memo_recall(recent, &search)) {
        status = task.run(read, task.found);
        if (status == MDLK_OK || status == MDLK_IMPOSSIBLE)
            memo_store(recent, &search);
    }
    free(shapes);
    return status;
}

static standing standing_of(const mdlk_selected_plan *plan) {
    return (standing){plan->proof, plan->value, plan->bound, plan->gap};
}

static mdlk_status run_plan(const choice *read, void *result) {
    found_plan *found = result;
    mdlk_selected_plan plan = {.x = found->x, .total = found->x + read->items.count};
    const mdlk_status status = mdlk_select(&read->selection, 0, read->settings.effort, &plan, NULL);
    found->rank = standing_of(&plan);
    return status;
}

mdlk_status search_plan(memo *recent, const choice *read, found_plan *found) {
    const size_t count = read->items.count + read->stated.count;
    *found = (found_plan){.x = calloc(count, sizeof *found->x)};
    if (!found->x)
        return MDLK_OUT_OF_MEMORY;
    const mdlk_status status = recall_or_run(
        recent, read,
        (search_task){SEARCH_SELECT,
                      run_plan,
                      found,
                      0,
                      {{&found->rank, sizeof found->rank}, MEMO_PART(found->x, count)}});
    found->rank = graded(found->rank, read->settings.gap);
    return status;
}

static mdlk_status run_reversals(const choice *read, void *result) {
    found_reversals *found = result;
    mdlk_selected_plan plan = {.x = calloc(read->items.count, sizeof *plan.x)};
    if (!plan.x)
        return MDLK_OUT_OF_MEMORY;
    const mdlk_status status = mdlk_select_reversals(
        &read->selection, read->settings.gap, read->settings.effort, &plan, found->items, NULL);
    found->rank = standing_of(&plan);
    free(plan.x);
    return status;
}

mdlk_status search_reversals(memo *recent, const choice *read, found_reversals *found) {
    const size_t count = read->items.count;
    *found = (found_reversals){.items = calloc(count, sizeof *found->items)};
    if (!found->items)
        return MDLK_OUT_OF_MEMORY;
    return recall_or_run(
        recent, read,
        (search_task){SEARCH_REVERSALS,
                      run_reversals,
                      found,
                      read->settings.gap,
                      {{&found->rank, sizeof found->rank}, MEMO_PART(found->items, count)}});
}

static mdlk_status run_best(const choice *read, void *result) {
    found_plans *found = result;
    mdlk_selected_plan plans[MDLK_MAX_PLANS];
    for (size_t i = 0; i < found->count; i++)
        plans[i] = (mdlk_selected_plan){.x = found->x + i * read->items.count};
    const mdlk_status status = mdlk_select_best(&read->selection, read->settings.gap,
                                                read->settings.effort, found->count, plans, NULL);
    for (size_t i = 0; i < found->count; i++)
        found->ranks[i] = standing_of(&plans[i]);
    return status;
}

mdlk_status search_best(memo *recent, const choice *read, found_plans *found) {
    const size_t count = found->count * read->items.count;
    found->x = calloc(count, sizeof *found->x);
    if (!found->x)
        return MDLK_OUT_OF_MEMORY;
    return recall_or_run(recent, read,
                         (search_task){SEARCH_BEST,
                                       run_best,
                                       found,
                                       read->settings.gap,
                                       {{found->ranks, found->count * sizeof *found->ranks},
                                        MEMO_PART(found->x, count)}});
}

static mdlk_status run_clash(const choice *read, void *clashes) {
    return find_clash(read, clashes);
}

mdlk_status search_clash(memo *recent, const choice *read, unsigned char **clashes) {
    const size_t count = read->stated.count + read->items.count;
    *clashes = calloc(count, sizeof **clashes);
    if (!*clashes)
        return MDLK_OUT_OF_MEMORY;
    return recall_or_run(
        recent, read, (search_task){SEARCH_CONFLICT, run_clash, *clashes, 0, {{*clashes, count}}});
}
