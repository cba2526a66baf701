/* The object behind Help > MDLK Manual. The build names it: MANUAL_SERVICE. */
#ifndef ADDIN_MANUAL_H
#define ADDIN_MANUAL_H

#include "object.h"

#define MANUAL_IMPLEMENTATION MANUAL_SERVICE "Implementation"

/* `context` is the office's XComponentContext. NULL if out of memory. */
object *manual_new(uno_Interface *context);

#endif
