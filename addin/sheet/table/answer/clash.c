/* The core names only rules, so commitments and exclusions go to it as rules on one item. */
#include "table/answer/clash.h"

#include <stdlib.h>
#include <string.h>

/* Beyond the families that are lines of the rule table. */
enum {
    FAMILY_NEEDS = MDLK_MAX_RULES,
    FAMILY_EXCLUDES,
    FAMILY_LOWER,
    FAMILY_UPPER
};

typedef struct restatement {
    mdlk_selection selection;
    mdlk_rule *rules;
    uint32_t *family;     /* per rule */
    unsigned char *flags; /* per rule */
    uint32_t *item;       /* per rule on one item */
    double *upper;
} restatement;

static size_t count_bounds(const choice *read) {
    size_t count = 0;
    for (size_t item = 0; item < read->items.count; item++)
        count += read->bounds.lower[item] > 0 || read->bounds.upper[item] == 0;
    const bool fits = read->stated.count + count <= MDLK_MAX_RULES &&
                      read->stated.term_count + count <= MDLK_MAX_TERMS;
    return fits ? count : 0;
}

static void copy_rules(restatement *wider, const choice *read) {
    const inequalities *stated = &read->stated;
    memcpy(wider->rules, stated->rules, stated->count * sizeof *stated->rules);
    for (size_t rule = 0; rule < stated->from_table; rule++)
        wider->family[rule] = stated->origin[rule].line;
    for (size_t link = 0; link < read->links.count; link++)
        wider->family[stated->from_table + link] =
            link < read->links.need_count ? FAMILY_NEEDS : FAMILY_EXCLUDES;
    wider->selection.rules = wider->rules;
}

static void add_bound(restatement *wider, uint32_t *item, uint32_t family, double at_least,
                      double at_most) {
    wider->family[wider->selection.rule_count] = family;
    wider->rules[wider->selection.rule_count++] = (mdlk_rule){1, item, NULL, at_least, at_most};
}

static void restate_bounds(restatement *wider, const choice *read) {
    uint32_t *next = wider->item;
    for (uint32_t item = 0; item < read->items.count; item++)
        if (read->bounds.lower[item] > 0) {
            *next = item;
            add_bound(wider, next++, FAMILY_LOWER, read->bounds.lower[item], INFINITY);
        }
    for (uint32_t item = 0; item < read->items.count; item++) {
        wider->upper[item] = fmax(read->bounds.upper[item], 1);
        if (read->bounds.upper[item] == 0) {
            *next = item;
            add_bound(wider, next++, FAMILY_UPPER, -INFINITY, 0);
        }
    }
    wider->selection.lower = NULL;
    wider->selection.upper = wider->upper;
}

mdlk_status find_clash(const choice *read, unsigned char *clashes) {
    const size_t rules = read->stated.count;
    const size_t bounds = count_bounds(read);
    restatement wider = {
        .selection = read->selection,
        .rules = calloc(rules + bounds + 1, sizeof *wider.rules),
        .family = calloc(rules + bounds + 1, sizeof *wider.family),
        .flags = calloc(rules + bounds + 1, sizeof *wider.flags),
        .item = calloc(bounds + 1, sizeof *wider.item),
        .upper = calloc(read->items.count, sizeof *wider.upper),
    };
    mdlk_status status = MDLK_OUT_OF_MEMORY;
    if (wider.rules && wider.family && wider.flags && wider.item && wider.upper) {
        copy_rules(&wider, read);
        if (bounds > 0)
            restate_bounds(&wider, read);
        status = mdlk_select_conflict(&wider.selection, wider.family, read->settings.effort,
                                      wider.flags, NULL);
        memcpy(clashes, wider.flags, rules);
        for (size_t i = 0; i < bounds; i++)
            clashes[rules + wider.item[i]] = wider.flags[rules + i];
    }
    free(wider.rules);
    free(wider.family);
    free(wider.flags);
    free(wider.item);
    free(wider.upper);
    return status;
}
