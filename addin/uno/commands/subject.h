/* The list that is to be planned, and the planner's choices for it. */
#ifndef COMMANDS_SUBJECT_H
#define COMMANDS_SUBJECT_H

#include "commands.h"
#include "reference.h"

/* Starts zeroed, and must not move. */
typedef struct subject {
    errand reading; /* owns the cells and their texts */
    any cells;
    sheet_host host;
    reference list;
    list_survey survey;
    plan_choices choices;
    bool adds_column; /* beside the list, to say which projects are funded */
} subject;

/* The address of the list around the cursor. Empty if there is none. */
any address_at_cursor(errand *job, any document);

/* Takes the list at an address or a range's name, and guesses its columns. False if it is none. */
bool take_list(subject *chosen, any document, any address);

/* The list as the first argument of MDLK.PLAN. */
any list_argument(errand *job, const subject *chosen);

static inline const list_column *column_for(const subject *chosen, role part) {
    const size_t column = chosen->choices.columns[part];
    return column == NO_COLUMN ? NULL : &chosen->survey.columns[column];
}

#endif
