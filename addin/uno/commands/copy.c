/* The workbook is saved in memory, and opened from there unseen. This twin is frozen and saved in
 * turn, and written as the copy if it passes the check. So the workbook is only ever read. */
#include "commands/copy.h"

#include "commands/compare.h"
#include "commands/files.h"
#include "commands/fill.h"
#include "commands/freeze.h"

enum {
    SAVE_WITH_ENDING = 10, /* com.sun.star.ui.dialogs.TemplateDescription */
    ENDING_BOX = 100,      /* ExtendedFilePickerElementIds */
    ENDED_BY_OK = 1
};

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
    const file_type *usual = type_nearest_to(job, run->document);
    for (size_t i = 0; i < FILE_TYPE_COUNT; i++)
        CALL(job, "ui.dialogs.XFilterManager::appendFilter", picker,
             text_for(job, run->spoken, file_types[i].title),
             FILL(job, "*{0}", a_string(job, file_types[i].ending)));
    CALL(job, "ui.dialogs.XFilterManager::setCurrentFilter", picker,
         text_for(job, run->spoken, usual->title));
    CALL(job, "ui.dialogs.XExecutableDialog::setTitle", picker,
         text_for(job, run->spoken, N_("Copy for Colleagues")));
    const any own_name = before_last(job, CALL(job, "frame.XTitle::getTitle", run->document), '.');
    CALL(job, "ui.dialogs.XFilePicker::setDefaultName", picker,
         text_of(job, run->spoken, &(saying){N_("{workbook} for colleagues"), cell_in(own_name)},
                 1));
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

/* Each format keeps passwords in a way that cannot be turned into the other's. */
static bool refuse_password(command *run, const file_type *own) {
    return refuse(run,
                  N_("The copy would lose a password of this workbook. Save both as {ending}, or "
                     "remove the password first."),
                  a_string(run->job, own->ending));
}

/* The bytes of the copy, or void if it was refused. */
static any make_copy(command *run, const file_type *type) {
    errand *job = run->job;
    const file_type *own = type_nearest_to(job, run->document);
    const any twin = open_bytes(run, bytes_of(run, run->document, own), own);
    bool has_password = false;
    const bool is_frozen = freeze(run, twin, &has_password) &&
                           (!has_password || type == own || refuse_password(run, own));
    const any bytes = is_frozen ? bytes_of(run, twin, type) : nothing(job);
    close_document(twin);
    return bytes;
}

/* A colleague sees the values as they were saved, and after an edit as they are worked out. */
static bool passes_check(command *run, any bytes, const file_type *type) {
    errand *job = run->job;
    const any copy = open_bytes(run, bytes, type);
    any difference = first_difference(run, copy);
    if (!offers(job, difference, "table.XCell")) {
        CALL(job, "sheet.XCalculatable::calculateAll", copy);
        difference = first_difference(run, copy);
    }
    close_document(copy);
    if (!offers(job, difference, "table.XCell"))
        return !job->failed;
    return refuse(run,
                  long_of(CALL(job, "table.XCell::getError", difference)) != 0
                      ? N_("The copy is not saved, because it could show a figure for the error in "
                           "the cell {cell}. Mend that cell. If its sheet is left over from a "
                           "deleted plan, delete the sheet.")
                      : N_("The copy is not saved, because the cell {cell} would have another "
                           "value in it. Press Ctrl+Shift+F9 and try again. If that does not help, "
                           "save the copy as .ods, or replace that cell's formula by its value."),
                  get(job, difference, "AbsoluteName"));
}

bool copy_for_colleagues(command *run) {
    errand *job = run->job;
    const any own_url = CALL(job, "frame.XStorable::getLocation", run->document);
    const any url =
        run->is_silent ? option_in(job, run->arguments, "URL") : ask_for_file(run, own_url);
    if (job->failed || (!run->is_silent && !is_given(url)))
        return false;
    const file_type *type = type_of_url(url);
    if (!type)
        return refuse(run, N_("Give the copy a name that ends in .ods or .xlsx."), url);
    /* Writing would make the folder, after which "new/../" could lead to the workbook. */
    if (!is_folder(run, before_last(job, url, '/')))
        return refuse(
            run, N_("The copy could not be saved as {file}. Choose another name or folder."), url);
    if (is_open_file(run, url))
        return refuse(run,
                      N_("That is the workbook itself, or another that is open, and it would lose "
                         "its formulas. Give the copy another name."),
                      url);
    /* Calc encrypts no .xlsx that it saves in memory. */
    if (is_encrypted(job, run->document) && (type != ODS || type_of_url(own_url) != ODS))
        return refuse_password(run, ODS);
    const any bytes = make_copy(run, type);
    return length_of(bytes) > 0 && passes_check(run, bytes, type) &&
           (write_bytes(run, bytes, url) ||
            refuse(run, N_("The copy could not be saved as {file}. Choose another name or folder."),
                   url));
}
