/* The object behind Tools > MDLK. The build names it: MENU_SERVICE. */
#ifndef COMMANDS_MENU_H
#define COMMANDS_MENU_H

#include "object.h"

#define MENU_IMPLEMENTATION MENU_SERVICE "Implementation"

/* `context` is the office's XComponentContext. NULL if out of memory. */
object *menu_new(uno_Interface *context);

#endif
