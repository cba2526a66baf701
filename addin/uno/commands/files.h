/* Workbooks as files: their formats, and saving and opening them unseen. */
#ifndef COMMANDS_FILES_H
#define COMMANDS_FILES_H

#include "commands/command.h"

typedef struct file_type {
    const char *ending;
    const char *filter;
    wording title;
} file_type;

enum {
    FILE_TYPE_COUNT = 2
};

/* Those that a copy can have. */
extern const file_type file_types[FILE_TYPE_COUNT];
#define ODS (&file_types[0])

/* By its ending, or NULL. */
const file_type *type_of_url(any url);

/* The one that loses least of the workbook. */
const file_type *type_nearest_to(errand *job, any document);

/* Whether its file is CSV or the like, over which Save would write the sheet in view. */
bool has_one_sheet_file(errand *job, any document);
void make_save_ask(errand *job, any document);

/* Whether the URL, however it is spelt, leads to the file of a document that is open. */
bool is_open_file(const command *run, any url);

bool is_folder(const command *run, any url);
bool is_encrypted(errand *job, any document);

/* The document as a file of that type, encrypted if the command's own workbook is. */
any bytes_of(const command *run, any document, const file_type *type);

/* Macros do not run, and links are not followed. */
any open_bytes(const command *run, any bytes, const file_type *type);

bool write_bytes(const command *run, any bytes, any url);

#endif
