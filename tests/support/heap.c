#include "heap.h"

#include <malloc.h>
#include <stdatomic.h>
#include <stdint.h>

#ifdef _WIN32
#define malloc_usable_size(memory) ((memory) ? _msize(memory) : 0)
#endif

static atomic_size_t allocations;
static atomic_size_t failing_allocation = SIZE_MAX;
static atomic_size_t bytes;
static atomic_size_t peak;

void heap_fail_after(size_t successes) {
    failing_allocation = allocations + successes;
}

bool heap_did_fail(void) {
    const bool failed = allocations > failing_allocation;
    failing_allocation = SIZE_MAX;
    return failed;
}

size_t heap_allocations(void) {
    return allocations;
}

size_t heap_bytes(void) {
    return bytes;
}

size_t heap_peak(void) {
    return atomic_exchange(&peak, bytes);
}

static bool may_allocate(void) {
    return allocations++ != failing_allocation;
}

static void *counted(void *memory) {
    bytes += malloc_usable_size(memory);
    if (bytes > peak)
        peak = bytes;
    return memory;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);
void __real_free(void *memory);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *old, size_t size);
void __wrap_free(void *memory);

void *__wrap_malloc(size_t size) {
    return may_allocate() ? counted(__real_malloc(size)) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return may_allocate() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_realloc(void *old, size_t size) {
    const size_t old_size = malloc_usable_size(old);
    void *moved = may_allocate() ? __real_realloc(old, size) : NULL;
    if (moved)
        bytes -= old_size;
    return counted(moved);
}

void __wrap_free(void *memory) {
    bytes -= malloc_usable_size(memory);
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
