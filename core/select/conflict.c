/* mdlk_select_conflict: leaves out one rule after another for as long as the rest have no plan. */
#include "common/problem.h"
#include "select/model/input.h"
#include "select/solver.h"
#include "whole/fraction.h"
#include "whole/proof.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* To build the model of each trial, which the solver does not pay for. */
    STEPS_PER_NUMBER = 12,
    STEPS_PER_LONG_NUMBER = 130,
    NUMBERS_PER_TRIAL = 1000,
    /* Of the steps that are left, for a trial without several groups and without one. */
    RUN_SHARE = 16,
    GROUP_SHARE = 3
};

typedef struct filter {
    const mdlk_selection *selection;
    allowance allowed;
    unsigned char *clashes;
    mdlk_rule *rules;
    double *no_values;
    uint32_t *group_start; /* the groups of rules that are left out together, and their end */
} filter;

typedef enum verdict {
    HAS_PLAN,
    HAS_NO_PLAN,
    UNDECIDED
} verdict;

/* Such numbers take far longer to read as fractions. */
static size_t count_long_numbers(const program *whole) {
    size_t count = 0;
    for (uint32_t k = 0; k < term_count(whole); k++)
        count += (double)size_of(whole->by_row.amount[k]) >= SHORT_NUMERATOR;
    return count;
}

/* Of the rules that still clash, without those from `first` up to `end`. */
static verdict try_without(filter *run, size_t first, size_t end, int64_t steps) {
    mdlk_selection trial = *run->selection;
    trial.value = run->no_values;
    trial.rules = run->rules;
    trial.rule_count = 0;
    size_t numbers = trial.item_count + run->selection->rule_count;
    for (size_t rule = 0; rule < run->selection->rule_count; rule++)
        if (run->clashes[rule] && (rule < first || rule >= end)) {
            run->rules[trial.rule_count++] = run->selection->rules[rule];
            numbers += run->selection->rules[rule].term_count;
        }
    if (!spend(&run->allowed, numbers + NUMBERS_PER_TRIAL, STEPS_PER_NUMBER))
        return UNDECIDED;
    solver work;
    mdlk_status status = solver_start(&work, &trial, NULL);
    if (status == MDLK_OK)
        spend(&run->allowed, count_long_numbers(work.problem.whole), STEPS_PER_LONG_NUMBER);
    allowance part = allowance_part(&run->allowed, steps);
    if (status == MDLK_OK)
        status = solver_run(&work, &part, 0);
    const verdict found = status == MDLK_IMPOSSIBLE ? HAS_NO_PLAN
                          : solver_plan(&work)      ? HAS_PLAN
                                                    : UNDECIDED;
    solver_release(&work);
    part.out_of_memory = status == MDLK_OUT_OF_MEMORY;
    allowance_rejoin(&run->allowed, &part);
    return found;
}

/* Tries ever shorter runs of groups, so that a few rules among thousands are soon found. */
static void filter_groups(filter *run, uint32_t count) {
    uint32_t length = 1;
    while (4 * length <= count)
        length *= 2;
    for (; length > 0; length /= 2)
        for (uint32_t group = 0; group < count && !has_run_out(&run->allowed); group += length) {
            const uint32_t first = run->group_start[group];
            const uint32_t end = run->group_start[smaller((int64_t)group + length, count)];
            if (memchr(run->clashes + first, 1, end - first) &&
                try_without(run, first, end,
                            run->allowed.steps / (length > 1 ? RUN_SHARE : GROUP_SHARE)) ==
                    HAS_NO_PLAN)
                memset(run->clashes + first, 0, end - first);
        }
}

/* Groups the rules that still clash by `family`, or singly. Returns the count of groups. */
static uint32_t form_groups(filter *run, const uint32_t *family) {
    const uint32_t rules = (uint32_t)run->selection->rule_count;
    uint32_t count = 0;
    for (uint32_t rule = 0; rule < rules; rule++)
        if (run->clashes[rule] && (!family || rule == 0 || family[rule] != family[rule - 1]))
            run->group_start[count++] = rule;
    run->group_start[count] = rules;
    return count;
}

static mdlk_status filter_rules(filter *run, const uint32_t *family) {
    for (size_t rule = 0; rule < run->selection->rule_count; rule++)
        run->clashes[rule] = 1;
    if (try_without(run, 0, 0, run->allowed.steps / RUN_SHARE) == HAS_PLAN)
        return MDLK_BAD_ARGUMENT;
    if (family)
        filter_groups(run, form_groups(run, family));
    filter_groups(run, form_groups(run, NULL));
    return run->allowed.out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_OK;
}

mdlk_status mdlk_select_conflict(const mdlk_selection *selection, const uint32_t *family,
                                 double effort, unsigned char *clashes, mdlk_fault *fault) {
    size_t terms;
    mdlk_status status = check_selection(selection, &terms, fault);
    if (status != MDLK_OK)
        return status;
    if (!clashes || !are_gap_and_effort_valid(0, effort))
        return MDLK_BAD_ARGUMENT;
    const size_t rules = selection->rule_count;
    filter run = {selection,
                  standard_allowance(effort, 12.0 * (double)terms +
                                                 100.0 * (double)(selection->item_count + rules)),
                  clashes,
                  new_array(rules, sizeof *run.rules),
                  new_array(selection->item_count, sizeof *run.no_values),
                  new_array(rules + 1, sizeof *run.group_start)};
    status = run.rules && run.no_values && run.group_start ? filter_rules(&run, family)
                                                           : MDLK_OUT_OF_MEMORY;
    free(run.rules);
    free(run.no_values);
    free(run.group_start);
    return status;
}
