/* Opens the manual that is packed beside the library, read-only and in a window of its own. */
#include "manual.h"

#include "packed.h"

#include <stdlib.h>

typedef struct manual {
    object base;
    uno_Interface *context;
} manual;

static const char *trigger(const invocation *call) {
    errand opening = {0};
    errand *job = &opening;
    const any context = an_object(job, ((manual *)call->self)->context, "uno.XComponentContext");
    const any in_pages = an_option(job, "FilterName", a_string(job, "HTML (StarWriter)"));
    CALL(job, "frame.XComponentLoader::loadComponentFromURL",
         new_service(job, context, "com.sun.star.frame.Desktop"),
         packed_file(job, "../manual/manual.html"),
         a_string(job, "_default"), /* an open manual comes to the front */
         a_long(job, 0),
         LIST(job, in_pages, an_option(job, "ReadOnly", a_bool(job, true)),
              an_option(job, "LockEditDoc", a_bool(job, true))));
    return finish(job) ? NULL : RUNTIME_EXCEPTION;
}

static void destroy(object *base) {
    manual *self = (manual *)base;
    self->context->release(self->context);
    free(self);
}

static const char *const interfaces[] = {"com.sun.star.task.XJobExecutor", NULL};
static const method methods[] = {{"trigger", trigger}, {NULL, NULL}};
static const object_class manual_class = {interfaces, methods, NULL, destroy};

object *manual_new(uno_Interface *context) {
    manual *self = context ? malloc(sizeof *self) : NULL;
    if (!self)
        return NULL;
    object_init(&self->base, &manual_class);
    self->context = context;
    context->acquire(context);
    return &self->base;
}
