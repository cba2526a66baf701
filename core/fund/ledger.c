#include "fund/ledger.h"

#include "common/problem.h"

#include <stdlib.h>

/* What the base plan spends from one account. */
typedef struct spending {
    sum cost;
    double size;
} spending;

static double limit_of(const ledger *books, size_t account) {
    const mdlk_funding *funding = books->funding;
    return funding->cap && account < funding->division_count ? funding->cap[account]
                                                             : funding->budget;
}

static void add_spending(spending *spent, double cost) {
    sum_add(&spent->cost, cost);
    spent->size += fabs(cost);
}

static mdlk_status check_funded_item(const mdlk_funding *funding, size_t item, double lower,
                                     double upper) {
    if (!in_range(funding->cost[item]))
        return MDLK_BAD_COST;
    if (!in_range(funding->weight[item]))
        return MDLK_BAD_WEIGHT;
    if (funding->division[item] >= funding->division_count)
        return MDLK_BAD_DIVISION;
    return 0 <= lower && lower <= upper && upper <= 1 ? MDLK_OK : MDLK_BAD_BOUNDS;
}

/* Finds the base plan, and lists and surveys the choices. */
static mdlk_status settle_items(ledger *books, spending *spent, survey *choice_costs,
                                mdlk_fault *fault) {
    const mdlk_funding funding =
        *books->funding; /* a local copy, which the compiler can keep in registers */
    uint32_t *choice = books->choice;
    survey costs = survey_start(SURE_FRACTION);
    mdlk_fault stuck = {0};
    size_t stuck_count = 0;
    size_t count = 0;
    for (size_t item = 0; item < funding.item_count; item++) {
        const double lower = funding.lower ? funding.lower[item] : 0;
        const double upper = funding.upper ? funding.upper[item] : 1;
        const double cost = funding.cost[item];
        const double weight = funding.weight[item];
        const bool is_free = lower == 0 && upper == 1;
        const bool is_usual =
            is_free && is_positive_in_range(cost) && is_positive_in_range(weight) &&
            funding.division[item] <
                funding.division_count; /* the usual case, which is quick to test */
        const mdlk_status status =
            is_usual ? MDLK_OK : check_funded_item(&funding, item, lower, upper);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
        if (is_usual || (is_free && cost < 0 && weight < 0)) {
            choice[count++] = (uint32_t)item;
            survey_add(&costs, cost);
        }
        if (is_usual)
            continue;
        if (lower > 0 && upper < 1 && stuck_count++ == 0)
            stuck.index = item;
        if (lower > 0 || (is_free && (cost < 0 || (cost == 0 && weight > 0)))) {
            books->is_funded[item] = true;
            add_spending(&spent[books->account_count - 1], cost);
            if (funding.cap)
                add_spending(&spent[funding.division[item]], cost);
        }
    }
    books->choice_count = count;
    *choice_costs = costs;
    stuck.others = stuck_count - 1;
    return stuck_count ? fail(MDLK_NO_WHOLE_SHARE, fault, stuck) : MDLK_OK;
}

/* More than the room, whatever the rounding and the tolerance. */
static double generous_room(const ledger *books, const spending *spent, size_t account) {
    const double limit = limit_of(books, account);
    return limit - sum_value(spent[account].cost) + 0x1p-40 * (fabs(limit) + spent[account].size);
}

/* Rules out the choices that are too dear by themselves, so that a prohibitive cost such as 1e99
 * does not coarsen the unit of the rest, and surveys the others. */
static survey rule_out_dear_choices(ledger *books, const spending *spent) {
    const mdlk_funding *funding = books->funding;
    const double in_budget = generous_room(books, spent, books->account_count - 1);
    survey costs = survey_start(SURE_FRACTION);
    size_t count = 0;
    for (size_t i = 0; i < books->choice_count; i++) {
        const uint32_t item = books->choice[i];
        const double cost = fabs(funding->cost[item]);
        if (cost > in_budget ||
            (funding->cap && cost > generous_room(books, spent, funding->division[item])))
            continue;
        books->choice[count++] = item;
        survey_add(&costs, cost);
    }
    books->choice_count = count;
    return costs;
}

static void choose_money(ledger *books, const spending *spent, survey costs) {
    const mdlk_funding *funding = books->funding;
    size_t account = 0;
    while (account < books->account_count && costs.largest <= generous_room(books, spent, account))
        account++;
    if (account < books->account_count)
        costs = rule_out_dear_choices(books, spent);
    const double choice_cost = costs.total;
    for (size_t item = 0; spent[books->account_count - 1].size > 0 && item < funding->item_count;
         item++)
        if (books->is_funded[item])
            survey_add(&costs, funding->cost[item]);
    books->money = scaling_for(costs);
    books->choice_cost = books->money.is_decimal ? choice_cost * books->money.factor : choice_cost;
}

