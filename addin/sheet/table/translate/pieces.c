#include "table/translate/pieces.h"

#include <assert.h>
#include <stdlib.h>

typedef struct item_cutter {
    piece_list *list; /* without arrays, the pieces are only counted */
    const table_problem *problem;
    bool to_reverse;
    bool counts_items; /* so an item in part needs a piece that is 1 for any share */
} item_cutter;

static bool is_count(const item_sum *sum) {
    return sum->what == OF_FIGURES ? sum->slot == NONE : sum->what == OF_WHOLE_FIGURES;
}

static bool counts_items(const table_problem *problem) {
    bool counts = problem->link_count > 0 || problem->is_current || problem->anchor;
    for (size_t i = 0; i < problem->goal_count; i++)
        counts |= is_count(&problem->goals[i].sum);
    for (size_t i = 0; i < problem->rule_count; i++)
        counts |= is_count(&problem->rules[i].sum) && has_limit(problem->rules[i].sum.line);
    for (size_t i = 0; i < problem->aim_count; i++)
        counts |= is_count(&problem->aims[i].sum);
    return counts;
}

static void add_piece(piece_list *list, piece made, double lower, double upper) {
    if (list->all) {
        list->all[list->count] = made;
        list->lower[list->count] = lower;
        list->upper[list->count] = upper;
    }
    list->count++;
}

/* `lower` and `upper` are for the start alone. */
static void cut_start(const item_cutter *cutter, size_t item, unsigned char delay, bool has_others,
                      double lower, double upper) {
    const table_problem *problem = cutter->problem;
    const bool in_part = is_in_part(problem, item);
    const unsigned char least = in_part ? problem->least_steps[item] : STEPS;
    const double further = in_part ? STEPS - least : problem->bounds.upper[item] - 1;
    const bool is_parted = has_others || (in_part ? least > 1 || cutter->counts_items || upper == 0
                                                  : problem->is_current || problem->anchor);
    add_piece(cutter->list, (piece){PIECE_START, delay, least, true}, lower,
              is_parted ? upper : upper * (further + 1));
    if (is_parted && further > 0)
        add_piece(cutter->list, (piece){PIECE_FURTHER, delay, in_part ? 1 : STEPS, !in_part}, 0,
                  further);
}

static void cut_item(const item_cutter *cutter, size_t item) {
    const table_problem *problem = cutter->problem;
    const double lower = problem->bounds.lower[item];
    const double upper = fmin(problem->bounds.upper[item], 1);
    const bool may_move = problem->delays.most && (upper > 0 || cutter->to_reverse);
    const unsigned char most_delay = may_move ? problem->delays.most[item] : 0;
    if (most_delay == 0) {
        cut_start(cutter, item, 0, false, lower, upper);
        return;
    }
    for (unsigned char delay = 0; delay <= most_delay; delay++)
        cut_start(cutter, item, delay, true, 0, 1);
    if (cutter->to_reverse)
        add_piece(cutter->list, (piece){.role = PIECE_ANY}, lower, upper);
}

mdlk_status cut_pieces(piece_list *list, const table_problem *problem, bool to_reverse,
                       size_t spare) {
    const item_cutter cutter = {list, problem, to_reverse, counts_items(problem)};
    for (size_t item = 0; item < problem->items.count && list->count <= MDLK_MAX_SELECT_ITEMS;
         item++)
        cut_item(&cutter, item);
    if (list->count > MDLK_MAX_SELECT_ITEMS)
        return MDLK_BAD_ARGUMENT;
    list->room = list->count + spare;
    list->all = calloc(list->room + 1, sizeof *list->all);
    list->lower = calloc(list->room + 1, sizeof *list->lower);
    list->upper = calloc(list->room + 1, sizeof *list->upper);
    list->first = calloc(problem->items.count + 1, sizeof *list->first);
    if (!list->all || !list->lower || !list->upper || !list->first)
        return MDLK_OUT_OF_MEMORY;
    list->count = 0;
    for (size_t item = 0; item < problem->items.count; item++) {
        cut_item(&cutter, item);
        list->first[item + 1] = (uint32_t)list->count;
    }
    return MDLK_OK;
}

uint32_t add_spare_piece(piece_list *list, double upper) {
    assert(list->count < list->room);
    add_piece(list, (piece){.role = PIECE_OF_NO_ITEM}, 0, upper);
    return (uint32_t)list->count - 1;
}

void piece_list_release(piece_list *list) {
    free(list->all);
    free(list->first);
    free(list->lower);
    free(list->upper);
}

void decisions_of(const piece_list *list, size_t item_count, const double *x, decision *plan) {
    for (size_t item = 0; item < item_count; item++) {
        double steps = 0;
        plan[item].delay = 0;
        for (uint32_t i = list->first[item]; i < list->first[item + 1]; i++) {
            steps += x[i] * list->all[i].steps;
            if (x[i] > 0 && list->all[i].role == PIECE_START)
                plan[item].delay = list->all[i].delay;
        }
        plan[item].share = steps / STEPS;
    }
}

void pieces_of(const piece_list *list, size_t item_count, const decision *plan, double *x) {
    for (size_t item = 0; item < item_count; item++) {
        double steps = round(plan[item].share * STEPS);
        for (uint32_t i = list->first[item]; i < list->first[item + 1]; i++) {
            const piece next = list->all[i];
            if (next.role == PIECE_ANY)
                x[i] = plan[item].share > 0;
            else
                x[i] = next.delay == plan[item].delay
                           ? fmin(floor(steps / next.steps), list->upper[i])
                           : 0;
            steps -= x[i] * next.steps;
        }
    }
}
