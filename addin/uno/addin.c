/* Answers Calc's questions about the functions from their table, and passes calls on to it. */
#include "addin.h"

#include "cells.h"
#include "interface_language.h"
#include "reference.h"
#include "values.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ILLEGAL_ARGUMENT "com.sun.star.lang.IllegalArgumentException"
#define NO_CONVERGENCE "com.sun.star.sheet.NoConvergenceException"

enum {
    LONG_NAME_ROOM = 80
};

typedef struct addin {
    object base;
    oslMutex mutex;
    memo *recent;
    errand kept;
    any context;
    const language *spoken; /* by the Function Wizard */
} addin;

static const char *const services[] = {ADDIN_SERVICE, "com.sun.star.sheet.AddIn"};

static const rtl_uString *string_argument(const invocation *call) {
    return *(rtl_uString **)call->arguments[0];
}

/* Calc also asks about methods that are no functions, and gets this blank entry for them. */
static const sheet_function no_function = {.method = "", .name = ""};

static const sheet_function *function_of(const rtl_uString *method_name) {
    for (size_t i = 0; i < sheet_function_count; i++)
        if (string_is(method_name, sheet_functions[i].method))
            return &sheet_functions[i];
    return &no_function;
}

static const argument_help *argument_of(const invocation *call) {
    static const argument_help no_argument = {.name = ""};
    const sheet_function *function = function_of(string_argument(call));
    const sal_Int32 index = *(sal_Int32 *)call->arguments[1];
    return index >= 0 && (size_t)index < function->argument_count ? function->arguments[index]
                                                                  : &no_argument;
}

static any object_argument(errand *job, const invocation *call, size_t index, const char *type) {
    return an_object(job, *(uno_Interface **)call->arguments[index], type);
}

/* A function with references has the document as a last parameter, which Calc fills in. */
static void take_references(errand *job, const invocation *call, const sheet_function *function,
                            sheet_host *hosts, reference *references) {
    for (size_t i = 0; i < function->reference_count; i++) {
        references[i] = refer_to(
            job, object_argument(job, call, function->argument_count, "beans.XPropertySet"),
            object_argument(job, call, i, "table.XCellRange"), &hosts[i]);
        hosts[i].context = ((addin *)call->self)->context;
    }
}

static const char *call_function(const invocation *call) {
    const sheet_function *function = function_of(call->method);
    if (!function->handler)
        return RUNTIME_EXCEPTION;
    sheet_call request = {.recent = ((addin *)call->self)->recent};
    for (size_t i = function->reference_count; i < function->argument_count; i++)
        if (!range_of(call->arguments[i], &request.arguments[i]))
            return ILLEGAL_ARGUMENT;

    errand reading = {0};
    sheet_host hosts[MOST_REFERENCES];
    take_references(&reading, call, function, hosts, request.references);
    answer result = {0};
    outcome verdict = reading.failed ? OUTCOME_NO_MEMORY : function->handler(&request, &result);
    if (verdict == OUTCOME_ANSWERED && !construct_answer(call->result, &result))
        verdict = OUTCOME_NO_MEMORY;
    answer_release(&result);
    finish(&reading);
    if (verdict == OUTCOME_UNREACHABLE)
        uno_type_any_construct(call->result, NULL, NULL, NULL); /* void shows as #N/A */
    static const char *const exceptions[] = {[OUTCOME_BAD_INPUT] = ILLEGAL_ARGUMENT,
                                             [OUTCOME_GAVE_UP] = NO_CONVERGENCE,
                                             [OUTCOME_NO_MEMORY] = RUNTIME_EXCEPTION};
    return exceptions[verdict];
}

static const char *get_method_name(const invocation *call) {
    for (size_t i = 0; i < sheet_function_count; i++)
        if (string_is(string_argument(call), sheet_functions[i].name))
            return return_string(call, sheet_functions[i].method);
    return return_string(call, "");
}

static const char *get_function_name(const invocation *call) {
    return return_string(call, function_of(string_argument(call))->name);
}

static const char *return_help(const invocation *call, const help_text help) {
    answer line = {0};
    const saying sentences[] = {{.words = help[0]}, {.words = help[1]}, {.words = help[2]}};
    rtl_uString *text =
        say_remarks(((addin *)call->self)->spoken, sentences, 3, &line) == OUTCOME_ANSWERED
            ? new_string(line.cells->text, line.cells->length)
            : NULL;
    answer_release(&line);
    *(rtl_uString **)call->result = text;
    return text ? NULL : RUNTIME_EXCEPTION;
}

static const char *get_function_description(const invocation *call) {
    return return_help(call, function_of(string_argument(call))->description);
}

static const char *get_argument_name(const invocation *call) {
    return return_string(call, argument_of(call)->name);
}

static const char *get_argument_description(const invocation *call) {
    return return_help(call, argument_of(call)->description);
}

static const char *get_category(const invocation *call) {
    return return_string(call, "Add-In");
}

/* Constructs all of a struct of strings, such as a Locale, or none of it. */
static bool construct_strings(rtl_uString **slots, const char *const *texts, size_t count) {
    for (size_t made = 0; made < count; made++) {
        slots[made] = new_ascii_string(texts[made]);
        if (!slots[made]) {
            while (made > 0)
                rtl_uString_release(slots[--made]);
            return false;
        }
    }
    return true;
}

