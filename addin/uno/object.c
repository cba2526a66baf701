#include "object.h"

#include "values.h"

static const char *const common_interfaces[] = {"com.sun.star.uno.XInterface",
                                                "com.sun.star.lang.XTypeProvider", NULL};

const char *return_string(const invocation *call, const char *ascii) {
    rtl_uString *string = new_ascii_string(ascii);
    *(rtl_uString **)call->result = string;
    return string ? NULL : RUNTIME_EXCEPTION;
}

const char *return_sequence(const invocation *call, uno_Sequence *sequence) {
    *(uno_Sequence **)call->result = sequence;
    return sequence ? NULL : RUNTIME_EXCEPTION;
}

static void SAL_CALL acquire(uno_Interface *interface) {
    osl_incrementInterlockedCount(&((object *)interface)->references);
}

static void SAL_CALL release(uno_Interface *interface) {
    object *self = (object *)interface;
    if (osl_decrementInterlockedCount(&self->references) == 0)
        self->kind->destroy(self);
}

static const char *call_acquire(const invocation *call) {
    acquire(&call->self->interface);
    return NULL;
}

static const char *call_release(const invocation *call) {
    release(&call->self->interface);
    return NULL;
}

static bool is_among(const uno_type *type, const char *const *names) {
    while (*names && !string_is(type->pTypeName, *names))
        names++;
    return *names != NULL;
}

static const char *query_interface(const invocation *call) {
    uno_type *wanted = *(uno_type **)call->arguments[0];
    uno_Interface *interface = &call->self->interface;
    if (is_among(wanted, common_interfaces) || is_among(wanted, call->self->kind->interfaces))
        uno_type_any_construct(call->result, &interface, wanted, NULL);
    else
        uno_type_any_construct(call->result, NULL, NULL, NULL);
    return NULL;
}

/* Between installing and restarting, the library runs in a process that has not read the
 * extension's types, and that crashes if it is handed one. */
static bool is_described(uno_type *type) {
    typelib_TypeDescription *description = NULL;
    typelib_typedescriptionreference_getDescription(&description, type);
    if (description)
        typelib_typedescription_release(description);
    return description != NULL;
}

static const char *get_types(const invocation *call) {
    const char *const *names = call->self->kind->interfaces;
    size_t count = 0;
    while (names[count])
        count++;
    uno_Sequence *types = new_sequence(count, sizeof(uno_type *));
    for (; types && *names; names++) {
        uno_type *type = type_named(typelib_TypeClass_INTERFACE, *names);
        if (is_described(type))
            ((uno_type **)(void *)types->elements)[types->nElements++] = type;
        else
            typelib_typedescriptionreference_release(type);
    }
    return return_sequence(call, types);
}

static const char *get_implementation_id(const invocation *call) {
    return return_sequence(call, new_sequence(0, 1));
}

static const method common_methods[] = {
    {"queryInterface", query_interface},
    {"acquire", call_acquire},
    {"release", call_release},
    {"getTypes", get_types},
    {"getImplementationId", get_implementation_id},
    {NULL, NULL},
};

static method_body find_body(const method *methods, const rtl_uString *name, method_body fallback) {
    for (; methods->name; methods++)
        if (string_is(name, methods->name))
            return methods->body;
    return fallback;
}

static void SAL_CALL dispatch(uno_Interface *interface, const typelib_TypeDescription *member,
                              void *result, void *arguments[], uno_Any **exception) {
    const invocation call = {
        (object *)interface,
        ((const typelib_InterfaceMemberTypeDescription *)member)->pMemberName,
        arguments,
        result,
    };
    const object_class *kind = call.self->kind;
    const method_body body = find_body(common_methods, call.method,
                                       find_body(kind->methods, call.method, kind->fallback));
    const char *raised = body ? body(&call) : RUNTIME_EXCEPTION;
    if (raised)
        construct_exception(*exception, raised);
    else
        *exception = NULL;
}

void object_init(object *self, const object_class *kind) {
    *self = (object){{acquire, release, dispatch}, 1, kind};
}
