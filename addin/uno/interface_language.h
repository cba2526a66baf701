#ifndef ADDIN_INTERFACE_LANGUAGE_H
#define ADDIN_INTERFACE_LANGUAGE_H

#include "errand.h"

/* That of the office's menus, or English if MDLK does not speak it. */
const language *interface_language(any context);

#endif
