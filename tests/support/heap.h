/* Watches malloc, calloc, realloc and free in a program that is linked with --wrap for them. */
#ifndef TESTS_HEAP_H
#define TESTS_HEAP_H

#include <stdbool.h>
#include <stddef.h>

/* Lets `successes` allocations succeed and the one after them fail. */
void heap_fail_after(size_t successes);

/* Whether that failure came. No further one will. */
bool heap_did_fail(void);

size_t heap_allocations(void);
size_t heap_bytes(void);

/* The most bytes in use since the last call. */
size_t heap_peak(void);

#endif
