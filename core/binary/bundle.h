/* The open items of a problem as lots.
 *
 * Identical items of a division are bundled into lots of 1, 2, 4, ... pieces, from which any number
 * of them can be made. Divisions that have no minimum left are run as one. */
#ifndef MDLK_BUNDLE_H
#define MDLK_BUNDLE_H

#include "binary/pieces.h"
#include "binary/search/lots.h"

typedef struct bundles {
    lots all;
    uint8_t *continues; /* whether a lot has the same kind of piece as the one before */
    uint32_t *item;     /* the pieces of each lot in turn */
} bundles;

bool bundle_pieces(const mdlk_problem *problem, const units *scale, const piece_list *open,
                   allowance *allowed, bundles *made);

/* Sets x of the open items from a plan of lots. */
void unbundle(const bundles *made, const uint8_t *plan, double *x);

#endif
