/* A plan costs a quote's bound, plus what each division's value exceeds its quote by, plus the
 * price of its surplus. So in a plan that beats the best one, no division exceeds its quote by more
 * than the gap. A menu lists a division's plans within that gap, and one knapsack picks from the
 * menus.
 *
 * A division whose minimum does not bind gets no menu: its lots join the knapsack one by one. That
 * only relaxes the problem. If the answer neglects such a minimum, the division gets a menu too. */
#include "binary/search.h"

#include <string.h>

enum {
    STEPS_PER_LOT = 4,
    STEPS_PER_MENU = 100
};

/* Adds a plan to a list of rising weight and cost, unless one there is as good. */
static size_t insert_plan(option *list, size_t count, option plan) {
    size_t heavier = 0;
    while (heavier < count && list[heavier].weight < plan.weight)
        heavier++;
    if (heavier < count && list[heavier].cost <= plan.cost)
        return count;
    size_t place = heavier;
    while (place > 0 && list[place - 1].cost >= plan.cost)
        place--;
    heavier += heavier < count && list[heavier].weight == plan.weight;
    memmove(list + place + 1, list + heavier, (count - heavier) * sizeof *list);
    list[place] = plan;
    return place + 1 + count - heavier;
}

static size_t menu_options(const search *run) {
    const menu *last = run->menu_count ? &run->menus[run->menu_count - 1] : NULL;
    return last ? last->first + last->count : 0;
}

/* Returns a bound on the cost of any plan that needs something the menu had no room for. */
static int64_t add_menu(search *run, size_t division, size_t length) {
    const quote *best = best_quote(run);
    const double quoted = best->divisions[division].value;
    const double margin = 0x1p-50 * ((double)run->cost + fabs(best->bound) + fabs(quoted));
    const double gap = (double)(run->cost - run->grain) - best->bound;
    menu added = {.division = division,
                  .goal = {best->price, quoted + gap + margin, run->width, length},
                  .first = menu_options(run)};
    const knapsack sack = division_sack(run->all, division);
    const listing listed =
        length ? list_packings(run->solver, &sack, added.goal) : (listing){0, -INFINITY};
    if (!spend(run->allowed, 1, STEPS_PER_MENU + (int64_t)sack.group_count * STEPS_PER_LOT) ||
        !ALLOT(run->allowed, run->options, added.first + listed.count + 2) ||
        !ALLOT(run->allowed, run->menus, run->menu_count + 1))
        return 0;

    option *plans = run->options + added.first;
    size_t count = 0;
    for (; count < listed.count && !has_run_out(run->allowed); count++)
        plans[count] = listed_total(run->solver, count);
    /* With the quoted plans on every menu, some choice meets the target. */
    count = insert_plan(plans, count, division_total(run->all, low_quote(run)->plan, division));
    count = insert_plan(plans, count, division_total(run->all, run->high.plan, division));
    added.lightest = plans[0];
    added.count = count - 1;
    for (size_t i = 0; i < added.count; i++)
        plans[i] = option_less(plans[i + 1], added.lightest);
    run->menus[run->menu_count++] = added;
    run->has_menu[division] = true;
    return whole_bound(best->bound + (listed.missed - quoted) - margin);
}

/* The menus of more than one plan, then the lots of the divisions without a menu. */
static bool gather(search *run, knapsack *sack, int64_t *fixed_cost) {
    const lots *all = run->all;
    size_t options = menu_options(run);
    if (!spend(run->allowed, all->count, STEPS_PER_LOT) ||
        !ALLOT(run->allowed, run->options, options + all->count) ||
        !ALLOT(run->allowed, run->group_start, all->count + 1))
        return false;
    *sack = (knapsack){run->options, 0, run->group_start, all->target};
    *fixed_cost = 0;
    for (size_t i = 0; i < run->menu_count; i++) {
        const menu *next = &run->menus[i];
        sack->need -= next->lightest.weight;
        *fixed_cost += next->lightest.cost;
        if (next->count > 0)
            run->group_start[sack->group_count++] = (uint32_t)next->first;
    }
    for (size_t division = 0; division < all->division_count; division++)
        for (size_t i = all->start[division];
             !run->has_menu[division] && i < all->start[division + 1]; i++) {
            run->group_start[sack->group_count++] = (uint32_t)options;
            run->options[options++] = all->lot[i];
        }
    run->group_start[sack->group_count] = (uint32_t)options;
    return true;
}