static void find_rooms(ledger *books, bool base_spends) {
    const mdlk_funding *funding = books->funding;
    for (size_t item = 0; base_spends && item < funding->item_count; item++)
        if (books->is_funded[item])
            charge(books, books->room, item, scaled_cost(books->money, funding->cost[item]));
    for (size_t account = 0; account < books->account_count; account++) {
        const double limit = limit_of(books, account);
        books->room[account] =
            sum_plus(books->room[account],
                     books->money.is_decimal ? whole_sum(limit_down(books->money, limit))
                                             : (sum){fmin(limit, MDLK_LARGEST * MDLK_LARGEST), 0});
    }
}

static mdlk_status check_rooms(const ledger *books, const spending *spent, mdlk_fault *fault) {
    const size_t total = books->account_count - 1;
    mdlk_fault first = {0};
    size_t over = 0;
    for (size_t division = 0; division < total; division++)
        if (sum_value(books->room[division]) < 0 && over++ == 0)
            first = (mdlk_fault){.index = division, .available = sum_value(spent[division].cost)};
    first.others = over - 1;
    if (over > 0)
        return fail(MDLK_OVER_CAP, fault, first);
    if (sum_value(books->room[total]) < 0)
        return fail(MDLK_OVER_BUDGET, fault,
                    (mdlk_fault){.available = sum_value(spent[total].cost)});
    return MDLK_OK;
}

mdlk_status ledger_open(ledger *books, const mdlk_funding *funding, mdlk_fault *fault) {
    const size_t accounts = funding->cap ? funding->division_count + 1 : 1;
    *books = (ledger){.funding = funding,
                      .is_funded = new_array(funding->item_count, sizeof *books->is_funded),
                      .choice = new_array(funding->item_count, sizeof *books->choice),
                      .account_count = accounts,
                      .room = new_array(accounts, sizeof *books->room)};
    spending *spent = new_array(accounts, sizeof *spent);
    survey costs = survey_start(SURE_FRACTION);
    mdlk_status status = books->is_funded && books->choice && books->room && spent
                             ? settle_items(books, spent, &costs, fault)
                             : MDLK_OUT_OF_MEMORY;
    if (status == MDLK_OK) {
        choose_money(books, spent, costs);
        find_rooms(books, spent[accounts - 1].size > 0);
        status = check_rooms(books, spent, fault);
    }
    free(spent);
    return status;
}

void ledger_release(ledger *books) {
    free(books->is_funded);
    free(books->choice);
    free(books->room);
}

bool ledger_copy(ledger *copy, const ledger *books, allowance *allowed) {
    const size_t items = books->funding->item_count;
    *copy = *books;
    copy->is_funded = allot(allowed, NULL, items, sizeof *copy->is_funded);
    copy->choice = allot(allowed, NULL, books->choice_count, sizeof *copy->choice);
    copy->room = allot(allowed, NULL, books->account_count, sizeof *copy->room);
    if (!copy->is_funded || !copy->choice || !copy->room)
        return false;
    memcpy(copy->is_funded, books->is_funded, items * sizeof *copy->is_funded);
    memcpy(copy->choice, books->choice, books->choice_count * sizeof *copy->choice);
    memcpy(copy->room, books->room, books->account_count * sizeof *copy->room);
    return true;
}

bool can_afford(const ledger *books, size_t item) {
    const sum price = price_of(books, item);
    const size_t total = books->account_count - 1;
    const size_t own = books->funding->cap ? books->funding->division[item] : total;
    return sum_value(sum_minus(books->room[total], price)) >= 0 &&
           sum_value(sum_minus(books->room[own], price)) >= 0;
}

double weight_gained(const ledger *books, const uint8_t *other) {
    const double *weight = books->funding->weight;
    const uint32_t *end = books->choice + books->choice_count;
    survey changes = survey_start(SURE_FRACTION);
    for (const uint32_t *item = books->choice; item < end; item++)
        if (other[*item] != books->is_funded[*item])
            survey_add(&changes, weight[*item]);
    const scaling scale = scaling_for(changes);
    sum gained = {0};
    for (const uint32_t *item = books->choice; item < end; item++)
        if (other[*item] != books->is_funded[*item]) {
            const double change = other[*item] ? weight[*item] : -weight[*item];
            gained = sum_plus(gained, scale.is_decimal ? whole_sum(exactly_or_down(scale, change))
                                                       : (sum){change, 0});
        }
    const double rounding = scale.is_decimal ? 0 : FEW_ROUNDINGS * changes.total;
    return fabs(sum_value(gained)) > rounding ? sum_value(gained) : 0;
}
