/* The core names only rules, so commitments and exclusions go to it as rules on one piece. It
 * leaves rules out from the first on, so those that hold an item together come last. */
#include "table/answer/clash.h"

#include "table/answer/recall.h"
#include "table/translate/translate.h"

#include <stdlib.h>

/* Beyond the families that are lines of the question. */
enum {
    FAMILY_NEEDS = 2 * MDLK_MAX_RULES,
    FAMILY_EXCLUDES,
    FAMILY_LOWER,
    FAMILY_UPPER,
    FAMILY_PIECES
};

typedef struct restatement {
    const table_problem *problem;
    const program *stated;
    const clash *found;
    mdlk_selection selection;
    mdlk_rule *rules;
    uint32_t *family;       /* per rule */
    unsigned char **blamed; /* per rule: the flag that it stands for, or NULL */
    uint32_t *piece_index;  /* per rule, for one on a single piece */
    double *upper;
} restatement;

static size_t count_bounds(const table_problem *problem, const program *stated) {
    size_t count = 0;
    for (size_t item = 0; item < problem->items.count; item++)
        count += problem->bounds.lower[item] > 0 || problem->bounds.upper[item] == 0;
    const bool fits = stated->rule_count + count <= MDLK_MAX_RULES &&
                      stated->term_count + count <= MDLK_MAX_TERMS;
    return fits ? count : 0;
}

static void add_rule(restatement *wider, mdlk_rule rule, uint32_t family, unsigned char *flag) {
    const size_t index = wider->selection.rule_count++;
    wider->rules[index] = rule;
    wider->family[index] = family;
    wider->blamed[index] = flag;
}

static void copy_rules(restatement *wider, rule_source source) {
    const table_problem *problem = wider->problem;
    for (size_t i = 0; i < wider->stated->rule_count; i++) {
        const mdlk_rule copy = wider->stated->rules[i];
        const uint32_t index = wider->stated->origin[i].index;
        if (wider->stated->origin[i].source != source)
            continue;
        if (source == FROM_RULE)
            add_rule(wider, copy, problem->rules[index].sum.line->index,
                     &wider->found->of_rule[index]);
        else if (source == FROM_LINK)
            add_rule(wider, copy, problem->links[index].is_need ? FAMILY_NEEDS : FAMILY_EXCLUDES,
                     &wider->found->of_link[index]);
        else
            add_rule(wider, copy, FAMILY_PIECES, NULL);
    }
}

static void add_bound(restatement *wider, size_t item, uint32_t family, double at_least,
                      double at_most) {
    uint32_t *index = &wider->piece_index[wider->selection.rule_count];
    *index = deciding_piece(&wider->stated->pieces, item);
    add_rule(wider, (mdlk_rule){1, index, NULL, at_least, at_most}, family,
             &wider->found->of_item[item]);
}

static void restate_bounds(restatement *wider) {
    const table_problem *problem = wider->problem;
    for (size_t item = 0; item < problem->items.count; item++)
        if (problem->bounds.lower[item] > 0)
            add_bound(wider, item, FAMILY_LOWER, problem->bounds.lower[item], INFINITY);
    for (size_t item = 0; item < problem->items.count; item++)
        if (problem->bounds.upper[item] == 0)
            add_bound(wider, item, FAMILY_UPPER, -INFINITY, 0);
    for (size_t index = 0; index < wider->stated->pieces.count; index++)
        wider->upper[index] = fmax(wider->stated->pieces.upper[index], 1);
    wider->selection.lower = NULL;
    wider->selection.upper = wider->upper;
}

static mdlk_status run_filter(void *context) {
    restatement *wider = context;
    const size_t bounds = count_bounds(wider->problem, wider->stated);
    const size_t room = wider->stated->rule_count + bounds + 1;
    unsigned char *flags = calloc(room, sizeof *flags);
    wider->selection = wider->stated->selection;
    wider->selection.rules = wider->rules = calloc(room, sizeof *wider->rules);
    wider->selection.rule_count = 0;
    wider->family = calloc(room, sizeof *wider->family);
    wider->blamed = calloc(room, sizeof *wider->blamed);
    wider->piece_index = calloc(room, sizeof *wider->piece_index);
    wider->upper = calloc(wider->stated->pieces.count + 1, sizeof *wider->upper);
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (flags && wider->rules && wider->family && wider->blamed && wider->piece_index &&
        wider->upper) {
        copy_rules(wider, FROM_RULE);
        copy_rules(wider, FROM_LINK);
        if (bounds > 0)
            restate_bounds(wider);
        copy_rules(wider, FROM_PIECES);
        status = mdlk_select_conflict(&wider->selection, wider->family,
                                      wider->problem->settings.effort, flags, NULL);
        for (size_t i = 0; i < wider->selection.rule_count; i++)
            if (flags[i] && wider->blamed[i])
                *wider->blamed[i] = 1;
    }
    free(flags);
    free(wider->rules);
    free(wider->family);
    free(wider->blamed);
    free(wider->piece_index);
    free(wider->upper);
    return status;
}

mdlk_status find_clash(memo *recent, const table_problem *problem, clash *found) {
    found->count = problem->rule_count + problem->link_count + problem->items.count;
    found->of_rule = calloc(found->count + 1, sizeof *found->of_rule);
    if (!found->of_rule)
        return MDLK_OUT_OF_MEMORY;
    found->of_link = found->of_rule + problem->rule_count;
    found->of_item = found->of_link + problem->link_count;
    program stated;
    restatement wider = {.problem = problem, .stated = &stated, .found = found};
    size_t sizes[] = {problem->rule_count, problem->link_count, 0};
    for (size_t i = 0; i < problem->link_count; i++)
        sizes[2] += problem->links[i].is_need;
    mdlk_status status =
        translate(&stated, problem, (statement){.to_reverse = true, .drops_goals = true});
    if (status == MDLK_OK)
        status = recall_or_run(recent, &stated,
                               (search_task){SEARCH_CONFLICT,
                                             run_filter,
                                             &wider,
                                             problem->settings.effort,
                                             0,
                                             {{sizes, sizeof sizes}},
                                             {{found->of_rule, found->count}}});
    program_release(&stated);
    return status;
}
