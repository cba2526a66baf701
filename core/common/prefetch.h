#ifndef MDLK_PREFETCH_H
#define MDLK_PREFETCH_H

/* How many turns of a loop ahead to ask for memory that it will reach at random. */
enum {
    PREFETCH_DISTANCE = 16
};

/* A hint, without any effect on results. */
static inline void prefetch(const void *address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    (void)address;
#endif
}

#endif
