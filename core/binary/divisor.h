#ifndef MDLK_DIVISOR_H
#define MDLK_DIVISOR_H

#include <stdint.h>

/* The greatest common divisor of two numbers that are not negative. */
static inline int64_t common_divisor(int64_t divisor, int64_t value) {
    while (divisor != 1 && value != 0) {
        const int64_t rest = divisor % value;
        divisor = value;
        value = rest;
    }
    return divisor;
}

#endif
