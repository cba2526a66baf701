/* The functions as Calc shows them. Workbooks store the methods and the order of the arguments. */
#include "columns/answer/answer.h"
#include "table/plan/plan.h"
#include "table/select/handlers.h"

/* The Function Wizard calls every argument of type `any` optional, so the help must say. */
#define REQUIRED N_("Required.")
static const argument_help costs = {
    "costs", {REQUIRED, N_("What each item costs: a column, a row or a block.")}};
static const argument_help weights = {
    "weights", {REQUIRED, N_("What each item delivers, in the same order as the costs.")}};
static const argument_help division = {
    "division",
    {N_("The name or number of each item's division. Leave it out if there are none.")}};
static const argument_help target = {
    "b0", {REQUIRED, N_("The total that all divisions together must deliver.")}};
static const argument_help targets = {
    "b0", {REQUIRED, N_("The total to deliver, or a range of totals.")}};
static const argument_help budgets = {
    "budget", {REQUIRED, N_("The most you can spend, or a range of budgets.")}};
static const argument_help minimums = {
    "bi", {N_("Each division's minimum: two columns, name and minimum. Or one number for all.")}};
static const argument_help budget = {"budget",
                                     {REQUIRED, N_("The most that all items together may cost.")}};
static const argument_help caps = {
    "caps",
    {N_("The most each division may cost: two columns, name and cap. Or one number for all.")}};
static const argument_help lower = {"lower",
                                    {N_("The least share of each item: 1 or yes commits it.")}};
static const argument_help upper = {"upper",
                                    {N_("The largest share of each item: 0 or no rules it out.")}};
static const argument_help gap = {
    "gap",
    {N_("How far from the optimum an unproved plan may be: 0 or more, 0.0001 if left out.")}};
static const argument_help effort = {
    "effort",
    {N_("How long to search: above 0, at most 1000. The default, 1, is up to 3 seconds.")}};

static const argument_help table = {
    "table", {REQUIRED, N_("Your list with its header row. The first column names the items.")}};
static const argument_help goal = {
    "goal", {REQUIRED, N_("max or min and a column's name, as in \"max Benefit\".")}};
static const argument_help rules = {
    "rules", {REQUIRED, N_("Five columns: Total of, Where, Is, At least, At most.")}};
static const argument_help fewest = {
    "lower",
    {N_("A column's name or a range: how many of each item at least. 1 or yes commits it.")}};
static const argument_help most = {
    "upper",
    {N_("A column's name or a range: how many of each at most, 1 if blank. 0 rules it out.")}};
static const argument_help needs = {
    "needs", {N_("A column's name or a range: the items that must be chosen if this one is.")}};
static const argument_help excludes = {
    "excludes", {N_("A column's name or a range: the items that cannot be chosen with this one.")}};
static const argument_help select_gap = {
    "gap", {N_("How far from the optimum an unproved plan may be: 0 or more, 0.01 if left out.")}};
static const argument_help what_if_gap = {
    "gap", {N_("How far from the optimum an unproved entry may be: 0 or more, 0 if left out.")}};
static const argument_help plan_count = {"count", {REQUIRED, N_("How many plans: 1 to 100.")}};

static const argument_help list = {
    "list",
    {REQUIRED,
     N_("Your list with its header row. Whole columns such as A:Z follow it as it grows.")}};
static const argument_help question = {
    "question", {REQUIRED, N_("Six columns: Line, Column, Where, Is, At least, At most.")}};
static const argument_help instead = {
    "instead",
    {REQUIRED,
     N_("A few more lines in the same six columns, which replace or join the question's.")}};
static const argument_help part = {"part",
                                   {N_("check if left out. Or plan, x, delay, info, rules, items, "
                                       "top, curve, changes, skipped, lines or level.")}};
static const argument_help rows = {
    "rows", {N_("Pads a table with empty text to so many rows, for a list that grows.")}};

#define MODEL(fourth) &costs, &weights, &division, &(fourth), &minimums, &lower, &upper
#define FUNDING &costs, &weights, &division, &budget, &caps, &lower, &upper, &gap, &effort
#define CHOICE(gap) &table, &goal, &rules, &fewest, &most, &needs, &excludes, &(gap), &effort
/* In the Function Wizard the keys do nothing. */
#define AS_ARRAY N_("Press Ctrl+Shift+Enter, or tick Array.")
#define SEVERAL_AS_ARRAY N_("For several, press Ctrl+Shift+Enter, or tick Array.")
#define TABLE_AS_ARRAY N_("For a table, press Ctrl+Shift+Enter, or tick Array.")
#define SEE_CHECK N_("MDLK.CHECK explains errors.")
#define SEE_FUND_CHECK N_("MDLK.FUND.CHECK explains errors.")
#define SEE_SELECT_CHECK N_("MDLK.SELECT.CHECK explains errors.")
#define SEE_PART_CHECK N_("The part check explains errors.")

