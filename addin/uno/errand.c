#include "errand.h"

#include "cells.h"
#include "values.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OFFICE_MODULE "com.sun.star."

enum {
    NAME_ROOM = 128,
    MOST_PARAMETERS = 8
};

/* An `any` may point into itself, so it must never move. */
struct holding {
    holding *earlier;
    uno_Any value;
};

void release_since(errand *job, const holding *mark) {
    while (job->latest != mark) {
        holding *last = job->latest;
        job->latest = last->earlier;
        uno_any_destruct(&last->value, NULL);
        free(last);
    }
}

bool finish(errand *job) {
    release_since(job, NULL);
    return !job->failed;
}

/* What a failed errand hands out. It has no type, as none can be had at compile time. */
static const uno_Any failure;

static any fail(errand *job) {
    job->failed = true;
    return &failure;
}

static typelib_TypeClass class_of(any value) {
    return value->pType ? value->pType->eTypeClass : typelib_TypeClass_VOID;
}

/* A copy of the data, or without data the type's default. */
static any hold(errand *job, const void *data, uno_type *type) {
    holding *next = job->failed ? NULL : malloc(sizeof *next);
    if (!next)
        return fail(job);
    uno_type_any_construct(&next->value, (void *)data, type, NULL);
    next->earlier = job->latest;
    job->latest = next;
    return &next->value;
}

/* The caller releases it. NULL if the errand has failed, now or before. */
static typelib_TypeDescription *describe(errand *job, const char *name, size_t length) {
    char full[NAME_ROOM];
    typelib_TypeDescription *description = NULL;
    (void)snprintf(full, sizeof full, OFFICE_MODULE "%.*s", (int)length, name);
    rtl_uString *string = job->failed ? NULL : new_ascii_string(full);
    if (string) {
        typelib_typedescription_getByName(&description, string);
        rtl_uString_release(string);
    }
    if (description && !description->bComplete)
        typelib_typedescription_complete(&description);
    job->failed = !description;
    return description;
}

static any hold_named(errand *job, const void *data, const char *type, size_t length) {
    typelib_TypeDescription *description = describe(job, type, length);
    if (!description)
        return &failure;
    const any made = hold(job, data, description->pWeakRef);
    typelib_typedescription_release(description);
    return made;
}

static bool assign(void *slot, uno_type *type, any value) {
    return value->pType &&
           uno_type_assignData(slot, type, value->pData, value->pType, NULL, NULL, NULL);
}

static uno_Interface *query(errand *job, any target, const char *interface, size_t length) {
    const any queried = hold_named(job, NULL, interface, length);
    if (job->failed || class_of(target) != typelib_TypeClass_INTERFACE ||
        !assign(queried->pData, queried->pType, target))
        return NULL;
    return *(uno_Interface **)queried->pData;
}

bool offers(errand *job, any target, const char *interface) {
    return query(job, target, interface, strlen(interface)) != NULL;
}

any seen_as(errand *job, any target, const char *interface) {
    uno_Interface *found = query(job, target, interface, strlen(interface));
    return found ? hold_named(job, &found, interface, strlen(interface)) : fail(job);
}

/* Void stands for the default of any type, such as no object or an empty sequence. */
static void *convert(errand *job, any value, uno_type *type) {
    if (value == &failure) /* another errand failed to make it */
        fail(job);
    if (type->eTypeClass == typelib_TypeClass_ANY)
        return (void *)value;
    const any converted = hold(job, NULL, type);
    if (!job->failed && class_of(value) != typelib_TypeClass_VOID)
        job->failed = !assign(converted->pData, type, value);
    return converted->pData;
}

static size_t size_of(uno_type *type) {
    typelib_TypeDescription *description = NULL;
    typelib_typedescriptionreference_getDescription(&description, type);
    if (!description)
        return 0;
    const size_t size = (size_t)description->nSize;
    typelib_typedescription_release(description);
    return size;
}

/* The arguments are released before the result is held, so that a call leaves one value behind. */
static any dispatch(errand *job, const holding *mark, uno_Interface *target,
                    const typelib_InterfaceMethodTypeDescription *member, void **arguments) {
    uno_type *type = member->pReturnTypeRef;
    const bool returns = type->eTypeClass != typelib_TypeClass_VOID;
    void *result = returns ? malloc(size_of(type) + sizeof(uno_Any)) : NULL;
    if (returns && !result)
        return fail(job);
    uno_Any room;
    uno_Any *exception = &room;
    target->pDispatcher(target, &member->aBase.aBase, result, arguments, &exception);
    release_since(job, mark);
    if (exception)
        uno_any_destruct(exception, NULL);
    const any made = exception ? fail(job) : hold(job, result, type);
    if (returns && !exception)
        uno_type_destructData(result, type, NULL);
    free(result);
    return made;
}

