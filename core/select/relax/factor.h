/* The inverse of a simplex basis, in product form.
 *
 * Row i reads total_i - scale_i * (amounts * x) = 0, so a total's column is a unit vector and needs
 * no eta. Groups and links make the rest nearly triangular: a few spikes come after the triangle,
 * and the updates after those. */
#ifndef MDLK_FACTOR_H
#define MDLK_FACTOR_H

#include "select/model/program.h"
#include "select/relax/etas.h"

typedef struct factorisation {
    const program *ip;
    const double *row_scale;
    allowance *allowed;
    eta_file triangle;
    eta_file transposed; /* the triangle again, row by row */
    eta_file rest;
    uint32_t *triangle_eta; /* per row */
    uint32_t *transposed_eta;
    unsigned char *pending;
    uint32_t spikes;
    size_t update_steps; /* spent on the updates since the last factorisation */

    /* Scratch for factorising. */
    uint32_t *open_items; /* per row: how many are not yet placed */
    uint32_t *singletons;
    bool *is_open; /* per item */
    sparse column;
} factorisation;

void factor_start(factorisation *inverse, const program *ip, const double *row_scale,
                  arena *memory);
void factor_release(factorisation *inverse);

/* Makes a basis of as many as it can of the variables for which `position` is not NO_INDEX, and of
 * totals where they do not suffice. Rewrites `position`, and `basic`, which is its inverse. */
void factor_build(factorisation *inverse, uint32_t *position, uint32_t *basic);

/* Adds `multiple` times a variable's column to `vector`. */
void factor_add_column(const factorisation *inverse, uint32_t variable, double multiple,
                       sparse *vector);

void factor_solve(factorisation *inverse, sparse *vector);
void factor_solve_transposed(factorisation *inverse, sparse *vector);

/* Puts into `position` the variable whose solved column is `column`. */
void factor_update(factorisation *inverse, uint32_t position, const sparse *column);

/* Whether the updates have by now cost as much as a fresh start does. */
bool factor_is_stale(const factorisation *inverse);

/* A large basis lies all over the memory, where a step takes longer. From 0 to 1. */
double factor_cache_misses(const factorisation *inverse);

#endif
