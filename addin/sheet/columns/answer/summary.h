/* What MDLK.CHECK and MDLK.FUND.CHECK both say of a sound model, into its complaint's line. */
#ifndef SHEET_SUMMARY_H
#define SHEET_SUMMARY_H

#include "columns/read/model.h"

/* "OK: 4 items in 2 divisions, 1 row skipped." */
void say_counts(model *read);

/* A sentence each on what is legal, but probably not meant. */
void say_notes(model *read);

/* For MDLK_NO_WHOLE_SHARE. */
void say_no_whole_share(model *read, size_t item);

#endif
