/* Calling the office by name. An errand is a series of calls. It owns every value that they make,
 * and after a failure it skips the rest, so a caller asks only once whether all went well.
 * Types and methods are named without their "com.sun.star.". */
#ifndef ADDIN_ERRAND_H
#define ADDIN_ERRAND_H

#include "binding.h"
#include "sheet.h"

/* A value of any type. It is never NULL: a value that could not be made is void. */
typedef const uno_Any *any;

typedef struct holding holding;

/* Starts zeroed. */
typedef struct errand {
    holding *latest;
    bool failed;
    const char *step; /* the last method or property that was tried; at first NULL */
} errand;

/* Releases the values made since `mark` was the latest. */
void release_since(errand *job, const holding *mark);

/* Releases all, and returns whether all went well. */
bool finish(errand *job);

#define ANYS(...) sizeof((const any[]){__VA_ARGS__}) / sizeof(any), ((const any[]){__VA_ARGS__})

/* CALL(job, "container.XNamed::setName", sheet, name). The target is queried for that interface,
 * and each argument converted to its parameter's type. */
any call_method(errand *job, const char *method, size_t count, const any *target_and_arguments);
#define CALL(job, method, ...) call_method(job, method, ANYS(__VA_ARGS__))

any get(errand *job, any target, const char *property);
void set(errand *job, any target, const char *property, any value);

/* Whether the value is an object with that interface. */
bool offers(errand *job, any target, const char *interface);

/* The object as that interface. The elements of a sequence of objects must have its exact type. */
any seen_as(errand *job, any target, const char *interface);

/* A service of the office, by its full name. */
any new_service(errand *job, any context, const char *name);
any new_service_with(errand *job, any context, const char *name, any arguments);

any nothing(errand *job);
any held(errand *job, const uno_Any *value);
any an_object(errand *job, uno_Interface *object, const char *interface);
any a_bool(errand *job, bool value);
any a_short(errand *job, int value);
any a_long(errand *job, int64_t value);
any an_index(errand *job, size_t value); /* a long too */
any a_float(errand *job, double value);
any a_double(errand *job, double value);
any an_enum(errand *job, const char *type, const char *name);
any a_string(errand *job, const char *ascii);
any a_text(errand *job, cell text);

/* The first fields of a struct, in order. The others, and those given as void, stay zero. */
any new_struct(errand *job, const char *type, size_t count, const any *fields);
#define STRUCT(job, type, ...) new_struct(job, type, ANYS(__VA_ARGS__))

/* A sequence of the type of its first element. */
any new_list(errand *job, size_t count, const any *elements);
#define LIST(job, ...) new_list(job, ANYS(__VA_ARGS__))

/* A sequence of `any`. */
any new_mixed_list(errand *job, size_t count, const any *elements);
#define MIXED(job, ...) new_mixed_list(job, ANYS(__VA_ARGS__))

any repeated(errand *job, any element, size_t count);

/* A sequence that the office passed as an argument, with its type's full name. */
any a_sequence(errand *job, void *argument, const char *type);

/* A PropertyValue. */
any an_option(errand *job, const char *name, any value);

/* Reading never fails: a value of another type is false, zero or empty. */
bool is_true(any value);
bool is_text(any value, const char *ascii);
bool are_equal(any first, any second);
int32_t long_of(any value);
cell cell_in(any value); /* borrows the text */
size_t length_of(any sequence);

any element(errand *job, any sequence, size_t index);
any field(errand *job, any record, const char *name);

/* The value of that name among PropertyValues, or void. */
any option_in(errand *job, any options, const char *name);

#endif
