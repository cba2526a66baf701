#include "binary/knapsack/cardinality.h"
#include "binary/tangent.h"

enum {
    MAX_TRIALS = 24,
    STEPS_PER_OPTION = 4
};

/* The Lagrangian bound, which holds whatever the multiplier and the rebate. */
static double dual_value(const knapsack *sack, double multiplier, double rebate, double pieces) {
    sum value = {0};
    double size = 0;
    for (size_t group = 0; group < sack->group_count; group++) {
        double least = 0;
        for (uint32_t choice = 1; choice <= option_count(sack, group); choice++) {
            const option offer = chosen(sack, group, choice);
            const double refund = rebate * (double)offer.pieces;
            const double reduced = reduced_cost(offer.cost, offer.weight, multiplier);
            const double below = reduced - refund - 0x1p-51 * (fabs(reduced) + fabs(refund));
            least = below < least ? below : least;
        }
        sum_add(&value, least);
        size -= least;
    }
    const double owed[] = {multiplier * (double)sack->need, rebate * pieces};
    sum_add(&value, owed[0]);
    sum_add(&value, owed[1]);
    return sum_value(value) - 0x1p-50 * (size + fabs(owed[0]) + fabs(owed[1]));
}

int64_t cardinality_bound(relaxer *memory, const knapsack *sack, double pieces, int side,
                          int64_t enough) {
    const size_t options = first_option(sack, sack->group_count);
    double best = -INFINITY;
    tangent rising = {0};
    tangent falling = {0};
    double at = 0;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
        relaxation relaxed;
        if (!relax(memory, sack, 0, side * at, &relaxed) ||
            !spend(memory->allowed, options, STEPS_PER_OPTION))
            break;
        const tangent here = {at, dual_value(sack, relaxed.multiplier, side * at, pieces),
                              side * (pieces - relaxed.pieces)};
        best = fmax(best, here.value);
        if (whole_bound(best) >= enough || here.slope == 0 || (trial == 0 && here.slope < 0))
            break;
        *(here.slope > 0 ? &rising : &falling) = here;
        if (falling.slope == 0) {
            const double piece_cost = relaxed.multiplier * (double)sack->need / fmax(pieces, 1);
            at = trial == 0 ? fmax(piece_cost, 1) : 8 * at;
            continue;
        }
        const tangent peak = tangents_meet(rising, falling);
        if (whole_bound(peak.value - 0x1p-40 * fabs(peak.value)) <= whole_bound(best))
            break;
        at = peak.at;
    }
    return whole_bound(best);
}
