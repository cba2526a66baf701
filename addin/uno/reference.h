/* A cell range of the office as a reference of the sheet layer. */
#ifndef ADDIN_REFERENCE_H
#define ADDIN_REFERENCE_H

#include "errand.h"

enum {
    KEYS_PER_LANGUAGE = 10000, /* of number formats; the first is General */
    FORMATS_KEPT = 16
};

typedef struct sheet_host {
    errand *job; /* keeps the texts that were read */
    any context; /* for the caller to set, if Calc is recalculating */
    any document;
    any sheet;
    any formatter; /* NULL until it is needed */
    struct known_format {
        int32_t key; /* zeroed, it is right: key 0 is General */
        number_format format;
    } formats[FORMATS_KEPT];
} sheet_host;

/* The reference lasts as long as the errand and `host`. It is missing if `cells` is no range. */
reference refer_to(errand *job, any document, any cells, sheet_host *host);

#endif
