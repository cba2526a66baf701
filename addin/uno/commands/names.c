#include "commands/names.h"

#include "commands/command.h"
#include "commands/fill.h"

bool is_defined(errand *job, any owner, any name) {
    return has_named(job, get(job, owner, "NamedRanges"), name);
}

any free_name(errand *job, any document, any sheet, const char *stem) {
    any name = a_string(job, stem);
    for (size_t number = 2; is_defined(job, sheet, name) || is_defined(job, document, name);
         number++)
        name = FILL(job, "{0}_{1}", a_string(job, stem), an_index(job, number));
    return name;
}

void define(errand *job, any owner, any name, any content) {
    const any ranges = get(job, owner, "NamedRanges");
    if (has_named(job, ranges, name))
        CALL(job, "sheet.XNamedRange::setContent", named(job, ranges, name), content);
    else
        CALL(job, "sheet.XNamedRanges::addNewByName", ranges, name, content, nothing(job),
             a_long(job, 0));
}
