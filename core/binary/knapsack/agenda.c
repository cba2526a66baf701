/* The order in which the sweep takes the groups, and the bounds that this order gives. */
#include "binary/knapsack/packer.h"
#include "common/key.h"

enum {
    STEPS_PER_OPTION = 6,
    STEPS_PER_TURN = 45
};

/* Covers the rounding in a handful of operations on terms of a given size. */
#define ROUNDING 0x1p-50

static const turn no_moves = {INFINITY, INFINITY, INFINITY, 0, 0, 0};

static double lesser(double first, double second) {
    return first < second ? first : second;
}

/* Leaves out moves of too much excess. Adds to `dip` what the least excess has below 0. */
static turn best_moves(const packer *solver, size_t group, double most_excess, double *dip) {
    turn best = no_moves;
    best.group = (uint32_t)group;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++) {
        if (choice == solver->base[group])
            continue;
        const state move = move_to(solver, group, choice);
        const double excess = excess_of(solver, move);
        if (excess > most_excess)
            continue;
        best.least_excess = lesser(best.least_excess, excess);
        const double slope = excess > 0 ? excess / fabs((double)move.weight) : 0;
        if (move.weight > 0) {
            best.gain_slope = lesser(best.gain_slope, slope);
            best.most_gain = move.weight;
        } else {
            best.shed_slope = lesser(best.shed_slope, slope);
            best.most_shed = best.most_shed ? best.most_shed : -move.weight;
        }
    }
    if (best.least_excess < 0) {
        *dip -= best.least_excess;
        best.least_excess = 0;
    }
    return best;
}

double root_promise(const packer *solver) {
    const double owed = (solver->price - solver->credit) * (double)solver->need;
    return owed - solver->dip - ROUNDING * (fabs(owed) + solver->dip);
}

double excess_allowed(const packer *solver) {
    const double root = root_promise(solver);
    return solver->limit - root + ROUNDING * (fabs(solver->limit) + fabs(root));
}

static void measure_dip(packer *solver) {
    double dip = 0;
    for (size_t group = 0; group < solver->sack.group_count; group++)
        best_moves(solver, group, 0, &dip);
    solver->dip = dip * (1 + 0x1p-20);
}

/* Ranks the groups that gain weight from the front of `ranks`, those that shed from its end. */
static void rank_groups(packer *solver, size_t *gainers, size_t *shedders) {
    const double most_excess = excess_allowed(solver);
    const size_t count = solver->sack.group_count;
    double unused = 0;
    for (size_t group = 0; group < count; group++) {
        const turn best = best_moves(solver, group, most_excess, &unused);
        if (best.least_excess == INFINITY)
            continue;
        const size_t place =
            best.gain_slope <= best.shed_slope ? (*gainers)++ : count - ++*shedders;
        solver->ranks[place] =
            (ranked){key_of(lesser(best.gain_slope, best.shed_slope)), (uint32_t)group};
    }
}

static void look_ahead(packer *solver) {
    const double most_excess = excess_allowed(solver);
    double unused = 0;
    solver->agenda[solver->turn_count] = no_moves;
    for (size_t i = solver->turn_count; i-- > 0;) {
        const turn own = best_moves(solver, solver->agenda[i].group, most_excess, &unused);
        const turn *later = &solver->agenda[i + 1];
        solver->agenda[i] = (turn){lesser(own.gain_slope, later->gain_slope),
                                   lesser(own.shed_slope, later->shed_slope),
                                   lesser(own.least_excess, later->least_excess),
                                   own.most_gain + later->most_gain,
                                   own.most_shed + later->most_shed,
                                   own.group};
    }
}

/* Keeps the order among moves of about the same size. */
static void put_heavy_first(packer *solver) {
    for (size_t i = 0; i < solver->turn_count; i++) {
        const uint32_t group = solver->agenda[i].group;
        const option heaviest = chosen(&solver->sack, group, option_count(&solver->sack, group));
        solver->ranks[i] =
            (ranked){UINT64_MAX - (key_of((double)heaviest.weight) >> (DBL_MANT_DIG - 1)), group};
    }
    sort_ranked(solver->ranks, solver->ranks + solver->turn_count, solver->turn_count);
    for (size_t i = 0; i < solver->turn_count; i++)
        solver->agenda[i].group = solver->ranks[i].index;
}

bool build_agenda(packer *solver) {
    const size_t count = solver->sack.group_count;
    if (!spend(solver->allowed, first_option(&solver->sack, count), STEPS_PER_OPTION) ||
        !ALLOT(solver->allowed, solver->ranks, 2 * count))
        return false;
    measure_dip(solver);
    size_t gainers = 0;
    size_t shedders = 0;
    rank_groups(solver, &gainers, &shedders);
    solver->turn_count = gainers + shedders;
    if (!spend(solver->allowed, solver->turn_count, STEPS_PER_TURN) ||
        !ALLOT(solver->allowed, solver->agenda, solver->turn_count + 1))
        return false;

    ranked *gaining = solver->ranks;
    ranked *shedding = solver->ranks + count - shedders;
    sort_ranked(gaining, solver->ranks + count, gainers);
    sort_ranked(shedding, solver->ranks + count, shedders);
    /* Alternating keeps the states around the need, where packings are found. */
    size_t next = 0;
    for (size_t i = 0; next < solver->turn_count; i++) {
        if (i < gainers)
            solver->agenda[next++].group = gaining[i].index;
        if (i < shedders)
            solver->agenda[next++].group = shedding[i].index;
    }
    if (solver->heavy_first)
        put_heavy_first(solver);
    look_ahead(solver);
    return true;
}

outlook outlook_at(const packer *solver, size_t next_turn, double size) {
    const turn *rest = &solver->agenda[next_turn];
    const double waste_slope = solver->price - solver->credit;
    const double shed_slope = lesser(rest->shed_slope, waste_slope);
    const double credited = solver->credit * (double)solver->need;
    const double margin = 4 * ROUNDING * (size + fabs(credited) + solver->dip);
    return (outlook){
        .need = solver->need,
        .most_gain = rest->most_gain,
        .price = solver->price,
        .offset = -credited - solver->dip - margin,
        .gain_slope = rest->most_gain ? rest->gain_slope * (1 - 4 * ROUNDING) : 0,
        .shed_slope = shed_slope,
        .waste_slope = waste_slope,
        .waste_relief = (waste_slope - shed_slope) * (double)rest->most_shed,
        /* In the search for the cheapest, every state has been tried as it stands. */
        .least_excess = solver->is_listing ? 0 : rest->least_excess * (1 - 4 * ROUNDING),
        .limit = solver->limit,
    };
}
