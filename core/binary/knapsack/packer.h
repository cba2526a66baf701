/* Inside the knapsack solver.
 *
 * It starts from the base, the whole part of the relaxation. Any other choice in a group is a move
 * with an excess: what it costs above the relaxation's price for its weight. The sweep tries the
 * groups in turn, those with the least excess per weight first, and keeps a list of the states
 * that are undominated and still promising (Pisinger's expanding core). */
#ifndef MDLK_PACKER_H
#define MDLK_PACKER_H

#include "binary/knapsack/relax.h"
#include "binary/knapsack/trail.h"
#include "common/sort.h"

/* The best moves of a group, or in the agenda of it and all groups after it. */
typedef struct turn {
    double gain_slope;
    double shed_slope;
    double least_excess;
    int64_t most_gain;
    int64_t most_shed;
    uint32_t group;
} turn;

/* The cheapest packing so far: a state of the sweep, and choices made on top of it. */
typedef struct record {
    bool found;
    int64_t cost; /* from the base; the ceiling if none was found */
    footprint state;
    size_t extra_count;
    uint32_t extra_group[PATH_BITS];
    uint32_t extra_choice[PATH_BITS];
} record;

enum {
    IDLE_MOVES = 16
};

struct packer {
    allowance *allowed;
    relaxer relaxed;
    trail history;
    knapsack sack;

    uint32_t *base;
    option base_total;
    int64_t need; /* from the base */
    double price;
    double credit;
    double pieces; /* in the relaxation */
    double dip;    /* the most by which rounding lets all excesses together be negative */

    turn *agenda; /* ends in a turn without moves */
    size_t turn_count;
    ranked *ranks;

    bool is_listing;
    bool heavy_first;
    size_t width;
    double limit;  /* on the value of a useful packing, from the base */
    double missed; /* the least promise of any state that the width left no room for */
    int64_t floor;
    int64_t grain;
    record best;

    state_list states;
    state_list aside; /* for try_combinations */
    state_list spare[2];
    state idle[IDLE_MOVES]; /* moves that gave no new state; a worse one will give none either */
    size_t idle_count;
    double *residues;
    uint32_t *choice;
};

static inline state move_to(const packer *solver, size_t group, uint32_t choice) {
    const option from = chosen(&solver->sack, group, solver->base[group]);
    const option to = chosen(&solver->sack, group, choice);
    return (state){to.weight - from.weight, to.cost - from.cost, choice ^ solver->base[group]};
}

static inline double excess_of(const packer *solver, state move) {
    return priced_below((double)move.cost, (double)move.weight, solver->price);
}

/* All that a search can prove which looks only for savings of at least the grain. */
static inline int64_t provable_bound(const packer *solver) {
    return solver->best.cost - solver->grain + 1;
}

static inline bool is_settled(const packer *solver) {
    return !solver->is_listing && provable_bound(solver) <= solver->floor;
}

/* agenda.c */

/* The relaxation's bound on the value, from the base. */
double root_promise(const packer *solver);

/* No useful packing holds a move of more excess than this. */
double excess_allowed(const packer *solver);

bool build_agenda(packer *solver);

/* For states that have been through the groups before `next_turn`. Their costs, and the price of
 * what they lack, are at most `size`, which limits the rounding in their promises. */
outlook outlook_at(const packer *solver, size_t next_turn, double size);

/* sweep.c */

void sweep(packer *solver);

/* Keeps the states that are packings within the limit, `length` of them at most. */
void finish_listing(packer *solver, size_t length);

/* Merges `list` with itself moved to each other choice of the group, noted at bit `shift` of the
 * paths. Returns whether that gave any new state. */
bool extend_states(packer *solver, state_list *list, size_t group, unsigned shift,
                   const outlook *ahead);

/* The `size`, for outlook_at, of the list and of all that the group makes of it. */
double size_after(const packer *solver, state_list list, size_t group);

/* residues.c */

typedef struct residue_plan {
    int64_t modulus; /* 0 if remainders can tell nothing */
    int64_t steps;   /* at most, to find the bound */
} residue_plan;

residue_plan plan_residues(const packer *solver);

/* A bound on the cost, from the base. */
int64_t bound_by_residues(packer *solver, int64_t modulus);

/* shortcuts.c */

/* After how many steps of the sweep each is due. */
typedef struct schedule {
    int64_t start; /* the steps left when it began */
    int64_t single_moves;
    int64_t counting;
    residue_plan residues;
} schedule;

schedule schedule_shortcuts(const packer *solver);
void take_shortcuts(packer *solver, schedule *due, size_t next_turn, int64_t its_steps);

/* record.c */

void set_record_cost(packer *solver, int64_t cost);

/* Tries the base as it stands. */
void try_base(packer *solver);

/* Tries every state with one more choice. */
void try_choice(packer *solver, size_t group, uint32_t choice);

/* Tries every state with any one choice in the groups from `next_turn` on. */
void try_single_moves(packer *solver, size_t next_turn);

/* Tries every state with every combination of moves in the next groups, as many as the width has
 * room for. Returns whether that was all of them, which completes the search. */
bool try_combinations(packer *solver, size_t next_turn);

#endif
