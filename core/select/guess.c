#include "select/guess.h"

#include <math.h>

#define GAP_GROWTH 1.5
#define NEWEST_GAP_WEIGHT 0.4

enum {
    MOST_GUESSES = 4
};

/* Returns a bound that holds up to the true cutoff too. */
static int64_t search_up_to(relaxation *relaxed, search_task task, int64_t guess) {
    incumbent *best = task.best;
    const int64_t true_cutoff = best->cutoff;
    best->cutoff = guess;
    const int64_t bound = search_relaxation(relaxed, task);
    const int64_t searched = best->cutoff;
    best->cutoff = best->count ? smaller(true_cutoff, best->plans->score.cutoff) : true_cutoff;
    return larger(task.known_bound, smaller(bound, searched + 1));
}

int64_t search_with_guesses(relaxation *relaxed, search_task task, double *usual_gap) {
    const incumbent *best = task.best;
    const int64_t linear = relaxed->bound;
    search_task trial = task;
    trial.known_bound = larger(task.known_bound, linear);
    trial.stop_at += (relaxed->allowed->steps - task.stop_at) / 2;
    double gap = *usual_gap + 0.5;
    for (int count = 0; *usual_gap != NO_USUAL_GAP && count < MOST_GUESSES; count++) {
        const int64_t guess = linear + (int64_t)fmin(gap, 0x1p60);
        if (guess >= best->cutoff || relaxed->allowed->steps <= trial.stop_at)
            break;
        if (guess >= trial.known_bound)
            trial.known_bound = search_up_to(relaxed, trial, guess);
        gap = gap * GAP_GROWTH + 1;
    }
    task.known_bound = trial.known_bound;
    if (task.known_bound <= best->cutoff && relaxed->allowed->steps > task.stop_at)
        task.known_bound = search_relaxation(relaxed, task);
    if (task.known_bound > best->cutoff && best->cutoff != NO_CUTOFF) {
        const double own = fmax((double)best->cutoff + 1 - (double)linear, 0);
        *usual_gap =
            *usual_gap == NO_USUAL_GAP ? own : *usual_gap + (own - *usual_gap) * NEWEST_GAP_WEIGHT;
    }
    return task.known_bound;
}
