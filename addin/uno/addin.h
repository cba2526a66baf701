/* The add-in object. The build names it: ADDIN_SERVICE and ADDIN_INTERFACE. */
#ifndef ADDIN_ADDIN_H
#define ADDIN_ADDIN_H

#include "object.h"

#define ADDIN_IMPLEMENTATION ADDIN_SERVICE "Implementation"

/* NULL if out of memory. */
object *addin_new(uno_Interface *context);

#endif
