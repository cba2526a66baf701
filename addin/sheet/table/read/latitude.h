/* How far each item may be funded in part or start later: In part, Delay and Discount. */
#ifndef TABLE_LATITUDE_H
#define TABLE_LATITUDE_H

#include "table/read/question.h"

enum {
    STEPS = 100, /* in a whole item */
    MOST_PERIODS = 100
};

/* Starts zeroed. An array stays NULL if the question has no line for it. */
typedef struct latitude {
    unsigned char *least_steps; /* per item: its least share, or 0 if it is only funded whole */
    bool has_least_share;       /* some line asks for one */

    unsigned char *most_delay; /* per item */
    uint32_t *earlier;         /* per slot: the slot of the period before */
    /* These two are laid out as the amounts are. */
    unsigned char *period; /* counted from 1, or 0 for a figure that does not move */
    double *rate;          /* of discount */
} latitude;

/* Writes the slots of a Delay line's columns, and returns their count. Adds the columns to the
 * figures, or complains. */
size_t read_periods(choice *read, const question_line *line, uint32_t slots[MOST_PERIODS]);

void read_latitude(choice *read);
void latitude_release(latitude *leeway);

#endif
