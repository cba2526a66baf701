/* What a limit comes to: an amount as it is typed, or a share of something. */
#ifndef PROBLEM_LIMITS_H
#define PROBLEM_LIMITS_H

#include "table/problem/problem.h"

/* What if one limit were typed otherwise? Its shares move with it. If it is lifted altogether,
 * those on the other side stay as they are. */
typedef struct trial {
    limit_place place;
    double limit;
} trial;

/* As `rule->limit`, under a trial or NULL. */
double limit_under(const table_problem *problem, const table_rule *rule, limit_side side,
                   const trial *what_if);

bool is_share_of(const question_line *line, limit_side side, limit_place place);

/* Whether a trial of the limit at `place` can change the line. */
bool follows_limit(const question_line *line, limit_place place);

/* Whether there is a limit to vary, and the goal stays the same as it does. */
bool has_curve(const table_problem *problem);

/* What a line's limit is multiplied by, unless it is a share of the plan's total. */
double limit_factor(const table_problem *problem, const question_line *line, limit_side side);

/* Their product, in which no limit stays no limit. */
double share_of(double share, double whole);

#endif
