/* MDLK: the multi-divisional knapsack problem.
 *
 * Choose a share x of every item so that each division delivers its minimum and all together
 * deliver the target, at the least cost. In the symbols of Won and Chung:
 *
 *     cost = c    weight = a    minimum = b_i    target = b_0
 *
 * The caller owns every array. Nothing prints, exits or keeps global state, so calls may run in
 * parallel as long as they share no workspace and no output. The same input gives the same output
 * on every machine. Unless a call returns MDLK_OK, only its `fault` is meaningful.
 */
#ifndef MDLK_H
#define MDLK_H

#include <stddef.h>
#include <stdint.h>

#if defined(MDLK_BUILD_SHARED) && defined(_WIN32)
#define MDLK_API __declspec(dllexport)
#elif defined(MDLK_BUILD_SHARED)
#define MDLK_API __attribute__((visibility("default")))
#else
#define MDLK_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Every number is 0 or lies between these in size, so that no ratio or sum can overflow. */
#define MDLK_SMALLEST 1e-100
#define MDLK_LARGEST 1e100

/* A shortfall below this share of a target or minimum counts as met, as it does in Calc. */
#define MDLK_TOLERANCE (1.0 / 281474976710656.0) /* 2^-48 */

/* The most items, and the most divisions, in one problem. */
#define MDLK_MAX_COUNT 0x7fffffff

typedef struct mdlk_problem {
    size_t item_count;
    const double *cost;       /* per item; a negative cost is a saving, always taken */
    const double *weight;     /* per item; not negative */
    const uint32_t *division; /* per item; counted from 0 */
    const double *lower;      /* per item, or NULL for 0 */
    const double *upper;      /* per item, or NULL for 1; 0 <= lower <= upper <= 1 */
    size_t division_count;
    const double *minimum; /* per division */
    double target;         /* for all divisions together */
} mdlk_problem;

typedef enum mdlk_status {
    MDLK_OK,
    MDLK_OUT_OF_MEMORY,
    MDLK_BAD_ARGUMENT,   /* a missing array, too many items, or a gap or effort out of range */
    MDLK_BAD_COST,       /* fault.index is the item */
    MDLK_BAD_WEIGHT,     /* fault.index is the item */
    MDLK_BAD_DIVISION,   /* fault.index is the item */
    MDLK_BAD_BOUNDS,     /* fault.index is the item */
    MDLK_BAD_MINIMUM,    /* fault.index is the division */
    MDLK_BAD_TARGET,     /* fault.index is the entry, in a list of targets or budgets */
    MDLK_DIVISION_SHORT, /* fault.index is the division */
    MDLK_TOTAL_SHORT,
    MDLK_NO_WHOLE_SHARE, /* fault.index is an item whose bounds allow neither 0 nor 1 */
    MDLK_BAD_CAP,        /* fault.index is the division */
    MDLK_OVER_CAP,       /* fault.index is the division */
    MDLK_OVER_BUDGET,
    MDLK_BAD_VALUE, /* fault.index is the item */
    MDLK_BAD_RULE,  /* fault.index is the rule */
    MDLK_IMPOSSIBLE /* proved: no plan keeps all the rules */
} mdlk_status;

/* Where a call failed. Every function accepts NULL for it. */
typedef struct mdlk_fault {
    size_t index;
    size_t others;    /* how many further divisions or items have the same fault */
    double available; /* of the division or the whole: the most it can deliver if it falls short,
                         the least it can spend if it is over its cap or budget */
} mdlk_fault;

/* A static English sentence. */
MDLK_API const char *mdlk_status_message(mdlk_status status);

/* Numbers ------------------------------------------------------------------------------------ */

/* mdlk_solve_funding and mdlk_select add amounts exactly if they are decimals of up to 12 digits,
 * money of up to 15 or short fractions, and their sizes times the upper bounds come to less than
 * 2^61 of their common unit. Such a sum may pass its limit by MDLK_TOLERANCE of the limit's size,
 * but a limit of up to 15 digits by no more than a thousandth of the unit. Any other sum may pass
 * its limit by MDLK_TOLERANCE of the sizes added up.
 *
 * A limit such as 5000.1 - 4990 is further off than that. These two mend it. */

/* The decimal places of `amount`, or `so_far` if that is more: start with 0, and pass each result
 * on to the next amount. -1 once that is more than 22. */
MDLK_API int mdlk_decimals(double amount, int so_far);

/* The nearest number with so many decimal places, if that is within 1e-9 of the limit's size and a
 * thousandth of the last place. Otherwise, and for a limit of up to 12 digits, the limit itself. */
MDLK_API double mdlk_snap(double limit, int decimals);

/* Shares ------------------------------------------------------------------------------------- */

