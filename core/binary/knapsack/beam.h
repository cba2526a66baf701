/* The states of a dynamic programme, as many as the beam's width has room for. */
#ifndef MDLK_BEAM_H
#define MDLK_BEAM_H

#include "binary/knapsack/break_solution.h"
#include "binary/knapsack/trail.h"

enum {
    IDLE_MOVES = 16
};

typedef struct beam {
    allowance *allowed;
    size_t width;
    state_list list;
    double dropped_bound; /* the least bound of any state that there was no room for */
    trail history;
    state_list spare[2];
    state idle[IDLE_MOVES]; /* moves that gave no new state; a worse one will give none either */
    size_t idle_count;
} beam;

/* Leaves the break solution as the only state. */
bool beam_restart(beam *search, size_t width);

/* Whether a move can give a new state. */
bool is_useful(const beam *search, const break_solution *base, state move, double most_reduced);

/* Takes the beam through one more group. It may then be wider than its width. */
void beam_advance(beam *search, const break_solution *base, size_t group, const bound_terms *terms);

void beam_trim(beam *search, size_t width, const bound_terms *terms);

typedef enum extension {
    CUT_SHORT, /* by the allowance, which proves nothing */
    NO_NEW_STATE,
    NEW_STATES
} extension;

/* Merges `list` with itself moved to each other choice of the group, noted at bit `shift` of the
 * paths. */
extension extend_list(beam *search, const break_solution *base, state_list *list, size_t group,
                      unsigned shift, const bound_terms *terms);

static inline void beam_note_dropped(beam *search, double bound) {
    search->dropped_bound = bound < search->dropped_bound ? bound : search->dropped_bound;
}

static inline footprint footprint_of(const beam *search, size_t place) {
    return (footprint){search->list.states[place].path, search->history.mark_count};
}

#endif
