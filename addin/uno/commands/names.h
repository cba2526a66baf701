/* Named expressions of a workbook or of a sheet. */
#ifndef COMMANDS_NAMES_H
#define COMMANDS_NAMES_H

#include "errand.h"

bool is_defined(errand *job, any owner, any name);

/* The stem, or if the document or the sheet has that name, stem_2 and so on. */
any free_name(errand *job, any document, any sheet, const char *stem);

/* Adds or replaces. */
void define(errand *job, any owner, any name, any content);

#endif
