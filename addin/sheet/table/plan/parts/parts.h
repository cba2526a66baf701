/* The parts of MDLK.PLAN. The table in plan.c says what each is given. */
#ifndef PLAN_PARTS_H
#define PLAN_PARTS_H

#include "table/answer/views.h"
#include "table/plan/parts/inquiry.h"

/* These answer whatever has become of the question. */
outcome explain_check(plan_inquiry *asked, answer *result);
outcome explain_level(plan_inquiry *asked, answer *result);
outcome explain_lines(plan_inquiry *asked, answer *result);
outcome explain_header(plan_inquiry *asked, answer *result);
outcome explain_notes(plan_inquiry *asked, answer *result);
outcome explain_totals(plan_inquiry *asked, answer *result);

/* The part `lines`. It also marks the rows that have a fault, among MOST_STACKED_ROWS. */
outcome write_lines(plan_inquiry *asked, bool *is_faulty, answer *result);

outcome explain_terms(plan_inquiry *asked, answer *result);
outcome show_skipped(solution *best, answer *result);
outcome show_curve(solution *best, bool has_plan, answer *result);

outcome show_delays(solution *best, answer *result);
outcome show_funded(solution *best, answer *result);
outcome show_items(solution *best, answer *result);
outcome show_top(solution *best, answer *result);
outcome show_report(solution *best, answer *result);

outcome show_items_in_words(solution *best, answer *result);
outcome show_top_in_words(solution *best, answer *result);
void word_errors(const table_problem *problem, answer *result);

#endif
