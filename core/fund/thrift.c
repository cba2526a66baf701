/* A plan is the cheapest of its weight if a budget just below its cost buys less. */
#include "fund/thrift.h"

#include "fund/choose.h"
#include "whole/proof.h"

#include <string.h>

enum {
    STEPS_PER_ITEM = 60
};

typedef struct thrift {
    const ledger *books; /* with the cheapest plan so far */
    sum spent;           /* by its choices */
    ledger trial;
    allowance *allowed;
    double *scratch;
} thrift;

static sum spent_on_choices(const ledger *books) {
    sum spent = {0};
    for (size_t i = 0; i < books->choice_count; i++)
        if (is_made(books, books->choice[i]))
            spent = sum_plus(spent, price_of(books, books->choice[i]));
    return spent;
}

/* Plans with so much less than is spent now, and keeps that plan if it is as good. */
static mdlk_status try_saving(thrift *run, double saving, bool *is_kept) {
    const ledger *books = run->books;
    const size_t items = books->funding->item_count;
    *is_kept = false;
    if (saving <= 0 || saving > sum_value(run->spent) ||
        !spend(run->allowed, items, STEPS_PER_ITEM))
        return MDLK_OK;
    run->trial.room[books->account_count - 1] = sum_minus(run->spent, (sum){saving, 0});
    double missed;
    const mdlk_status status = choose(&run->trial, run->allowed, run->scratch, &missed);
    *is_kept = status == MDLK_OK && weight_gained(books, run->trial.is_funded) >= 0;
    if (*is_kept) {
        memcpy(books->is_funded, run->trial.is_funded, items);
        run->spent = spent_on_choices(books);
    }
    return status;
}

/* Asks in turn for the least saving that counts, and for half of what may yet be saved. */
static mdlk_status lower_budget(thrift *run) {
    const bool is_whole = run->books->money.is_decimal;
    double too_little = 0;
    for (;;) {
        bool is_kept;
        mdlk_status status =
            try_saving(run, is_whole ? 1 : PROOF_RESOLUTION * sum_value(run->spent), &is_kept);
        if (!is_kept)
            return status;
        const double half = (sum_value(run->spent) - too_little) / 2;
        status = try_saving(run, is_whole ? floor(half) : half, &is_kept);
        if (status != MDLK_OK)
            return status;
        too_little += is_kept ? 0 : half;
    }
}

mdlk_status spend_least(const ledger *books, allowance *allowed, double *scratch) {
    thrift run = {books, spent_on_choices(books), .allowed = allowed, .scratch = scratch};
    const mdlk_status status =
        ledger_copy(&run.trial, books, allowed) ? lower_budget(&run) : MDLK_OK;
    return allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : status;
}
