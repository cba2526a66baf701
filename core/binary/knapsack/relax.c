#include "binary/knapsack/relax.h"

#include "common/key.h"

enum {
    STEPS_PER_OPTION = 14,
    STEPS_PER_CALL = 60
};

static double rebated(option offer, double rebate) {
    return (double)offer.cost - rebate * (double)offer.pieces;
}

static double upgrade_ratio(option from, option to, double rebate) {
    const option upgrade = option_less(to, from);
    return rebated(upgrade, rebate) / (double)upgrade.weight;
}

/* The choices on the group's lower convex hull, from hull[0] = 0. Returns the last one's index. */
static size_t find_hull(const knapsack *sack, size_t group, double rebate, uint32_t *hull) {
    size_t top = 0;
    hull[0] = 0;
    for (uint32_t choice = 1; choice <= option_count(sack, group); choice++) {
        const option next = chosen(sack, group, choice);
        for (; top > 0; top--) {
            const option last = chosen(sack, group, hull[top]);
            if (upgrade_ratio(chosen(sack, group, hull[top - 1]), last, rebate) <
                upgrade_ratio(last, next, rebate))
                break;
        }
        hull[++top] = choice;
    }
    return top;
}

/* Buys the upgrades that cost at most the credit, and lists the others. */
static size_t list_upgrades(relaxer *memory, const knapsack *sack, double credit, double rebate,
                            sum *delivered) {
    memset(memory->bought, 0, first_option(sack, sack->group_count));
    size_t count = 0;
    for (size_t group = 0; group < sack->group_count; group++) {
        const size_t top = find_hull(sack, group, rebate, memory->hull);
        option from = {0};
        for (size_t corner = 1; corner <= top; corner++) {
            const size_t index = first_option(sack, group) + memory->hull[corner] - 1;
            const option to = sack->options[index];
            const double ratio = upgrade_ratio(from, to, rebate);
            const double amount = (double)(to.weight - from.weight);
            memory->bought[index] = ratio <= credit;
            if (ratio <= credit)
                sum_add(delivered, amount);
            else
                memory->upgrades[count++] = (candidate){key_of(ratio), amount, (uint32_t)index, 0};
            from = to;
        }
    }
    return count;
}

/* Each group chooses its heaviest option that was bought. */
static void read_choices(relaxer *memory, const knapsack *sack, size_t critical_option,
                         linear_packing *result) {
    for (size_t group = 0; group < sack->group_count; group++) {
        const size_t first = first_option(sack, group);
        uint32_t choice = option_count(sack, group);
        if (critical_option >= first && critical_option < first + choice) {
            result->critical_group = group;
            result->critical_choice = (uint32_t)(critical_option - first + 1);
        }
        while (choice > 0 && !memory->bought[first + choice - 1])
            choice--;
        memory->choice[group] = choice;
    }
    result->total = total_of(sack, memory->choice);
}

/* The same two steps where each group has one option, and so no hull. */
static size_t list_single_upgrades(relaxer *memory, const knapsack sack, double credit,
                                   double rebate, sum *delivered) {
    candidate *upgrades = memory->upgrades;
    uint8_t *bought = memory->bought;
    int64_t weight = 0;
    size_t count = 0;
    for (size_t i = 0; i < sack.group_count; i++) {
        const double amount = (double)sack.options[i].weight;
        const double ratio = rebated(sack.options[i], rebate) / amount;
        const bool is_bought = ratio <= credit;
        bought[i] = is_bought;
        weight += is_bought * sack.options[i].weight;
        upgrades[count] = (candidate){key_of(ratio), amount, (uint32_t)i, 0};
        count += !is_bought;
    }
    *delivered = (sum){(double)weight, (double)(weight - (int64_t)(double)weight)};
    return count;
}

static void read_single_choices(relaxer *memory, const knapsack sack, size_t critical_option,
                                linear_packing *result) {
    option total = {0};
    for (size_t i = 0; i < sack.group_count; i++) {
        const uint8_t is_bought = memory->bought[i];
        memory->choice[i] = is_bought;
        total = option_plus(total, option_times(sack.options[i], is_bought));
    }
    result->total = total;
    result->critical_group = critical_option;
    result->critical_choice = 1;
}

bool relax(relaxer *memory, const knapsack *sack, double credit, double rebate,
           linear_packing *result) {
    allowance *allowed = memory->allowed;
    const size_t options = first_option(sack, sack->group_count);
    if (!spend(allowed, options, STEPS_PER_OPTION) || !spend(allowed, 1, STEPS_PER_CALL) ||
        !ALLOT(allowed, memory->upgrades, options) ||
        !ALLOT(allowed, memory->hull, options - sack->group_count + 2) ||
        !ALLOT(allowed, memory->bought, options) ||
        !ALLOT(allowed, memory->choice, sack->group_count))
        return false;

    sum delivered = {0};
    const size_t count = sack->start
                             ? list_upgrades(memory, sack, credit, rebate, &delivered)
                             : list_single_upgrades(memory, *sack, credit, rebate, &delivered);
    *result = (linear_packing){.multiplier = credit, .critical_group = sack->group_count};
    size_t critical_option = options;
    if (!meets(delivered, (double)sack->need)) {
        const candidate *upgrades = memory->upgrades;
        const size_t critical =
            select_critical(memory->upgrades, count, NULL, (double)sack->need, &delivered);
        for (size_t i = 0; i < critical; i++)
            memory->bought[upgrades[i].item] = true;
        if (critical < count) {
            critical_option = upgrades[critical].item;
            result->multiplier = key_value(upgrades[critical].key);
        }
    }
    if (sack->start)
        read_choices(memory, sack, critical_option, result);
    else
        read_single_choices(memory, *sack, critical_option, result);
    result->pieces = (double)result->total.pieces;
    if (critical_option < options) {
        const size_t group = result->critical_group;
        const option upgrade =
            option_less(sack->options[critical_option], chosen(sack, group, memory->choice[group]));
        result->pieces += (double)upgrade.pieces * (double)(sack->need - result->total.weight) /
                          (double)upgrade.weight;
    }
    return true;
}