any call_method(errand *job, const char *method, size_t count, const any *target_and_arguments) {
    const holding *mark = job->latest;
    job->step = job->failed ? job->step : method;
    typelib_TypeDescription *description = describe(job, method, strlen(method));
    if (!description)
        return &failure;
    const typelib_InterfaceMethodTypeDescription *member = (const void *)description;
    uno_Interface *target = query(job, target_and_arguments[0], method, strcspn(method, ":"));
    if (!target || description->eTypeClass != typelib_TypeClass_INTERFACE_METHOD ||
        count - 1 != (size_t)member->nParams || member->nParams > MOST_PARAMETERS)
        fail(job);
    void *arguments[MOST_PARAMETERS];
    for (size_t i = 1; !job->failed && i < count; i++)
        arguments[i - 1] = convert(job, target_and_arguments[i], member->pParams[i - 1].pTypeRef);
    const any result =
        target && !job->failed ? dispatch(job, mark, target, member, arguments) : &failure;
    typelib_typedescription_release(description);
    return result;
}

any get(errand *job, any target, const char *property) {
    return CALL(job, "beans.XPropertySet::getPropertyValue", target, a_string(job, property));
}

void set(errand *job, any target, const char *property, any value) {
    const bool had_failed = job->failed;
    CALL(job, "beans.XPropertySet::setPropertyValue", target, a_string(job, property), value);
    job->step = had_failed ? job->step : property;
}

any new_service(errand *job, any context, const char *name) {
    return CALL(job, "lang.XMultiComponentFactory::createInstanceWithContext",
                CALL(job, "uno.XComponentContext::getServiceManager", context), a_string(job, name),
                context);
}

any new_service_with(errand *job, any context, const char *name, any arguments) {
    return CALL(job, "lang.XMultiComponentFactory::createInstanceWithArgumentsAndContext",
                CALL(job, "uno.XComponentContext::getServiceManager", context), a_string(job, name),
                arguments, context);
}

any nothing(errand *job) {
    return hold(job, NULL, simple_type(typelib_TypeClass_VOID));
}

any held(errand *job, const uno_Any *value) {
    return value->pType ? hold(job, value->pData, value->pType) : fail(job);
}

any an_object(errand *job, uno_Interface *object, const char *interface) {
    return hold_named(job, &object, interface, strlen(interface));
}

any a_bool(errand *job, bool value) {
    return hold(job, &(sal_Bool){value}, simple_type(typelib_TypeClass_BOOLEAN));
}

any a_short(errand *job, int value) {
    if (value < INT16_MIN || value > INT16_MAX)
        return fail(job);
    return hold(job, &(sal_Int16){(sal_Int16)value}, simple_type(typelib_TypeClass_SHORT));
}

any a_long(errand *job, int64_t value) {
    if (value < INT32_MIN || value > INT32_MAX)
        return fail(job);
    return hold(job, &(sal_Int32){(sal_Int32)value}, simple_type(typelib_TypeClass_LONG));
}

any an_index(errand *job, size_t value) {
    return value > INT32_MAX ? fail(job) : a_long(job, (int64_t)value);
}

any a_float(errand *job, double value) {
    return hold(job, &(float){(float)value}, simple_type(typelib_TypeClass_FLOAT));
}

any a_double(errand *job, double value) {
    return hold(job, &value, simple_type(typelib_TypeClass_DOUBLE));
}

any an_enum(errand *job, const char *type, const char *name) {
    typelib_TypeDescription *description = describe(job, type, strlen(type));
    if (!description)
        return &failure;
    const typelib_EnumTypeDescription *values = (const void *)description;
    sal_Int32 i = 0;
    while (i < values->nEnumValues && !string_is(values->ppEnumNames[i], name))
        i++;
    const any made = i < values->nEnumValues
                         ? hold(job, &values->pEnumValues[i], description->pWeakRef)
                         : fail(job);
    typelib_typedescription_release(description);
    return made;
}

static any hold_string(errand *job, rtl_uString *string) {
    if (!string)
        return fail(job);
    const any made = hold(job, &string, simple_type(typelib_TypeClass_STRING));
    rtl_uString_release(string);
    return made;
}

any a_string(errand *job, const char *ascii) {
    return hold_string(job, new_ascii_string(ascii));
}

any a_text(errand *job, cell text) {
    return text.kind == CELL_TEXT ? hold_string(job, new_string(text.text, text.length))
                                  : a_string(job, "");
}

any new_struct(errand *job, const char *type, size_t count, const any *fields) {
    typelib_TypeDescription *description = describe(job, type, strlen(type));
    if (!description)
        return &failure;
    const any made = hold(job, NULL, description->pWeakRef);
    const typelib_CompoundTypeDescription *layout = (const void *)description;
    if (count > (size_t)layout->nMembers)
        fail(job);
    for (size_t i = 0; !job->failed && i < count; i++)
        if (class_of(fields[i]) != typelib_TypeClass_VOID)
            job->failed = !assign((char *)made->pData + layout->pMemberOffsets[i],
                                  layout->ppTypeRefs[i], fields[i]);
    typelib_typedescription_release(description);
    return made;
}

