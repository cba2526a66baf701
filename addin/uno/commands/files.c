#include "commands/files.h"

const file_type file_types[FILE_TYPE_COUNT] = {
    {".ods", "calc8", N_("ODF Spreadsheet (.ods)")},
    {".xlsx", "Calc MS Excel 2007 XML", N_("Excel Workbook (.xlsx)")}};

const file_type *type_of_url(any url) {
    for (size_t i = 0; i < FILE_TYPE_COUNT; i++)
        if (ends_with(cell_in(url), file_types[i].ending))
            return &file_types[i];
    return NULL;
}

static any opened_with(errand *job, any document, const char *option) {
    return option_in(job, CALL(job, "frame.XModel::getArgs", document), option);
}

static bool has_filter_among(errand *job, any document, const char *const *beginnings) {
    const cell filter = cell_in(opened_with(job, document, "FilterName"));
    while (*beginnings && !begins_with(filter, *beginnings))
        beginnings++;
    return *beginnings != NULL;
}

const file_type *type_nearest_to(errand *job, any document) {
    static const char *const excel[] = {"Calc MS Excel", "Calc Office Open XML", "MS Excel", NULL};
    return &file_types[has_filter_among(job, document, excel)];
}

/* HTML holds several sheets, but no formulas. */
bool has_one_sheet_file(errand *job, any document) {
    static const char *const filters[] = {"Text - txt - csv", "dBase", "DIF", "SYLK", "HTML", NULL};
    return has_filter_among(job, document, filters);
}

/* A workbook cannot be made to forget its file. But Save asks for a name and a format if the
 * workbook claims to come from a format that Calc can only read. */
void make_save_ask(errand *job, any document) {
    CALL(job, "frame.XModel::attachResource", document, CALL(job, "frame.XModel::getURL", document),
         LIST(job, an_option(job, "FilterName", a_string(job, "calc_HTML_WebQuery"))));
}

static any file_access(errand *job, const command *run) {
    return new_service(job, run->context, "com.sun.star.ucb.SimpleFileAccess");
}

/* Its bytes, as a text. */
static any read_whole(errand *job, const command *run, any stream) {
    const any reader = new_service(job, run->context, "com.sun.star.io.TextInputStream");
    CALL(job, "io.XActiveDataSink::setInputStream", reader, stream);
    CALL(job, "io.XTextInputStream::setEncoding", reader, a_string(job, "ISO-8859-1"));
    return CALL(job, "io.XTextInputStream::readString", reader, nothing(job), a_bool(job, false));
}

/* No comparison of names covers links, shares and macros in a URL. So two count as one file if
 * they have the same bytes, as read by the service that would write the copy. */
static bool is_same_file(const command *run, any first, any second) {
    errand trial = {0}; /* it fails if there is no such file */
    errand *job = &trial;
    const any files = file_access(job, run);
    const any one = CALL(job, "ucb.XSimpleFileAccess::openFileRead", files, first);
    const any other = CALL(job, "ucb.XSimpleFileAccess::openFileRead", files, second);
    const bool may_be_same = !offers(job, one, "io.XSeekable") ||
                             !offers(job, other, "io.XSeekable") ||
                             are_equal(CALL(job, "io.XSeekable::getLength", one),
                                       CALL(job, "io.XSeekable::getLength", other));
    const bool is_same =
        may_be_same && are_equal(read_whole(job, run, one), read_whole(job, run, other));
    finish(job);
    return is_same || are_equal(first, second);
}

bool is_open_file(const command *run, any url) {
    errand *job = run->job;
    const any open = CALL(job, "container.XEnumerationAccess::createEnumeration",
                          CALL(job, "frame.XDesktop::getComponents",
                               new_service(job, run->context, "com.sun.star.frame.Desktop")));
    while (is_true(CALL(job, "container.XEnumeration::hasMoreElements", open))) {
        const any document = CALL(job, "container.XEnumeration::nextElement", open);
        if (offers(job, document, "frame.XStorable") &&
            is_same_file(run, url, CALL(job, "frame.XStorable::getLocation", document)))
            return true;
    }
    return false;
}

bool is_folder(const command *run, any url) {
    errand trial = {0};
    const bool is_so =
        is_true(CALL(&trial, "ucb.XSimpleFileAccess::isFolder", file_access(&trial, run), url));
    finish(&trial);
    return is_so;
}

bool is_encrypted(errand *job, any document) {
    return length_of(opened_with(job, document, "EncryptionData")) > 0;
}

static any encryption_of(const command *run) {
    errand *job = run->job;
    return is_encrypted(job, run->document)
               ? an_option(job, "EncryptionData", opened_with(job, run->document, "EncryptionData"))
               : an_option(job, "", nothing(job));
}

any bytes_of(const command *run, any document, const file_type *type) {
    errand *job = run->job;
    const any stream = new_service(job, run->context, "com.sun.star.io.SequenceOutputStream");
    CALL(job, "frame.XStorable::storeToURL", document, a_string(job, "private:stream"),
         LIST(job, an_option(job, "FilterName", a_string(job, type->filter)), encryption_of(run),
              an_option(job, "OutputStream", stream)));
    return CALL(job, "io.XSequenceOutputStream::getWrittenBytes", stream);
}

static any stream_of(errand *job, const command *run, any bytes) {
    return new_service_with(job, run->context, "com.sun.star.io.SequenceInputStream",
                            MIXED(job, bytes));
}

any open_bytes(const command *run, any bytes, const file_type *type) {
    errand *job = run->job;
    const any never = a_short(job, 0);
    return CALL(job, "frame.XComponentLoader::loadComponentFromURL",
                new_service(job, run->context, "com.sun.star.frame.Desktop"),
                a_string(job, "private:stream"), a_string(job, "_blank"), a_long(job, 0),
                LIST(job, an_option(job, "FilterName", a_string(job, type->filter)),
                     encryption_of(run), an_option(job, "InputStream", stream_of(job, run, bytes)),
                     an_option(job, "Hidden", a_bool(job, true)),
                     an_option(job, "AsTemplate", a_bool(job, true)),
                     an_option(job, "MacroExecutionMode", never),
                     an_option(job, "UpdateDocMode", never)));
}

bool write_bytes(const command *run, any bytes, any url) {
    errand trial = {0};
    CALL(&trial, "ucb.XSimpleFileAccess2::writeFile", file_access(&trial, run), url,
         stream_of(&trial, run, bytes));
    return finish(&trial);
}