/* Notes each menu's pick, and writes the other divisions' lots to run->plan. */
static void read_choices(search *run, const uint32_t *choice) {
    const lots *all = run->all;
    for (size_t i = 0; i < run->menu_count; i++) {
        menu *next = &run->menus[i];
        const uint32_t pick = next->count > 0 ? *choice++ : 0;
        next->picked_weight =
            next->lightest.weight + (pick ? run->options[next->first + pick - 1].weight : 0);
        next->picked_cost =
            next->lightest.cost + (pick ? run->options[next->first + pick - 1].cost : 0);
    }
    for (size_t division = 0; division < all->division_count; division++)
        for (size_t i = all->start[division];
             !run->has_menu[division] && i < all->start[division + 1]; i++)
            run->plan[i] = *choice++ != 0;
}

/* Menus keep only totals. Listing one again is cheaper than keeping the lots of all its plans. */
static bool recover_pick(search *run, const menu *from) {
    const knapsack sack = division_sack(run->all, from->division);
    const size_t start = run->all->start[from->division];
    const quote *quotes[] = {low_quote(run), &run->high};
    for (size_t i = 0; i < 2; i++) {
        const option quoted = division_total(run->all, quotes[i]->plan, from->division);
        if (quoted.weight == from->picked_weight && quoted.cost == from->picked_cost) {
            memcpy(run->plan + start, quotes[i]->plan + start, sack.group_count);
            return true;
        }
    }
    list_packings(run->solver, &sack, from->goal);
    if (has_run_out(run->allowed))
        return false;
    const uint32_t *choice = listed_choice(run->solver, from->picked_weight);
    for (size_t i = 0; i < sack.group_count; i++)
        run->plan[start + i] = choice[i] != 0;
    return true;
}

static bool is_neglected(const search *run, size_t division) {
    const lots *all = run->all;
    return !run->has_menu[division] &&
           division_total(all, run->plan, division).weight < all->minimum[division];
}

static bool binds(const search *run, size_t division) {
    return run->was_neglected[division] || low_quote(run)->divisions[division].binds;
}

static int64_t lesser(int64_t first, int64_t second) {
    return first < second ? first : second;
}

void merge_divisions(search *run, size_t length) {
    const size_t division_count = run->all->division_count;
    memset(run->has_menu, 0, division_count);
    run->menu_count = 0;
    int64_t missed = NO_COST;
    for (bool neglects = true; neglects;) {
        for (size_t division = 0; division < division_count; division++)
            if (!run->has_menu[division] && binds(run, division))
                missed = lesser(missed, add_menu(run, division, length));
        knapsack sack;
        int64_t fixed_cost;
        if (!gather(run, &sack, &fixed_cost))
            return;
        /* Menus that were cut short cannot give the proof, so they get a narrower search. */
        const size_t width =
            missed > run->cost - run->grain || length == 0 ? run->width : 2 * length;
        const packing found = pack_cheapest(
            run->solver, &sack,
            (packing_goal){run->cost - fixed_cost, run->bound - fixed_cost, run->grain, width});
        /* Menus hold only what can beat the best plan by the grain. */
        raise_bound(run,
                    lesser(lesser(missed, run->cost - run->grain + 1), fixed_cost + found.bound));
        if (!found.choice)
            return;
        read_choices(run, found.choice);
        neglects = false;
        for (size_t division = 0; division < division_count; division++)
            if (is_neglected(run, division)) {
                run->was_neglected[division] = true;
                neglects = true;
            }
    }
    for (size_t i = 0; i < run->menu_count; i++)
        if (!recover_pick(run, &run->menus[i]))
            return;
    offer_plan(run, run->plan);
}
