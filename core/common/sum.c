#include "common/sum.h"

double sum_products(const double *amount, const double *x, size_t count) {
    /* Independent sums, laid out so that the compiler can add them side by side. */
    enum {
        LANES = 4
    };
    double rounded[LANES] = {0};
    double error[LANES] = {0};
    const size_t whole_rows = count - count % LANES;
    for (size_t row = 0; row < whole_rows; row += LANES)
        for (size_t lane = 0; lane < LANES; lane++) {
            sum part = {rounded[lane], error[lane]};
            sum_add(&part, amount[row + lane] * x[row + lane]);
            rounded[lane] = part.rounded;
            error[lane] = part.error;
        }
    sum total = {0};
    for (size_t lane = 0; lane < LANES; lane++)
        total = sum_plus(total, (sum){rounded[lane], error[lane]});
    for (size_t item = whole_rows; item < count; item++)
        sum_add(&total, amount[item] * x[item]);
    return sum_value(total);
}
