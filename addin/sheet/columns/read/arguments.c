#include "columns/read/arguments.h"

#include "text/message.h"

/* clang-format off */
#define NAMES(target, limits)                                                                      \
    {"The costs", "The benefits (weights)", "The divisions (division)", target, limits,            \
     "The commitments (lower)", "The exclusions (upper)", "The gap", "The effort"}
/* clang-format on */

/* A dash for a cap may mean nothing to spend, or no cap. */
static const limit_kind minimums = {LITERAL(u"minimum"), read_amount, 0, false};
static const limit_kind caps = {LITERAL(u"cap"), read_number, INFINITY, true};

const argument_list for_one_target = {
    .names = NAMES("The total (b0)", "The minimums (bi)"),
    .limits = &minimums,
};

const argument_list for_many_targets = {
    .names = NAMES("The total (b0)", "The minimums (bi)"),
    .limits = &minimums,
    .takes_many_targets = true,
};

const argument_list for_many_budgets = {
    .names = NAMES("The budget", "The minimums (bi)"),
    .limits = &minimums,
    .target_is_budget = true,
    .takes_many_targets = true,
};

const argument_list for_funding = {
    .names = NAMES("The budget", "The caps"),
    .limits = &caps,
    .target_is_budget = true,
    .takes_negative_weights = true,
};
