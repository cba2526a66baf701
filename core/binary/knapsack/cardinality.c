#include "binary/knapsack/cardinality.h"
#include "binary/tangent.h"

enum {
    MAX_TRIALS = 24,
    STEPS_PER_OPTION = 4
};

/* The option's reduced cost, less its rebate and all rounding, if that is below 0. */
static double gain_of(option offer, double multiplier, double rebate) {
    const double refund = rebate * (double)offer.pieces;
    const double reduced = reduced_cost(offer.cost, offer.weight, multiplier);
    const double below = reduced - refund - 0x1p-51 * (fabs(reduced) + fabs(refund));
    return (below - fabs(below)) / 2; /* no branch, as the processor would often mispredict it */
}

double dual_value(const knapsack *sack, double multiplier, double rebate, double pieces) {
    sum value = {0};
    for (size_t group = 0; group < sack->group_count; group++) {
        double least = gain_of(chosen(sack, group, 1), multiplier, rebate);
        for (uint32_t choice = 2; choice <= option_count(sack, group); choice++)
            least = fmin(least, gain_of(chosen(sack, group, choice), multiplier, rebate));
        sum_add(&value, least);
    }
    const double size = -value.rounded;
    const double owed[] = {multiplier * (double)sack->need, rebate * pieces};
    sum_add(&value, owed[0]);
    sum_add(&value, owed[1]);
    return sum_value(value) - 0x1p-50 * (size + fabs(owed[0]) + fabs(owed[1]));
}

cardinality_dual best_cardinality_dual(relaxer *memory, const knapsack *sack, double pieces,
                                       int side, int64_t enough) {
    const size_t options = first_option(sack, sack->group_count);
    cardinality_dual best = {.bound = -NO_COST};
    double best_value = -INFINITY;
    tangent rising = {0};
    tangent falling = {0};
    double at = 0;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
        linear_packing relaxed;
        if (!relax(memory, sack, 0, side * at, &relaxed) ||
            !spend(memory->allowed, options, STEPS_PER_OPTION))
            break;
        const tangent here = {at, dual_value(sack, relaxed.multiplier, side * at, pieces),
                              side * (pieces - relaxed.pieces)};
        if (here.value > best_value) {
            best_value = here.value;
            best = (cardinality_dual){relaxed.multiplier, side * at, whole_bound(here.value)};
        }
        if (best.bound >= enough || here.slope == 0 || (trial == 0 && here.slope < 0))
            break;
        *(here.slope > 0 ? &rising : &falling) = here;
        if (falling.slope == 0) {
            const double piece_cost = relaxed.multiplier * (double)sack->need / fmax(pieces, 1);
            at = trial == 0 ? fmax(piece_cost, 1) : 8 * at;
            continue;
        }
        const tangent peak = tangents_meet(rising, falling);
        if (whole_bound(peak.value - 0x1p-40 * fabs(peak.value)) <= best.bound)
            break;
        at = peak.at;
    }
    return best;
}
