/* The functions as Calc shows them. Workbooks store the methods and the order of the arguments. */
#include "columns/answer/answer.h"
#include "table/plan/plan.h"
#include "table/select/handlers.h"

/* The Function Wizard calls every argument of type `any` optional, so the help must say. */
static const argument_help costs = {"costs",
                                    "Required. What each item costs: a column, a row or a block."};
static const argument_help weights = {
    "weights", "Required. What each item delivers, in the same order as the costs."};
static const argument_help division = {
    "division", "The name or number of each item's division. Leave it out if there are none."};
static const argument_help target = {
    "b0", "Required. The total that all divisions together must deliver."};
static const argument_help targets = {"b0",
                                      "Required. The total to deliver, or a range of totals."};
static const argument_help budgets = {"budget",
                                      "Required. The most you can spend, or a range of budgets."};
static const argument_help minimums = {
    "bi", "Each division's minimum: two columns, name and minimum. Or one number for all."};
static const argument_help budget = {"budget",
                                     "Required. The most that all items together may cost."};
static const argument_help caps = {
    "caps", "The most each division may cost: two columns, name and cap. Or one number for all."};
static const argument_help lower = {"lower", "The least share of each item: 1 or yes commits it."};
static const argument_help upper = {"upper",
                                    "The largest share of each item: 0 or no rules it out."};
static const argument_help gap = {
    "gap", "How far from the optimum an unproved plan may be: 0 or more, 0.0001 if left out."};
static const argument_help effort = {
    "effort", "How long to search: above 0, at most 1000. The default, 1, is up to 3 seconds."};

static const argument_help table = {
    "table", "Required. Your list with its header row. The first column names the items."};
static const argument_help goal = {
    "goal", "Required. max or min and a column's name, as in \"max Benefit\"."};
static const argument_help rules = {
    "rules", "Required. Five columns: Total of, Where, Is, At least, At most."};
static const argument_help fewest = {
    "lower", "A column's name or a range: how many of each item at least. 1 or yes commits it."};
static const argument_help most = {
    "upper", "A column's name or a range: how many of each at most, 1 if blank. 0 rules it out."};
static const argument_help needs = {
    "needs", "A column's name or a range: the items that must be chosen if this one is."};
static const argument_help excludes = {
    "excludes", "A column's name or a range: the items that cannot be chosen with this one."};
static const argument_help select_gap = {
    "gap", "How far from the optimum an unproved plan may be: 0 or more, 0.01 if left out."};
static const argument_help what_if_gap = {
    "gap", "How far from the optimum an unproved entry may be: 0 or more, 0 if left out."};
static const argument_help plan_count = {"count", "Required. How many plans: 1 to 100."};

static const argument_help list = {
    "list",
    "Required. Your list with its header row. Whole columns such as A:Z follow it as it grows."};
static const argument_help question = {
    "question", "Required. Six columns: Line, Column, Where, Is, At least, At most."};
static const argument_help instead = {
    "instead",
    "Required. A few more lines in the same six columns, which replace or join the question's."};
static const argument_help part = {"part", "check if left out. Or plan, x, delay, info, rules, "
                                           "items, top, curve, changes, skipped, lines or level."};
static const argument_help rows = {
    "rows", "Pads a table with empty text to so many rows, for a list that grows."};

#define MODEL(fourth) &costs, &weights, &division, &(fourth), &minimums, &lower, &upper
#define FUNDING &costs, &weights, &division, &budget, &caps, &lower, &upper, &gap, &effort
#define CHOICE(gap) &table, &goal, &rules, &fewest, &most, &needs, &excludes, &(gap), &effort
/* In the Function Wizard the keys do nothing. */
#define ARRAY_KEYS "Ctrl+Shift+Enter, or tick Array."
#define AS_ARRAY " Press " ARRAY_KEYS
#define SEE_FUND_CHECK " MDLK.FUND.CHECK explains errors."
#define SEE_SELECT_CHECK " MDLK.SELECT.CHECK explains errors."
#define SEE_CHECK " MDLK.CHECK explains errors."

