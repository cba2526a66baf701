#ifndef BENCH_INPUT_H
#define BENCH_INPUT_H

#include <stdio.h>
#include <stdlib.h>

static inline double next_number(void) {
    char word[64];
    char *end = word;
    const double number = scanf("%63s", word) == 1 ? strtod(word, &end) : 0;
    if (end == word || *end != '\0') {
        (void)fputs("The problem is not in the expected format.\n", stderr);
        exit(EXIT_FAILURE);
    }
    return number;
}

#endif
