#include "interface_language.h"

const language *interface_language(any context) {
    errand work = {0};
    errand *job = &work;
    const any locale =
        CALL(job, "lang.XLocalizable::getLocale",
             new_service(job, context, "com.sun.star.configuration.DefaultProvider"));
    const language *spoken = NULL;
    find_language(cell_in(field(job, locale, "Language")), &spoken);
    finish(job);
    return spoken;
}
