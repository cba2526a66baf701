/* The money of a funding problem: the base plan, which spends the least, the choices on top of it,
 * and the room that the budget and the caps leave for them.
 *
 * A choice adds both cost and weight. It funds an item whose two amounts are positive, or gives up
 * one whose two are negative. Every other item is settled by its signs. */
#ifndef MDLK_LEDGER_H
#define MDLK_LEDGER_H

#include "common/sum.h"
#include "whole/scale.h"

typedef struct ledger {
    const mdlk_funding *funding;
    scaling money;
    uint8_t *is_funded; /* per item; at first the base plan */
    size_t choice_count;
    uint32_t *choice;     /* the items, rising */
    double choice_cost;   /* of all together, as booked */
    size_t account_count; /* one per division if there are caps; the last is the budget's */
    sum *room;            /* per account, as booked; never negative */
} ledger;

/* Checks the items. Release the ledger whatever the status. */
mdlk_status ledger_open(ledger *books, const mdlk_funding *funding, mdlk_fault *fault);
void ledger_release(ledger *books);

/* Decimals are booked as whole numbers. Other costs are booked less the tolerance, so that three
 * thirds fit into 1. Either way, a plan is affordable if its bookings are. */
static inline double booked(scaling money, double cost) {
    return money.is_decimal ? nearest_whole(cost * money.factor) : cost - TOLERANCE * fabs(cost);
}

#endif
