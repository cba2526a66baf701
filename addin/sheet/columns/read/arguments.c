#include "columns/read/arguments.h"

/* clang-format off */
#define NAMES(target, limits)                                                                      \
    {N_("The costs"), N_("The benefits (weights)"), N_("The divisions (division)"), target, limits, \
     N_("The commitments (lower)"), N_("The exclusions (upper)"), N_("The gap"), N_("The effort")}
/* clang-format on */

/* A dash for a cap may mean nothing to spend, or no cap. */
static const limit_kind minimums = {read_amount, 0, false};
static const limit_kind caps = {read_number, INFINITY, true};

const argument_list for_one_target = {
    .names = NAMES(N_("The total (b0)"), N_("The minimums (bi)")),
    .limits = &minimums,
};

const argument_list for_many_targets = {
    .names = NAMES(N_("The total (b0)"), N_("The minimums (bi)")),
    .limits = &minimums,
    .takes_many_targets = true,
};

const argument_list for_many_budgets = {
    .names = NAMES(N_("The budget"), N_("The minimums (bi)")),
    .limits = &minimums,
    .target_is_budget = true,
    .takes_many_targets = true,
};

const argument_list for_funding = {
    .names = NAMES(N_("The budget"), N_("The caps")),
    .limits = &caps,
    .target_is_budget = true,
    .takes_negative_weights = true,
};
