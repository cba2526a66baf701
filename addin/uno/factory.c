/* The library's entry points, and the factories that it hands to LibreOffice. */
#include "addin.h"
#include "commands/menu.h"
#include "manual.h"

#include <stdlib.h>
#include <string.h>

typedef struct product {
    const char *implementation;
    object *(*make)(uno_Interface *context);
} product;

static const product products[] = {{ADDIN_IMPLEMENTATION, addin_new},
                                   {MANUAL_IMPLEMENTATION, manual_new},
                                   {MENU_IMPLEMENTATION, menu_new},
                                   {NULL, NULL}};

typedef struct factory {
    object base;
    const product *makes;
} factory;

static const char *create_in_context(const invocation *call, void *context) {
    object *made = ((factory *)call->self)->makes->make(*(uno_Interface **)context);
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
    const product *wanted = products;
    while (wanted->make && strcmp(implementation, wanted->implementation) != 0)
        wanted++;
    factory *made = wanted->make ? malloc(sizeof *made) : NULL;
    if (made) {
        object_init(&made->base, &factory_class);
        made->makes = wanted;
    }
    return made;
}
