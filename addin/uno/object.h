/* What every UNO object needs: a reference count, its interfaces, and dispatch by method name. */
#ifndef ADDIN_OBJECT_H
#define ADDIN_OBJECT_H

#include "binding.h"

#define RUNTIME_EXCEPTION "com.sun.star.uno.RuntimeException"

typedef struct object object;

typedef struct invocation {
    object *self;
    const rtl_uString *method;
    void **arguments;
    void *result; /* raw memory, to be constructed unless an exception is raised */
} invocation;

/* Returns the type name of the exception to raise, or NULL. */
typedef const char *(*method_body)(const invocation *call);

typedef struct method {
    const char *name;
    method_body body;
} method;

/* Both lists end in a NULL name. XInterface and XTypeProvider are answered for every class. */
typedef struct object_class {
    const char *const *interfaces;
    const method *methods;
    method_body fallback; /* for methods that are not listed; may be NULL */
    void (*destroy)(object *self);
} object_class;

/* One pointer serves all interfaces, because the dispatcher is told which method is meant. */
struct object {
    uno_Interface interface;
    oslInterlockedCount references;
    const object_class *kind;
};

/* The caller holds the one reference. */
void object_init(object *self, const object_class *kind);

/* Endings of a method_body. */
const char *return_string(const invocation *call, const char *ascii);
const char *return_sequence(const invocation *call, uno_Sequence *sequence);

#endif
