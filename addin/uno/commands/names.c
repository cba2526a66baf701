#include "commands/names.h"

#include "commands/command.h"
#include "commands/fill.h"

static bool are_free(errand *job, any document, const plan_names *names) {
    for (size_t i = 0; i < SHEET_COUNT; i++)
        if (has_named(job, sheets_of(job, document), names->sheets[i]))
            return false;
    return true;
}

plan_names choose_names(errand *job, any document) {
    for (size_t number = 1;; number++) {
        const any ending = number > 1 ? FILL(job, " {0}", an_index(job, number)) : nothing(job);
        const plan_names names = {{FILL(job, "Plan{0}", ending), FILL(job, "What-if{0}", ending),
                                   FILL(job, "Decisions{0}", ending)}};
        if (are_free(job, document, &names))
            return names;
    }
}

void define(errand *job, any owner, any name, any content) {
    const any ranges = get(job, owner, "NamedRanges");
    if (has_named(job, ranges, name))
        CALL(job, "sheet.XNamedRange::setContent", named(job, ranges, name), content);
    else
        CALL(job, "sheet.XNamedRanges::addNewByName", ranges, name, content, nothing(job),
             a_long(job, 0));
}

void remove_plan(any document, const plan_names *names) {
    for (size_t i = 0; i < SHEET_COUNT; i++) {
        errand trial = {0};
        CALL(&trial, "container.XNameContainer::removeByName", sheets_of(&trial, document),
             names->sheets[i]);
        finish(&trial);
    }
}
