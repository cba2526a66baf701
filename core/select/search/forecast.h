/* What the stages that are still to come will add to the budgets, as a normal distribution.
 *
 * Options are taken as if by chance, the likelier the less their reduced cost is against a
 * temperature (Boltzmann's distribution), under multipliers that make the budgets fit on average.
 */
#ifndef MDLK_FORECAST_H
#define MDLK_FORECAST_H

#include "select/search/stages.h"

/* Of the budgets' totals less what some stages add to them. */
typedef struct normal {
    double *mean;
    double *factor; /* Cholesky's of the covariance, by rows, with its diagonal inverted */
} normal;

typedef struct forecast {
    double temperature;
    double *reduced_cost; /* per option, from the first stage's on; the least in a stage is 0 */
    double bound;         /* on the cost, by these multipliers */
    uint32_t *order;      /* of the stages: the fine adjustments last */
    normal *wanted;       /* per turn: the totals that suit the later stages */
} forecast;

enum {
    HASTES = 3
};

/* With more `haste`, from 0, stages that are all but decided come earlier. False if the allowance
 * runs out. */
bool forecast_make(forecast *made, const staged_program *staged, double temperature, int haste,
                   arena *memory);

/* In place: to coordinates in which the distribution is the standard one. */
static inline void whiten(const double *factor, uint32_t size, double *vector) {
    for (uint32_t row = 0; row < size; factor += ++row) {
        double rest = vector[row];
        for (uint32_t k = 0; k < row; k++)
            rest -= factor[k] * vector[k];
        vector[row] = rest * factor[row];
    }
}

#endif
