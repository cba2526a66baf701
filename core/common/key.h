/* Ratios as integers: doubles that are not negative sort as their bits do. */
#ifndef MDLK_KEY_H
#define MDLK_KEY_H

#include <stdint.h>
#include <string.h>

/* Ratios that are equal as decimals, such as 0.3/0.1 and 3/1, lie at most six keys apart. */
#define TIE_KEYS UINT64_C(8)

static inline uint64_t key_of(double value) {
    uint64_t key;
    memcpy(&key, &value, sizeof key);
    return key & (UINT64_MAX >> 1); /* -0 is 0 */
}

static inline double key_value(uint64_t key) {
    double value;
    memcpy(&value, &key, sizeof value);
    return value;
}

#endif
