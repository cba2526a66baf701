#include "table/translate/pieces.h"

#include <stdlib.h>

typedef struct cutter {
    piece_list *list; /* without arrays, the pieces are only counted */
    const choice *read;
    bool to_reverse;
    bool counts_items; /* so an item in part needs a piece that is 1 for any share */
} cutter;

static bool counts_items(const choice *read) {
    for (size_t i = 0; i < read->asked.count; i++) {
        const question_line *line = &read->asked.lines[i];
        const bool is_in_use = is_goal(line) || (is_rule(line) && has_limit(line));
        if (is_in_use && (line->figure == NONE || line->kind == LINE_AVERAGE))
            return true;
    }
    return read->links.count > 0 || read->bounds.is_current;
}

static void add_piece(piece_list *list, piece made, double lower, double upper) {
    if (list->pieces) {
        list->pieces[list->count] = made;
        list->lower[list->count] = lower;
        list->upper[list->count] = upper;
    }
    list->count++;
}

/* `lower` and `upper` are for the start alone. */
static void cut_start(const cutter *knife, size_t item, unsigned char delay, bool has_others,
                      double lower, double upper) {
    const choice *read = knife->read;
    const bool in_part = is_in_part(read, item);
    const unsigned char least = in_part ? read->leeway.least_steps[item] : STEPS;
    const double further = in_part ? STEPS - least : read->bounds.upper[item] - 1;
    const bool is_parted = has_others || (in_part ? least > 1 || knife->counts_items || upper == 0
                                                  : read->bounds.is_current != NULL);
    add_piece(knife->list, (piece){PIECE_START, delay, least, true}, lower,
              is_parted ? upper : upper * (further + 1));
    if (is_parted && further > 0)
        add_piece(knife->list, (piece){PIECE_FURTHER, delay, in_part ? 1 : STEPS, !in_part}, 0,
                  further);
}

static void cut_item(const cutter *knife, size_t item) {
    const choice *read = knife->read;
    const double lower = read->bounds.lower[item];
    const double upper = fmin(read->bounds.upper[item], 1);
    const bool may_move = read->leeway.most_delay && (upper > 0 || knife->to_reverse);
    const unsigned char most_delay = may_move ? read->leeway.most_delay[item] : 0;
    if (most_delay == 0) {
        cut_start(knife, item, 0, false, lower, upper);
        return;
    }
    for (unsigned char delay = 0; delay <= most_delay; delay++)
        cut_start(knife, item, delay, true, 0, 1);
    if (knife->to_reverse)
        add_piece(knife->list, (piece){.role = PIECE_ANY}, lower, upper);
}

mdlk_status cut_pieces(piece_list *list, const choice *read, bool to_reverse) {
    const cutter knife = {list, read, to_reverse, counts_items(read)};
    for (size_t item = 0; item < read->items.count && list->count <= MDLK_MAX_SELECT_ITEMS; item++)
        cut_item(&knife, item);
    if (list->count > MDLK_MAX_SELECT_ITEMS)
        return MDLK_BAD_ARGUMENT;
    list->pieces = calloc(list->count + 1, sizeof *list->pieces);
    list->lower = calloc(list->count + 1, sizeof *list->lower);
    list->upper = calloc(list->count + 1, sizeof *list->upper);
    list->first = calloc(read->items.count + 1, sizeof *list->first);
    if (!list->pieces || !list->lower || !list->upper || !list->first)
        return MDLK_OUT_OF_MEMORY;
    list->count = 0;
    for (size_t item = 0; item < read->items.count; item++) {
        cut_item(&knife, item);
        list->first[item + 1] = (uint32_t)list->count;
    }
    return MDLK_OK;
}

void piece_list_release(piece_list *list) {
    free(list->pieces);
    free(list->first);
    free(list->lower);
    free(list->upper);
}

void decisions_of(const piece_list *list, size_t item_count, const double *x, decision *plan) {
    for (size_t item = 0; item < item_count; item++) {
        double steps = 0;
        plan[item].delay = 0;
        for (uint32_t i = list->first[item]; i < list->first[item + 1]; i++) {
            steps += x[i] * list->pieces[i].steps;
            if (x[i] > 0 && list->pieces[i].role == PIECE_START)
                plan[item].delay = list->pieces[i].delay;
        }
        plan[item].share = steps / STEPS;
    }
}

void pieces_of(const piece_list *list, size_t item_count, const decision *plan, double *x) {
    for (size_t item = 0; item < item_count; item++) {
        double steps = round(plan[item].share * STEPS);
        for (uint32_t i = list->first[item]; i < list->first[item + 1]; i++) {
            const piece next = list->pieces[i];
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
