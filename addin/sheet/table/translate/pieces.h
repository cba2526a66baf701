/* The solver's whole-number variables. A plain item is one piece. One that may start later has a
 * piece for each start, and one in part a piece for its least share and one for the steps beyond.
 */
#ifndef TABLE_PIECES_H
#define TABLE_PIECES_H

#include "table/problem/totals.h"

typedef enum piece_role {
    PIECE_START,   /* above 0 exactly if the item is funded with this delay */
    PIECE_FURTHER, /* only with the start just before it */
    PIECE_ANY,     /* the sum of the item's starts */
    PIECE_OF_NO_ITEM
} piece_role;

typedef struct piece {
    unsigned char role;
    unsigned char delay;
    unsigned char steps; /* of the item's figures, that each unit brings */
    bool is_counted;     /* each unit counts as one item */
} piece;

/* Starts zeroed. */
typedef struct piece_list {
    size_t count;
    size_t room;
    piece *all;
    uint32_t *first; /* per item, and one more. Pieces from there on belong to no item. */
    double *lower;   /* per piece */
    double *upper;
} piece_list;

/* With `to_reverse`, each item has one piece that holds all of its commitment or exclusion. It
 * leaves room for `spare` pieces that belong to no item. */
mdlk_status cut_pieces(piece_list *list, const table_problem *problem, bool to_reverse,
                       size_t spare);

/* Returns the new piece's index. */
uint32_t add_spare_piece(piece_list *list, double upper);

void piece_list_release(piece_list *list);

/* That piece. */
static inline uint32_t deciding_piece(const piece_list *list, size_t item) {
    const uint32_t last = list->first[item + 1] - 1;
    return list->all[last].role == PIECE_ANY ? last : list->first[item];
}

/* What one unit of the piece is of its item. */
static inline portion portion_of(piece unit) {
    const bool is_whole = unit.steps == STEPS;
    return (portion){is_whole ? 1 : unit.steps, is_whole ? 1 : STEPS, unit.is_counted,
                     unit.role == PIECE_START, unit.delay};
}

/* From a number per piece to a decision per item, and back. */
void decisions_of(const piece_list *list, size_t item_count, const double *x, decision *plan);
void pieces_of(const piece_list *list, size_t item_count, const decision *plan, double *x);

#endif