const sheet_function sheet_functions[] = {
    {"mdlk",
     "MDLK",
     {N_("The cheapest plan that meets all targets: a share per item."), AS_ARRAY, SEE_CHECK},
     ARGUMENTS(MODEL(target)),
     answer_plan},
    {"check",
     "MDLK.CHECK",
     {N_("Says OK with a summary, or what is wrong with the arguments and how to mend it.")},
     ARGUMENTS(MODEL(target)),
     answer_check},
    {"binary",
     "MDLK.BINARY",
     {N_("The cheapest whole items for a total. For a budget, use MDLK.FUND."), AS_ARRAY,
      SEE_CHECK},
     ARGUMENTS(MODEL(target), &gap, &effort),
     answer_binary},
    {"binaryInfo",
     "MDLK.BINARY.INFO",
     {N_("Status, cost, lower bound and gap of the whole-item plan."), AS_ARRAY, SEE_CHECK},
     ARGUMENTS(MODEL(target), &gap, &effort),
     answer_binary_info},
    {"cost",
     "MDLK.COST",
     {N_("The least cost of a total."), SEVERAL_AS_ARRAY, SEE_CHECK},
     ARGUMENTS(MODEL(targets)),
     answer_cost},
    {"reach",
     "MDLK.REACH",
     {N_("What a budget buys in shares; MDLK.FUND has whole items."), SEVERAL_AS_ARRAY, SEE_CHECK},
     ARGUMENTS(MODEL(budgets)),
     answer_reach},
    {"divisions",
     "MDLK.DIVISIONS",
     {N_("A table of totals and marginal costs per division."), AS_ARRAY, SEE_CHECK},
     ARGUMENTS(MODEL(target)),
     answer_divisions},
    {"items",
     "MDLK.ITEMS",
     {N_("Per item: share, lowest and highest cost for this plan, tie."), AS_ARRAY, SEE_CHECK},
     ARGUMENTS(MODEL(target)),
     answer_items},
    {"fund",
     "MDLK.FUND",
     {N_("The most benefit that a budget buys: 0 or 1 per item."), AS_ARRAY, SEE_FUND_CHECK},
     ARGUMENTS(FUNDING),
     answer_fund},
    {"fundInfo",
     "MDLK.FUND.INFO",
     {N_("Status, benefit, upper bound and gap of the plan for a budget."), AS_ARRAY,
      SEE_FUND_CHECK},
     ARGUMENTS(FUNDING),
     answer_fund_info},
    {"fundCheck",
     "MDLK.FUND.CHECK",
     {N_("Says OK with a summary, or why MDLK.FUND has no plan and how to mend that.")},
     ARGUMENTS(FUNDING),
     answer_fund_check},
    {"select",
     "MDLK.SELECT",
     {N_("The best plan under a table of rules: a whole number per row."), AS_ARRAY,
      SEE_SELECT_CHECK},
     ARGUMENTS(CHOICE(select_gap)),
     answer_select},
    {"selectInfo",
     "MDLK.SELECT.INFO",
     {N_("Status, value, bound and gap of the plan under rules."), AS_ARRAY, SEE_SELECT_CHECK},
     ARGUMENTS(CHOICE(select_gap)),
     answer_select_info},
    {"selectCheck",
     "MDLK.SELECT.CHECK",
     {N_("Says OK with a summary, or which cell is wrong, or which rules cannot hold together.")},
     ARGUMENTS(CHOICE(select_gap)),
     answer_select_check},
    {"selectRules",
     "MDLK.SELECT.RULES",
     {N_("Each rule with the plan's total, group by group."), AS_ARRAY, SEE_SELECT_CHECK},
     ARGUMENTS(CHOICE(select_gap)),
     answer_select_rules},
    {"selectItems",
     "MDLK.SELECT.ITEMS",
     {N_("Per row: the decision, and what reversing it would lose."), AS_ARRAY, SEE_SELECT_CHECK},
     ARGUMENTS(CHOICE(what_if_gap)),
     answer_select_items},
    {"selectTop",
     "MDLK.SELECT.TOP",
     {N_("The best plans under rules, side by side, each under its value."), AS_ARRAY,
      SEE_SELECT_CHECK},
     ARGUMENTS(&plan_count, CHOICE(what_if_gap)),
     answer_select_top},
    {"plan",
     "MDLK.PLAN",
     {N_("The best plan for your own list and a question in words."), SEE_PART_CHECK,
      TABLE_AS_ARRAY},
     ARGUMENTS(&list, &question, &part, &rows),
     answer_plan_part,
     .reference_count = 2},
    {"whatIf",
     "MDLK.WHATIF",
     {N_("The plan if a few lines were otherwise, and what changes."), SEE_PART_CHECK,
      TABLE_AS_ARRAY},
     ARGUMENTS(&list, &question, &instead, &part, &rows),
     answer_what_if_part,
     .reference_count = 3},
};

const size_t sheet_function_count = sizeof sheet_functions / sizeof *sheet_functions;