typedef struct mdlk_plan {
    double *x;              /* the caller's array, one per item */
    double *division_price; /* the caller's array, one per division, or NULL */
    double total_price;     /* with division_price, an optimal dual solution */
    double cost;
} mdlk_plan;

/* Memory for a caller that solves many times. It grows to the largest problem seen. */
typedef struct mdlk_workspace mdlk_workspace;
MDLK_API mdlk_workspace *mdlk_workspace_new(void); /* NULL if out of memory */
MDLK_API void mdlk_workspace_free(mdlk_workspace *workspace);

/* The cheapest plan, in O(items + divisions). At most one item per division, plus one, lies
 * strictly between its bounds. Of two items with the same cost per weight the heavier goes first,
 * then the earlier. `workspace` may be NULL. */
MDLK_API mdlk_status mdlk_solve(const mdlk_problem *problem, mdlk_workspace *workspace,
                                mdlk_plan *plan, mdlk_fault *fault);

/* Whole items -------------------------------------------------------------------------------- */

#define MDLK_DEFAULT_GAP 1e-4
#define MDLK_DEFAULT_EFFORT 1.0
#define MDLK_MAX_EFFORT 1000.0

typedef enum mdlk_proof {
    MDLK_OPTIMAL,
    MDLK_WITHIN_GAP,
    MDLK_GAVE_UP
} mdlk_proof;

typedef struct mdlk_binary_plan {
    double *x; /* the caller's array, one per item: 0 or 1, and feasible whatever the proof */
    mdlk_proof proof;
    double cost;
    double lower_bound; /* no plan costs less */
    double gap;         /* cost - lower_bound, as a share of the cost */
} mdlk_binary_plan;

/* The cheapest plan of whole items that `effort` times the standard allowance of steps can find.
 * `gap` (not negative) only grades an unproved plan; it never ends the search. A lower bound above
 * 0 means 1 and an upper bound below 1 means 0. */
MDLK_API mdlk_status mdlk_solve_binary(const mdlk_problem *problem, double gap, double effort,
                                       mdlk_binary_plan *plan, mdlk_fault *fault);

/* The most for a budget ---------------------------------------------------------------------- */

typedef struct mdlk_funding {
    size_t item_count;
    const double *cost;       /* per item; of any sign */
    const double *weight;     /* per item; of any sign */
    const uint32_t *division; /* per item; counted from 0 */
    const double *lower;      /* as in mdlk_problem */
    const double *upper;
    size_t division_count;
    const double *cap; /* per division, INFINITY for none; or NULL for none at all */
    double budget;     /* for all divisions together, or INFINITY */
} mdlk_funding;

typedef struct mdlk_funded_plan {
    double *x; /* the caller's array, one per item: 0 or 1, and affordable whatever the proof */
    mdlk_proof proof;
    double cost;
    double weight;
    double upper_bound; /* no plan delivers more */
    double gap;         /* upper_bound - weight, as a share of the weight */
} mdlk_funded_plan;

/* The whole items with the most weight whose cost keeps the budget and the caps, and of such plans
 * the one that spends least. That takes at most as many steps again, or a tenth of the allowance if
 * that is more; `proof` speaks of the weight alone. `gap`, `effort` and the bounds are read as by
 * mdlk_solve_binary. */
MDLK_API mdlk_status mdlk_solve_funding(const mdlk_funding *funding, double gap, double effort,
                                        mdlk_funded_plan *plan, mdlk_fault *fault);

/* The best plan under rules ------------------------------------------------------------------ */

#define MDLK_DEFAULT_SELECT_GAP 0.01
#define MDLK_MAX_QUANTITY 1000000000
#define MDLK_MAX_SELECT_ITEMS 500000
#define MDLK_MAX_RULES 250000
#define MDLK_MAX_TERMS 5000000 /* in all rules together */
#define MDLK_MAX_PLANS 100
#define MDLK_MAX_GOALS 16

/* at_least <= the sum of amount[k] * x[item[k]] <= at_most, as "Numbers" above has it. */
typedef struct mdlk_rule {
    size_t term_count;
    const uint32_t *item; /* per term; the amounts of an item that comes twice add up */
    const double *amount; /* per term, of any sign; or NULL for 1 each */
    double at_least;      /* or -INFINITY */
    double at_most;       /* or INFINITY */
} mdlk_rule;

typedef struct mdlk_selection {
    size_t item_count;
    const double *value; /* per item, of any sign; or NULL for 1 each */
    int maximise;        /* 0 asks for the least total value */
    const double *lower; /* per item, or NULL for 0 */
    const double *upper; /* per item, or NULL for 1; whole, 0 <= lower <= upper <= MAX_QUANTITY */
    size_t rule_count;
    const mdlk_rule *rules;
} mdlk_selection;

