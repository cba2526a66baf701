/* LibreOffice's binary UNO interface, as C. */
#ifndef ADDIN_BINDING_H
#define ADDIN_BINDING_H

#include <stdbool.h>

#include <osl/interlck.h>
#include <osl/module.h>
#include <osl/mutex.h>
#include <rtl/alloc.h>
#include <rtl/uri.h>
#include <rtl/ustring.h>
#include <typelib/typeclass.h>

/* typedescription.h ends in inline functions that were written for C++. */
typedef enum _typelib_TypeClass _typelib_TypeClass; /* NOLINT: the name is LibreOffice's */
#define inline static inline                        /* NOLINT(clang-diagnostic-keyword-macro) */
#include <typelib/typedescription.h>
#undef inline

#include <uno/any2.h>
#include <uno/dispatcher.h>
#include <uno/sequence2.h>

/* SAL_DLLPUBLIC_EXPORT marks an export for Windows only under Microsoft's compiler. */
#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED SAL_DLLPUBLIC_EXPORT
#endif

typedef typelib_TypeDescriptionReference uno_type;

#endif
