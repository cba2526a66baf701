#include "common/sort.h"

#include <string.h>

enum {
    FEW = 32,
    DIGIT_BITS = 8,
    DIGITS = 1 << DIGIT_BITS
};

static void insertion_sort(ranked *list, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const ranked moved = list[i];
        size_t place = i;
        for (; place > 0 && list[place - 1].key > moved.key; place--)
            list[place] = list[place - 1];
        list[place] = moved;
    }
}

/* A radix sort on the top digit of the keys' range. Each level of recursion removes a digit, so it
 * is at most ten deep. */
void sort_ranked(ranked *list, ranked *spare, size_t count) { /* NOLINT(misc-no-recursion) */
    if (count <= FEW) {
        insertion_sort(list, count);
        return;
    }
    uint64_t low = list[0].key;
    uint64_t high = low;
    size_t descents = 0;
    for (size_t i = 1; i < count; i++) {
        low = list[i].key < low ? list[i].key : low;
        high = list[i].key > high ? list[i].key : high;
        descents += list[i].key < list[i - 1].key;
    }
    if (descents == 0)
        return;
    unsigned shift = 0;
    while ((high - low) >> shift >= DIGITS)
        shift++;

    size_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        next[((list[i].key - low) >> shift) + 1]++;
    for (size_t digit = 0; digit < DIGITS; digit++)
        next[digit + 1] += next[digit];
    for (size_t i = 0; i < count; i++)
        spare[next[(list[i].key - low) >> shift]++] = list[i];
    memcpy(list, spare, count * sizeof *list);

    size_t start = 0;
    for (size_t digit = 0; digit < DIGITS; start = next[digit++])
        if (next[digit] - start > 1)
            sort_ranked(list + start, spare, next[digit] - start);
}
