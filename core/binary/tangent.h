/* A bound is concave in its multiplier. Two tangents show where to look next, and the most to hope.
 */
#ifndef MDLK_TANGENT_H
#define MDLK_TANGENT_H

#include <math.h>

typedef struct tangent {
    double at;
    double value;
    double slope;
} tangent;

/* `rising` lies to the left and has the greater slope. */
static inline tangent tangents_meet(tangent rising, tangent falling) {
    const double span = falling.at - rising.at;
    const double step =
        (falling.value - rising.value - falling.slope * span) / (rising.slope - falling.slope);
    const double inside = fmin(fmax(step, 0), span);
    return (tangent){rising.at + inside, rising.value + rising.slope * inside, 0};
}

#endif
