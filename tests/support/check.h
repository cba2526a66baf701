/* cmocka, and assertions that say which seed or case broke them. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define TEST(name) static void name(void **state __attribute__((unused)))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static inline void check_at(bool holds, const char *condition, uint64_t seed, int line) {
    if (!holds) {
        fail_msg("line %d, case %llu: %s", line, (unsigned long long)seed, condition);
        abort(); /* not reached, which the static analyser cannot know */
    }
}

#define CHECK(seed, condition) check_at(condition, #condition, seed, __LINE__)

static inline void assert_has(const char *shown, const char *expected) {
    if (!strstr(shown, expected))
        fail_msg("%s\nlacks\n%s", shown, expected);
}

static inline bool is_near(double actual, double expected) {
    return actual == expected || fabs(actual - expected) <= 1e-11 * fmax(1, fabs(expected));
}

#endif
