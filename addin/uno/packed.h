/* The extension's other files. */
#ifndef ADDIN_PACKED_H
#define ADDIN_PACKED_H

#include "errand.h"

/* The URL of a path that starts in the library's folder. */
any packed_file(errand *job, const char *path);

#endif
