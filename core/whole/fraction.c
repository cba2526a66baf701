#include "whole/fraction.h"

#include "mdlk.h"

/* Beyond these, a power of ten is no double. */
#define MOST_DECIMALS 22
#define LARGEST_DENOMINATOR 1e22

static const double powers_of_ten[MOST_DECIMALS + 1] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* How far mdlk_snap moves a limit at most. The second also holds for any limit as typed. */
#define SHARE_OF_LIMIT 1e-9
#define SHARE_OF_UNIT 1e-3

typedef struct fraction {
    int64_t numerator;
    double denominator; /* 0 for a number that is no fraction */
} fraction;

/* Of two whole numbers. fmod does not round. */
static double shared_factor(double first, double second) {
    while (second != 0) {
        const double rest = fmod(first, second);
        first = second;
        second = rest;
    }
    return first;
}

static bool is_count_of_decimals(int decimals) {
    return 0 <= decimals && decimals <= MOST_DECIMALS;
}

/* The least power of ten over which `size` is whole, or 0. */
static double decimal_denominator(double size) {
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++)
        if (is_whole_over(powers_of_ten[decimals], size))
            return powers_of_ten[decimals];
    return 0;
}

/* From 2^53 on, a double is not the whole number that was typed, but only the nearest to it. */
static fraction as_typed_whole(double size) {
    if (size < 0x1p53)
        return (fraction){(int64_t)size, 1};
    double power = 10;
    while (size / power >= TYPED_NUMERATOR)
        power *= 10;
    const double digits = nearest_whole(size / power);
    return digits * power == size ? (fraction){(int64_t)digits * (int64_t)power, 1} : (fraction){0};
}

/* The decimal of at most 15 digits, or the whole number, to which `size` is the nearest double. */
static fraction as_typed(double size) {
    if (!(size <= 2 * LARGEST_TOTAL))
        return (fraction){0};
    if (size == nearest_whole(size))
        return as_typed_whole(size);
    for (int decimals = 1; decimals <= MOST_DECIMALS; decimals++) {
        const double numerator = nearest_whole(size * powers_of_ten[decimals]);
        if (numerator < TYPED_NUMERATOR && numerator / powers_of_ten[decimals] == size)
            return (fraction){(int64_t)numerator, powers_of_ten[decimals]};
    }
    return (fraction){0};
}

/* Tries the convergents of the continued fraction, whose denominators grow exponentially. There are
 * far more ratios than decimals, so the two parts together must be short. */
static double ratio_denominator(double size) {
    double previous = 0;
    double denominator = 1;
    double rest = size - floor(size);
    while (fmax(size * denominator, 1) * denominator < SHORT_NUMERATOR) {
        if (is_whole_over(denominator, size))
            return denominator;
        if (rest == 0)
            break;
        const double next = floor(1 / rest) * denominator + previous;
        rest = 1 / rest - floor(1 / rest);
        previous = denominator;
        denominator = next;
    }
    return 0;
}

static fraction as_sure_fraction(double size) {
    double denominator = decimal_denominator(size);
    if (denominator == 0 || size * denominator >= SHORT_NUMERATOR)
        denominator = ratio_denominator(size);
    if (denominator != 0)
        return (fraction){(int64_t)nearest_whole(size * denominator), denominator};
    const fraction typed = as_typed(size);
    return typed.denominator <= MONEY_DENOMINATOR ? typed : (fraction){0};
}

double widen_denominator(double denominator, double size, reading way) {
    const double own =
        way == ANY_DECIMAL ? decimal_denominator(size) : as_sure_fraction(size).denominator;
    if (own == 0)
        return 0;
    if (own == 1 || own == denominator)
        return denominator;
    const double both = denominator * (own / shared_factor(denominator, own));
    const bool is_exact = both < 0x1p53 || (fmod(both, denominator) == 0 && fmod(both, own) == 0);
    return both <= LARGEST_DENOMINATOR && is_exact ? both : 0;
}

int64_t numerator_over(double denominator, double amount) {
    const double size = fabs(amount);
    if (size * denominator < NEAR_NUMERATOR)
        return (int64_t)nearest_whole(amount * denominator);
    const fraction own = as_sure_fraction(size);
    const int64_t numerator = own.numerator * (int64_t)(denominator / own.denominator);
    return amount < 0 ? -numerator : numerator;
}

int64_t limit_over(double denominator, double limit) {
    const double scaled = limit * denominator;
    if (fabs(scaled) >= 1.5 * LARGEST_TOTAL)
        return (int64_t)copysign(2 * LARGEST_TOTAL, limit);
    const fraction typed = as_typed(fabs(limit));
    double slack = MDLK_TOLERANCE * fabs(scaled);
    if (typed.denominator != 0) {
        const double shared = shared_factor(denominator, typed.denominator);
        const double rest = typed.denominator / shared;
        if (rest < TYPED_NUMERATOR && typed.numerator % (int64_t)rest == 0) {
            const int64_t steps = typed.numerator / (int64_t)rest;
            return steps == 0 ? 0 : (limit < 0 ? -steps : steps) * (int64_t)(denominator / shared);
        }
        if (fabs(scaled) < TYPED_NUMERATOR)
            slack = fmin(slack, SHARE_OF_UNIT);
    }
    return (int64_t)floor(scaled + slack);
}

/* An amount has only so many decimals, as further digits are rounding error. */
int mdlk_decimals(double amount, int so_far) {
    for (int decimals = so_far; is_count_of_decimals(decimals); decimals++)
        if (is_near_whole(fabs(amount) * powers_of_ten[decimals]))
            return decimals;
    return -1;
}

double mdlk_snap(double limit, int decimals) {
    const double size = fabs(limit);
    if (!is_count_of_decimals(decimals) || !(size * powers_of_ten[decimals] < NEAR_NUMERATOR))
        return limit;
    const double denominator = powers_of_ten[decimals];
    const fraction typed = as_typed(size);
    if (typed.denominator != 0 && (double)typed.numerator < SHORT_NUMERATOR)
        return limit;
    const double multiple = nearest_whole(limit * denominator) / denominator;
    const double reach = fmin(SHARE_OF_LIMIT * size, SHARE_OF_UNIT / denominator);
    return fabs(limit - multiple) <= reach ? multiple : limit;
}
