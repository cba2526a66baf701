/* The screen settles most items in two streaming passes, and leaves the few in doubt to selection.
 *
 * The first pass sorts the ratios into bands and totals the weight of each band in each division.
 * That shows the band in which each division stops buying: its edge. The second pass takes the
 * items below the edge, drops those above it and lists those on it. */
#ifndef MDLK_SCREEN_H
#define MDLK_SCREEN_H

#include "common/select.h"
#include "linear/workspace.h"

typedef struct screened_division {
    sum delivered; /* by the items that are settled */
    uint32_t end;  /* of its candidates, which follow those of the division before */
    uint32_t edge;
} screened_division;

typedef struct screened {
    screened_division *divisions;
    candidate *candidates;
    uint32_t total_edge; /* only divisions with this edge can sell to the total */
} screened;

/* How many bands pay off for a problem of this size. With one, no item in doubt is settled. */
size_t screen_band_count(const mdlk_problem *problem);

/* Checks the items and that the targets can be met. Sets x to its final value for settled items
 * and to the lower bound for candidates. */
mdlk_status screen(const mdlk_problem *problem, size_t band_count, mdlk_workspace *workspace,
                   double *x, screened *result, mdlk_fault *fault);

#endif
