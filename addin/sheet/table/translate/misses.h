/* Aims, as inequalities in which pieces of no item make up for what a plan misses. */
#ifndef TABLE_MISSES_H
#define TABLE_MISSES_H

#include "table/translate/writer.h"

enum {
    MOST_DIGITS = 4, /* of a miss, each of which is a piece */
    PIECES_PER_AIM = SIDES * (MOST_DIGITS + 1)
};

/* Call it last. Its last inequality is on the sum of the misses, and has no limit yet. */
void state_misses(rule_writer *writer);

static inline bool has_misses(const program *stated) {
    return stated->rule_count > 0 && stated->origin[stated->rule_count - 1].source == FROM_AIM;
}

static inline mdlk_rule *sum_of_misses(const program *stated) {
    return &stated->rules[stated->rule_count - 1];
}

/* Writes what each piece adds to that sum. */
void weigh_misses(const program *stated, double *values);

/* Gives the misses their least values, where `x` has the pieces of the items. */
void add_misses(const program *stated, double *x);

#endif
