/* What the menu commands say. */
#ifndef INCLUDE_REMARKS_H
#define INCLUDE_REMARKS_H

#include "sheet.h"

typedef enum remark_kind {
    SAY_TITLE,
    SAY_NONE,
    SAY_ASK_FOR_LIST,
    SAY_ASK_FOR_COST,
    SAY_ASK_FOR_BENEFIT,
    SAY_ASK_FOR_MINIMUM,
    SAY_COUNT_PROJECTS,
    SAY_NO_GAPS,
    SAY_ASK_FOR_BUDGET,
    SAY_ASK_FOR_TARGET,
    SAY_HOW_TO_ADD,
    SAY_NO_WORKBOOK,
    SAY_NO_RESTART,
    SAY_FAILED,
    SAY_NO_LIST,
    SAY_NO_LIST_THERE,
    SAY_NO_COLUMN,
    SAY_BAD_ARGUMENTS,
    SAY_WHICH_COST,
    SAY_WHICH_BENEFIT,
    SAY_BAD_MINIMUM,
    SAY_READ_ONLY,
    SAY_PROTECTED_WORKBOOK,
    SAY_SHARED,
    SAY_PREVIEW,
    SAY_PROTECTED_SHEET,
    SAY_NOT_MARKED,
    SAY_NO_ROOM,
    SAY_MANUAL,
    SAY_ONE_SHEET,
    SAY_NO_HIGHLIGHT,
    SAY_COPY_TITLE,
    SAY_COPY_NAME,
    SAY_ODS,
    SAY_XLSX,
    SAY_BAD_ENDING,
    SAY_OPEN_FILE,
    SAY_NOT_SAVED,
    SAY_PASSWORD,
    SAY_PASSWORD_LOST,
    SAY_DIFFERS,
    SAY_FROZEN,
    SAY_CONDITIONS_LOST,

    /* The texts of the sheets. */
    SAY_PLAN,
    SAY_WHAT_IF,
    SAY_DECISIONS,
    SAY_LINE, /* the six headings of a question, in order */
    SAY_COLUMN,
    SAY_WHERE,
    SAY_IS,
    SAY_AT_LEAST,
    SAY_AT_MOST,
    SAY_SHARE,
    SAY_MUST,
    SAY_QUESTION,
    SAY_FUNDED,
    SAY_RULES,
    SAY_WORKINGS,
    SAY_CAPTION,
    SAY_THIS_PLAN,
    SAY_CURRENT,
    SAY_CURRENT_HELP,
    SAY_WHY_NOT,
    SAY_TRY,
    SAY_HOW_TO_TRY,
    SAY_CHANGES,
    SAY_LIMITS,
    SAY_DECISIONS_COST,
    SAY_LOSS_HELP,
    SAY_BEST_PLANS,
    SAY_BEST_PLANS_HELP
} remark_kind;

typedef struct remark {
    remark_kind kind;
    cell detail; /* for its blank, if it has one */
} remark;

/* One cell with them all, one after the other. */
outcome say_remarks(const remark *remarks, size_t count, answer *line);

#endif
