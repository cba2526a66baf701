/* Making UNO strings, sequences and exceptions. What can run out of memory returns NULL. */
#ifndef ADDIN_VALUES_H
#define ADDIN_VALUES_H

#include "binding.h"

#include <stdint.h>

/* The caller releases it. */
uno_type *type_named(typelib_TypeClass kind, const char *name);

/* A built-in type, which needs no release. */
uno_type *simple_type(typelib_TypeClass kind);

bool string_is(const rtl_uString *string, const char *ascii);
rtl_uString *new_string(const uint16_t *text, size_t length);
rtl_uString *new_ascii_string(const char *ascii);

/* A sequence with room for `room` elements and none yet. The caller counts them in as it makes
 * them, so that the sequence can be destroyed at any point. */
uno_Sequence *new_sequence(size_t room, size_t element_size);
void destroy_sequence(uno_Sequence *sequence, const char *type_name);

/* Constructs the exception of that type name in `slot`. */
void construct_exception(uno_Any *slot, const char *type_name);

#endif
