#include "commands/command.h"

#include "packed.h"

bool refuse(command *run, const char *remark, any detail) {
    if (!run->job->failed) { /* else the reason cannot be trusted */
        run->remark = remark;
        run->detail = detail;
    }
    return false;
}

any text_for(errand *job, any context, const char *key) {
    const any language =
        CALL(job, "lang.XLocalizable::getLocale",
             new_service(job, context, "com.sun.star.configuration.ConfigurationProvider"));
    const any texts =
        new_service_with(job, context, "com.sun.star.resource.StringResourceWithLocation",
                         MIXED(job, packed_file(job, "../dialogs/"), a_bool(job, true), language,
                               a_string(job, "plan"), a_string(job, ""),
                               an_object(job, NULL, "task.XInteractionHandler")));
    return CALL(job, "resource.XStringResourceResolver::resolveString", texts, a_string(job, key));
}

bool is_given(any argument) {
    const cell value = cell_in(argument);
    return value.kind == CELL_NUMBER || value.length > 0;
}

any new_part(errand *job, any document, const char *service) {
    return CALL(job, "lang.XMultiServiceFactory::createInstance", document, a_string(job, service));
}

any sheets_of(errand *job, any document) {
    return CALL(job, "sheet.XSpreadsheetDocument::getSheets", document);
}

bool has_named(errand *job, any container, any name) {
    return is_true(CALL(job, "container.XNameAccess::hasByName", container, name));
}

any named(errand *job, any container, any name) {
    return CALL(job, "container.XNameAccess::getByName", container, name);
}

size_t count_of(errand *job, any container) {
    return (size_t)long_of(CALL(job, "container.XIndexAccess::getCount", container));
}

any item_of(errand *job, any container, size_t index) {
    return CALL(job, "container.XIndexAccess::getByIndex", container, an_index(job, index));
}
