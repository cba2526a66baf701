/* Items that add up other items, with no word or formula to say so. Any row may do that by chance,
 * so each match is weighed by how often a list of unrelated figures would have one as good. */
#ifndef LIST_HIDDEN_TOTALS_H
#define LIST_HIDDEN_TOTALS_H

#include <stdbool.h>
#include <stddef.h>

enum {
    COMPARED_FIGURES = 2
};

typedef enum suspicion {
    NOT_SUSPECTED,
    MAY_BE_TOTAL,
    IS_TOTAL /* beyond any reasonable chance, and exactly in the figures that it has */
} suspicion;

typedef struct compared_item {
    double figures[COMPARED_FIGURES]; /* 0 for none */
    bool starts_stretch;              /* the row above it is no item */
    bool is_ruled_out;                /* a total of such items alone is planned in their place */
    signed char known_total;          /* adds it up: 1 for one above it, -1 for one below, else 0 */
    unsigned char verdict;            /* a suspicion; starts as 0 */
} compared_item;

/* Sets the verdicts. False if out of memory. */
bool find_hidden_totals(compared_item *items, size_t count);

#endif
