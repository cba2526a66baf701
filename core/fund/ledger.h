/* The money of a funding problem: the base plan, which spends the least, the choices on top of it,
 * and the room that the budget and the caps leave for them.
 *
 * A choice adds both cost and weight. It funds an item whose two amounts are positive, or gives up
 * one whose two are negative. Every other item is settled by its signs. */
#ifndef MDLK_LEDGER_H
#define MDLK_LEDGER_H

#include "common/sum.h"
#include "whole/allowance.h"
#include "whole/scale.h"

typedef struct ledger {
    const mdlk_funding *funding;
    scaling money;
    uint8_t *is_funded; /* per item; at first the base plan */
    size_t choice_count;
    uint32_t *choice;     /* the items, rising */
    double choice_cost;   /* of all together, scaled */
    size_t account_count; /* one per division if there are caps; the last is the budget's */
    sum *room;            /* per account, scaled; never negative */
} ledger;

/* Checks the items. Release the ledger whatever the status. */
mdlk_status ledger_open(ledger *books, const mdlk_funding *funding, mdlk_fault *fault);
void ledger_release(ledger *books);

/* One whose arrays the allowance owns. False if that runs out. */
bool ledger_copy(ledger *copy, const ledger *books, allowance *allowed);

/* Whether the room pays for this choice by itself. */
bool can_afford(const ledger *books, size_t item);

/* Above 0 if the plan `other` has more weight than the ledger's, and 0 if it has as much but for
 * rounding. Only the items in which they differ count. */
double weight_gained(const ledger *books, const uint8_t *other);

/* As a sum, since a double holds only 53 of its bits. */
static inline sum whole_sum(int64_t number) {
    const double rounded = (double)number;
    return (sum){rounded, (double)(number - (int64_t)rounded)};
}

/* Fractions become whole numbers, and other costs lose the tolerance. Either way, a plan is
 * affordable if its scaled costs are. */
static inline sum scaled_cost(scaling money, double cost) {
    return money.is_decimal ? whole_sum(numerator_over(money.factor, cost))
                            : (sum){cost - TOLERANCE * fabs(cost), 0};
}

/* What making the choice about this item takes from its accounts. */
static inline sum price_of(const ledger *books, size_t item) {
    const double cost = books->funding->cost[item];
    const sum amount = scaled_cost(books->money, cost);
    return cost < 0 ? (sum){-amount.rounded, -amount.error} : amount;
}

/* Takes it from the budget's entry of `room`, and from that of the item's division. */
static inline void charge(const ledger *books, sum *room, size_t item, sum amount) {
    room[books->account_count - 1] = sum_minus(room[books->account_count - 1], amount);
    if (books->funding->cap)
        room[books->funding->division[item]] =
            sum_minus(room[books->funding->division[item]], amount);
}

static inline bool is_made(const ledger *books, size_t item) {
    return books->is_funded[item] == (books->funding->cost[item] > 0);
}

static inline void set_made(const ledger *books, size_t item, bool made) {
    books->is_funded[item] = made == (books->funding->cost[item] > 0);
}

#endif
