/* What a plan's sheets and expressions are called. */
#ifndef COMMANDS_NAMES_H
#define COMMANDS_NAMES_H

#include "errand.h"

typedef enum plan_sheet {
    SHEET_PLAN,
    SHEET_WHAT_IF,
    SHEET_DECISIONS,
    SHEET_COUNT
} plan_sheet;

typedef struct plan_names {
    any sheets[SHEET_COUNT];
} plan_names;

/* Plan, or if that is taken Plan 2, and so on. */
plan_names choose_names(errand *job, any document);

/* Adds or replaces a name of the document or of a sheet. */
void define(errand *job, any owner, any name, any content);

/* Removes those of the sheets that there are. */
void remove_plan(any document, const plan_names *names);

#endif
