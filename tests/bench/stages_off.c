/* Switches off the stage of the search that the environment's WITHOUT names. */
#include "select/search/deepening.h"
#include "select/search/meet_in_middle.h"
#include "select/search/neighbourhood.h"
#include "select/search/repair.h"

#include <stdlib.h>
#include <string.h>

static bool is_on(const char *stage) {
    static const char *without;
    without = without ? without : getenv("WITHOUT");
    return !without || strcmp(without, stage) != 0;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
#define WRAP(type, name, ...)                                                                      \
    type __real_##name(__VA_ARGS__);                                                               \
    type __wrap_##name(__VA_ARGS__);                                                               \
    type __wrap_##name(__VA_ARGS__)

WRAP(void, repair_to_plan, const relaxation *relaxed, const int32_t *near, incumbent *best) {
    if (is_on("repair"))
        __real_repair_to_plan(relaxed, near, best);
}

WRAP(bool, has_narrow_row, const relaxation *relaxed) {
    return is_on("meet in the middle") && __real_has_narrow_row(relaxed);
}

WRAP(bool, root_cut, root *top, int64_t cutoff, double round_gain, int64_t stop_at) {
    return is_on("cuts") && __real_root_cut(top, cutoff, round_gain, stop_at);
}

/* A part that seems to have no plan grows, and so the search soon stops asking for parts. */
WRAP(outcome, neighbourhood_of, relaxation *relaxed, const incumbent *best, neighbourhood *wanted,
     relaxation **part) {
    *part = NULL;
    const bool is_wanted = is_on("neighbourhoods") &&
                           (wanted->kind == AROUND_RELAXATION || is_on("those around the plan"));
    return is_wanted ? __real_neighbourhood_of(relaxed, best, wanted, part) : INFEASIBLE;
}

WRAP(bool, dense_start, dense *table, const tableau *lp, const domain *bounds) {
    return is_on("dense tableaus") && __real_dense_start(table, lp, bounds);
}

WRAP(void, deepening_start, deepening *search, const root *top, double reach) {
    if (is_on("deepening"))
        __real_deepening_start(search, top, reach);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
