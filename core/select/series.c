#include "select/series.h"

#include "common/key.h"
#include "common/sort.h"
#include "select/model/program.h"

#include <math.h>

enum {
    GROWTH = 30,       /* of a member's steps, from round to round */
    MOST_FAILURES = 3, /* in a row */
    STEPS_PER_MEMBER = 30
};

/* The members without any plan come first. Returns their count. */
static size_t list_open(const series *members, ranked *open) {
    size_t count = 0;
    for (uint32_t member = 0; member < members->count; member++) {
        const double gap = members->search(members->context, member, 0);
        open[count] = (ranked){key_of(isinf(gap) ? 0 : gap), member};
        count += gap > 0;
    }
    return count;
}

void search_series(series members, allowance *allowed) {
    ranked *open = NULL;
    if (!ALLOT(allowed, open, 2 * members.count + 1))
        return;
    size_t count = list_open(&members, open);
    const int64_t pause_at = larger(allowed->steps - members.first_steps, members.stop_at);
    int64_t steps = larger(members.first_steps / (int64_t)(count + 1), members.least_steps);
    for (size_t rank = 0; rank < count && allowed->steps > pause_at; rank++) {
        const int64_t share = (allowed->steps - pause_at) / (int64_t)(count - rank);
        (void)members.search(members.context, open[rank].index, larger(share, members.least_steps));
    }
    for (int failures = 0; count > 0 && failures < MOST_FAILURES &&
                           allowed->steps > members.stop_at &&
                           spend(allowed, members.count, STEPS_PER_MEMBER);) {
        count = list_open(&members, open);
        sort_ranked(open, open + count, count);
        const int64_t left = allowed->steps - members.stop_at;
        steps = smaller(GROWTH * steps, left / (count > MOST_FAILURES ? MOST_FAILURES : 1)) + 1;
        for (size_t rank = 0;
             rank < count && failures < MOST_FAILURES && allowed->steps > members.stop_at; rank++) {
            const int64_t rest = allowed->steps - members.stop_at;
            const int64_t own = smaller(larger(steps, rest / (int64_t)(count - rank)), rest);
            const double gap = members.search(members.context, open[rank].index, own);
            failures = gap > 0 ? failures + 1 : 0;
        }
    }
    give_back(allowed, open);
}
