#include "cells/snap.h"

#include "text/message.h"

#include <math.h>

enum {
    TYPED_DIGITS = 12,
    MOST_DECIMALS = 22 /* beyond that a power of ten is no double, and there is no unit */
};

#define SHARE_OF_LIMIT 1e-9
#define SHARE_OF_UNIT 1e-3

static const double powers_of_ten[MOST_DECIMALS + 1] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* A typed amount is off by one rounding, and a price times a quantity by a few. */
static bool is_multiple(double amount, double per_one) {
    const double scaled = fabs(amount) * per_one;
    return fabs(scaled - round(scaled)) <= 0x1p-51 * scaled;
}

void unit_admit(decimal_unit *unit, double amount) {
    while (unit->decimals <= MOST_DECIMALS && !is_multiple(amount, powers_of_ten[unit->decimals]))
        unit->decimals++;
}

bool looks_computed(double limit) {
    return isfinite(limit) && limit != floor(limit) &&
           round_to_digits(limit, TYPED_DIGITS) != limit;
}

double snap_to_unit(double limit, decimal_unit unit) {
    if (unit.decimals > MOST_DECIMALS || !looks_computed(limit))
        return limit;
    const double per_one = powers_of_ten[unit.decimals];
    if (fabs(limit) * per_one >= 0x1p49) /* a unit so fine is rounding itself */
        return limit;
    const double multiple = round(limit * per_one) / per_one;
    const double distance = fabs(limit - multiple);
    return distance <= SHARE_OF_LIMIT * fabs(limit) && distance <= SHARE_OF_UNIT / per_one
               ? multiple
               : limit;
}
