/* The library's entry points, and the factories that it hands to LibreOffice. */
#include "addin.h"
#include "manual.h"

#include <stdlib.h>
#include <string.h>

typedef struct factory {
    object base;
    bool makes_manual; /* or else the add-in */
} factory;

static const char *create_in_context(const invocation *call, void *context) {
    object *made = ((factory *)call->self)->makes_manual ? manual_new(*(uno_Interface **)context)
                                                         : addin_new();
    if (!made)
        return RUNTIME_EXCEPTION;
    *(uno_Interface **)call->result = &made->interface;
    return NULL;
}

static const char *create(const invocation *call) {
    return create_in_context(call, call->arguments[0]);
}

static const char *create_with_arguments(const invocation *call) {
    return create_in_context(call, call->arguments[1]);
}

static void destroy(object *self) {
    free(self);
}

static const char *const interfaces[] = {"com.sun.star.lang.XSingleComponentFactory", NULL};

static const method methods[] = {
    {"createInstanceWithContext", create},
    {"createInstanceWithArgumentsAndContext", create_with_arguments},
    {NULL, NULL},
};

static const object_class factory_class = {interfaces, methods, NULL, destroy};

EXPORTED void SAL_CALL component_getImplementationEnvironment(const char **name, void *environment);
EXPORTED void *SAL_CALL component_getFactory(const char *implementation, void *service_manager,
                                             void *registry);

/* Between installing and restarting, LibreOffice loads the library without reading its components
 * file. Unless told here, it would call the factory as a C++ object. */
void SAL_CALL component_getImplementationEnvironment(const char **name, void *environment) {
    (void)environment;
    *name = "uno";
}

void *SAL_CALL component_getFactory(const char *implementation, void *service_manager,
                                    void *registry) {
    (void)service_manager;
    (void)registry;
    const bool makes_manual = strcmp(implementation, MANUAL_IMPLEMENTATION) == 0;
    if (!makes_manual && strcmp(implementation, ADDIN_IMPLEMENTATION) != 0)
        return NULL;
    factory *made = malloc(sizeof *made);
    if (made) {
        object_init(&made->base, &factory_class);
        made->makes_manual = makes_manual;
    }
    return made;
}