typedef struct mdlk_selected_plan {
    double *x;     /* the caller's array, one per item: whole numbers that keep every rule */
    double *total; /* the caller's array, one per rule, or NULL */
    mdlk_proof proof;
    double value; /* NaN if the search gave up without any plan; x and total are then NaN too */
    double bound; /* no plan is better */
    double gap;   /* the distance between the two, as a share of the value */
} mdlk_selected_plan;

/* The best plan that the allowance can find. `gap` and `effort` are as for mdlk_solve_binary. */
MDLK_API mdlk_status mdlk_select(const mdlk_selection *selection, double gap, double effort,
                                 mdlk_selected_plan *plan, mdlk_fault *fault);

typedef struct mdlk_goal {
    const double *value; /* per item, or NULL for 1 each */
    int maximise;
    /* A mere preference. All of those together may take as many steps again as the other goals did,
     * or a tenth of the allowance if that is more. */
    int breaks_ties;
} mdlk_goal;

/* As in mdlk_selected_plan, among the plans that are as good in all goals above. */
typedef struct mdlk_goal_result {
    mdlk_proof proof;
    double value;
    double bound;
    double gap;
} mdlk_goal_result;

/* Solves at least as well as mdlk_select. Then each of at most MDLK_MAX_GOALS further goals decides
 * among the plans that are as good in all goals above it, on a share of what is left of the one
 * allowance. `plan` speaks of the selection's own goal, and `results`, one per further goal, of the
 * others. NULL for that is a little quicker. */
MDLK_API mdlk_status mdlk_select_goals(const mdlk_selection *selection, size_t goal_count,
                                       const mdlk_goal *goals, double gap, double effort,
                                       mdlk_selected_plan *plan, mdlk_goal_result *results,
                                       mdlk_fault *fault);

/* Goes down a ranking, in place of the selection's goal. Each of the `count` items of `order` in
 * turn gets as much as any plan can give it that keeps the rules and all that the earlier ones got.
 * `x` is a plan to start from, or NULL. The proof is MDLK_OPTIMAL, or MDLK_GAVE_UP if some item got
 * less without a proof that it must. The value is 0, or NaN without a plan; there is no bound. */
MDLK_API mdlk_status mdlk_select_in_order(const mdlk_selection *selection, size_t count,
                                          const uint32_t *order, const double *x, double effort,
                                          mdlk_selected_plan *plan, mdlk_fault *fault);

/* For a selection that is MDLK_IMPOSSIBLE: sets `clashes`, one per rule, to 1 for rules that cannot
 * hold together and to 0 for the rest. As far as the allowance lasts, none of them is needless.
 * `family`, one per rule or NULL, gives neighbouring rules that belong together the same number;
 * needless families are then left out first. */
MDLK_API mdlk_status mdlk_select_conflict(const mdlk_selection *selection, const uint32_t *family,
                                          double effort, unsigned char *clashes, mdlk_fault *fault);

typedef struct mdlk_reversal {
    double x;         /* in the plan of mdlk_select */
    double loss;      /* how much worse the value gets; INFINITY if no plan is left */
    mdlk_proof proof; /* of the loss, which means nothing if this is MDLK_GAVE_UP */
} mdlk_reversal;

/* Fills `plan` as mdlk_select does, and one entry of `items` per item: the loss if it is dropped
 * (when x > 0) or forced in (when x = 0), whatever its own bounds say, and the rest planned anew.
 * One allowance covers the whole call. */
MDLK_API mdlk_status mdlk_select_reversals(const mdlk_selection *selection, double gap,
                                           double effort, mdlk_selected_plan *plan,
                                           mdlk_reversal *items, mdlk_fault *fault);

/* Fills `count` (1 to MDLK_MAX_PLANS) `plans` with the best different plans, that of mdlk_select
 * first, even if it is not proved and a better one turns up. Each bound holds for all plans but the
 * earlier ones. A value of NaN with MDLK_OPTIMAL says that there is no further plan. One allowance
 * covers the whole call. */
MDLK_API mdlk_status mdlk_select_best(const mdlk_selection *selection, double gap, double effort,
                                      size_t count, mdlk_selected_plan *plans, mdlk_fault *fault);

/* These two ask the same about the caller's plan `x`, which is MDLK_BAD_ARGUMENT if it breaks a
 * bound or a rule. A loss is negative where a better plan turns up. One that is not proved is
 * that of the best plan found, if it is finite. Items that are 0 in `asked`, one per item or NULL
 * for all, get MDLK_GAVE_UP. `x` becomes the first of `plans`. */