/* A sequence of `count` elements, which lie `step` apart in the array. */
static any make_list(errand *job, uno_type *member, size_t count, const any *elements,
                     size_t step) {
    if (job->failed || !member || count > INT32_MAX)
        return fail(job);
    const sal_Unicode *units = member->pTypeName->buffer;
    char name[NAME_ROOM] = "[]";
    for (size_t i = 0; units[i] && i + 3 < sizeof name; i++)
        name[i + 2] = (char)units[i];
    const any made = a_sequence(job, NULL, name);
    if (!job->failed)
        job->failed =
            !uno_type_sequence_realloc(made->pData, made->pType, (sal_Int32)count, NULL, NULL);
    const size_t size = size_of(member);
    for (size_t i = 0; !job->failed && i < count; i++)
        job->failed = !assign((*(uno_Sequence **)made->pData)->elements + i * size, member,
                              elements[i * step]);
    return made;
}

any new_list(errand *job, size_t count, const any *elements) {
    return make_list(job, elements[0]->pType, count, elements, 1);
}

any new_mixed_list(errand *job, size_t count, const any *elements) {
    return make_list(job, simple_type(typelib_TypeClass_ANY), count, elements, 1);
}

any repeated(errand *job, any element, size_t count) {
    return make_list(job, element->pType, count, &element, 0);
}

any a_sequence(errand *job, void *argument, const char *type) {
    uno_type *named = type_named(typelib_TypeClass_SEQUENCE, type);
    const any made = hold(job, argument, named);
    typelib_typedescriptionreference_release(named);
    return made;
}

any an_option(errand *job, const char *name, any value) {
    return STRUCT(job, "beans.PropertyValue", a_string(job, name), a_long(job, 0), value);
}

bool is_true(any value) {
    return class_of(value) == typelib_TypeClass_BOOLEAN && *(const sal_Bool *)value->pData;
}

bool is_text(any value, const char *ascii) {
    return class_of(value) == typelib_TypeClass_STRING &&
           string_is(*(rtl_uString **)value->pData, ascii);
}

bool are_equal(any first, any second) {
    return first->pType && second->pType &&
           uno_type_equalData(first->pData, first->pType, second->pData, second->pType, NULL, NULL);
}

int32_t long_of(any value) {
    sal_Int32 number = 0;
    if (class_of(value) == typelib_TypeClass_ENUM)
        return *(const sal_Int32 *)value->pData;
    assign(&number, simple_type(typelib_TypeClass_LONG), value);
    return number;
}

cell cell_in(any value) {
    return value->pType ? cell_from(value) : (cell){.kind = CELL_EMPTY};
}

size_t length_of(any sequence) {
    if (class_of(sequence) != typelib_TypeClass_SEQUENCE)
        return 0;
    return (size_t)(*(uno_Sequence *const *)sequence->pData)->nElements;
}

/* The caller releases it. NULL, and a failure, if the value is of another class. */
static typelib_TypeDescription *describe_value(errand *job, any value, typelib_TypeClass kind) {
    typelib_TypeDescription *description = NULL;
    if (class_of(value) == kind)
        typelib_typedescriptionreference_getDescription(&description, value->pType);
    if (description && !description->bComplete)
        typelib_typedescription_complete(&description);
    if (!description)
        fail(job);
    return description;
}

any element(errand *job, any sequence, size_t index) {
    typelib_TypeDescription *description =
        describe_value(job, sequence, typelib_TypeClass_SEQUENCE);
    if (!description)
        return &failure;
    uno_type *member = ((typelib_IndirectTypeDescription *)description)->pType;
    const char *elements = (*(uno_Sequence *const *)sequence->pData)->elements;
    const any found = index < length_of(sequence)
                          ? hold(job, elements + index * size_of(member), member)
                          : fail(job);
    typelib_typedescription_release(description);
    return found;
}

any field(errand *job, any record, const char *name) {
    typelib_TypeDescription *description = describe_value(job, record, typelib_TypeClass_STRUCT);
    if (!description)
        return &failure;
    const typelib_CompoundTypeDescription *layout = (const void *)description;
    sal_Int32 i = 0;
    while (i < layout->nMembers && !string_is(layout->ppMemberNames[i], name))
        i++;
    const any found = i < layout->nMembers
                          ? hold(job, (const char *)record->pData + layout->pMemberOffsets[i],
                                 layout->ppTypeRefs[i])
                          : fail(job);
    typelib_typedescription_release(description);
    return found;
}

any option_in(errand *job, any options, const char *name) {
    for (size_t i = 0; i < length_of(options); i++) {
        const any option = element(job, options, i);
        if (is_text(field(job, option, "Name"), name))
            return field(job, option, "Value");
    }
    return nothing(job);
}
