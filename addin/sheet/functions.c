/* The functions as Calc shows them. Workbooks store the methods and the order of the arguments. */
#include "answer/answer.h"

/* The Function Wizard calls every argument of type `any` optional, so the help must say. */
static const argument_help costs = {"costs",
                                    "Required. What each item costs: a column, a row or a block."};
static const argument_help weights = {
    "weights", "Required. What each item delivers, in the same order as the costs."};
static const argument_help division = {"division",
                                       "Required. The name or number of each item's division."};
static const argument_help target = {
    "b0", "Required. The total that all divisions together must deliver."};
static const argument_help targets = {"b0",
                                      "Required. The total to deliver, or a range of totals."};
static const argument_help budgets = {"budget",
                                      "Required. The most you can spend, or a range of budgets."};
static const argument_help minimums = {
    "bi",
    "Required. Each division's minimum: two columns, name and minimum. Or one number for all."};
static const argument_help lower = {"lower", "The least share of each item: 1 commits it."};
static const argument_help upper = {"upper", "The largest share of each item: 0 rules it out."};
static const argument_help gap = {
    "gap", "How far above the optimum an unproved plan may be: 0 or more, 0.0001 if left out."};
static const argument_help effort = {
    "effort", "How long to search: above 0, at most 1000. The default, 1, is up to 3 seconds."};

#define MODEL(fourth) &costs, &weights, &division, &(fourth), &minimums, &lower, &upper
#define AS_ARRAY " Press Ctrl+Shift+Enter."
#define SEE_CHECK " MDLK.CHECK explains errors."

const sheet_function sheet_functions[] = {
    {"mdlk", "MDLK",
     "The cheapest plan that meets all targets: a share per item." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target)), answer_plan},
    {"check", "MDLK.CHECK",
     "Says OK with a summary, or what is wrong with the arguments and how to mend it.",
     ARGUMENTS(MODEL(target)), answer_check},
    {"binary", "MDLK.BINARY",
     "The cheapest plan of whole items: 0 or 1 per item." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target), &gap, &effort), answer_binary},
    {"binaryInfo", "MDLK.BINARY.INFO",
     "Status, cost, lower bound and gap of the whole-item plan." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target), &gap, &effort), answer_binary_info},
    {"cost", "MDLK.COST",
     "The least cost of a total. For several, press Ctrl+Shift+Enter." SEE_CHECK,
     ARGUMENTS(MODEL(targets)), answer_cost},
    {"reach", "MDLK.REACH",
     "The largest total a budget buys. For several, press Ctrl+Shift+Enter." SEE_CHECK,
     ARGUMENTS(MODEL(budgets)), answer_reach},
    {"divisions", "MDLK.DIVISIONS",
     "A table of totals and marginal costs per division." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target)), answer_divisions},
    {"items", "MDLK.ITEMS",
     "Per item: share, lowest and highest cost for this plan, tie." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target)), answer_items},
};

const size_t sheet_function_count = sizeof sheet_functions / sizeof *sheet_functions;