MDLK_API mdlk_status mdlk_select_reversals_of(const mdlk_selection *selection, const double *x,
                                              const unsigned char *asked, double gap, double effort,
                                              mdlk_reversal *items, mdlk_fault *fault);
MDLK_API mdlk_status mdlk_select_best_from(const mdlk_selection *selection, const double *x,
                                           double gap, double effort, size_t count,
                                           mdlk_selected_plan *plans, mdlk_fault *fault);

typedef struct mdlk_limits {
    double at_least;
    double at_most;
} mdlk_limits;

typedef struct mdlk_curve {
    size_t point_count; /* 1 to MDLK_MAX_PLANS */
    size_t rule_count;
    const uint32_t *rule;      /* the rules that vary */
    const mdlk_limits *limits; /* point after point, one per varied rule */
} mdlk_curve;

/* Fills one of `plans` per point with the best plan under that point's limits. A value of NaN says
 * with MDLK_OPTIMAL that there is none, and with MDLK_GAVE_UP that none was found. No point is
 * worse than another's plan that fits it. One allowance covers the whole call, and the further
 * goals get what the points' own goal leaves. A bad limit is MDLK_BAD_TARGET, with its point. */
MDLK_API mdlk_status mdlk_select_curve(const mdlk_selection *selection, const mdlk_curve *curve,
                                       size_t goal_count, const mdlk_goal *goals, double gap,
                                       double effort, mdlk_selected_plan *plans, mdlk_fault *fault);

/* A plan of mdlk_select_goals and what it was asked. The questions below start from it, and so take
 * about half the allowance; less where they see that no proofs will come. */
typedef struct mdlk_inquiry {
    const mdlk_selection *selection;
    size_t goal_count;
    const mdlk_goal *goals;
    double gap;
    double effort;
    const double *x;  /* MDLK_BAD_ARGUMENT if it is no plan; for a curve it may be NULL */
    mdlk_proof proof; /* of that plan, which is taken on trust */
} mdlk_inquiry;

typedef struct mdlk_loss {
    double least;     /* from a bound, or -INFINITY */
    double most;      /* from a plan; not finite if none was found */
    mdlk_proof proof; /* as in mdlk_reversal, whose loss is `most` */
} mdlk_loss;

/* As mdlk_select_reversals_of, mdlk_select_best_from and mdlk_select_curve. Of equally good plans,
 * the best are those that the further goals prefer. */
MDLK_API mdlk_status mdlk_inquire_losses(const mdlk_inquiry *inquiry, const unsigned char *asked,
                                         mdlk_loss *items, mdlk_fault *fault);
MDLK_API mdlk_status mdlk_inquire_best(const mdlk_inquiry *inquiry, size_t count,
                                       mdlk_selected_plan *plans, mdlk_fault *fault);
MDLK_API mdlk_status mdlk_inquire_curve(const mdlk_inquiry *inquiry, const mdlk_curve *curve,
                                        mdlk_selected_plan *plans, mdlk_fault *fault);

/* What-if: all about the problem of mdlk_solve ------------------------------------------------ */

/* The least cost for each of `count` targets, which replace the problem's own: NaN for one that is
 * out of reach. O((items + count) log items). `costs` may be `targets`. */
MDLK_API mdlk_status mdlk_least_costs(const mdlk_problem *problem, size_t count,
                                      const double *targets, double *costs, mdlk_fault *fault);

/* The inverse: the largest target that each budget pays for, NaN for one that does not pay for the
 * minimums. `targets` may be `budgets`. */
MDLK_API mdlk_status mdlk_reach(const mdlk_problem *problem, size_t count, const double *budgets,
                                double *targets, mdlk_fault *fault);

typedef struct mdlk_margin {
    double delivered;
    double cost;
    /* The slope of the least cost as this one minimum is raised, and the widest interval, not
     * below 0, on which that slope holds. All three are NaN if it cannot be raised. */
    double marginal_cost;
    double holds_from;
    double holds_to;
} mdlk_margin;

/* Fills `total`, for the target, and one entry of `divisions` per division. */
MDLK_API mdlk_status mdlk_margins(const mdlk_problem *problem, mdlk_margin *total,
                                  mdlk_margin *divisions, mdlk_fault *fault);

typedef struct mdlk_break_even {
    double x;
    double lowest_cost;  /* the plan stays optimal while the item's cost lies between these two, */
    double highest_cost; /* which may be infinite */
    int tied;            /* 1 if another optimal plan gives the item a different x */
} mdlk_break_even;

/* Fills one entry of `items` per item. */
MDLK_API mdlk_status mdlk_break_evens(const mdlk_problem *problem, mdlk_break_even *items,
                                      mdlk_fault *fault);

#ifdef __cplusplus
}
#endif

#endif
