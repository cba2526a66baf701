/* What the libFuzzer targets share. */
#ifndef FUZZ_STREAM_H
#define FUZZ_STREAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct stream {
    const uint8_t *next;
    size_t left;
} stream;

/* 0 after the end. */
static inline uint8_t next_byte(stream *input) {
    if (input->left == 0)
        return 0;
    input->left--;
    return *input->next++;
}

static inline void require(bool condition) {
    if (!condition)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
