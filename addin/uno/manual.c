/* Opens the manual that is packed beside the library, read-only and in a window of its own. */
#include "manual.h"

#include "values.h"

#include <stdlib.h>

#define MANUAL_FROM_LIBRARY "../manual/manual.html"

typedef struct manual {
    object base;
    uno_Interface *context;
} manual;

/* com.sun.star.beans.PropertyValue */
typedef struct property {
    rtl_uString *name;
    sal_Int32 handle;
    uno_Any value;
    sal_Int32 state;
} property;

static void drop_string(rtl_uString *string) {
    if (string)
        rtl_uString_release(string);
}

/* Calls a method of one of the office's objects. Only if true has `result` been constructed. */
static bool invoke(uno_Interface *target, const char *method_name, void *result, void **arguments) {
    rtl_uString *name = new_ascii_string(method_name);
    typelib_TypeDescription *member = NULL;
    if (name)
        typelib_typedescription_getByName(&member, name);
    drop_string(name);
    if (!member)
        return false;
    uno_Any room;
    uno_Any *exception = &room;
    target->pDispatcher(target, member, result, arguments, &exception);
    typelib_typedescription_release(member);
    if (exception)
        uno_any_destruct(exception, NULL);
    return !exception;
}

/* The desktop, as an XComponentLoader for the caller to release; or NULL. */
static uno_Interface *find_loader(uno_Interface *context) {
    rtl_uString *name = new_ascii_string("/singletons/com.sun.star.frame.theDesktop");
    uno_Interface *loader = NULL;
    uno_Any desktop;
    if (name && invoke(context, "com.sun.star.uno.XComponentContext::getValueByName", &desktop,
                       (void *[]){&name})) {
        uno_type *type =
            type_named(typelib_TypeClass_INTERFACE, "com.sun.star.frame.XComponentLoader");
        uno_type_assignData(&loader, type, desktop.pData, desktop.pType, NULL, NULL, NULL);
        typelib_typedescriptionreference_release(type);
        uno_any_destruct(&desktop, NULL);
    }
    drop_string(name);
    return loader;
}

/* The manual's URL, or NULL. */
static rtl_uString *locate_manual(void) {
    rtl_uString *relative = new_ascii_string(MANUAL_FROM_LIBRARY);
    rtl_uString *library = NULL;
    rtl_uString *url = NULL;
    rtl_uString *complaint = NULL;
    if (relative &&
        osl_getModuleURLFromFunctionAddress((oslGenericFunction)locate_manual, &library))
        rtl_uriConvertRelToAbs(library, relative, &url, &complaint);
    drop_string(complaint);
    drop_string(library);
    drop_string(relative);
    return url;
}

static bool add_option(uno_Sequence *options, const char *name, void *value,
                       typelib_TypeClass kind) {
    property *option = (property *)(void *)options->elements + options->nElements;
    *option = (property){.name = new_ascii_string(name)};
    if (!option->name)
        return false;
    uno_type_any_construct(&option->value, value, simple_type(kind), NULL);
    options->nElements++;
    return true;
}

static bool load_read_only(uno_Interface *loader, rtl_uString *url) {
    rtl_uString *frame = new_ascii_string("_default"); /* an open manual comes to the front */
    rtl_uString *filter = new_ascii_string("HTML (StarWriter)"); /* pages, and not endless lines */
    uno_Sequence *options = new_sequence(3, sizeof(property));
    sal_Bool yes = sal_True;
    uno_Interface *document = NULL;
    const bool loaded = frame && filter && options &&
                        add_option(options, "FilterName", &filter, typelib_TypeClass_STRING) &&
                        add_option(options, "ReadOnly", &yes, typelib_TypeClass_BOOLEAN) &&
                        add_option(options, "LockEditDoc", &yes, typelib_TypeClass_BOOLEAN) &&
                        invoke(loader, "com.sun.star.frame.XComponentLoader::loadComponentFromURL",
                               &document, (void *[]){&url, &frame, &(sal_Int32){0}, &options});
    if (loaded && document)
        document->release(document);
    if (options)
        destroy_sequence(options, "[]com.sun.star.beans.PropertyValue");
    drop_string(filter);
    drop_string(frame);
    return loaded;
}

static const char *trigger(const invocation *call) {
    uno_Interface *loader = find_loader(((manual *)call->self)->context);
    rtl_uString *url = locate_manual();
    const bool shown = loader && url && load_read_only(loader, url);
    drop_string(url);
    if (loader)
        loader->release(loader);
    return shown ? NULL : RUNTIME_EXCEPTION;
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
