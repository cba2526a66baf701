/* The library's entry points, and the factory that it hands to LibreOffice. */
#include "addin.h"

#include <stdlib.h>
#include <string.h>

static const char *create_instance(const invocation *call) {
    object *addin = addin_new();
    if (!addin)
        return RUNTIME_EXCEPTION;
    *(uno_Interface **)call->result = &addin->interface;
    return NULL;
}

static void destroy(object *self) {
    free(self);
}

static const char *const interfaces[] = {"com.sun.star.lang.XSingleComponentFactory", NULL};

static const method methods[] = {
    {"createInstanceWithContext", create_instance},
    {"createInstanceWithArgumentsAndContext", create_instance},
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
    if (strcmp(implementation, ADDIN_IMPLEMENTATION) != 0)
        return NULL;
    object *factory = malloc(sizeof *factory);
    if (factory)
        object_init(factory, &factory_class);
    return factory;
}
