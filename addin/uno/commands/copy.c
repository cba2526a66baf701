/* The workbook is saved to a temporary file, which is opened unseen, frozen, and saved as the copy.
 * So the open workbook is only ever read. */
#include "commands/copy.h"

#include "commands/fill.h"
#include "commands/freeze.h"

#include <osl/file.h>

typedef struct file_type {
    const char *ending;
    const char *filter;
    const char *title; /* its key */
} file_type;

static const file_type file_types[] = {{".ods", "calc8", "Ods"},
                                       {".xlsx", "Calc MS Excel 2007 XML", "Xlsx"}};

enum {
    TYPE_COUNT = sizeof file_types / sizeof *file_types,
    SAVE_WITH_ENDING = 10, /* com.sun.star.ui.dialogs.TemplateDescription */
    ENDING_BOX = 100,      /* ExtendedFilePickerElementIds */
    ENDED_BY_OK = 1
};

static const file_type *type_of(any url) {
    const cell text = cell_in(url);
    for (size_t i = 0; i < TYPE_COUNT; i++) {
        const sal_Int32 length = rtl_str_getLength(file_types[i].ending);
        if (text.length > (uint32_t)length &&
            rtl_ustr_ascii_compareIgnoreAsciiCase_WithLength(text.text + text.length - length,
                                                             length, file_types[i].ending) == 0)
            return &file_types[i];
    }
    return NULL;
}

/* The text before the last `mark`, or all of it. */
static any before_last(errand *job, any string, uint16_t mark) {
    cell text = cell_in(string);
    uint32_t end = text.length;
    while (end > 0 && text.text[end - 1] != mark)
        end--;
    text.length = end > 0 ? end - 1 : text.length;
    return a_text(job, text);
}

/* Empty on Cancel. */
static any ask_for_file(const command *run, any own_url) {
    errand *job = run->job;
    const any picker = new_service_with(job, run->context, "com.sun.star.ui.dialogs.FilePicker",
                                        MIXED(job, a_short(job, SAVE_WITH_ENDING)));
    const file_type *usual = type_of(own_url) ? type_of(own_url) : file_types;
    for (size_t i = 0; i < TYPE_COUNT; i++)
        CALL(job, "ui.dialogs.XFilterManager::appendFilter", picker,
             text_for(job, run->context, file_types[i].title),
             FILL(job, "*{0}", a_string(job, file_types[i].ending)));
    CALL(job, "ui.dialogs.XFilterManager::setCurrentFilter", picker,
         text_for(job, run->context, usual->title));
    CALL(job, "ui.dialogs.XExecutableDialog::setTitle", picker,
         text_for(job, run->context, "CopyTitle"));
    CALL(job, "ui.dialogs.XFilePicker::setDefaultName", picker,
         fill_in(job, text_for(job, run->context, "CopyName"),
                 ANYS(before_last(job, CALL(job, "frame.XTitle::getTitle", run->document), '.'))));
    errand trial = {0}; /* not every picker has the box, or can show every folder */
    CALL(&trial, "ui.dialogs.XFilePickerControlAccess::setValue", picker, a_short(job, ENDING_BOX),
         a_short(job, 0), a_bool(job, true));
    if (is_given(own_url))
        CALL(&trial, "ui.dialogs.XFilePicker::setDisplayDirectory", picker,
             before_last(job, own_url, '/'));
    finish(&trial);
    if (long_of(CALL(job, "ui.dialogs.XExecutableDialog::execute", picker)) != ENDED_BY_OK)
        return a_string(job, "");
    return element(job, CALL(job, "ui.dialogs.XFilePicker2::getSelectedFiles", picker), 0);
}

/* A file has many names: through links, in another case, or with other escapes. */
static bool is_same_file(any first, any second) {
    rtl_uString *urls[] = {*(rtl_uString **)first->pData, *(rtl_uString **)second->pData};
    rtl_uString *real[] = {NULL, NULL};
    oslDirectoryItem items[] = {NULL, NULL};
    for (size_t i = 0; i < 2; i++)
        if (osl_getAbsoluteFileURL(urls[i], urls[i], &real[i]) != osl_File_E_None ||
            osl_getDirectoryItem(real[i], &items[i]) != osl_File_E_None)
            items[i] = NULL;
    const bool is_same = items[0] && items[1]
                             ? osl_identicalDirectoryItem(items[0], items[1])
                             : rtl_ustr_compare(urls[0]->buffer, urls[1]->buffer) == 0;
    for (size_t i = 0; i < 2; i++) {
        if (items[i])
            osl_releaseDirectoryItem(items[i]);
        if (real[i])
            rtl_uString_release(real[i]);
    }
    return is_same;
}

static bool store(any document, any url, const file_type *type) {
    errand storing = {0};
    errand *job = &storing;
    CALL(job, "frame.XStorable::storeToURL", document, url,
         LIST(job, an_option(job, "FilterName", a_string(job, type->filter))));
    return finish(job);
}

/* Macros do not run, and links are not followed. */
static any open_twin(const command *run, any scratch) {
    errand *job = run->job;
    const any never = a_short(job, 0);
    const any filter = an_option(job, "FilterName", a_string(job, file_types[0].filter));
    CALL(job, "frame.XStorable::storeToURL", run->document, a_string(job, "private:stream"),
         LIST(job, filter,
              an_option(job, "OutputStream", CALL(job, "io.XStream::getOutputStream", scratch))));
    CALL(job, "io.XSeekable::seek", scratch, a_long(job, 0));
    return CALL(
        job, "frame.XComponentLoader::loadComponentFromURL",
        new_service(job, run->context, "com.sun.star.frame.Desktop"),
        a_string(job, "private:stream"), a_string(job, "_blank"), a_long(job, 0),
        LIST(job, filter,
             an_option(job, "InputStream", CALL(job, "io.XStream::getInputStream", scratch)),
             an_option(job, "Hidden", a_bool(job, true)),
             an_option(job, "AsTemplate", a_bool(job, true)),
             an_option(job, "MacroExecutionMode", never), an_option(job, "UpdateDocMode", never)));
}

bool copy_for_colleagues(command *run) {
    errand *job = run->job;
    const any own_url = CALL(job, "frame.XModel::getURL", run->document);
    const any url =
        run->is_silent ? option_in(job, run->arguments, "URL") : ask_for_file(run, own_url);
    if (job->failed || (!run->is_silent && !is_given(url)))
        return false;
    const file_type *type = type_of(url);
    if (!type)
        return refuse(run, "BadEnding", url);
    if (is_given(own_url) && is_same_file(own_url, url))
        return refuse(run, "OwnFile", url);
    const any twin = open_twin(run, new_service(job, run->context, "com.sun.star.io.TempFile"));
    const bool is_done =
        freeze(run, twin) && (store(twin, url, type) || refuse(run, "NotSaved", url));
    errand closing = {0};
    CALL(&closing, "util.XCloseable::close", twin, a_bool(&closing, true));
    finish(&closing);
    return is_done;
}
