#include "table/problem/limits.h"

double limit_factor(const table_problem *problem, const question_line *line, limit_side side) {
    return line->basis[side] == LIMIT_OF_OVERALL
               ? problem->asked.lines[line->overall.line].limit[line->overall.side]
               : 1;
}

double share_of(double share, double whole) {
    if (!isfinite(share) || share == 0)
        return share;
    return isfinite(whole) ? as_shown(share * whole) : whole;
}

bool is_share_of(const question_line *line, limit_side side, limit_place place) {
    return line->basis[side] == LIMIT_OF_OVERALL && line->overall.line == place.line &&
           line->overall.side == place.side;
}

bool follows_limit(const question_line *line, limit_place place) {
    return line->index == place.line || is_share_of(line, AT_LEAST, place) ||
           is_share_of(line, AT_MOST, place);
}

bool has_curve(const table_problem *problem) {
    if (!problem->varied || problem->ranking)
        return false;
    const limit_place varied = {problem->varied->sum.line->index, binding_side(problem)};
    for (size_t i = 0; i < problem->aim_count; i++)
        if (follows_limit(problem->aims[i].sum.line, varied))
            return false;
    return true;
}

double limit_under(const table_problem *problem, const table_rule *rule, limit_side side,
                   const trial *what_if) {
    const question_line *line = rule->sum.line;
    if (what_if && what_if->place.line == line->index && what_if->place.side == side)
        return share_of(what_if->limit, limit_factor(problem, line, side));
    if (what_if && is_share_of(line, side, what_if->place) &&
        (isfinite(what_if->limit) || side == what_if->place.side))
        return share_of(line->limit[side], what_if->limit);
    return rule->limit[side];
}