const sheet_function sheet_functions[] = {
    {"mdlk", "MDLK",
     "The cheapest plan that meets all targets: a share per item." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target)), answer_plan},
    {"check", "MDLK.CHECK",
     "Says OK with a summary, or what is wrong with the arguments and how to mend it.",
     ARGUMENTS(MODEL(target)), answer_check},
    {"binary", "MDLK.BINARY",
     "The cheapest whole items for a total. For a budget, use MDLK.FUND." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target), &gap, &effort), answer_binary},
    {"binaryInfo", "MDLK.BINARY.INFO",
     "Status, cost, lower bound and gap of the whole-item plan." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target), &gap, &effort), answer_binary_info},
    {"cost", "MDLK.COST", "The least cost of a total. For several, press " ARRAY_KEYS SEE_CHECK,
     ARGUMENTS(MODEL(targets)), answer_cost},
    {"reach", "MDLK.REACH",
     "What a budget buys in shares; MDLK.FUND has whole items. For several, press " ARRAY_KEYS
         SEE_CHECK,
     ARGUMENTS(MODEL(budgets)), answer_reach},
    {"divisions", "MDLK.DIVISIONS",
     "A table of totals and marginal costs per division." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target)), answer_divisions},
    {"items", "MDLK.ITEMS",
     "Per item: share, lowest and highest cost for this plan, tie." AS_ARRAY SEE_CHECK,
     ARGUMENTS(MODEL(target)), answer_items},
    {"fund", "MDLK.FUND",
     "The most benefit that a budget buys: 0 or 1 per item." AS_ARRAY SEE_FUND_CHECK,
     ARGUMENTS(FUNDING), answer_fund},
    {"fundInfo", "MDLK.FUND.INFO",
     "Status, benefit, upper bound and gap of the plan for a budget." AS_ARRAY SEE_FUND_CHECK,
     ARGUMENTS(FUNDING), answer_fund_info},
    {"fundCheck", "MDLK.FUND.CHECK",
     "Says OK with a summary, or why MDLK.FUND has no plan and how to mend that.",
     ARGUMENTS(FUNDING), answer_fund_check},
    {"select", "MDLK.SELECT",
     "The best plan under a table of rules: a whole number per row." AS_ARRAY SEE_SELECT_CHECK,
     ARGUMENTS(CHOICE(select_gap)), answer_select},
    {"selectInfo", "MDLK.SELECT.INFO",
     "Status, value, bound and gap of the plan under rules." AS_ARRAY SEE_SELECT_CHECK,
     ARGUMENTS(CHOICE(select_gap)), answer_select_info},
    {"selectCheck", "MDLK.SELECT.CHECK",
     "Says OK with a summary, or which cell is wrong, or which rules cannot hold together.",
     ARGUMENTS(CHOICE(select_gap)), answer_select_check},
    {"selectRules", "MDLK.SELECT.RULES",
     "Each rule with the plan's total, group by group." AS_ARRAY SEE_SELECT_CHECK,
     ARGUMENTS(CHOICE(select_gap)), answer_select_rules},
    {"selectItems", "MDLK.SELECT.ITEMS",
     "Per row: the decision, and what reversing it would lose." AS_ARRAY SEE_SELECT_CHECK,
     ARGUMENTS(CHOICE(what_if_gap)), answer_select_items},
    {"selectTop", "MDLK.SELECT.TOP",
     "The best plans under rules, side by side, each under its value." AS_ARRAY SEE_SELECT_CHECK,
     ARGUMENTS(&plan_count, CHOICE(what_if_gap)), answer_select_top},
    {"plan", "MDLK.PLAN",
     "The best plan for your own list and a question in words. The part check explains errors. For "
     "a table, press " ARRAY_KEYS,
     ARGUMENTS(&list, &question, &part, &rows), answer_plan_part, .reference_count = 2},
    {"whatIf", "MDLK.WHATIF",
     "The plan if a few lines were otherwise, and what changes. The part check explains errors. "
     "For a table, press " ARRAY_KEYS,
     ARGUMENTS(&list, &question, &instead, &part, &rows), answer_what_if_part,
     .reference_count = 3},
};

const size_t sheet_function_count = sizeof sheet_functions / sizeof *sheet_functions;
