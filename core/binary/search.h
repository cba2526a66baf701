/* The search for the cheapest plan of lots, in rounds of growing width. docs/whole-items.md has the
 * method and its proof. A plan here is one flag per lot. */
#ifndef MDLK_SEARCH_H
#define MDLK_SEARCH_H

#include "binary/lots.h"

/* The divisions' cheapest plans when the total pays `price` for every unit of weight. */
typedef struct quote {
    double price;
    uint8_t *plan;
    struct division_quote {
        int64_t weight;
        double value; /* no plan of the division has a lower cost less that pay */
        bool binds;   /* its minimum makes it buy above the price */
    } * divisions;
    int64_t weight;
    double bound; /* on the cost of any plan */
    bool is_exact;
} quote;

/* A division's plans that may be part of a cheaper whole. */
typedef struct menu {
    size_t division;
    listing_goal goal;
    option lightest;
    size_t first; /* its other plans, less the lightest, among the options */
    size_t count;
    int64_t picked_weight;
    int64_t picked_cost;
} menu;

typedef struct search {
    const lots *all;
    allowance *allowed;
    packer *solver;

    uint8_t *best; /* meaningful if `improved` */
    bool improved;
    int64_t cost;
    int64_t bound;
    int64_t grain; /* the least saving worth looking for */
    size_t width;

    double price; /* the best known */
    quote low;    /* delivers less than the target; there is none if `high` has the price 0 */
    quote high;   /* delivers the target */
    quote trial;

    menu *menus;
    size_t menu_count;
    uint8_t *has_menu;      /* per division */
    uint8_t *was_neglected; /* per division: some merge left it short of its minimum */

    option *options;
    uint32_t *group_start;
    uint8_t *plan;
} search;

typedef struct search_goal {
    int64_t ceiling;   /* only a cheaper plan is of use */
    double resolution; /* savings below this share are given up if they prove hard to rule out */
    double price;      /* a guess at what the last unit of the target costs */
} search_goal;

search search_lots(const lots *all, allowance *allowed, search_goal goal);

static inline bool is_over(const search *run) {
    return run->cost - run->grain < run->bound || has_run_out(run->allowed);
}

void raise_bound(search *run, int64_t bound);

/* The weight, cost and pieces of the plan's lots from `first` to before `end`. */
option plan_total(const lots *all, const uint8_t *plan, size_t first, size_t end);

static inline option division_total(const lots *all, const uint8_t *plan, size_t division) {
    return plan_total(all, plan, all->start[division], all->start[division + 1]);
}

/* Keeps the plan, which meets every target, if it is the cheapest so far. */
void offer_plan(search *run, const uint8_t *plan);

/* complete.c */

/* Adds to run->plan, which meets every minimum, the cheapest lots that meet the target as well.
 * Returns a bound on the cost of such a completion. */
int64_t complete_plan(search *run);

/* Sets run->plan to a cheap cover of each minimum. */
void cover_minimums(search *run);

/* Bounds the cost by the fewest pieces that can meet the targets. */
void count_pieces(search *run);

/* price.c */

/* Brings `low` and `high` close to the price of the best bound. False if the allowance ran out. */
bool find_price(search *run);

/* The lighter of the two, and the one with the better bound. */
static inline const quote *low_quote(const search *run) {
    return run->high.price > 0 ? &run->low : &run->high;
}

static inline const quote *best_quote(const search *run) {
    return low_quote(run)->bound > run->high.bound ? &run->low : &run->high;
}

/* merge.c */

/* Combines at most `length` plans of each division whose minimum matters with the others' lots. */
void merge_divisions(search *run, size_t length);

#endif