/* A sequence of `count` elements, each of `width` strings. */
static uno_Sequence *new_strings(const char *const *texts, size_t count, size_t width) {
    uno_Sequence *sequence = new_sequence(count, width * sizeof(rtl_uString *));
    if (sequence &&
        construct_strings((rtl_uString **)(void *)sequence->elements, texts, count * width)) {
        sequence->nElements = (sal_Int32)count;
        return sequence;
    }
    rtl_freeMemory(sequence);
    return NULL;
}

/* Workbooks saved with release 1.0.0 hold the short names of these, so this list never changes. */
static bool has_short_name_first(const sheet_function *function) {
    static const char *const first_release[] = {"mdlk", "check", "binary",    "binaryInfo",
                                                "cost", "reach", "divisions", "items"};
    for (size_t i = 0; i < sizeof first_release / sizeof *first_release; i++)
        if (strcmp(function->method, first_release[i]) == 0)
            return true;
    return false;
}

/* LocalizedNames, of which .xls files store the first. Newer versions of Calc also write that one
 * into .xlsx, where 7.4 reads only the long form, SERVICE.METHOD in capitals. */
static const char *get_compatibility_names(const invocation *call) {
    const sheet_function *function = function_of(string_argument(call));
    char long_name[LONG_NAME_ROOM];
    (void)snprintf(long_name, sizeof long_name, "%s.%s", ADDIN_SERVICE, function->method);
    for (char *next = long_name; *next; next++)
        if (*next >= 'a' && *next <= 'z') /* toupper would ask the locale */
            *next = (char)(*next - 'a' + 'A');
    const char *const names[] = {"en", "US", "", long_name, "en", "US", "", function->name};
    const size_t width = 4;
    if (has_short_name_first(function))
        return return_sequence(call, new_strings(names + width, 1, width));
    return return_sequence(call, new_strings(names, function->handler ? 2 : 0, width));
}

static const char *get_locale(const invocation *call) {
    static const char *const english[] = {"en", "US", ""};
    return construct_strings(call->result, english, 3) ? NULL : RUNTIME_EXCEPTION;
}

/* Names and results are the same in every locale. The help is in the interface's language, and
 * cannot go by this call, as Calc ends by setting English. */
static const char *set_locale(const invocation *call) {
    (void)call;
    return NULL;
}

static const char *get_service_name(const invocation *call) {
    return return_string(call, ADDIN_SERVICE);
}

static const char *get_implementation_name(const invocation *call) {
    return return_string(call, ADDIN_IMPLEMENTATION);
}

static const char *get_services(const invocation *call) {
    return return_sequence(call, new_strings(services, 2, 1));
}

static const char *supports_service(const invocation *call) {
    const rtl_uString *name = string_argument(call);
    *(sal_Bool *)call->result = string_is(name, services[0]) || string_is(name, services[1]);
    return NULL;
}

static void destroy(object *base) {
    addin *self = (addin *)base;
    memo_free(self->recent);
    finish(&self->kept);
    if (self->mutex)
        osl_destroyMutex(self->mutex);
    free(self);
}

static const char *const interfaces[] = {ADDIN_INTERFACE,
                                         "com.sun.star.sheet.XAddIn",
                                         "com.sun.star.sheet.XCompatibilityNames",
                                         "com.sun.star.lang.XLocalizable",
                                         "com.sun.star.lang.XServiceName",
                                         "com.sun.star.lang.XServiceInfo",
                                         NULL};

static const method methods[] = {
    {"getProgrammaticFuntionName", get_method_name}, /* so spelled in XAddIn */
    {"getDisplayFunctionName", get_function_name},
    {"getFunctionDescription", get_function_description},
    {"getDisplayArgumentName", get_argument_name},
    {"getArgumentDescription", get_argument_description},
    {"getProgrammaticCategoryName", get_category},
    {"getDisplayCategoryName", get_category},
    {"getCompatibilityNames", get_compatibility_names},
    {"getLocale", get_locale},
    {"setLocale", set_locale},
    {"getServiceName", get_service_name},
    {"getImplementationName", get_implementation_name},
    {"getSupportedServiceNames", get_services},
    {"supportsService", supports_service},
    {NULL, NULL},
};

static const object_class addin_class = {interfaces, methods, call_function, destroy};

static void lock(void *mutex) {
    osl_acquireMutex(mutex);
}

static void unlock(void *mutex) {
    osl_releaseMutex(mutex);
}

object *addin_new(uno_Interface *context) {
    addin *self = calloc(1, sizeof *self);
    if (!self)
        return NULL;
    object_init(&self->base, &addin_class);
    self->mutex = osl_createMutex();
    self->recent = memo_new((memo_lock){self->mutex, lock, unlock});
    self->context = an_object(&self->kept, context, "uno.XComponentContext");
    self->spoken = interface_language(self->context);
    if (self->mutex && self->recent && !self->kept.failed)
        return &self->base;
    destroy(&self->base);
    return NULL;
}
