/* Totals, rules and links in the planner's words, to fill the blanks of sentences. */
#ifndef PROBLEM_PHRASES_H
#define PROBLEM_PHRASES_H

#include "table/problem/titles.h"
#include "table/problem/totals.h"

/* A number, as the cells of a slot show theirs. */
filling a_figure(const table_problem *problem, uint32_t slot, double number);

/* The number before a percent sign, in few digits. */
filling a_percentage(double fraction);

/* "75 of Cost", "75 in 2027", or for a blank title "75 of the projects". */
message amount_phrase(const table_problem *problem, filling amount, cell title);

/* "75 of Cost where Area is North" */
message total_phrase(const table_problem *problem, const decision *plan, const item_sum *sum);

/* The totals of the goal and of the budget or target: "90 of Gain and 75 of Cost". */
message main_totals_phrase(const table_problem *problem, const decision *plan);

/* "at least 5 and at most 9", for a rule that has a limit. */
message limits_phrase(const table_problem *problem, const table_rule *rule);

/* "Cost at most 5 where Area is North (Plan.F9)". `groups` takes the place of the rule's own group,
 * or is NULL. */
message rule_phrase(const table_problem *problem, const table_rule *rule, const message *groups);

/* `"Depot" needs "Road"` */
message link_phrase(const table_problem *problem, item_link link);

#endif
