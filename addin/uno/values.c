#include "values.h"

#include <string.h>

uno_type *type_named(typelib_TypeClass kind, const char *name) {
    uno_type *type = NULL;
    typelib_typedescriptionreference_newByAsciiName(&type, kind, name);
    return type;
}

uno_type *simple_type(typelib_TypeClass kind) {
    return *typelib_static_type_getByTypeClass(kind);
}

bool string_is(const rtl_uString *string, const char *ascii) {
    return rtl_ustr_ascii_compare_WithLength(string->buffer, string->length, ascii) == 0;
}

/* Of the ways to make a string, only this one reports a lack of memory. */
static rtl_uString *reserve_string(size_t length) {
    rtl_uString *string = length < SAL_MAX_INT32 ? rtl_uString_alloc((sal_Int32)length) : NULL;
    if (string) {
        sal_Unicode *units = string->buffer;
        units[length] = 0;
    }
    return string;
}

rtl_uString *new_string(const uint16_t *text, size_t length) {
    rtl_uString *string = reserve_string(length);
    if (string)
        memcpy(string->buffer, text, length * sizeof *text);
    return string;
}

rtl_uString *new_ascii_string(const char *ascii) {
    rtl_uString *string = reserve_string(strlen(ascii));
    for (sal_Unicode *next = string ? string->buffer : NULL; next && *ascii; next++)
        *next = (sal_Unicode)*ascii++;
    return string;
}

uno_Sequence *new_sequence(size_t room, size_t element_size) {
    if (room > (SAL_MAX_INT32 - sizeof(uno_Sequence)) / element_size)
        return NULL;
    uno_Sequence *sequence = rtl_allocateMemory(sizeof(uno_Sequence) + room * element_size);
    if (sequence) {
        sequence->nRefCount = 1;
        sequence->nElements = 0;
    }
    return sequence;
}

void destroy_sequence(uno_Sequence *sequence, const char *type_name) {
    uno_type *type = type_named(typelib_TypeClass_SEQUENCE, type_name);
    uno_type_destructData(&sequence, type, NULL);
    typelib_typedescriptionreference_release(type);
}

void construct_exception(uno_Any *slot, const char *type_name) {
    uno_type *type = type_named(typelib_TypeClass_EXCEPTION, type_name);
    uno_type_any_construct(slot, NULL, type, NULL);
    typelib_typedescriptionreference_release(type);
}
